/* Anneal on adjacency lists: it builds by a hot pass over its own coloring, which keeps each region's gains.
 */
#include "worker/reheating_run.h"

static const double HOT = 0.4;

static void create(void *state, sc_view *view) {
    sc_reheating_run_init(state, view);
}

static void start_hot_pass(sc_reheating_run *run, sc_view *view) {
    if (run->own.score.sum == INT64_MAX) {
        int32_t *start = SC_COPY(view->sorted, view->problem->first_coloring, view->problem->vertices);
        if (!sc_mend(view, start) && sc_import(view, start).breach > 0) {
            sc_reheating_run_end(run, view);
            return;
        }
        sc_start_afresh(view); /* the hot pass forgets where it began */
        sc_reheating_restart(&run->own, view, start);
    }
    sc_reheating_start_pass(&run->own, view, 0, run->plan.length);
    run->own.pass.heat = HOT;
}

static bool step(void *state, sc_view *view) {
    sc_reheating_run *run = state;
    sc_reheating *own = &run->own;
    if (sc_reheating_run_advance(run, view))
        start_hot_pass(run, view);
    if (run->phase != SC_RUN_BUILDING)
        return true;
    own->pass.ticks_left = sc_reheating_run_ticks_left(run, view);
    const sc_pass_news news = sc_region_pass_advance(&own->pass, own->color, &view->meter);
    own->unoffered_gain += news == SC_PASS_STORED_REGION ? own->pass.gain : 0;
    if (news == SC_PASS_DONE)
        sc_reheating_run_built(run, view, NULL);
    else if (news == SC_PASS_STORED_REGION && sc_reheating_may_offer(own, view))
        sc_reheating_flush(own, view);
    return true;
}

static void finish(void *state, sc_view *view) {
    sc_reheating_run *run = state;
    sc_reheating_flush(&run->own, view);
}

const sc_engine sc_anneal_lists_engine = {.name = "anneal-lists",
                                          .counter_name = "runs",
                                          .selective = true,
                                          .follows = "anneal",
                                          .serves = SC_COLORING_TERMS & ~SC_REPAIR,
                                          .unfit = sc_needs_few_colors,
                                          .unsuited = sc_suits_lists,
                                          .least_ticks = sc_region_pass_least_ticks,
                                          .create = create,
                                          .state_size = sizeof(sc_reheating_run),
                                          .step = step,
                                          .finish = finish};
