/* DSATUR (Brélaz): colors next the vertex whose neighbours have the most colors, and of those the one with
 * the most uncolored neighbours. O(edges log vertices), in memory linear in the graph. */
#ifndef SC_ENGINES_TEXTBOOK_DSATUR_H
#define SC_ENGINES_TEXTBOOK_DSATUR_H

#include "core/meter.h"
#include "model/coloring.h"

typedef struct sc_dsatur_vertex {
    uint64_t seen;  /* the first 64 colors among its neighbours */
    int32_t place;  /* in the heap, or SC_NONE once it is colored */
    int32_t degree; /* among the uncolored */
} sc_dsatur_vertex;

typedef struct sc_dsatur_entry {
    int32_t saturation, degree; /* the degree may be out of date, and then too high */
    int32_t vertex;
} sc_dsatur_entry;

typedef struct sc_dsatur {
    const sumcolor_graph *graph;
    sc_dsatur_vertex *vertices;
    /* Higher colors, with one bit for each neighbour. Colors that share a bit count as one, which changes
     * only the order. */
    uint64_t *seen_higher;
    sc_dsatur_entry *heap;
    int32_t waiting, colors;
    int32_t *barred_for;
} sc_dsatur;

void sc_dsatur_init(sc_dsatur *dsatur, sc_arena *arena, const sumcolor_graph *graph);
/* Once only, since it needs zeroed tables. */
void sc_dsatur_start(sc_dsatur *dsatur, int32_t *color, sc_meter *meter);
/* Returns true once every vertex has a color. */
bool sc_dsatur_advance(sc_dsatur *dsatur, int32_t *color, sc_meter *meter);

#endif
