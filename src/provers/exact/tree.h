/* The least sum of a tree, by dynamic programming in linear time. */
#ifndef SC_PROVERS_EXACT_TREE_H
#define SC_PROVERS_EXACT_TREE_H

#include "model/coloring.h"

typedef struct sc_tree_solver {
    /* For each vertex, over its subtree: the best two sums, and the colors of the vertex that give them. */
    int64_t (*sum)[2];
    int32_t (*choice)[2];
    int64_t *surcharge; /* by color */
    bool *done;
} sc_tree_solver;

void sc_tree_solver_init(sc_tree_solver *solver, sc_arena *arena, const sumcolor_graph *graph);
/* `order` lists a component that is a tree, in breadth-first order. Returns its least sum with at most
 * `colors` colors, at least two, and writes that coloring into `color`. */
int64_t sc_solve_tree(sc_tree_solver *solver, const sumcolor_graph *graph, const int32_t *order, int32_t size,
                      int32_t colors, int32_t *color);

#endif
