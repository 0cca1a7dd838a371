/* Expand's parameters. params/options.c gives their names, defaults and meaning. */
#ifndef SC_ENGINES_EXPAND_SETTINGS_H
#define SC_ENGINES_EXPAND_SETTINGS_H

#include <stdint.h>

typedef struct sc_expand_settings {
    int64_t pool_size, rebuilds;
    double edge_weight, backward_share;
} sc_expand_settings;

#endif
