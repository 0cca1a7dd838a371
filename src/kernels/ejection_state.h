/* Ejection moves among proper colorings, accepted by the Metropolis rule. A vertex joins a class in which it
 * has at most one neighbour, and that neighbour moves on to the largest class that takes it. */
#ifndef SC_KERNELS_EJECTION_STATE_H
#define SC_KERNELS_EJECTION_STATE_H

#include "core/index_set.h"
#include "core/random.h"
#include "kernels/class_table.h"
#include "model/size_counts.h"

enum { SC_EJECTION_ROW_ALIGN = 32 };

typedef struct sc_ejection {
    const struct sc_kernels *kernels;
    sc_class_table table;
    sc_random random;
    float temperature;
    int32_t color_limit, peak_classes;
    sc_index_set used; /* the classes that are not empty; the empty ones follow in `items` */
    int32_t span;      /* no class from here on is in use */
    sc_size_counts sizes;
    /* The vertices that could join each class as it is: a row for each class, and the same filed as
     * [16 vertices][class], so that one vector tests a vertex against many classes. */
    uint64_t *takes;
    int16_t *filed_takes;
    int32_t filed_classes; /* the length of a row of those */
    int16_t *keys;         /* INT16_MAX less each class's size */
    int64_t sum, best_sum;
    int32_t best_colors;
    int32_t *best_color;
    int64_t proposals, accepted;
} sc_ejection;

#endif
