/* Grows a clique one vertex at a time. Which candidate joins next is the caller's choice. */
#ifndef SC_GRAPH_CLIQUE_H
#define SC_GRAPH_CLIQUE_H

#include "core/meter.h"
#include "model/matrix.h"

/* The caller sets the first four. One of the graph and the matrix may be NULL. */
typedef struct sc_clique {
    const sumcolor_graph *graph;
    const sc_matrix *matrix;
    int32_t *members;
    int32_t *candidates; /* the vertices adjacent to every member, rising */
    int32_t size, count;
} sc_clique;

void sc_clique_start(sc_clique *clique, int32_t root);
void sc_clique_add(sc_clique *clique, int32_t candidate, sc_meter *meter);
/* Copies those of `count` rising vertices that are adjacent to `vertex`, and returns their number. `kept` may
 * be `from`. */
int32_t sc_keep_neighbours(const sumcolor_graph *graph, int32_t vertex, const int32_t *from, int32_t count,
                           int32_t *kept, sc_meter *meter);

#endif
