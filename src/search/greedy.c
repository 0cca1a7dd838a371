#include "search/greedy.h"

#include <math.h>
#include <stdlib.h>

#include "core/sort.h"
#include "graph/precedence.h"

bool sc_order_by_degree(const sumcolor_graph *graph, int32_t *order) {
    sc_arena arena = {0};
    int32_t *degree = SC_NEW(&arena, int32_t, graph->vertices);
    int32_t *start = SC_NEW(&arena, int32_t, graph->max_degree + 2);
    const bool allocated = !arena.failed;
    for (int32_t v = 0; allocated && v < graph->vertices; v++)
        degree[v] = sc_degree(graph, v);
    if (allocated)
        sc_list_classes(degree, graph->vertices, graph->max_degree + 1, start, order);
    sc_arena_free(&arena);
    return allocated;
}

void sc_fit_vertex(const sumcolor_graph *graph, int32_t vertex, int32_t *color, int32_t *barred_for,
                   int32_t stamp) {
    const int32_t degree = sc_degree(graph, vertex), *end = sc_neighbours_end(graph, vertex);
    /* barred_for[c + 1] is the stamp if a neighbour is in class c. A neighbour in a class over the degree
     * leaves one under it free, so it may as well bar the class at the degree. */
    for (const int32_t *u = sc_neighbours(graph, vertex); u < end; u++)
        barred_for[SC_MIN(color[*u], degree) + 1] = stamp;
    int32_t c = 0;
    while (barred_for[c + 1] == stamp)
        c++;
    color[vertex] = c;
}

bool sc_first_fit(const sumcolor_graph *graph, const int32_t *order, int32_t *color) {
    int32_t *barred_for = calloc((size_t)graph->max_degree + 2, sizeof *barred_for);
    if (!barred_for)
        return false;
    sc_fill(color, graph->vertices, SC_NONE);
    for (int32_t i = 0; i < graph->vertices; i++) {
        sc_prefetch_lists(graph, order, i);
        sc_prefetch_labels(graph, order, i, color);
        sc_fit_vertex(graph, order[i], color, barred_for, i + 1);
    }
    free(barred_for);
    return true;
}

void sc_fit_uncolored(const sumcolor_graph *graph, int32_t *color, int32_t *barred_for, sc_meter *meter) {
    SC_ZERO(barred_for, graph->max_degree + 2);
    for (int32_t v = 0; v < graph->vertices; v++, meter->ticks++)
        if (color[v] == SC_NONE) {
            sc_fit_vertex(graph, v, color, barred_for, v + 1);
            sc_charge_loop(meter, 10, sc_degree(graph, v), 2);
        }
}

int32_t sc_complete_greedily(const sc_matrix *matrix, int32_t *color, int32_t first_class, sc_random *random,
                             sc_meter *meter) {
    const int32_t words = (matrix->vertices + 63) / 64;
    uint64_t uncolored[SC_MATRIX_MAX_WORDS], joinable[SC_MATRIX_MAX_WORDS];
    SC_ZERO(uncolored, words);
    int32_t left = 0, classes = first_class;
    for (int32_t v = 0; v < matrix->vertices; v++)
        if (color[v] == SC_NONE) {
            sc_put(uncolored, v);
            left++;
        }
    sc_charge(meter, matrix->vertices + (int64_t)left * (10 + words));
    for (; left > 0; classes++) {
        SC_COPY(joinable, uncolored, words);
        for (int32_t i = 0, first = sc_random_below(random, words); i < words; i++)
            for (const int32_t w = (first + i) % words; joinable[w]; left--) {
                const uint64_t upper = joinable[w] & (UINT64_MAX << sc_random_below(random, 64));
                const int32_t v = sc_lowest(w, upper ? upper : joinable[w]);
                const uint64_t *row = sc_row(matrix, v);
                color[v] = classes;
                sc_drop(uncolored, v);
                sc_drop(joinable, v);
                for (int32_t x = 0; x < words; x++)
                    joinable[x] &= ~row[x];
            }
    }
    return classes;
}

void sc_fold_classes(int32_t *color, int32_t vertices, int32_t limit, sc_random *random) {
    for (int32_t v = 0; v < vertices; v++)
        if (color[v] >= limit)
            color[v] = sc_random_below(random, limit);
}

bool sc_order_for_rules(const sumcolor_graph *graph, int32_t *order) {
    const sc_rules *rules = &graph->rules;
    /* Smith's rule: a vertex at the end of a long chain makes the others wait longer for the same gain. */
    const bool chained = rules->relations && !rules->home;
    if (chained && !sc_measure_chains(graph, order))
        return false;
    /* Likewise for a large vertex, if the capacity calls for more colors than the edges do. */
    const bool by_size = rules->capacity && rules->sizes &&
                         rules->total_size / rules->capacity > 4 * graph->edges / SC_MAX(graph->vertices, 1);
    double *urgency = malloc(((size_t)graph->vertices + 1) * sizeof *urgency);
    for (int32_t v = 0; urgency && v < graph->vertices; v++) {
        /* In a repair, the vertices that are hardest to move keep their colors. */
        const float degree = (float)sc_degree(graph, v) + 1,
                    worth = rules->home ? degree
                                        : (float)sc_weight(rules, v) /
                                              (by_size ? (float)SC_MAX(sc_size(rules, v), 1) : sqrtf(degree));
        urgency[v] = sc_fixed_color(rules, v) >= 0 ? INFINITY : chained ? worth / (float)order[v] : worth;
    }
    const bool ordered = urgency && sc_order_by_falling_key(urgency, graph->vertices, order);
    free(urgency);
    return ordered && (!chained || sc_put_predecessors_first(graph, order));
}
