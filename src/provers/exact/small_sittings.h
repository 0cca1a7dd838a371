/* For the exact search: the rules of a calendar that concern several vertices at once. These are the rooms,
 * and the limits for a slot and for a day. */
#ifndef SC_PROVERS_EXACT_SMALL_SITTINGS_H
#define SC_PROVERS_EXACT_SMALL_SITTINGS_H

#include "provers/exact/small_problem.h"
#include "search/exact_seating.h"

typedef struct sc_small_sittings {
    sc_occupancy occupancy;
    sc_seating_task task;
    int32_t members[SC_SMALL_VERTICES], count;
    uint64_t *groups; /* the members of each that could have too many in a day */
    int32_t group_count;
    int32_t *place; /* of each vertex among the members, from 1 */
} sc_small_sittings;

/* Returns NULL if the graph has no such rules. */
sc_small_sittings *sc_new_small_sittings(sc_arena *arena, const sumcolor_graph *graph);
/* For a problem that has just been compiled from these members. */
void sc_small_sittings_start(sc_small_sittings *self, sc_small_problem *problem, const int32_t *members,
                             int32_t count, sc_small_goal goal);
/* The first of the slots that overlaps chain to this one. They share their rooms. */
int32_t sc_first_of_sitting(const sc_small_problem *problem, int32_t slot);
/* What the rooms of that chain cost, where the `placed` blocks have these colors; or a constant of
 * exact_seating.h. */
int64_t sc_cost_of_sitting(const sc_small_problem *problem, const int32_t *color, uint64_t placed,
                           int32_t slot, sc_meter *meter);

#endif
