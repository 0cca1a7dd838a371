#include "model/terms/term.h"

static bool is_stated(const sc_rules *rules) {
    return rules->home;
}

static void count_moves(sc_tally *tally) {
    for (int32_t v = 0; v < tally->graph->vertices; v++) {
        const int32_t former = sc_former_color(&tally->graph->rules, v);
        tally->moves +=
            former != SC_NONE && former != tally->color[v] ? sc_move_weight(&tally->graph->rules, v) : 0;
    }
}

const sc_term sc_repair_term = {.bit = SC_REPAIR, .is_stated = is_stated, .tally = count_moves};

static bool weighs_moves(const sc_rules *rules) {
    return rules->home && rules->people;
}

const sc_term sc_move_weights_term = {.bit = SC_MOVE_WEIGHTS, .is_stated = weighs_moves};
