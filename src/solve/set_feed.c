#include "solve/set_feed.h"

enum { HEADER = 2, NO_SENDER = 0, END_OF_LAP = UINT16_MAX };

void sc_set_feed_init(sc_set_feed *feed, sc_arena *arena, int64_t lap) {
    feed->lap = lap;
    feed->items = SC_NEW(arena, _Atomic uint16_t, lap);
    sc_lock_init(&feed->lock);
}

/* A reader that sees an item also sees the claim that came before it. */
static void put(sc_set_feed *feed, int64_t position, int32_t item) {
    atomic_store_explicit(&feed->items[position & (feed->lap - 1)], (uint16_t)item, memory_order_release);
}

static uint16_t get(sc_set_feed *feed, int64_t position) {
    return atomic_load_explicit(&feed->items[position & (feed->lap - 1)], memory_order_acquire);
}

static int64_t next_lap(const sc_set_feed *feed, int64_t position) {
    return (position | (feed->lap - 1)) + 1;
}

/* Writes a set's header, and returns where its members go. */
static int64_t claim(sc_set_feed *feed, int32_t sender, int32_t size) {
    const int64_t end = atomic_load_explicit(&feed->claimed, memory_order_relaxed);
    const int64_t at = end + HEADER + size < next_lap(feed, end) ? end : next_lap(feed, end);
    atomic_store_explicit(&feed->claimed, at + HEADER + size, memory_order_relaxed);
    if (at != end)
        put(feed, end, END_OF_LAP);
    put(feed, at, sender);
    put(feed, at + 1, size);
    return at + HEADER;
}

static void publish(sc_set_feed *feed) {
    atomic_store(&feed->written, atomic_load(&feed->claimed));
    sc_lock_release(&feed->lock);
}

void sc_set_feed_send(sc_set_feed *feed, const sc_subscriber *sender, sc_set_store *store) {
    const bool all = atomic_load(&feed->latecomer) != sender->name && atomic_exchange(&feed->latecomer, 0);
    const uint16_t *set = all ? store->items : store->news,
                   *end = set + (all ? store->used : store->news_used);
    store->news_used = 0;
    if (set == end)
        return;
    sc_lock_take(&feed->lock);
    for (; set < end; set += 1 + set[0]) {
        const int64_t at = claim(feed, sender->name, set[0]);
        for (int32_t i = 0; i < set[0]; i++)
            put(feed, at + i, set[1 + i]);
    }
    publish(feed);
}

void sc_set_feed_send_classes(sc_set_feed *feed, const int32_t *start, const int32_t *members,
                              int32_t classes) {
    sc_lock_take(&feed->lock);
    for (int32_t c = 0; c < classes; c++) {
        const int64_t at = claim(feed, NO_SENDER, start[c + 1] - start[c]);
        for (int32_t i = start[c]; i < start[c + 1]; i++)
            put(feed, at + i - start[c], members[i]);
    }
    publish(feed);
}

void sc_set_feed_receive(sc_set_feed *feed, sc_subscriber *reader, sc_set_store *store) {
    const int64_t end = atomic_load(&feed->written);
    /* In a deterministic round several may ask at once, so the order must not matter. */
    for (int32_t known = 0; reader->position == 0 && end > feed->lap && known < reader->name &&
                            !atomic_compare_exchange_weak(&feed->latecomer, &known, reader->name);)
        continue;
    while (reader->position < end) {
        const int64_t at = reader->position;
        const uint16_t sender = get(feed, at);
        uint16_t *set = sc_set_store_draft(store);
        set[0] = sender == END_OF_LAP ? 0 : get(feed, at + 1);
        for (int32_t i = 0; sender != reader->name && i < set[0]; i++)
            set[1 + i] = get(feed, at + HEADER + i);
        const bool lapped = atomic_load(&feed->claimed) > at + feed->lap;
        if (lapped)
            reader->position = next_lap(feed, at) <= end ? next_lap(feed, end) - feed->lap : end;
        else
            reader->position = sender == END_OF_LAP ? next_lap(feed, at) : at + HEADER + set[0];
        if (!lapped && sender != END_OF_LAP && sender != reader->name)
            sc_set_store_accept(store);
    }
}
