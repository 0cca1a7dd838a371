/* Finds the least sum of the components that yield at once: trees, and small ones. */
#ifndef SC_PROVERS_EXACT_EASY_COMPONENTS_H
#define SC_PROVERS_EXACT_EASY_COMPONENTS_H

#include "core/meter.h"
#include "model/coloring.h"

/* Gives each of them a coloring of least sum in `color`, and the other vertices SC_NONE. The largest
 * component is never tried, nor is any if the rest have under `least` vertices in all. `start` is a proper
 * coloring. Returns false when out of memory. The work is linear in the graph. */
bool sc_solve_easy_components(const sumcolor_graph *graph, const int32_t *start, int32_t least,
                              int32_t *color, sc_meter *meter);

#endif
