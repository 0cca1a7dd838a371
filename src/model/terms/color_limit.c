/* A limit on the colors. Scoring is left to the objective, since it needs the classes in order. */
#include "model/terms/term.h"

static bool is_stated(const sc_rules *rules) {
    return rules->max_colors > 0;
}

static bool can_bind(const sumcolor_graph *graph, int32_t largest_class) {
    (void)largest_class;
    return graph->rules.max_colors < graph->rules.unlimited_horizon;
}

static void inspect(sc_inspection *inspection) {
    const sumcolor_graph *graph = inspection->graph;
    /* For jobs it is one more deadline, which their own term tells. */
    for (int32_t v = 0; v < graph->vertices && inspection->wanted && !sc_has_durations(&graph->rules); v++)
        if (inspection->colors[v] > graph->rules.max_colors)
            sc_tell_fault(inspection, "%s %s has %s %d, but the last %s is %d", SC_VERTEX_WORD(graph),
                          sc_quote_vertex(graph, v).text, SC_COLOR_WORD(graph, 1), inspection->colors[v],
                          SC_COLOR_WORD(graph, 1), graph->rules.max_colors);
}

const sc_term sc_color_limit_term = {
    .bit = SC_COLOR_LIMIT, .is_stated = is_stated, .can_bind = can_bind, .inspect = inspect};
