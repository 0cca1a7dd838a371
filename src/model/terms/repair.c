#include "model/terms/term.h"

static bool is_stated(const sc_rules *rules) {
    return rules->home;
}

bool sc_leaves_rooms(const sumcolor_graph *graph, const int32_t *former, int32_t vertex,
                     const sc_part *parts) {
    const sc_part *had = sc_parts_of(graph, former, vertex);
    const int32_t count = sc_part_count(&graph->rules, vertex);
    int32_t kept = 0;
    for (int32_t i = 0; i < count; i++)
        for (int32_t j = 0; j < count; j++)
            kept += parts[i].room == had[j].room;
    return count > 0 && had->room && kept < count;
}

static void count_moves(sc_tally *tally) {
    const sumcolor_graph *graph = tally->graph;
    for (int32_t v = 0; v < graph->vertices; v++) {
        const int32_t former = sc_former_color(&graph->rules, v);
        tally->moves += former == SC_NONE           ? 0
                        : former != tally->color[v] ? sc_move_weight(&graph->rules, v)
                                                    : sc_leaves_rooms(graph, graph->rules.home, v,
                                                                      sc_parts_of(graph, tally->color, v));
    }
}

const sc_term sc_repair_term = {.bit = SC_REPAIR, .is_stated = is_stated, .tally = count_moves};

static bool weighs_moves(const sc_rules *rules) {
    return rules->home && rules->people;
}

const sc_term sc_move_weights_term = {.bit = SC_MOVE_WEIGHTS, .is_stated = weighs_moves};
