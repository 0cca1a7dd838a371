/* Turns what is proven of a plain graph into a bound under weights, costs and durations. docs/certificates.md
 * has the argument, under `layers`. */
#ifndef SC_SOLVE_LAYERED_BOUND_H
#define SC_SOLVE_LAYERED_BOUND_H

#include "model/proven.h"

typedef struct sc_layers {
    const sumcolor_graph *graph;
    /* [i]: what the i heaviest vertices weigh above the lightest. NULL without weights. */
    int64_t *excess_weight;
    int64_t least_weight;
    int64_t least_duration, excess_time; /* the second totals weight times the duration above that */
    int32_t *corners, corner_count;      /* if colors have costs: the ranks on their lower convex hull */
} sc_layers;

typedef struct sc_plain_bounds {
    int64_t sum;
    int32_t alpha, largest_class_limit, colors; /* the last two may be 0 */
} sc_plain_bounds;

/* Returns false when out of memory. */
bool sc_layers_init(sc_layers *layers, sc_arena *arena, const sumcolor_graph *graph);
/* A bound on the sum, with the other bounds that have evidence. */
sc_plain_bounds sc_shown_bounds(int64_t sum, const sc_proven *plain);
int64_t sc_layered_bound(const sc_layers *layers, sc_plain_bounds plain);

#endif
