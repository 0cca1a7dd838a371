/* Short reasons, in the user's names, why no coloring keeps the rules. */
#ifndef SC_PROVERS_RULES_OBSTACLES_H
#define SC_PROVERS_RULES_OBSTACLES_H

#include "core/meter.h"
#include "model/coloring.h"
#include "provers/rules/calendar_obstacles.h"

/* Leaves `reason` empty if it finds none. The search for cliques ends when the meter pauses. Returns false
 * when out of memory. */
bool sc_find_obstacle(const sumcolor_graph *graph, sc_meter *meter, sumcolor_error *reason);

#endif
