/* Some classes of a coloring, freed to be colored again. */
#ifndef SC_ENGINES_REFIT_PART_H
#define SC_ENGINES_REFIT_PART_H

#include "core/random.h"
#include "graph/subgraph.h"

typedef struct sc_freed_part {
    sc_subgraph graph;
    int32_t *fixed_color;     /* of the whole graph's vertices; SC_NONE in the part */
    int32_t *outside;         /* for each size, the fixed classes that have at least so many vertices */
    int32_t classes, largest; /* of those that were freed */
    int32_t *start, *members; /* likewise, in the part's numbering */
    int64_t cost;             /* what they added to the sum */
    int32_t *size, *place;
} sc_freed_part;

void sc_freed_part_init(sc_freed_part *part, sc_arena *arena, int32_t vertices);
/* Frees classes of about one rank, until it has `wanted` vertices or all. `color` is sorted. */
void sc_freed_part_draw(sc_freed_part *part, const sc_kernels *kernels, const sc_matrix *whole,
                        const int32_t *color, int32_t classes, int32_t wanted, sc_random *random,
                        sc_meter *meter);

#endif
