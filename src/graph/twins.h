/* Twins are vertices with the same neighbours. Some best coloring gives them one color, so a search needs
 * only one of them, weighted by their number. */
#ifndef SC_GRAPH_TWINS_H
#define SC_GRAPH_TWINS_H

#include "model/coloring.h"

/* Both arrays are NULL if the graph has no twins. */
typedef struct sc_twins {
    uint8_t *weight; /* for the first of a group its size, and 0 for the others; large groups are split */
    int32_t *next;   /* in the group, or SC_NONE */
} sc_twins;

/* Returns false when out of memory. O(vertices + edges). */
bool sc_find_twins(sc_twins *twins, sc_arena *arena, const sumcolor_graph *graph);
/* Gives each group the lowest of its colors, which keeps a coloring proper. */
void sc_unite_twins(const sc_twins *twins, int32_t vertices, int32_t *color);

static inline int32_t sc_twin_weight(const sc_twins *twins, int32_t vertex) {
    return twins->weight ? twins->weight[vertex] : 1;
}

static inline void sc_color_twins(const sc_twins *twins, int32_t first, int32_t c, int32_t *color) {
    for (int32_t v = first; v != SC_NONE; v = twins->next ? twins->next[v] : SC_NONE)
        color[v] = c;
}

#endif
