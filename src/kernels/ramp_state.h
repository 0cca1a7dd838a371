/* Moves of the price ramp, among partial proper colorings. A vertex in class c costs c, and an uncolored one
 * costs its price. */
#ifndef SC_KERNELS_RAMP_STATE_H
#define SC_KERNELS_RAMP_STATE_H

#include "core/random.h"
#include "kernels/class_table.h"

typedef struct sc_ramp_vertex {
    float weight;    /* its class and its price count so many times */
    float surcharge; /* on its price, which keeps a fixed vertex in its class */
    int64_t size;
} sc_ramp_vertex;

/* Under rules. */
typedef struct sc_ramp_terms {
    sc_ramp_vertex *vertices; /* NULL if there are none */
    uint64_t *allowed;        /* a row for each class */
    int64_t *room;            /* that each class has left */
    float price_per_weight;
} sc_ramp_terms;

typedef struct sc_ramp_state {
    sc_class_table table;
    sc_random random;
    uint64_t *uncolored;
    float temperature;
    /* A vertex with d uncolored neighbours has the price base_price + d * degree_price, and what the terms
     * add. */
    float base_price, degree_price;
    int32_t first_fluid, open_classes; /* most proposals go to the classes between these */
    sc_ramp_terms terms;
    int64_t proposals;
} sc_ramp_state;

#endif
