/* Weighted set packing by annealing; kernels/packing_state.h describes the aim. */
#ifndef SC_SEARCH_PACKING_H
#define SC_SEARCH_PACKING_H

#include "kernels/packing_state.h"
#include "search/cooling.h"
#include "search/intersection.h"

typedef struct sc_packing_plan {
    double density;        /* of the graph */
    double edge_weight;    /* what one standard deviation of a set's edges is worth, in sets */
    int32_t first_smaller; /* see sc_set_pool_append_smaller */
    double larger_worth;   /* what a set before that is worth, in sets after it */
    int64_t ticks;
    double foreseen_part; /* of the time, at the end. It needs sets of one size, which is 4 or more */
} sc_packing_plan;

typedef struct sc_packing {
    const sc_kernels *kernels;
    sc_packing_state state;
    sc_cooling cooling;
    int64_t foreseen_ticks;
    int32_t *chosen;
} sc_packing;

/* A small pool has few packings, however much time there is. */
int64_t sc_most_packing_ticks(const sc_set_pool *pool);
/* For a pool that has every set of its size. Listing those takes next to no time, so the packing gets most of
 * what is left, if it can use that. */
void sc_plan_for_all_sets(sc_packing_plan *plan, const sc_set_pool *pool, int64_t ticks_left);
void sc_packing_init(sc_packing *packing, sc_arena *arena, const sc_kernels *kernels, int32_t sets,
                     int32_t vertices, uint64_t seed);
void sc_packing_start(sc_packing *packing, const sc_matrix *graph, const sc_set_pool *pool,
                      const sc_matrix *intersection, sc_packing_plan plan, sc_meter *meter);
/* Returns 0 while it is unfinished, and then the number of sets in `chosen`. */
int32_t sc_packing_advance(sc_packing *packing, sc_meter *meter);

#endif
