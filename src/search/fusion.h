/* Takes the better of two colorings region by region. The vertices on which they differ fall into pieces that
 * can switch from one coloring to the other independently; on a sparse graph there are many. */
#ifndef SC_SEARCH_FUSION_H
#define SC_SEARCH_FUSION_H

#include "core/coloring.h"

/* Improves the proper coloring `base` with the pieces on which `other` has the lower total.
 * The last two are scratch. O(vertices + edges). */
void sc_fuse(const sumcolor_graph *graph, int32_t *base, const int32_t *other, int32_t *queue, bool *queued);

#endif
