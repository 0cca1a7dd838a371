/* A complete search for an exact cover by sets that are given as bits. It branches on the item in the fewest
 * sets that still fit. */
#ifndef SC_ENGINES_TIGHT_COVER_TREE_H
#define SC_ENGINES_TIGHT_COVER_TREE_H

#include "core/arena.h"
#include "core/bitset.h"
#include "core/meter.h"

typedef struct sc_cover_level {
    int32_t begin, end; /* in `fitting` */
    int32_t item, next;
    int32_t chosen;
} sc_cover_level;

typedef enum sc_cover_news {
    SC_COVER_WORKING,
    SC_COVER_FOUND,
    SC_COVER_NONE,
    SC_COVER_NO_ROOM
} sc_cover_news;

typedef struct sc_cover_tree {
    int32_t words, capacity;
    uint64_t *sets; /* the caller fills these in */
    int32_t count;

    sc_cover_level *levels; /* once a cover is found, the first `depth` have chosen its sets */
    int32_t depth;
    uint64_t *missing; /* [depth] */
    int32_t *fitting, *uses;
} sc_cover_tree;

void sc_cover_tree_init(sc_cover_tree *tree, sc_arena *arena, int32_t items, int32_t sets);
/* Each set lies within `wanted`, apart from items that go with one of those. */
void sc_cover_tree_start(sc_cover_tree *tree, const uint64_t *wanted);
/* Works for about a chunk. */
sc_cover_news sc_cover_tree_advance(sc_cover_tree *tree, sc_meter *meter);

#endif
