/* Annealing among packings of a pool of stable sets. A packing gains 1 for each set, and more for leaving a
 * rest that is easy to color. That is judged by the edges that its sets take out of the graph, or more slowly
 * and more truly by the stable sets of the next size down that are left. Both count only beyond the usual. */
#ifndef SC_KERNELS_PACKING_STATE_H
#define SC_KERNELS_PACKING_STATE_H

#include "core/random.h"
#include "kernels/class_table.h"

typedef struct sc_packing_gain {
    float gain;
    float appeal;      /* the gain, and what steers the search without being of value */
    int32_t next_sets; /* after the move */
    int64_t version;   /* of the packing that it holds for */
} sc_packing_gain;

typedef struct sc_packing_foresight {
    bool on;
    float weight;  /* in sets, for each set of the next size that the rest has room for */
    int32_t sets;  /* of the next size, in the rest; SC_NONE until the kernel has counted them */
    float value;   /* of their logarithm */
    float density; /* the part of all subsets of that size that they were at first */
} sc_packing_foresight;

typedef struct sc_packing_state {
    const sc_matrix *graph;
    const int32_t *sets; /* `set_size` vertices each */
    int32_t set_size;
    int32_t first_smaller; /* the sets from here on leave their last place unused */
    float larger_worth;    /* of the others, where these are worth 1 */
    sc_class_table table;  /* on the pool's intersection graph; its one class is the packing */
    uint64_t *uncovered;
    int32_t uncovered_count;
    sc_random random;
    float temperature, edge_value, density;
    float *guide; /* what each set seems worth beyond its gain */
    float drop_favour;
    sc_packing_foresight foresight;
    double value, best_value;
    uint64_t *best;
    sc_packing_gain *gains; /* of dropping each chosen set, or of adding each other one */
    int64_t version;
} sc_packing_state;

#endif
