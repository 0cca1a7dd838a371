/* The best coloring in which each vertex has its color from one of two given colorings. A vertex that
 * switches forces the neighbours that hold its new color to switch too, so the best switch is a closed set.
 * The differences fall into independent pieces, and on a sparse graph there are many. */
#ifndef SC_SEARCH_FUSION_H
#define SC_SEARCH_FUSION_H

#include "graph/closure.h"
#include "model/coloring.h"
#include "model/vertex_cost.h"

/* Keeps the tables near 10 MB, and one cut under a tenth of a second. */
enum { SC_FUSION_MAX_PIECE = 1 << 17 };

typedef struct sc_fusion {
    int32_t *piece;
    int32_t *place; /* in the piece */
    sc_closure closure;
} sc_fusion;

/* A vertex costs its weight times the cost of its label. Zeroed, this is the plain sum. */
typedef struct sc_fusion_costs {
    const int32_t *weight;
    const sc_rules *rules;
    int32_t first_label; /* that class 0 stands for */
} sc_fusion_costs;

static inline int64_t sc_fusion_gain(const sc_fusion_costs *costs, int32_t vertex, int32_t from, int32_t to) {
    const int64_t each = costs->rules ? sc_cost_of_label(costs->rules, costs->first_label + from) -
                                            sc_cost_of_label(costs->rules, costs->first_label + to)
                                      : from - to;
    return each * (costs->weight ? costs->weight[vertex] : 1);
}

static inline sc_fusion_costs sc_fusion_costs_of(const sumcolor_graph *graph) {
    return (sc_fusion_costs){graph->rules.rough_weights, &graph->rules, 0};
}

/* For graphs of up to this size. A piece too large for its tables is switched whole or not at all. */
void sc_fusion_init(sc_fusion *fusion, sc_arena *arena, int32_t vertices, int64_t edges);
/* Improves the proper coloring `base` with the proper coloring `other`, which wins ties, and returns the
 * gain. */
int64_t sc_fuse(sc_fusion *fusion, const sumcolor_graph *graph, sc_fusion_costs costs, int32_t *base,
                const int32_t *other, sc_meter *meter);

#endif
