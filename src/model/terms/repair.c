#include "model/terms/term.h"

static bool is_stated(const sc_rules *rules) {
    return rules->home;
}

static void count_moves(sc_tally *tally) {
    for (int32_t v = 0; v < tally->graph->vertices; v++) {
        const int32_t former = sc_former_color(&tally->graph->rules, v);
        tally->moves += former != SC_NONE && former != tally->color[v];
    }
    for (int32_t c = 0; c < tally->labels; c++)
        tally->classes[c].pinned = true;
}

const sc_term sc_repair_term = {.bit = SC_REPAIR, .is_stated = is_stated, .tally = count_moves};
