/* Moves of the price ramp, among partial proper colorings. A vertex in class c costs c, and an uncolored one
 * costs its price. */
#ifndef SC_KERNELS_RAMP_STATE_H
#define SC_KERNELS_RAMP_STATE_H

#include "core/random.h"
#include "kernels/class_table.h"

typedef struct sc_ramp_state {
    sc_class_table table;
    sc_random random;
    uint64_t *uncolored;
    float temperature;
    /* A vertex with d uncolored neighbours has the price base_price + d * degree_price. */
    float base_price, degree_price;
    int32_t first_fluid, open_classes; /* most proposals go to the classes between these */
    int64_t proposals;
} sc_ramp_state;

#endif
