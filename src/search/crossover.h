/* Crossovers of colorings whose classes are sorted largest first. */
#ifndef SC_SEARCH_CROSSOVER_H
#define SC_SEARCH_CROSSOVER_H

#include "core/coloring.h"
#include "core/random.h"

typedef struct sc_individual {
    int32_t *color;
    sc_score score;
} sc_individual;

/* HESA's diversification-guided crossover. The child may have conflicts. `scratch` holds `vertices` items. */
void sc_dgx(const sc_individual *a, const sc_individual *b, int32_t vertices, sc_random *random,
            int32_t *scratch, int32_t *child);
/* HESA's grouping-guided crossover. The child is proper, and its labels are under the two parents' class
 * counts together. */
void sc_ggx(const sc_individual *a, const sc_individual *b, int32_t vertices, sc_random *random,
            int32_t *child);

#endif
