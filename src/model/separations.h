/* The edges that rules add: between the members of further groups, and between vertices that are held apart.
 */
#ifndef SC_MODEL_SEPARATIONS_H
#define SC_MODEL_SEPARATIONS_H

#include "model/graph.h"

/* Gives the graph the input's edges and those, after `also` or the relations have changed. A failure leaves
 * its edges as they were. */
sumcolor_status sc_add_separations(sumcolor_graph *graph, sumcolor_control *control, sumcolor_error *error);
/* Drops the edges that may clash, from a second handle to a graph. Returns false when out of memory. */
bool sc_keep_only_separations(sumcolor_graph *graph);

#endif
