/* A greedy partition into cliques, which gives the first bounds in linear time. */
#ifndef SC_PROVERS_PARTITION_GREEDY_COVER_H
#define SC_PROVERS_PARTITION_GREEDY_COVER_H

#include "core/meter.h"
#include "model/proven.h"

/* Each vertex in turn joins the largest clique that it is adjacent to in whole, or starts one. If the graph
 * came as groups, a partition that starts from the largest of those is tried too. `clique` gets the
 * partition. Returns false when out of memory. After a stop, the vertices that are left stand alone. */
bool sc_cover_with_cliques(const sumcolor_graph *graph, const int32_t *order, int32_t *clique,
                           sc_proven *proven, const sc_meter *meter);

#endif
