/* Ramp's parameters. A temperature or weight of 0 follows from the graph. */
#ifndef SC_ENGINES_RAMP_SETTINGS_H
#define SC_ENGINES_RAMP_SETTINGS_H

#include <stdint.h>

typedef struct sc_ramp_settings {
    double temperature, degree_weight;
    int64_t population;
} sc_ramp_settings;

#endif
