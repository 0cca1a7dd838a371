/* Turns a list of edges into sorted lists of neighbours, on all threads.
 *
 * Writing each edge straight to its lists would miss the cache every time on a large graph. So both of its
 * arcs are first dealt into buckets of consecutive vertices, and each bucket is then sorted within the cache.
 */
#ifndef SC_MODEL_ADJACENCY_H
#define SC_MODEL_ADJACENCY_H

#include "model/graph.h"

/* `ends` has two vertices for each edge, counted from the graph's `first_id`. It may have repeats but no
 * loops, and is overwritten. The graph has its `vertices`, and `start` zeroed. `control` may be NULL. */
sumcolor_status sc_make_adjacency(sumcolor_graph *graph, int32_t *ends, int64_t edges,
                                  sumcolor_control *control);

#endif
