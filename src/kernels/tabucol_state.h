/* TabuCol: a fixed number of colors, and moves of conflicting vertices until no conflict is left.
 *
 * Updates want the counts class by class, and scans want them vertex by vertex. So the whole table is kept
 * by class, and copied into rows for the few vertices that are in conflict. */
#ifndef SC_KERNELS_TABUCOL_STATE_H
#define SC_KERNELS_TABUCOL_STATE_H

#include "core/index_set.h"
#include "core/random.h"
#include "model/matrix.h"

enum { SC_TABUCOL_ROW_ALIGN = 32 };

typedef struct sc_tabucol {
    const struct sc_kernels *kernels;
    const sc_matrix *matrix;
    sc_random random;
    int32_t colors, color_capacity;
    int32_t row_length;    /* `colors`, padded */
    int32_t column_length; /* vertices, padded */
    int32_t *color, *best_color;
    int32_t conflicts, best_conflicts; /* edges inside classes */
    int64_t iterations, iteration_limit;
    int32_t now; /* a short clock for `tabu_until` */
    uint64_t *members;
    int16_t *columns;    /* [class][vertex]: neighbours in that class */
    int16_t *rows;       /* [vertex][class]: the same, valid while the vertex is in conflict */
    int16_t *tabu_until; /* [vertex][class] */
    int16_t *cheapest;   /* scratch: a vector for each vertex */
    int32_t *movers;     /* scratch */
    uint32_t *ties;      /* scratch */
    sc_index_set conflicting;
} sc_tabucol;

#endif
