/* A short tabu walk among stable sets, looking for one whose prices exceed the limit for its size. */
#ifndef SC_SEARCH_PROGRAMS_PRICING_WALK_H
#define SC_SEARCH_PROGRAMS_PRICING_WALK_H

#include "core/meter.h"
#include "core/random.h"
#include "search/class_table.h"

typedef struct sc_pricing_walk {
    const sc_kernels *kernels;
    sc_class_table table; /* its one class is the set */
    sc_random random;
    int64_t now, *tabu_until;
    int32_t *listed;
    /* Set by the caller. Sizes above `largest` share its limit. */
    const int64_t *prices, *limits;
    int32_t largest;
} sc_pricing_walk;

void sc_pricing_walk_init(sc_pricing_walk *walk, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                          uint64_t seed);
/* Walks from a stable set. Returns the size of the set that exceeded its limit most, now in `found`, or 0. */
int32_t sc_pricing_walk_from(sc_pricing_walk *walk, const sc_matrix *matrix, const int32_t *start,
                             int32_t size, int32_t *found, sc_meter *meter);

#endif
