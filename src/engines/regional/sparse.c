/* Polishes the incumbent by reheating it region by region, in memory linear in the graph.
 *
 * Taking in the incumbent: it is fused with this worker's coloring at intervals, so that the gains which
 * different workers make in different regions add up. */
#include "engines/regional/reheating.h"

static void create(void *state, sc_view *view) {
    sc_reheating_init(state, view);
}

static void share(sc_reheating *engine, sc_view *view) {
    if (engine->score.sum == INT64_MAX || sc_incumbent_is_news(view))
        sc_reheating_absorb(engine, view, sc_import(view, view->sorted));
    else if (engine->unoffered_gain > 0)
        sc_reheating_offer(engine, view);
}

static bool step(void *state, sc_view *view) {
    sc_reheating *engine = state;
    if (engine->score.sum == INT64_MAX)
        share(engine, view);
    const sc_pass_news news = sc_reheating_advance(engine, view);
    view->counter += news == SC_PASS_DONE;
    if (news == SC_PASS_DONE || (news == SC_PASS_STORED_REGION && sc_reheating_may_offer(engine, view)))
        share(engine, view);
    return true;
}

static void finish(void *state, sc_view *view) {
    sc_reheating *engine = state;
    if (engine->unoffered_gain > 0)
        sc_reheating_offer(engine, view);
}

const sc_engine sc_sparse_engine = {.name = "sparse",
                                    .counter_name = "passes",
                                    .role = SC_POLISHER,
                                    .selective = true,
                                    .unsuited = sc_suits_lists,
                                    .create = create,
                                    .state_size = sizeof(sc_reheating),
                                    .step = step,
                                    .finish = finish};
