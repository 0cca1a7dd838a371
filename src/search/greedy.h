/* Quick colorings. */
#ifndef SC_SEARCH_GREEDY_H
#define SC_SEARCH_GREEDY_H

#include "core/meter.h"
#include "core/random.h"
#include "model/coloring.h"
#include "model/matrix.h"
#include "model/terms/term.h"

/* Lists the vertices by increasing degree. Returns false when out of memory. O(vertices). */
bool sc_order_by_degree(const sumcolor_graph *graph, int32_t *order);
/* Fixed vertices first, and then those with the most weight for each neighbour. Returns false when out of
 * memory. O(vertices). */
bool sc_order_for_rules(const sumcolor_graph *graph, int32_t *order);
/* Gives each vertex in turn the lowest class that no neighbour has. Returns false when out of memory.
 * O(vertices + edges). */
bool sc_first_fit(const sumcolor_graph *graph, const int32_t *order, int32_t *color);

/* The same for one uncolored vertex. `barred_for` has room for the largest degree plus 2, and holds no
 * `stamp`. */
void sc_fit_vertex(const sumcolor_graph *graph, int32_t vertex, int32_t *color, int32_t *barred_for,
                   int32_t stamp);
/* The same for every uncolored vertex, in the order of their numbers. */
void sc_fit_uncolored(const sumcolor_graph *graph, int32_t *color, int32_t *barred_for, sc_meter *meter);
/* Colors the uncolored vertices with new classes from `first_class` on, each a random maximal stable set.
 * Returns the number of classes in all. */
int32_t sc_complete_greedily(const sc_matrix *matrix, int32_t *color, int32_t first_class, sc_random *random,
                             sc_meter *meter);
/* Moves the vertices of classes from `limit` on into random lower ones, conflicts or not. */
void sc_fold_classes(int32_t *color, int32_t vertices, int32_t limit, sc_random *random);

#endif
