#include "core/arena.h"

#include <stdint.h>
#include <stdlib.h>

enum { ALIGNMENT = 64 };

struct sc_arena_block {
    struct sc_arena_block *next;
};

void *sc_arena_take(sc_arena *arena, size_t count, size_t size) {
    const size_t overhead = sizeof(struct sc_arena_block) + ALIGNMENT;
    struct sc_arena_block *block = NULL;
    if (!arena->failed && count <= (SIZE_MAX - overhead) / size)
        block = calloc(1, count * size + overhead);
    if (!block) {
        arena->failed = true;
        return NULL;
    }
    block->next = arena->blocks;
    arena->blocks = block;
    char *start = (char *)(block + 1);
    return start + (ALIGNMENT - (uintptr_t)start % ALIGNMENT);
}

void sc_arena_free(sc_arena *arena) {
    while (arena->blocks) {
        struct sc_arena_block *next = arena->blocks->next;
        free(arena->blocks);
        arena->blocks = next;
    }
    arena->failed = false;
}
