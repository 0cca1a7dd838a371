#include "worker/ledger.h"

static void free_proof(void *proof) {
    sc_proof_free(proof);
}

bool sc_ledger_init(sc_ledger *ledger, const sc_problem *problem, const void *settings, int32_t index,
                    sc_random random) {
    *ledger = (sc_ledger){.view = {problem, settings, index, .random = random, .meter = sc_meter_unlimited()},
                          .name = "",
                          .proven = SC_NOTHING_PROVEN,
                          .best_sum = INT64_MAX};
    ledger->sum_with_colors = SC_NEW(&ledger->lasting, int64_t, problem->color_capacity + 1);
    return sc_ledger_reopen(ledger);
}

bool sc_ledger_reopen(sc_ledger *ledger) {
    sc_view *view = &ledger->view;
    const int32_t n = view->problem->vertices;
    ledger->unaided = SC_NO_SCORE;
    ledger->aided = ledger->borrowed = ledger->in_run = false;
    ledger->imported_version = 0;
    ledger->found = SC_NEW(&view->arena, int32_t, sc_coloring_length(view->problem->graph));
    view->sorted = SC_NEW(&view->arena, int32_t, sc_coloring_length(view->problem->graph));
    sc_sorter_init_for(&view->sorter, &view->arena, view->problem->graph, 2 * n + SC_SPARE_LABELS);
    sc_arena_defer(&view->arena, free_proof, &ledger->proof);
    view->arena.failed |= ledger->lasting.failed;
    return !view->arena.failed;
}

void sc_ledger_release(sc_ledger *ledger) {
    sc_arena_free(&ledger->view.arena);
    ledger->store = NULL;
}

void sc_ledger_free(sc_ledger *ledger) {
    sc_ledger_release(ledger);
    sc_arena_free(&ledger->lasting);
}

sc_set_store *sc_join_set_store(sc_view *view) {
    sc_set_store *store = sc_ledger_of(view)->store = SC_NEW(&view->arena, sc_set_store, 1);
    if (store)
        sc_set_store_init(store, &view->arena);
    return store;
}

sc_score sc_best_known(const sc_view *view) {
    return sc_ledger_of(view)->has_found ? sc_ledger_of(view)->found_score : view->snapshot.best;
}

sc_parallel_loop *sc_parallel_loop_of(const sc_view *view) {
    return sc_ledger_of(view)->parallel;
}

bool sc_incumbent_changed(const sc_view *view) {
    return view->snapshot.version != sc_ledger_of(view)->imported_version;
}
