/* Strength's parameters. params/options.c gives their names, defaults and meaning. */
#ifndef SC_ENGINES_PUBLISHED_STRENGTH_SETTINGS_H
#define SC_ENGINES_PUBLISHED_STRENGTH_SETTINGS_H

#include <stdint.h>

typedef struct sc_strength_settings {
    int64_t effort;
    double growth;
} sc_strength_settings;

#endif
