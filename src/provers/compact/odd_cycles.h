/* Odd-cycle cuts for the compact program: a cycle of 2r + 1 vertices holds each color at most r times. */
#ifndef SC_PROVERS_COMPACT_ODD_CYCLES_H
#define SC_PROVERS_COMPACT_ODD_CYCLES_H

#include "provers/compact/clique_model.h"

/* Adds a short violated cycle through `vertex`, if a brief search finds one. The model has the lists. */
void sc_separate_odd_cycle(sc_clique_model *model, int32_t vertex, sc_meter *meter);

#endif
