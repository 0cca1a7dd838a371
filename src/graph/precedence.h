/* Orders that respect the precedences among vertices. */
#ifndef SC_GRAPH_PRECEDENCE_H
#define SC_GRAPH_PRECEDENCE_H

#include "model/graph.h"

/* Moves the vertices that must come before another to just in front of it, unless they stand earlier already.
 * A precedence that closes a cycle is passed over. Returns false when out of memory. */
bool sc_put_predecessors_first(const sumcolor_graph *graph, int32_t *order);
/* Gives each vertex the number of vertices in the longest chain that ends with it. Likewise. */
bool sc_measure_chains(const sumcolor_graph *graph, int32_t *length);

#endif
