/* Anneal's parameters. A temperature of 0 follows from the graph. */
#ifndef SC_ENGINES_ANNEAL_SETTINGS_H
#define SC_ENGINES_ANNEAL_SETTINGS_H

typedef struct sc_anneal_settings {
    double hot, warm;
} sc_anneal_settings;

#endif
