/* A repair: each vertex that leaves its former color is a move, and moves count before the objective. */
#ifndef SC_MODEL_TERMS_REPAIR_H
#define SC_MODEL_TERMS_REPAIR_H

#include "model/coloring.h"
#include "model/occupancy.h"

static inline int32_t sc_former_color(const sc_rules *rules, int32_t vertex) {
    return rules->home ? rules->home[vertex] : SC_NONE;
}

/* A change of room alone counts 1, so a change of slot is at least so many times that. */
enum { SC_ROOM_CHANGES_IN_MOVE = 10 };

static inline int64_t sc_move_weight(const sc_rules *rules, int32_t vertex) {
    return (rules->rooms.count ? SC_ROOM_CHANGES_IN_MOVE : 1) *
           (rules->people && rules->people[vertex] > 0 ? rules->people[vertex] * rules->person_weight : 1);
}

/* True if it had rooms in `former`, and one of `parts` is not among them. */
bool sc_leaves_rooms(const sumcolor_graph *graph, const int32_t *former, int32_t vertex,
                     const sc_part *parts);

#endif
