/* Anneals the last classes of a coloring again, while the first stay fixed. */
#ifndef SC_SEARCH_TAIL_H
#define SC_SEARCH_TAIL_H

#include "graph/subgraph.h"
#include "search/ejection.h"

typedef struct sc_tail {
    const sc_matrix *whole;
    int32_t color_capacity;
    sc_subgraph part;
    sc_ejection search;
    sc_cooling cooling;
    int64_t freezing_ticks; /* for the last, quick part of the cooling */
    int32_t fixed;          /* classes */
    int32_t *color, *part_color;
} sc_tail;

void sc_tail_init(sc_tail *tail, sc_arena *arena, const sc_kernels *kernels, const sc_matrix *whole,
                  int32_t color_capacity, uint64_t seed);
/* Frees the classes from `fixed` on, of a proper coloring with `classes` classes. At least one is freed, and
 * at most `color_capacity`. The first temperature is `heat` for each freed class. */
void sc_tail_start(sc_tail *tail, const int32_t *color, int32_t classes, int32_t fixed, double heat,
                   int64_t ticks, sc_meter *meter);
/* Returns true when `color` holds the result, which is no worse than the start. */
bool sc_tail_advance(sc_tail *tail, sc_meter *meter);

#endif
