/* EXSCOL's parameters. params/options.c gives their names, defaults and meaning. */
#ifndef SC_ENGINES_PUBLISHED_EXSCOL_SETTINGS_H
#define SC_ENGINES_PUBLISHED_EXSCOL_SETTINGS_H

#include "search/extraction.h"

typedef struct sc_exscol_settings {
    sc_extraction_settings extraction;
    double pass_growth, backward_share;
    bool fit_to_time;
    int64_t rebuilds, team;
} sc_exscol_settings;

#endif
