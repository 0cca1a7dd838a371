#include "core/arena.h"

#include <stdint.h>

#include "core/pages.h"

enum { ALIGNMENT = 64 };

struct sc_arena_block {
    struct sc_arena_block *next;
    size_t bytes;
};

void *sc_arena_take(sc_arena *arena, size_t count, size_t size) {
    const size_t overhead = sizeof(struct sc_arena_block) + ALIGNMENT;
    struct sc_arena_block *block = NULL;
    if (!arena->failed && count <= (SIZE_MAX - overhead) / size)
        block = sc_take_pages(count * size + overhead);
    if (!block) {
        arena->failed = true;
        return NULL;
    }
    arena->bytes += count * size;
    *block = (struct sc_arena_block){arena->blocks, count * size + overhead};
    arena->blocks = block;
    char *start = (char *)(block + 1);
    return start + (ALIGNMENT - (uintptr_t)start % ALIGNMENT);
}

struct sc_arena_cleanup {
    struct sc_arena_cleanup *next;
    void (*release)(void *);
    void *context;
};

void sc_arena_defer(sc_arena *arena, void (*release)(void *), void *context) {
    struct sc_arena_cleanup *cleanup = SC_NEW(arena, struct sc_arena_cleanup, 1);
    if (!cleanup)
        return;
    *cleanup = (struct sc_arena_cleanup){arena->cleanups, release, context};
    arena->cleanups = cleanup;
}

void sc_arena_free(sc_arena *arena) {
    for (; arena->cleanups; arena->cleanups = arena->cleanups->next)
        arena->cleanups->release(arena->cleanups->context);
    while (arena->blocks) {
        struct sc_arena_block *next = arena->blocks->next;
        sc_give_back_pages(arena->blocks, arena->blocks->bytes);
        arena->blocks = next;
    }
    arena->bytes = 0;
    arena->failed = false;
}
