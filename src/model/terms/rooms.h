/* Rooms: each vertex has one, or as few as hold it, and the vertices in a room at any moment fit its seats.
 */
#ifndef SC_MODEL_TERMS_ROOMS_H
#define SC_MODEL_TERMS_ROOMS_H

#include "model/occupancy.h"
#include "model/terms/term.h"

/* Divides the vertices into parts, and finds the seats of each slot. It needs the limit on colors, the sizes
 * and the lists. */
sumcolor_status sc_compile_rooms(sc_rules *rules, sumcolor_graph *graph, sumcolor_error *error);
/* What the rooms of a user's coloring cost, or -1 when out of memory. */
int64_t sc_cost_of_seating(const sumcolor_graph *graph, const int32_t *colors);

/* The most that they could. */
static inline double sc_dearest_seating(const sc_rules *rules, int32_t vertices) {
    int64_t dearest = 0;
    for (int32_t room = 0; room < rules->rooms.count; room++)
        dearest = SC_MAX(dearest, rules->rooms.list[room].cost);
    return rules->rooms.count
               ? (double)(dearest + rules->rooms.mixing_cost) * rules->rooms.first_part[vertices]
               : 0;
}

#endif
