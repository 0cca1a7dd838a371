/* HESA's parameters. params/options.c gives their names, defaults and meaning. */
#ifndef SC_SEARCH_MEMETIC_SETTINGS_H
#define SC_SEARCH_MEMETIC_SETTINGS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct sc_hesa_settings {
    int64_t population, start_effort;
    int64_t rounds, return_period, descent_patience, repair_patience;
    double min_distance, replace_chance, annealing;
    bool perturb_on_return;
} sc_hesa_settings;

#endif
