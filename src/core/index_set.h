/* A set of small integers with O(1) insertion, removal and sampling. */
#ifndef SC_CORE_INDEX_SET_H
#define SC_CORE_INDEX_SET_H

#include <stdint.h>

#include "core/arena.h"

typedef struct sc_index_set {
    int32_t *items;
    int32_t *position; /* meaningful for members only */
    int32_t count;
} sc_index_set;

static inline void sc_index_set_init(sc_index_set *set, sc_arena *arena, int32_t capacity) {
    *set = (sc_index_set){SC_NEW(arena, int32_t, capacity), SC_NEW(arena, int32_t, capacity), 0};
}

static inline void sc_index_set_add(sc_index_set *set, int32_t absent) {
    set->position[absent] = set->count;
    set->items[set->count++] = absent;
}

static inline void sc_index_set_remove(sc_index_set *set, int32_t member) {
    const int32_t last = set->items[--set->count];
    set->items[set->position[member]] = last;
    set->position[last] = set->position[member];
}

#endif
