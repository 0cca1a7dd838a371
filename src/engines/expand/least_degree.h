/* A maximal stable set by the rule of least degree: each step takes a vertex that rules out the fewest others
 * for its weight. It costs two passes over the lists, and is as good as a cooling of ten times as long. */
#ifndef SC_ENGINES_EXPAND_LEAST_DEGREE_H
#define SC_ENGINES_EXPAND_LEAST_DEGREE_H

#include "core/index_set.h"
#include "core/meter.h"
#include "model/graph.h"

/* In place of a queue, it sweeps with a rising threshold, and follows up the vertices that fall under it. */
typedef struct sc_least_degree {
    const sumcolor_graph *graph;
    const int32_t *weight;
    int32_t *rivals; /* the neighbours that may still join; negative for a vertex that may not */
    int32_t *stack;  /* room for every vertex and one more */
    sc_index_set *members;

    /* 0 at the start. */
    float threshold;
    int32_t cursor, stacked, passed_over;
    float least_passed_over;
} sc_least_degree;

/* Returns true when the set is maximal. */
bool sc_least_degree_advance(sc_least_degree *self, sc_meter *meter);

#endif
