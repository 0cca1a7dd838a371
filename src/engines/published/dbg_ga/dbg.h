/* DBG, the surrogate-constraint heuristic for a large stable set. */
#ifndef SC_ENGINES_PUBLISHED_DBG_GA_DBG_H
#define SC_ENGINES_PUBLISHED_DBG_GA_DBG_H

#include "core/meter.h"
#include "model/coloring.h"

/* Takes a vertex of least remaining degree, the lowest on a tie, and deletes it with its neighbours, until
 * none is left. Those taken get class 0 in `color`, and the others SC_NONE. `degree` is scratch. Returns the
 * size of the set, which is cut short if the solve stops. */
int32_t sc_dbg(const sumcolor_graph *graph, int32_t *degree, int32_t *color, sc_meter *meter);

#endif
