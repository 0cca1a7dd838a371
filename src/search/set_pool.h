/* Distinct vertex sets of one size: the largest offered so far. */
#ifndef SC_SEARCH_SET_POOL_H
#define SC_SEARCH_SET_POOL_H

#include <stdint.h>

#include "core/arena.h"

typedef struct sc_set_pool {
    int32_t size, count;
    int32_t limit; /* on `count`; may be lowered below the capacity given at the start */
    int64_t room;  /* for members */
    int32_t *members;
    uint64_t *hashes; /* open addressing; 0 is a free slot */
    int32_t slots;
} sc_set_pool;

void sc_set_pool_init(sc_set_pool *pool, sc_arena *arena, int32_t capacity, int32_t vertices);
void sc_set_pool_clear(sc_set_pool *pool);
/* A larger set replaces the whole pool. Returns false for a repeat, a smaller set or a full pool. */
bool sc_set_pool_add(sc_set_pool *pool, const int32_t *members, int32_t size);

/* Appends the sets of a pool whose sets are one smaller, while there is room. Each repeats its first member
 * to fill its place. */
void sc_set_pool_append_smaller(sc_set_pool *pool, const sc_set_pool *smaller);

static inline bool sc_set_pool_full(const sc_set_pool *pool) {
    return pool->count >= pool->limit || (int64_t)(pool->count + 1) * pool->size > pool->room;
}

static inline const int32_t *sc_pooled_set(const sc_set_pool *pool, int32_t index) {
    return pool->members + (size_t)index * pool->size;
}

#endif
