/* What a graph's features say about each engine before it has run. */
#ifndef SC_SOLVE_PRIOR_H
#define SC_SOLVE_PRIOR_H

#include "search/features.h"

/* The expected gap to the best engine, as a part of the sum or of the colors. `id` is a row of the registry,
 * or SC_NONE. */
double sc_prior_gap(int32_t id, const sc_features *features, bool for_colors);

#endif
