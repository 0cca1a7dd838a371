/* Polishes the incumbent by reheating it region by region, in memory linear in the graph.
 *
 * Taking in the incumbent: it is fused with this copy's coloring at intervals, so that the gains which
 * different copies make in different regions add up. */
#include "engines/regional/reheating.h"

static void create(void *state, sc_worker *worker) {
    sc_reheating_init(state, worker);
}

static void share(sc_reheating *engine, sc_worker *worker) {
    if (engine->score.sum == INT64_MAX || sc_incumbent_is_news(worker))
        sc_reheating_absorb(engine, worker, worker->fused, sc_import(worker, worker->fused));
    else if (engine->unoffered_gain > 0)
        sc_reheating_offer(engine, worker);
}

static bool step(void *state, sc_worker *worker) {
    sc_reheating *engine = state;
    if (engine->score.sum == INT64_MAX)
        share(engine, worker);
    const sc_pass_news news = sc_reheating_advance(engine, worker);
    worker->counter += news == SC_PASS_DONE;
    if (news == SC_PASS_DONE || (news == SC_PASS_STORED_REGION && sc_reheating_may_offer(engine, worker)))
        share(engine, worker);
    return true;
}

static void finish(void *state, sc_worker *worker) {
    sc_reheating *engine = state;
    if (engine->unoffered_gain > 0)
        sc_reheating_offer(engine, worker);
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
