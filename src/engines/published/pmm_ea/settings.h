/* PMM-EA's parameters. params/options.c gives their names, defaults and meaning. */
#ifndef SC_ENGINES_PUBLISHED_PMM_EA_SETTINGS_H
#define SC_ENGINES_PUBLISHED_PMM_EA_SETTINGS_H

#include <stdint.h>

typedef struct sc_pmm_ea_settings {
    int64_t population;
    double crossover, mutation, regroup;
    int64_t generations, fitness_offset;
} sc_pmm_ea_settings;

#endif
