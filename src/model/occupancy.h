/* What is in each room at each moment, for placing vertices one by one. */
#ifndef SC_MODEL_OCCUPANCY_H
#define SC_MODEL_OCCUPANCY_H

#include "core/numbers.h"
#include "model/graph.h"

/* The most for the slots times the rooms, and for the seats of a room or of all the vertices. */
enum { SC_MAX_ROOMS = 16384, SC_MAX_ROOM_SLOTS = 1 << 22, SC_MAX_SEATS = 1000000000 };

typedef struct sc_room_use {
    int64_t load;
    int32_t count, alone; /* the second counts those that must be */
    int32_t first;        /* of its vertices, from 1, where mixed durations cost */
} sc_room_use;

typedef struct sc_occupancy {
    const sumcolor_graph *graph;
    sc_room_use *uses;
    int32_t *next; /* in the same room, from 1 */
} sc_occupancy;

/* As a coloring holds it. */
typedef struct sc_part {
    int32_t room, seats; /* the first from 1, or 0 for none */
} sc_part;

static inline int32_t sc_part_count(const sc_rules *rules, int32_t vertex) {
    return rules->rooms.count ? rules->rooms.first_part[vertex + 1] - rules->rooms.first_part[vertex] : 0;
}

/* They are as constant as the coloring is. */
static inline sc_part *sc_parts_of(const sumcolor_graph *graph, const int32_t *color, int32_t vertex) {
    return (sc_part *)(color + graph->vertices) +
           (graph->rules.rooms.count ? graph->rules.rooms.first_part[vertex] : 0);
}

/* Only allocates, and for a graph without rooms next to nothing. */
void sc_occupancy_init(sc_occupancy *self, sc_arena *arena, const sumcolor_graph *graph);
void sc_clear_rooms(const sc_occupancy *self);
/* Here and below, slots and rooms are numbered from 0. Returns -1 if the vertex may not enter at all. */
int64_t sc_free_seats(const sc_occupancy *self, int32_t vertex, int32_t slot, int32_t room);
/* What it costs to enter. */
int64_t sc_cost_of_room(const sc_occupancy *self, int32_t vertex, int32_t slot, int32_t room);
/* With a `sign` of -1 it leaves. */
void sc_occupy(const sc_occupancy *self, int32_t vertex, int32_t slot, int32_t room, int64_t seats,
               int32_t sign);
/* The same for each of its parts that has a room. */
void sc_occupy_all(const sc_occupancy *self, int32_t vertex, int32_t slot, const sc_part *parts,
                   int32_t sign);
/* For a vertex that is in no room: finds the cheapest that holds it, and of those the tightest. Returns the
 * cost, or -1 and no rooms. */
int64_t sc_find_rooms(const sc_occupancy *self, int32_t vertex, int32_t slot, sc_part *parts);
/* True if each part has another room of the graph's, and their seats make up the vertex. */
bool sc_is_seated(const sc_rules *rules, int32_t vertex, const sc_part *parts);
/* Gives rooms to a coloring from 0, the largest vertices first. In a repair each keeps its former ones if it
 * can. */
void sc_seat_greedily(const sc_occupancy *self, int32_t *color);

#endif
