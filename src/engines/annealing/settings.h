/* The annealers' parameters. A temperature or weight of 0 is found by trial runs. */
#ifndef SC_ENGINES_ANNEALING_SETTINGS_H
#define SC_ENGINES_ANNEALING_SETTINGS_H

#include <stdint.h>

typedef struct sc_anneal_settings {
    double hot, warm;
} sc_anneal_settings;

typedef struct sc_ramp_settings {
    double temperature, degree_weight;
    int64_t population;
} sc_ramp_settings;

#endif
