/* The conflict optimizer under every rule. It keeps a partial coloring within the rules, and a queue of the
 * other vertices. Each takes its former color or the lowest that is free. If none is, it goes where those
 * that it must eject, for a clash or for room, weigh least; and a vertex weighs more the more often it was
 * ejected. */
#ifndef SC_SEARCH_PLACING_H
#define SC_SEARCH_PLACING_H

#include "core/meter.h"
#include "core/random.h"
#include "model/coloring.h"

typedef struct sc_placed_vertex {
    float weight;
    int32_t ejections;
    int32_t next, previous; /* in its class */
} sc_placed_vertex;

typedef struct sc_placing_class {
    int64_t load;
    int32_t first;    /* of its members */
    int32_t refusals; /* for lack of room */
    /* The neighbours that the vertex in hand has in it. */
    float weight;
    int64_t size;
} sc_placing_class;

typedef struct sc_placing {
    const sumcolor_graph *graph;
    sc_random random;
    int32_t colors;
    int32_t first_open; /* the classes under it are too full to be worth a first look */
    int32_t *color;
    sc_placed_vertex *vertices;
    sc_placing_class *classes;
    int32_t *queue, front, waiting, fewest_waiting;
    double noise;
    int64_t moves;
} sc_placing;

void sc_placing_init(sc_placing *search, sc_arena *arena, const sumcolor_graph *graph, uint64_t seed);
/* The vertices take their turns in `order`. Each first gets its color in `wanted`, if that is free and under
 * `colors`. `wanted` may be NULL. Returns false if some vertex may take no such color at all. */
bool sc_placing_start(sc_placing *search, const int32_t *order, const int32_t *wanted, int32_t colors,
                      sc_meter *meter);
/* Works for one chunk. Returns true once every vertex has a color. */
bool sc_placing_advance(sc_placing *search, sc_meter *meter);
/* Fixed vertices first, and then those with the most weight for each neighbour. Returns false when out of
 * memory. */
bool sc_order_for_rules(const sumcolor_graph *graph, int32_t *order);

#endif
