/* An induced subgraph, renumbered so that its rows are short. */
#ifndef SC_GRAPH_SUBGRAPH_H
#define SC_GRAPH_SUBGRAPH_H

#include "core/meter.h"
#include "kernels/kernels.h"
#include "model/matrix.h"

typedef struct sc_subgraph {
    sc_matrix matrix;
    int32_t *original; /* the whole graph's name for each vertex, in increasing order */
} sc_subgraph;

void sc_subgraph_init(sc_subgraph *part, sc_arena *arena, int32_t vertices);
void sc_subgraph_induce(sc_subgraph *part, const sc_kernels *kernels, const sc_matrix *whole,
                        const uint64_t *keep, sc_meter *meter);
/* The subgraph of the vertices that `color` leaves uncolored. */
void sc_subgraph_of_uncolored(sc_subgraph *part, const sc_kernels *kernels, const sc_matrix *whole,
                              const int32_t *color, sc_meter *meter);
/* Writes a coloring of the subgraph into one of the whole graph, as classes from `first_class` on. */
void sc_subgraph_lift(const sc_subgraph *part, const int32_t *part_color, int32_t first_class,
                      int32_t *color);

#endif
