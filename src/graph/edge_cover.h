/* Recovers the cliques that a graph is made of, such as the rows and columns of a Latin square. */
#ifndef SC_GRAPH_EDGE_COVER_H
#define SC_GRAPH_EDGE_COVER_H

#include "core/family.h"
#include "core/meter.h"
#include "model/graph.h"

/* On average. A graph that needs more has no such structure. */
enum { SC_CLIQUES_PER_VERTEX = 10 };

typedef struct sc_edge_cover {
    const sumcolor_graph *graph;
    sc_family cliques;
    int32_t largest;
    bool failed;
    int32_t next; /* the edges of the vertices under it are covered */
    bool *covered, *marked;
    int32_t *clique, *candidates;
} sc_edge_cover;

void sc_edge_cover_init(sc_edge_cover *cover, sc_arena *arena, const sumcolor_graph *graph);
/* Returns true once every edge is in a clique, or that has failed. */
bool sc_edge_cover_advance(sc_edge_cover *cover, sc_meter *meter);
/* The vertices that are in a clique of that size. */
int32_t sc_vertices_in_cliques_of(sc_edge_cover *cover, int32_t size);

#endif
