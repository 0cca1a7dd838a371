#include "search/set_store.h"

#include "graph/set_hash.h"
#include "model/matrix.h"

enum { ROOM = 1 << 20, MAX_SETS = 1 << 16, SLOTS = 2 * MAX_SETS, SIZE_CLASSES = 256, NEWS_ROOM = 1 << 18 };

void sc_set_store_init(sc_set_store *store, sc_arena *arena) {
    /* A set is written past the end before it is known to be new. */
    *store = (sc_set_store){.items = SC_NEW(arena, uint16_t, ROOM + SC_MATRIX_MAX_VERTICES + 1),
                            .hashes = SC_NEW(arena, uint64_t, SLOTS),
                            .news = SC_NEW(arena, uint16_t, NEWS_ROOM)};
}

bool sc_set_store_accept(sc_set_store *store) {
    const uint16_t *set = store->items + store->used;
    uint64_t hash = 0;
    for (int32_t i = 1; i <= set[0]; i++)
        hash += sc_member_hash(set[i]);
    if (!sc_record_hash(store->hashes, SLOTS, hash))
        return false;
    store->used += 1 + set[0];
    store->count++;
    return true;
}

static void make_room(sc_set_store *store) {
    if (store->used < ROOM && store->count < MAX_SETS)
        return;
    int32_t sets_of_size[SIZE_CLASSES] = {0};
    const int32_t used = store->used;
    for (int32_t at = 0; at < used; at += 1 + store->items[at])
        sets_of_size[SC_MIN(store->items[at], SIZE_CLASSES - 1)]++;
    /* Forget every set under `cutoff`, and the oldest `surplus` of that size. */
    int32_t cutoff = 0, surplus = (store->count + 1) / 2;
    for (; surplus > sets_of_size[cutoff]; cutoff++)
        surplus -= sets_of_size[cutoff];
    SC_ZERO(store->hashes, SLOTS);
    store->used = store->count = 0;
    store->clearings++;
    for (int32_t at = 0, size = 0; at < used; at += 1 + size) {
        size = store->items[at];
        const int32_t size_class = SC_MIN(size, SIZE_CLASSES - 1);
        if (size_class < cutoff || (size_class == cutoff && surplus-- > 0) ||
            store->used + size >= ROOM / 4 * 3)
            continue;
        memmove(store->items + store->used, store->items + at, (size_t)(1 + size) * sizeof *store->items);
        sc_set_store_accept(store);
    }
}

uint16_t *sc_set_store_draft(sc_set_store *store) {
    if (store->count == 0)
        SC_ZERO(store->hashes, SLOTS);
    make_room(store);
    return store->items + store->used;
}

void sc_set_store_add(sc_set_store *store, const int32_t *members, int32_t size, const int32_t *names) {
    uint16_t *set = sc_set_store_draft(store);
    set[0] = (uint16_t)size;
    for (int32_t i = 0; i < size; i++)
        set[1 + i] = (uint16_t)(names ? names[members[i]] : members[i]);
    if (!sc_set_store_accept(store) || store->news_used + size >= NEWS_ROOM)
        return;
    SC_COPY(store->news + store->news_used, set, 1 + size);
    store->news_used += 1 + size;
}

int64_t sc_set_store_seed_pool(const sc_set_store *store, sc_store_mark *read, const int32_t *place,
                               int32_t largest, sc_set_pool *pool, int32_t *scratch) {
    int64_t ticks = 0;
    const uint16_t *set = store->items + (read->clearings == store->clearings ? read->used : 0);
    *read = (sc_store_mark){store->clearings, store->used};
    for (; set < store->items + store->used; set += 1 + set[0], ticks++) {
        if (set[0] < pool->size)
            continue;
        /* A set that has lost more than a vertex is seldom among the largest. */
        int32_t size = 0, seen = 0;
        while (seen < set[0] && seen - size < 2) {
            scratch[size] = place[set[++seen]];
            size += scratch[size] >= 0;
        }
        ticks += 4 + seen;
        if (seen - size < 2 && size > 0 && size <= largest)
            sc_set_pool_add(pool, scratch, size);
    }
    return ticks;
}
