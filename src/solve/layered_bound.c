#include "solve/layered_bound.h"

#include "core/sort.h"
#include "model/motif.h"

__extension__ typedef __int128 wide;

static bool sort_weights(sc_layers *layers, sc_arena *arena) {
    const int32_t n = layers->graph->vertices;
    const int64_t *weights = layers->graph->rules.weights;
    sc_arena scratch = {0};
    double *key = SC_NEW(&scratch, double, n);
    int32_t *order = SC_NEW(&scratch, int32_t, n);
    layers->excess_weight = SC_NEW(arena, int64_t, n + 1);
    for (int32_t v = 0; key && v < n; v++)
        key[v] = (double)weights[v];
    const bool sorted = key && order && layers->excess_weight && sc_order_by_falling_key(key, n, order);
    layers->least_weight = sorted ? weights[order[n - 1]] : 0;
    for (int32_t i = 0; sorted && i < n; i++)
        layers->excess_weight[i + 1] = layers->excess_weight[i] + weights[order[i]] - layers->least_weight;
    sc_arena_free(&scratch);
    return sorted;
}

static bool find_corners(sc_layers *layers, sc_arena *arena) {
    const sc_rules *rules = &layers->graph->rules;
    const int64_t *cost = rules->rising_costs;
    int32_t *corners = layers->corners = SC_NEW(arena, int32_t, rules->max_colors), count = 0;
    for (int32_t rank = 0; corners && rank < rules->max_colors; corners[count++] = rank++)
        while (count > 1 &&
               (cost[corners[count - 1]] - cost[corners[count - 2]]) * (rank - corners[count - 2]) >=
                   (cost[rank] - cost[corners[count - 2]]) * (corners[count - 1] - corners[count - 2]))
            count--;
    layers->corner_count = count;
    return corners;
}

bool sc_layers_init(sc_layers *layers, sc_arena *arena, const sumcolor_graph *graph) {
    *layers = (sc_layers){.graph = graph, .least_weight = 1, .least_duration = INT32_MAX};
    for (int32_t v = 0; v < graph->vertices; v++)
        layers->least_duration = SC_MIN(layers->least_duration, sc_duration(&graph->rules, v));
    for (int32_t v = 0; v < graph->vertices; v++)
        layers->excess_time +=
            sc_weight(&graph->rules, v) * (sc_duration(&graph->rules, v) - layers->least_duration);
    return (!graph->rules.weights || sort_weights(layers, arena)) &&
           (!graph->rules.rising_costs || find_corners(layers, arena));
}

sc_plain_bounds sc_shown_bounds(int64_t sum, const sc_proven *plain) {
    return (sc_plain_bounds){sum, plain->alpha_shown,
                             plain->alpha_shown == plain->alpha_upper ? plain->largest_class_limit : 0,
                             plain->colors_shown};
}

/* Jensen's inequality: the vertices cost at least n times the convex hull of the costs at their mean rank. */
static int64_t bound_by_hull(const sc_layers *layers, int64_t plain_sum) {
    const int64_t n = layers->graph->vertices, ranks = SC_MAX(plain_sum - n, 0);
    const int64_t *cost = layers->graph->rules.rising_costs;
    for (int32_t i = 1; i < layers->corner_count; i++) {
        const int64_t low = layers->corners[i - 1], high = layers->corners[i];
        if (ranks < high * n)
            return (int64_t)(((wide)cost[low] * (high * n - ranks) + (wide)cost[high] * (ranks - low * n) +
                              high - low - 1) /
                             (high - low));
    }
    return n * cost[layers->corners[layers->corner_count - 1]];
}

int64_t sc_layered_bound(const sc_layers *layers, sc_plain_bounds plain) {
    const sc_rules *rules = &layers->graph->rules;
    const int32_t n = layers->graph->vertices, alpha = SC_MAX(plain.alpha, 1);
    int64_t bound = plain.sum;
    if (rules->rising_costs && layers->least_weight > 0) {
        const int64_t by_hull = bound_by_hull(layers, plain.sum),
                      by_motif = sc_cost_of_motif(rules, n, plain.colors, alpha,
                                                  plain.largest_class_limit ? plain.largest_class_limit : n);
        bound = SC_MAX(by_hull, by_motif);
    }
    bound *= layers->least_weight;
    for (int64_t placed = 0, rank = 0; layers->excess_weight && placed < n; placed += alpha, rank++)
        bound += (layers->excess_weight[SC_MIN(placed + alpha, n)] - layers->excess_weight[placed]) *
                 sc_cost_of_rank(rules, (int32_t)rank);
    return (int64_t)SC_MIN((wide)bound * layers->least_duration + layers->excess_time, INT64_MAX / 2);
}
