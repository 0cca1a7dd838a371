/* Packs disjoint cliques from a list: first the forced ones, and then by letting the uncovered vertices
 * wander until they meet. */
#ifndef SC_PROVERS_TILING_TILES_H
#define SC_PROVERS_TILING_TILES_H

#include "core/family.h"
#include "core/index_set.h"
#include "core/meter.h"
#include "core/random.h"

typedef struct sc_tiles {
    const sc_family *cliques;
    sc_family holders; /* the cliques of each vertex */
    int32_t *owner;    /* of each vertex, or SC_NONE */
    int32_t *options;  /* its cliques that still fit */
    bool *blocked;
    int32_t *forced, forced_count, next_vertex;
    sc_index_set holes;
    int64_t patience; /* moves until the walk gives up */
} sc_tiles;

void sc_tiles_init(sc_tiles *tiles, sc_arena *arena, int32_t vertices, const sc_family *cliques);
void sc_tiles_start(sc_tiles *tiles, int32_t vertices, sc_meter *meter);
/* Works for one chunk, and returns true at the end. */
bool sc_tiles_advance(sc_tiles *tiles, sc_random *random, sc_meter *meter);

#endif
