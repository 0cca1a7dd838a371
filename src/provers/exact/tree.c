#include "provers/exact/tree.h"

#include "core/numbers.h"

void sc_tree_solver_init(sc_tree_solver *solver, sc_arena *arena, const sumcolor_graph *graph) {
    solver->sum = sc_arena_take(arena, (size_t)graph->vertices, sizeof *solver->sum);
    solver->choice = sc_arena_take(arena, (size_t)graph->vertices, sizeof *solver->choice);
    solver->surcharge = SC_NEW(arena, int64_t, graph->max_degree + 2);
    solver->done = SC_NEW(arena, bool, graph->vertices);
}

/* A color costs a vertex its own number, and more for each child that has to give up its first choice. */
static void solve_subtree(sc_tree_solver *solver, const sumcolor_graph *graph, int32_t v, int32_t colors) {
    const int32_t reach = SC_MIN(sc_degree(graph, v) + 2, colors);
    int64_t children = 0, *sum = solver->sum[v];
    SC_ZERO(solver->surcharge, reach);
    for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++) {
        if (!solver->done[*u])
            continue;
        children += solver->sum[*u][0];
        if (solver->choice[*u][0] < reach)
            solver->surcharge[solver->choice[*u][0]] += solver->sum[*u][1] - solver->sum[*u][0];
    }
    sum[0] = sum[1] = INT64_MAX;
    for (int32_t c = 0; c < reach; c++) {
        const int64_t total = c + 1 + children + solver->surcharge[c];
        if (total < sum[0]) {
            sum[1] = sum[0];
            solver->choice[v][1] = solver->choice[v][0];
        }
        const int place = total < sum[0] ? 0 : 1;
        if (total < sum[place]) {
            sum[place] = total;
            solver->choice[v][place] = c;
        }
    }
    solver->done[v] = true;
}

int64_t sc_solve_tree(sc_tree_solver *solver, const sumcolor_graph *graph, const int32_t *order, int32_t size,
                      int32_t colors, int32_t *color) {
    for (int32_t i = size - 1; i >= 0; i--)
        solve_subtree(solver, graph, order[i], colors);
    color[order[0]] = solver->choice[order[0]][0];
    for (const int32_t *v = order; v < order + size; v++) {
        solver->done[*v] = false;
        for (const int32_t *u = sc_neighbours(graph, *v); u < sc_neighbours_end(graph, *v); u++)
            if (solver->done[*u])
                color[*u] = solver->choice[*u][solver->choice[*u][0] == color[*v]];
    }
    return solver->sum[order[0]][0];
}
