/* Crossovers of colorings whose classes are sorted largest first. */
#ifndef SC_SEARCH_CROSSOVER_H
#define SC_SEARCH_CROSSOVER_H

#include "core/random.h"
#include "model/objective.h"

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

/* Scratch space for the greedy partition crossover of Galinier and Hao, whose parents need not be sorted. */
typedef struct sc_gpx {
    int32_t *start[2], *members[2], *left[2];
} sc_gpx;

void sc_gpx_init(sc_gpx *gpx, sc_arena *arena, int32_t vertices, int32_t color_capacity);
/* The parents take turns, `first` first, to pass on their largest remaining class. The vertices left over get
 * random colors. */
void sc_gpx_cross(sc_gpx *gpx, const int32_t *first, const int32_t *second, int32_t vertices, int32_t colors,
                  sc_random *random, int32_t *child);
/* The vertices that agree when each class of `a` is matched with the class of `b` that it overlaps most. */
int32_t sc_gpx_overlap(sc_gpx *gpx, const int32_t *a, const int32_t *b, int32_t vertices, int32_t colors);

#endif
