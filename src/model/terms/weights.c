#include <math.h>

#include "core/numbers.h"
#include "model/terms/term.h"

/* Whole weights are multiplied by up to this, so that a weight of 0 stays small when it is raised to 1. */
static const double FINEST_SCALE = 16, ROUGH_TOTAL = 0x1p23;

static bool is_stated(const sc_rules *rules) {
    return rules->weights;
}

static bool can_bind(const sumcolor_graph *graph, int32_t largest_class) {
    (void)largest_class;
    for (int32_t v = 1; v < graph->vertices; v++)
        if (graph->rules.weights[v] != graph->rules.weights[0])
            return true;
    return false;
}

static void add_weights(sc_tally *tally) {
    for (int32_t v = 0; v < tally->graph->vertices; v++)
        tally->classes[tally->color[v]].weight += tally->graph->rules.weights[v] - 1;
}

bool sc_roughen_weights(sumcolor_graph *graph, sc_arena *arena) {
    int32_t *rough = SC_NEW(arena, int32_t, graph->vertices);
    int64_t heaviest = 1;
    for (int32_t v = 0; v < graph->vertices; v++)
        heaviest = SC_MAX(heaviest, sc_weight(&graph->rules, v));
    const double scale = fmin(FINEST_SCALE, ROUGH_TOTAL / (graph->max_degree + 2) / (double)heaviest);
    for (int32_t v = 0; rough && v < graph->vertices; v++)
        rough[v] = (int32_t)fmax(1, round(scale * (double)sc_weight(&graph->rules, v)));
    graph->rules.rough_weights = rough;
    graph->rules.rough_unit = 1 / scale;
    return rough;
}

double sc_weight_spread(const sumcolor_graph *graph) {
    const double mean = (double)graph->rules.total_weight / SC_MAX(graph->vertices, 1);
    double squares = 0;
    for (int32_t v = 0; graph->rules.weights && v < graph->vertices; v++)
        squares += pow((double)graph->rules.weights[v] - mean, 2);
    return squares > 0 ? sqrt(squares / graph->vertices) / mean : 0;
}

const sc_term sc_weights_term = {
    .bit = SC_WEIGHTS, .is_stated = is_stated, .can_bind = can_bind, .tally = add_weights};
