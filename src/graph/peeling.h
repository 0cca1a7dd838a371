/* The smallest-last order (Matula and Beck): vertices are peeled off one by one, each of least degree in what
 * is left. With k colors, the vertices before the k-core can be set aside and colored greedily at the end. */
#ifndef SC_GRAPH_PEELING_H
#define SC_GRAPH_PEELING_H

#include "core/meter.h"
#include "model/coloring.h"

typedef struct sc_peeled_vertex {
    int32_t core; /* once it is peeled, the largest k for which it is in the k-core; until then, its degree */
    int32_t place; /* in `order` */
} sc_peeled_vertex;

typedef struct sc_peeling {
    const sumcolor_graph *graph;
    int32_t *order; /* cores never fall along it */
    sc_peeled_vertex *vertices;
    int32_t *first_of_degree;
    int32_t peeled;
} sc_peeling;

void sc_peeling_init(sc_peeling *peeling, sc_arena *arena, const sumcolor_graph *graph);
/* Returns true once the order is complete. O(vertices + edges) in all. */
bool sc_peeling_advance(sc_peeling *peeling, sc_meter *meter);
/* The place in the order at which the k-core begins. */
int32_t sc_core_start(const sc_peeling *peeling, int32_t k);
/* The size of a clique found greedily among the last vertices. `scratch` has room for a list of
 * neighbours. */
int32_t sc_clique_in_core(const sc_peeling *peeling, int32_t *scratch, int32_t *members);

#endif
