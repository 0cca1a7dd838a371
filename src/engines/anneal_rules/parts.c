#include "engines/anneal_rules/parts.h"

#include "core/disjoint_sets.h"
#include "model/terms/spread.h"

void sc_spread_parts_init(sc_spread_parts *parts, sc_view *view) {
    const int32_t n = view->problem->vertices, priced = view->problem->graph->rules.spread ? n : 0;
    *parts = (sc_spread_parts){
        .part = SC_NEW(&view->arena, int32_t, n),
        .lead = SC_NEW(&view->arena, int64_t, priced),
        .other = SC_NEW(&view->arena, int32_t, priced ? sc_coloring_length(view->problem->graph) : 0)};
}

static void join_neighbours(int32_t *part, const sumcolor_graph *graph) {
    for (int32_t v = 0; v < graph->vertices; v++)
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v) && *u < v; u++) {
            const int32_t first = sc_root_of(part, v), second = sc_root_of(part, *u);
            part[first] = second;
        }
}

void sc_find_spread_parts(sc_spread_parts *parts, sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    sc_charge_each(&view->meter, graph->edges + sc_given_graph(graph)->edges, 4);
    parts->count = 0;
    for (int32_t v = 0; v < graph->vertices; v++)
        parts->part[v] = v;
    join_neighbours(parts->part, graph);
    join_neighbours(parts->part, sc_given_graph(graph));
    for (int32_t v = 0; v < graph->vertices; v++) {
        parts->part[v] = sc_root_of(parts->part, v);
        parts->count += parts->part[v] == v;
    }
}

void sc_offer_best_parts(sc_spread_parts *parts, sc_view *view, const int32_t *color) {
    const sumcolor_graph *graph = view->problem->graph, *given = sc_given_graph(graph);
    const sc_rules *rules = &graph->rules;
    const sc_spread *spread = rules->spread;

    if (!spread || parts->count < 2 || view->snapshot.best.breach > 0)
        return;
    int32_t *other = parts->other;
    sc_import_seated(view, other);
    SC_ZERO(parts->lead, graph->vertices);
    for (int32_t v = 0; v < graph->vertices; v++) {
        int64_t *lead = &parts->lead[parts->part[v]];
        *lead += sc_vertex_cost(rules, v, other[v]) - sc_vertex_cost(rules, v, color[v]);
        for (int64_t i = given->start[v]; i < given->start[v + 1] && given->adjacent[i] < v; i++) {
            const int32_t u = given->adjacent[i];
            *lead += (spread->shared ? spread->shared[i] : 1) *
                     (sc_pair_cost(spread, rules->calendar, other[u], other[v]) -
                      sc_pair_cost(spread, rules->calendar, color[u], color[v]));
        }
    }
    for (int32_t v = 0; v < graph->vertices; v++)
        if (parts->lead[parts->part[v]] > 0) {
            other[v] = color[v];
            SC_COPY(sc_parts_of(graph, other, v), sc_parts_of(graph, color, v), sc_part_count(rules, v));
        }
    /* Seats, rooms and relations may tie the parts together, and then this is simply no improvement. */
    sc_offer_seated(view, other);
    sc_charge_each(&view->meter, given->edges, 10);
}
