/* A complete search over the slots of a few vertices, under every term. The other vertices are left out. */
#ifndef SC_PROVERS_RULES_SLOT_SEARCH_H
#define SC_PROVERS_RULES_SLOT_SEARCH_H

#include "core/meter.h"
#include "model/objective.h"

enum { SC_SEARCHED_VERTICES = 64, SC_SEARCHED_SLOTS = 64 };

typedef enum sc_search_outcome { SC_NONE_BETTER, SC_FOUND_BETTER, SC_GAVE_UP } sc_search_outcome;

/* Looks for the best coloring of `members` that is better than `*best`, or with `any` for the first. It gives
 * up when the meter pauses. `best` and `color`, which goes by vertex, get whatever better one it finds, even
 * then. The horizon is at most SC_SEARCHED_SLOTS. */
sc_search_outcome sc_search_slots(const sumcolor_graph *graph, const int32_t *members, int32_t count,
                                  sc_objective objective, bool any, sc_score *best, int32_t *color,
                                  sc_meter *meter);

#endif
