/* The conflict optimizer (Crombez et al.; Spalding-Jamieson, Zhang and Zheng; both CG:SHOP 2022). It keeps a
 * partial coloring within the rules, and a queue of the other vertices. Each takes its former color or the
 * lowest that is free. If none is, it goes where those that it must eject, for a clash or for room, weigh
 * least; and a vertex weighs more the more often it was ejected. */
#ifndef SC_SEARCH_CONFLICT_H
#define SC_SEARCH_CONFLICT_H

#include "core/meter.h"
#include "core/random.h"
#include "model/coloring.h"
#include "model/terms/term.h"

/* What a vertex's neighbours read of it. */
typedef struct sc_conflict_vertex {
    int32_t color; /* or SC_NONE */
    float weight;
} sc_conflict_vertex;

/* Under a capacity. */
typedef struct sc_conflict_class {
    int64_t load;
    int64_t clashing; /* the part of that from neighbours of the vertex in hand */
    int32_t first;    /* of its members */
    int32_t refusals; /* for lack of room */
} sc_conflict_class;

typedef struct sc_conflict {
    const sumcolor_graph *graph;
    sc_random random;
    int32_t colors, color_capacity;
    sc_conflict_vertex *vertices;
    int32_t *ejections;
    float *cost; /* by color: the weight of the neighbours that the vertex in hand has there */
    int32_t *queue, front, waiting, fewest_waiting;
    const int32_t *deferred, *deferred_end;
    double noise; /* each color's cost is multiplied by a random factor up to 1 + this */
    int64_t moves;

    sc_conflict_class *classes;
    int32_t *next, *previous; /* in a class */
    int32_t first_open;       /* the classes under it are too full to be worth a first look */
} sc_conflict;

typedef struct sc_conflict_task {
    int32_t colors;
    const int32_t *order; /* in which the vertices take their turns */
    /* So many at the end of the order wait until the others have colors, since they will find one free. */
    int32_t deferred;
    const int32_t *wanted; /* the color that each first gets, if that is free; may be NULL */
    bool wanted_is_free;   /* no two of those break a rule, so there is no need to look */
    /* There is no answer without it, so each vertex gets its first move even after a stop. */
    bool indispensable;
} sc_conflict_task;

void sc_conflict_init(sc_conflict *search, sc_arena *arena, const sumcolor_graph *graph,
                      int32_t color_capacity, uint64_t seed);
/* Returns false if some vertex may take none of the colors at all. */
bool sc_conflict_start(sc_conflict *search, sc_conflict_task task, sc_meter *meter);
/* Works for one chunk. Returns true once every vertex has a color. */
bool sc_conflict_advance(sc_conflict *search, sc_meter *meter);
/* Starts, and works until every vertex has a color, for up to so many moves a vertex, and briefly after a
 * stop. Returns true with the colors in `color`, which may be the task's `wanted`. */
bool sc_conflict_solve(sc_conflict *search, sc_conflict_task task, int32_t moves_per_vertex, int32_t *color,
                       sc_meter *meter);
/* Writes the colors, and returns `color`. */
int32_t *sc_conflict_store(const sc_conflict *search, int32_t *color);

#endif
