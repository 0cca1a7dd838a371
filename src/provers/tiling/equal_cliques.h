/* Lists the largest cliques of a graph in which most vertices lie in one, on adjacency lists. */
#ifndef SC_PROVERS_TILING_EQUAL_CLIQUES_H
#define SC_PROVERS_TILING_EQUAL_CLIQUES_H

#include "core/family.h"
#include "core/meter.h"
#include "core/random.h"
#include "model/graph.h"

typedef enum sc_listing_news { SC_LISTING_WORKING, SC_LISTING_COMPLETE, SC_LISTING_FAILED } sc_listing_news;

typedef struct sc_equal_cliques {
    const sumcolor_graph *graph;
    int32_t size; /* the caller's guess at first; it grows when a larger clique turns up */
    sc_family found;
    int32_t samples, hits; /* a few vertices are tried first, to give up early */
    int32_t next_vertex;
    int32_t *clique, *stack, stack_room;
    sc_meter work;
    int64_t give_up_at;
    bool outgrown;
} sc_equal_cliques;

void sc_equal_cliques_init(sc_equal_cliques *list, sc_arena *arena, const sumcolor_graph *graph);
/* Works on one vertex. */
sc_listing_news sc_equal_cliques_advance(sc_equal_cliques *list, sc_random *random, sc_meter *meter);

#endif
