/* Coloring edges, or vertices at distance 2, as the plain coloring of another graph. */
#ifndef SC_MODEL_SUBJECT_H
#define SC_MODEL_SUBJECT_H

#include "model/graph.h"

/* Ends with NULL. */
extern const char *const sc_subject_names[];

/* Replaces `graph`, which has no rules yet, if the new one fits in the control's memory. It is unchanged on
 * failure. */
sumcolor_status sc_change_subject(sumcolor_graph **graph, sc_subject subject, sumcolor_control *control,
                                  sumcolor_error *error);
/* The vertex that stands for the edge between two vertices of the base, or -1. Where several rows had that
 * edge, each is an item, and `nth` counts them from 0. */
int32_t sc_vertex_of_edge(const sumcolor_graph *graph, int32_t u, int32_t v, int32_t nth);
/* Their number, for an edge that exists. */
int32_t sc_items_of_edge(const sumcolor_graph *graph, int32_t u, int32_t v);

static inline bool sc_repeats_edges(const sumcolor_graph *graph) {
    return graph->labels.base && graph->vertices > graph->labels.base->edges;
}

#endif
