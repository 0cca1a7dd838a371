/* The annealers' parameters. A temperature or weight of 0 follows from the graph. */
#ifndef SC_ENGINES_ANNEALING_SETTINGS_H
#define SC_ENGINES_ANNEALING_SETTINGS_H

#include "worker/engine.h"

static inline int64_t sc_least_annealing_ticks(const sumcolor_graph *graph) {
    return 3000 * (int64_t)graph->vertices + sc_matrix_pass_ticks(graph);
}

typedef struct sc_anneal_settings {
    double hot, warm;
} sc_anneal_settings;

typedef struct sc_ramp_settings {
    double temperature, degree_weight;
    int64_t population;
} sc_ramp_settings;

#endif
