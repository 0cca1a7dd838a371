/* The intersection graph of a pool: a stable set in it is a packing of disjoint sets. */
#ifndef SC_SEARCH_INTERSECTION_H
#define SC_SEARCH_INTERSECTION_H

#include "core/meter.h"
#include "kernels/kernels.h"
#include "model/matrix.h"
#include "search/set_pool.h"

typedef struct sc_intersection {
    sc_matrix matrix;
    uint64_t *containing; /* for each vertex, the sets that hold it */
    int32_t rows_built;
    int32_t covered; /* vertices in any set */
} sc_intersection;

void sc_intersection_init(sc_intersection *graph, sc_arena *arena, int32_t sets, int32_t vertices);
void sc_intersection_start(sc_intersection *graph, const sc_set_pool *pool, int32_t vertices,
                           sc_meter *meter);
/* Returns true once the matrix is built. */
bool sc_intersection_advance(sc_intersection *graph, const sc_kernels *kernels, const sc_set_pool *pool,
                             sc_meter *meter);

#endif
