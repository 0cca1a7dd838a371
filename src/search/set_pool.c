#include "search/set_pool.h"

#include "graph/set_hash.h"

/* Sets larger than this fill the pool with fewer than its capacity. */
enum { TYPICAL_SIZE = 128 };

void sc_set_pool_init(sc_set_pool *pool, sc_arena *arena, int32_t capacity, int32_t vertices) {
    *pool = (sc_set_pool){.limit = capacity,
                          .room = vertices + (int64_t)capacity * SC_MIN(vertices, TYPICAL_SIZE),
                          .slots = 2 << sc_bit_length(capacity)};
    pool->members = SC_NEW(arena, int32_t, pool->room);
    pool->hashes = SC_NEW(arena, uint64_t, pool->slots);
}

void sc_set_pool_clear(sc_set_pool *pool) {
    if (pool->count > 0)
        SC_ZERO(pool->hashes, pool->slots);
    pool->size = pool->count = 0;
}

bool sc_set_pool_add(sc_set_pool *pool, const int32_t *members, int32_t size) {
    if (size > pool->size) {
        sc_set_pool_clear(pool);
        pool->size = size;
    }
    if (size < pool->size || sc_set_pool_full(pool))
        return false;
    if (!sc_record_hash(pool->hashes, pool->slots, sc_set_hash(members, size)))
        return false;
    SC_COPY(pool->members + (size_t)pool->count * size, members, size);
    pool->count++;
    return true;
}

void sc_set_pool_append_smaller(sc_set_pool *pool, const sc_set_pool *smaller) {
    for (int32_t i = 0; i < smaller->count && !sc_set_pool_full(pool); i++) {
        int32_t *set = pool->members + (size_t)pool->count++ * pool->size;
        SC_COPY(set, sc_pooled_set(smaller, i), smaller->size);
        set[smaller->size] = set[0];
    }
}
