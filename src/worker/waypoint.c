#include "worker/waypoint.h"

#include "worker/ledger.h"

static double take(sc_view *view, int32_t *color, int32_t length, int32_t labels) {
    sc_ledger *ledger = sc_ledger_of(view);
    const sc_waypoint taken = ledger->waypoint;
    ledger->waypoint.level = 0;
    for (int32_t i = 0; taken.level > 0 && i < length; i++)
        color[i] = i >= view->problem->vertices || taken.color[i] < labels ? taken.color[i] : SC_NONE;
    return taken.level;
}

sc_resumed sc_take_waypoint(sc_view *view, int32_t *color) {
    const sumcolor_graph *graph = view->problem->graph;
    sc_resumed resumed = {take(view, color, graph->vertices, view->problem->color_capacity), 0, true};
    for (int32_t v = 0; resumed.level > 0 && v < graph->vertices; v++) {
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
            color[v] = color[*u] == color[v] ? SC_NONE : color[v];
        resumed.classes = SC_MAX(resumed.classes, color[v] + 1);
        resumed.complete &= color[v] != SC_NONE;
    }
    return resumed;
}

double sc_take_waypoint_seated(sc_view *view, int32_t *color) {
    const sumcolor_graph *graph = view->problem->graph;
    return take(view, color, sc_coloring_length(graph), graph->rules.horizon);
}
