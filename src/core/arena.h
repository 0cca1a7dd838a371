/* Allocations that are freed together. A failure is remembered, so a constructor can make all of its
 * allocations and test once, as long as it touches none of them before the test. */
#ifndef SC_CORE_ARENA_H
#define SC_CORE_ARENA_H

#include <stdbool.h>
#include <stddef.h>

typedef struct sc_arena {
    struct sc_arena_block *blocks;
    struct sc_arena_cleanup *cleanups;
    size_t bytes;
    bool failed;
} sc_arena;

/* Zeroed memory, aligned for the widest vector. Untouched pages of a large block cost nothing. */
void *sc_arena_take(sc_arena *arena, size_t count, size_t size);
/* Has `release` called just before the memory is freed. */
void sc_arena_defer(sc_arena *arena, void (*release)(void *), void *context);
void sc_arena_free(sc_arena *arena);

#define SC_NEW(arena, type, count) ((type *)sc_arena_take(arena, (size_t)(count), sizeof(type)))

#endif
