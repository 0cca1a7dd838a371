/* The coloring that IDTS moves through, with its conflicts, its cost and its tabu list. */
#ifndef SC_SEARCH_MEMETIC_WALK_H
#define SC_SEARCH_MEMETIC_WALK_H

#include "core/index_set.h"
#include "core/random.h"
#include "model/size_counts.h"
#include "search/class_table.h"

/* For a clique partition, the graph is the complement and `sum` is minus the bound. */
typedef enum sc_walk_aim { SC_LEAST_SUM, SC_LARGEST_CLIQUE_BOUND } sc_walk_aim;

typedef struct sc_walk {
    sc_walk_aim aim;
    const sc_kernels *kernels;
    sc_class_table table;
    int64_t sum;
    sc_size_counts sizes;
    int64_t cost_step;
    /* The classes, largest first. Those of `s` vertices or more are the first sizes.at_least[s]. */
    int32_t *ranked, *rank;
    int32_t *clashes; /* each vertex's neighbours in its own class */
    sc_index_set conflicting;
    int32_t conflicts;
    uint32_t now;
    uint32_t *tabu_until; /* [vertex][class] */
    int32_t *listed;
} sc_walk;

void sc_walk_init(sc_walk *walk, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                  int32_t color_capacity);
/* Takes in a complete coloring, proper or not, lifts every tabu, and returns the ticks used. */
int64_t sc_walk_load(sc_walk *walk, const sc_matrix *matrix, const int32_t *color);
void sc_walk_lift_tabus(sc_walk *walk);
/* Moves a vertex, which may not return for `tenure` iterations, and returns the ticks used. */
int64_t sc_walk_move(sc_walk *walk, int32_t vertex, int32_t to, int32_t tenure);

static inline int32_t sc_walk_classes(const sc_walk *walk) {
    return walk->sizes.at_least[1];
}

/* The change in the sum when a vertex goes from one class to another. */
static inline int64_t sc_walk_cost(const sc_walk *walk, int32_t from, int32_t to) {
    const int32_t *size = walk->table.size;
    return walk->aim == SC_LEAST_SUM ? sc_move_cost(&walk->sizes, size[from], size[to])
                                     : size[from] - size[to] - 1;
}

static inline bool sc_walk_is_tabu(const sc_walk *walk, int32_t vertex, int32_t to) {
    return walk->tabu_until[(size_t)vertex * walk->table.capacity + to] > walk->now;
}

#endif
