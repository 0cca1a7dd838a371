/* Duet's parameters. params/options.c gives their names, defaults and meaning. */
#ifndef SC_ENGINES_DUET_SETTINGS_H
#define SC_ENGINES_DUET_SETTINGS_H

#include <stdint.h>

typedef struct sc_duet_settings {
    int64_t iterations, cycle;
} sc_duet_settings;

#endif
