/* Weights: a vertex costs its weight times its color. */
#ifndef SC_MODEL_TERMS_WEIGHTS_H
#define SC_MODEL_TERMS_WEIGHTS_H

#include "model/graph.h"

static inline int64_t sc_weight(const sc_rules *rules, int32_t vertex) {
    return rules->weights ? rules->weights[vertex] : 1;
}

/* For inner loops: from 1 up, and small enough that a vertex's neighbours total within 32 bits. */
static inline int32_t sc_rough_weight(const sc_rules *rules, int32_t vertex) {
    return rules->rough_weights ? rules->rough_weights[vertex] : 1;
}

/* Fills in the graph's `rough_weights` and `rough_unit`. Returns false when out of memory. */
bool sc_roughen_weights(sumcolor_graph *graph, sc_arena *arena);
/* The standard deviation over the mean. */
double sc_weight_spread(const sumcolor_graph *graph);

#endif
