/* Renumbering the vertices at random, to show that a result does not depend on their order. */
#ifndef SC_MODEL_RELABEL_H
#define SC_MODEL_RELABEL_H

#include "model/graph.h"

/* For a graph that has no rules yet. Every vertex keeps its name, so tables and solutions mean what they did.
 * After a failure the graph can only be freed. */
sumcolor_status sc_relabel(sumcolor_graph *graph, uint64_t seed, sumcolor_control *control,
                           sumcolor_error *error);

/* The vertex that was at that place in the input. */
static inline int32_t sc_vertex_at(const sumcolor_graph *graph, int32_t place) {
    return graph->labels.vertex_at && place >= 0 && place < graph->vertices ? graph->labels.vertex_at[place]
                                                                            : place;
}

#endif
