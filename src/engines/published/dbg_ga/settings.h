/* DBG-GA's parameters. params/options.c gives their names, defaults and meaning. */
#ifndef SC_ENGINES_PUBLISHED_DBG_GA_SETTINGS_H
#define SC_ENGINES_PUBLISHED_DBG_GA_SETTINGS_H

#include <stdint.h>

typedef struct sc_dbg_ga_settings {
    int64_t population, children;
    double crossover, mutation;
    int64_t repair_iterations, descent_effort, patience;
} sc_dbg_ga_settings;

#endif
