/* The workers' stores of stable sets, and the feed between them. */
#include "support/support.h"

#include "portfolio/set_feed.h"

enum { SIZE = 40 };

typedef struct member {
    sc_set_store store;
    sc_subscriber subscriber;
} member;

static void join(member *members, int32_t count, sc_set_feed *feed, sc_arena *arena) {
    sc_set_feed_init(feed, arena);
    for (int32_t i = 0; i < count; i++) {
        sc_set_store_init(&members[i].store, arena);
        members[i].subscriber = (sc_subscriber){.name = (uint16_t)(i + 1)};
    }
}

/* Any piece of such a set shows whether it is whole. */
static void send_progression(sc_set_feed *feed, member *sender, int32_t number, int32_t size) {
    int32_t set[2 * SIZE];
    for (int32_t i = 0; i < size; i++)
        set[i] = number % 5000 + i * (1 + number / 5000);
    sc_set_store_add(&sender->store, set, size, NULL);
    sc_set_feed_send(feed, &sender->subscriber, &sender->store);
}

static bool holds_progressions(const sc_set_store *store) {
    for (const uint16_t *set = store->items; set < store->items + store->used; set += 1 + set[0])
        for (int32_t i = 2; i < set[0]; i++)
            if (set[i + 1] - set[i] != set[2] - set[1])
                return false;
    return store->count > 0;
}

TEST(a_set_reaches_the_others_once_and_is_not_sent_on) {
    sc_arena arena = {0};
    sc_set_feed feed = {0};
    member pair[2];
    join(pair, 2, &feed, &arena);
    sc_set_store_add(&pair[0].store, (const int32_t[]){7, 8, 9}, 3, NULL);
    sc_set_store_add(&pair[0].store, (const int32_t[]){2, 1, 0}, 3, (const int32_t[]){7, 8, 9});
    sc_set_feed_send(&feed, &pair[0].subscriber, &pair[0].store);
    sc_set_feed_send_classes(&feed, (const int32_t[]){0, 2, 3}, (const int32_t[]){4, 5, 6}, 2);
    sc_set_feed_receive(&feed, &pair[1].subscriber, &pair[1].store);
    assert_int_equal(pair[1].store.count, 3);
    assert_memory_equal(pair[1].store.items, ((const uint16_t[]){3, 7, 8, 9, 2, 4, 5, 1, 6}), 18);
    assert_int_equal(pair[1].store.news_used, 0);
    sc_lock_free(&feed.lock);
    sc_arena_free(&arena);
}

TEST(a_full_store_keeps_its_largest_set_and_hands_it_to_a_latecomer) {
    sc_arena arena = {0};
    sc_set_feed feed = {0};
    member pair[2];
    join(pair, 2, &feed, &arena);
    for (int32_t i = 0; i < 120000; i++)
        send_progression(&feed, &pair[0], i, i == 0 ? 2 * SIZE : SIZE);
    assert_true(pair[0].store.count < 60000 && pair[0].store.items[0] == 2 * SIZE);
    for (int32_t turn = 0; turn < 2; turn++) {
        sc_set_feed_receive(&feed, &pair[1].subscriber, &pair[1].store);
        sc_set_feed_send(&feed, &pair[0].subscriber, &pair[0].store);
    }
    int32_t largest = 0;
    for (int32_t at = 0; at < pair[1].store.used; at += 1 + pair[1].store.items[at])
        largest = SC_MAX(largest, pair[1].store.items[at]);
    assert_int_equal(largest, 2 * SIZE);
    sc_lock_free(&feed.lock);
    sc_arena_free(&arena);
}

TEST(readers_that_are_lapped_never_keep_a_torn_set) {
    enum { THREADS = 4, SETS = 50000 };
    sc_arena arena = {0};
    sc_set_feed feed = {0};
    member all[THREADS];
    join(all, THREADS, &feed, &arena);
#pragma omp parallel for num_threads(THREADS) default(none) shared(all, feed)
    for (int32_t t = 0; t < THREADS; t++)
        for (int32_t i = 0; i < SETS; i++) {
            send_progression(&feed, &all[t], t * SETS + i, SIZE + i % 7);
            if (i % (1 + 9000 * t) == 0)
                sc_set_feed_receive(&feed, &all[t].subscriber, &all[t].store);
        }
    for (int32_t t = 0; t < THREADS; t++)
        assert_true(holds_progressions(&all[t].store));
    sc_lock_free(&feed.lock);
    sc_arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_set_reaches_the_others_once_and_is_not_sent_on),
        cmocka_unit_test(a_full_store_keeps_its_largest_set_and_hands_it_to_a_latecomer),
        cmocka_unit_test(readers_that_are_lapped_never_keep_a_torn_set)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
