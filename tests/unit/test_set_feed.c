/* The workers' stores of stable sets, and the feed between them. */
#include "support/support.h"

#include "solve/set_feed.h"

enum { SIZE = 40, LAP = 1 << 14 };

typedef struct member {
    sc_set_store store;
    sc_subscriber subscriber;
} member;

static void join(member *members, int32_t count, sc_set_feed *feed, sc_arena *arena) {
    sc_set_feed_init(feed, arena, LAP);
    for (int32_t i = 0; i < count; i++) {
        sc_set_store_init(&members[i].store, arena);
        members[i].subscriber = (sc_subscriber){.name = (uint16_t)(i + 1)};
    }
}

/* Any piece of such a set shows whether it is whole. */
static void add_progression(member *owner, int32_t number, int32_t size) {
    int32_t set[2 * SIZE];
    for (int32_t i = 0; i < size; i++)
        set[i] = number % 5000 + i * (1 + number / 5000);
    sc_set_store_add(&owner->store, set, size, NULL);
}

static void send_news(sc_set_feed *feed, member *sender) {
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

TEST(a_full_store_keeps_its_largest_set) {
    sc_arena arena = {0};
    member alone;
    sc_set_store_init(&alone.store, &arena);
    for (int32_t i = 0; i < 60000; i++)
        add_progression(&alone, i, i == 0 ? 2 * SIZE : SIZE);
    assert_true(alone.store.count < 30000 && alone.store.items[0] == 2 * SIZE);
    sc_arena_free(&arena);
}

TEST(a_latecomer_is_sent_the_sets_that_the_ring_has_lost) {
    enum { SETS = 100 };
    sc_arena arena = {0};
    sc_set_feed feed = {0};
    member pair[2];
    join(pair, 2, &feed, &arena);
    for (int32_t i = 0; i < SETS; i++)
        add_progression(&pair[0], i, SIZE);
    send_news(&feed, &pair[0]);
    while (feed.written <= LAP + SETS * (SIZE + 2))
        sc_set_feed_send_classes(&feed, (const int32_t[]){0, 1}, (const int32_t[]){4}, 1);
    for (int32_t turn = 0; turn < 2; turn++) {
        sc_set_feed_receive(&feed, &pair[1].subscriber, &pair[1].store);
        assert_int_equal(pair[1].store.count, 1 + turn * SETS);
        send_news(&feed, &pair[0]);
    }
    sc_lock_free(&feed.lock);
    sc_arena_free(&arena);
}

TEST(readers_that_are_lapped_never_keep_a_torn_set) {
    enum { THREADS = 4, SETS = 3000 };
    sc_arena arena = {0};
    sc_set_feed feed = {0};
    member all[THREADS];
    join(all, THREADS, &feed, &arena);
#pragma omp parallel for num_threads(THREADS) default(none) shared(all, feed)
    for (int32_t t = 0; t < THREADS; t++)
        for (int32_t i = 0; i < SETS; i++) {
            add_progression(&all[t], t * SETS + i, SIZE + i % 7);
            send_news(&feed, &all[t]);
            if (i % (1 + 300 * t) == 0)
                sc_set_feed_receive(&feed, &all[t].subscriber, &all[t].store);
        }
    for (int32_t t = 0; t < THREADS; t++)
        assert_true(holds_progressions(&all[t].store));
    sc_lock_free(&feed.lock);
    sc_arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_set_reaches_the_others_once_and_is_not_sent_on),
                                       cmocka_unit_test(a_full_store_keeps_its_largest_set),
                                       cmocka_unit_test(a_latecomer_is_sent_the_sets_that_the_ring_has_lost),
                                       cmocka_unit_test(readers_that_are_lapped_never_keep_a_torn_set)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
