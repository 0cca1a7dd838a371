/* Reasons why no timetable exists that name rooms and people. */
#ifndef SC_PROVERS_RULES_CALENDAR_OBSTACLES_H
#define SC_PROVERS_RULES_CALENDAR_OBSTACLES_H

#include "core/meter.h"
#include "model/graph.h"

/* Returns true with a reason. `members` has room for every vertex. */
bool sc_find_calendar_obstacle(const sumcolor_graph *graph, int32_t *members, sc_meter *meter,
                               sumcolor_error *reason);
/* Ends a reason with as many of the vertices as fit. Returns true, as does the next. */
bool sc_append_names(const sumcolor_graph *graph, const int32_t *vertices, int32_t count,
                     sumcolor_error *reason);
/* Adds somebody who has all these vertices, if anybody does. */
bool sc_append_sharer(const sumcolor_graph *graph, const int32_t *vertices, int32_t count,
                      sumcolor_error *reason);
/* Adds the rooms, and the limits for rooms, slots and days. */
void sc_append_calendar_rules(const sumcolor_graph *graph, sumcolor_error *reason);

#endif
