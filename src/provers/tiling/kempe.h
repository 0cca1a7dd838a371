/* Completes a partial coloring within a number of colors by Kempe changes, on adjacency lists. On the line
 * graph of a bipartite graph this is König's method, and cannot fail. */
#ifndef SC_PROVERS_TILING_KEMPE_H
#define SC_PROVERS_TILING_KEMPE_H

#include "core/meter.h"
#include "core/random.h"
#include "model/coloring.h"

typedef struct sc_kempe {
    const sumcolor_graph *graph;
    int32_t *color; /* the caller fills this in with a proper coloring */
    int32_t colors;
    int32_t *waiting, waiting_count; /* the uncolored vertices */
    int32_t *chain, *counts, *lone;  /* the neighbours that alone have their color */
    bool *marks;
} sc_kempe;

void sc_kempe_init(sc_kempe *search, sc_arena *arena, const sumcolor_graph *graph);
/* Uncolors the classes from `colors` on, which is at most the largest degree plus 1. */
void sc_kempe_start(sc_kempe *search, int32_t colors);
/* Makes one try for one waiting vertex. */
void sc_kempe_advance(sc_kempe *search, sc_random *random, sc_meter *meter);

#endif
