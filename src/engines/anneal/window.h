/* Annealing among colorings that keep every rule, on a window of up to 64 colors, called its slots. Vertices
 * of other colors stay put, so memory is linear in the graph however many colors there are. */
#ifndef SC_ENGINES_ANNEAL_WINDOW_H
#define SC_ENGINES_ANNEAL_WINDOW_H

#include "core/meter.h"
#include "core/random.h"
#include "model/coloring.h"
#include "model/matrix.h"
#include "model/terms/term.h"

enum { SC_WINDOW_SLOTS = 64 };

typedef struct sc_window_vertex {
    uint64_t allowed; /* a bit for each slot */
    float weight, warmth;
    uint8_t tries; /* in each pass */
    int8_t home;   /* a slot, or SC_NONE */
} sc_window_vertex;

typedef struct sc_window {
    const sumcolor_graph *graph;
    const sc_matrix *matrix; /* NULL if lists are faster */
    sc_random random;
    float move_price; /* of leaving the former color, in a repair */
    float heat;
    int32_t slots, color_of[SC_WINDOW_SLOTS]; /* rising */
    int64_t load[SC_WINDOW_SLOTS];
    /* If classes may be renumbered, a move is priced as if they were sorted after it. A heavy vertex changes
     * the ranks of both of its classes, so that is far from the price at fixed colors. */
    bool sorts;
    float class_weight[SC_WINDOW_SLOTS];
    /* The capacity is a cost: `overload_price` for each unit over it, and while `stiffness` is positive that
     * of an augmented Lagrangian too, under which vertices flow between full slots. */
    double stiffness, overload_price;
    double compliance; /* half the inverse of the stiffness */
    double room_price[SC_WINDOW_SLOTS];
    int32_t *members, member_count, cursor;
    sc_window_vertex *vertices;
    int8_t *slot;      /* of each vertex, or SC_NONE */
    uint64_t *taken;   /* for each vertex, the slots that a neighbour has */
    uint16_t *counts;  /* [vertex][slot]: those neighbours */
    uint64_t *classes; /* [slot]: its members as a row of the matrix */
    /* The cost since loading, and the least that it has been while `best_slot` was kept. */
    double cost, best_cost;
    int8_t *best_slot;
    bool keeps_best;
} sc_window;

void sc_window_init(sc_window *window, sc_arena *arena, const sumcolor_graph *graph, const sc_matrix *matrix,
                    uint64_t seed);
/* Takes in a coloring within all rules but the capacity: all of it if it has few enough colors, or else a
 * random part. Returns true in the first case. */
bool sc_window_load(sc_window *window, const int32_t *color, sc_meter *meter);
/* Writes the members' colors: the present ones, or the best that were kept. */
void sc_window_store(const sc_window *window, bool best, int32_t *color);
/* Makes moves at the present heat for one chunk. */
void sc_window_advance(sc_window *window, sc_meter *meter);

#endif
