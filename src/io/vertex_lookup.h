/* Finds the vertices that another file names. */
#ifndef SC_IO_VERTEX_LOOKUP_H
#define SC_IO_VERTEX_LOOKUP_H

#include "io/tables/table.h"
#include "model/graph.h"

/* Gives each text of the table its vertex, or -1. With `by_alias`, by the graph's other ids. Returns false
 * when out of memory. */
bool sc_look_up_vertices(const sumcolor_graph *graph, const sc_table *table, bool by_alias,
                         int32_t *vertex_of);

/* The same for the groups, further groups or rooms, by their places. */
bool sc_look_up_absentees(const sumcolor_graph *graph, sumcolor_absentee kind, const sc_table *table,
                          int32_t *place_of);
/* By its exact name or number; or -1. */
int32_t sc_vertex_named(const sumcolor_graph *graph, sc_span name);
/* The same for any names, such as those of slots. */
bool sc_look_up_names(const sc_names *names, const sc_table *table, int32_t *number_of);

#endif
