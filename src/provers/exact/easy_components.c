#include "provers/exact/easy_components.h"

#include "provers/exact/small_search.h"
#include "provers/exact/tree.h"

/* For each vertex of a small component, and for all of them together beyond a few walks over the graph. */
enum { TICKS_PER_VERTEX = 20000, SPARE_TICKS = 30000000, TICKS_PER_GRAPH_VERTEX = 300 };

typedef struct solver {
    const sumcolor_graph *graph;
    int32_t *component, *order;
    int32_t *place;
    sc_tree_solver trees;
    sc_small_search classes;
    sc_matrix matrix;
    int64_t last_tick;
} solver;

/* The number of vertices in the component that begins at order[first]. */
static int32_t size_from(const solver *self, int32_t first) {
    int32_t end = first + 1;
    while (end < self->graph->vertices &&
           self->component[self->order[end]] == self->component[self->order[first]])
        end++;
    return end - first;
}

static void solve_small(solver *self, const int32_t *members, int32_t size, const int32_t *start,
                        int32_t *color, sc_meter *meter) {
    int32_t best[SC_SMALL_VERTICES];
    sc_exact_task task = {.matrix = &self->matrix, .colors = size, .color = best};
    sc_matrix_of_component(self->graph, members, size, self->place, &self->matrix);
    for (int32_t i = 0; i < size; i++) {
        best[i] = start[members[i]];
        task.beat += best[i] + 1;
    }
    sc_meter budget = *meter;
    budget.pause_at = SC_MIN(meter->ticks + TICKS_PER_VERTEX * (int64_t)size, self->last_tick);
    sc_small_task_start(&self->classes, &task, &budget);
    sc_exact_news news = SC_EXACT_WORKING;
    while (news == SC_EXACT_WORKING && sc_meter_running(&budget))
        news = sc_small_task_advance(&self->classes, &task, &budget);
    meter->ticks = budget.ticks;
    for (int32_t i = 0; news == SC_EXACT_PROVEN && i < size; i++)
        color[members[i]] = best[i];
}

static void solve_component(solver *self, const int32_t *members, int32_t size, const int32_t *start,
                            int32_t *color, sc_meter *meter) {
    int64_t ends = 0;
    for (int32_t i = 0; i < size; i++)
        ends += sc_degree(self->graph, members[i]);
    if (ends == (int64_t)size * (size - 1))
        for (int32_t i = 0; i < size; i++)
            color[members[i]] = i;
    else if (ends == 2 * (int64_t)(size - 1))
        sc_solve_tree(&self->trees, self->graph, members, size, size, color);
    else if (size <= SC_SMALL_VERTICES && meter->ticks < self->last_tick)
        solve_small(self, members, size, start, color, meter);
}

static void solve_all_but_largest(solver *self, const int32_t *start, int32_t least, int32_t *color,
                                  sc_meter *meter) {
    const int32_t n = self->graph->vertices;
    int32_t largest = 0, largest_size = 0;
    sc_label_components(self->graph, self->component, self->order);
    for (int32_t first = 0, size = 0; first < n; first += size) {
        size = size_from(self, first);
        largest = size > largest_size ? first : largest;
        largest_size = SC_MAX(largest_size, size);
    }
    for (int32_t first = 0, size = 0; n - largest_size >= least && first < n; first += size) {
        size = size_from(self, first);
        if (first != largest)
            solve_component(self, self->order + first, size, start, color, meter);
    }
}

bool sc_solve_easy_components(const sumcolor_graph *graph, const int32_t *start, int32_t least,
                              int32_t *color, sc_meter *meter) {
    const int32_t n = graph->vertices;
    sc_arena arena = {0};
    solver self = {.graph = graph,
                   .component = SC_NEW(&arena, int32_t, n),
                   .order = SC_NEW(&arena, int32_t, n),
                   .place = SC_NEW(&arena, int32_t, n),
                   .last_tick = meter->ticks + SPARE_TICKS + TICKS_PER_GRAPH_VERTEX * (int64_t)n};
    sc_tree_solver_init(&self.trees, &arena, graph);
    sc_small_search_init(&self.classes, &arena, SC_SMALL_VERTICES);
    sc_matrix_init(&self.matrix, &arena, SC_SMALL_VERTICES);
    const bool allocated = !arena.failed;
    sc_fill(color, n, SC_NONE);
    if (allocated)
        solve_all_but_largest(&self, start, least, color, meter);
    sc_arena_free(&arena);
    return allocated;
}
