/* Anneal on adjacency lists: it builds by a hot pass over its own coloring, which keeps each region's gains.
 * If one region holds the whole graph, its workers anneal as one population. */
#include "engines/shared/population.h"
#include "engines/shared/reheating_run.h"
#include "search/greedy.h"
#include "worker/waypoint.h"

static const double HOT = 0.4;

typedef struct anneal_lists {
    sc_reheating_run run;
    sc_descent descent;
} anneal_lists;

static void create(void *state, sc_view *view) {
    anneal_lists *engine = state;
    sc_reheating_run_init(&engine->run, view);
}

static void start_hot_pass(sc_reheating_run *run, sc_view *view) {
    double level = 0;
    if (run->own.score.sum == INT64_MAX) {
        int32_t *start = SC_COPY(view->sorted, view->problem->first_coloring, view->problem->vertices);
        level = sc_take_waypoint(view, start).level;
        if (level > 0)
            sc_fit_uncolored(view->problem->graph, start, view->sorter.rank, &view->meter);
        if (!sc_mend(view, start) && sc_import(view, start).breach > 0) {
            sc_reheating_run_end(run, view);
            return;
        }
        sc_start_afresh(view); /* the hot pass forgets where it began */
        sc_reheating_restart(&run->own, view, start);
    }
    sc_reheating_start_pass(&run->own, view, 0, run->plan.length);
    run->own.pass.heat = HOT * (1 - level);
}

static sc_pass_news build(anneal_lists *engine, sc_view *view) {
    sc_region_pass *pass = &engine->run.own.pass;
    if (!sc_region_pass_cools_all(pass)) {
        engine->descent = (sc_descent){0};
        return sc_region_pass_advance(pass, engine->run.own.color, &view->meter);
    }
    sc_descent_resume(&engine->descent, view);
    const sc_pass_news news = sc_region_pass_advance(pass, engine->run.own.color, &view->meter);
    sc_descent_look(&engine->descent, &engine->run.plan, view, sc_region_cost(&pass->region));
    return news;
}

static void trade(void *state, sc_view *view, void *levels) {
    anneal_lists *engine = state;
    sc_region_pass *pass = &engine->run.own.pass;
    if (engine->run.phase != SC_RUN_BUILDING || !sc_region_pass_cools_all(pass) ||
        !sc_descent_has_arrived(&engine->descent))
        return;
    sc_region_show(&pass->region, view->sorted);
    if (sc_descent_resample(&engine->descent, levels, view, view->sorted))
        sc_region_take_up(&pass->region, view->sorted, &view->meter);
}

static bool step(void *state, sc_view *view) {
    anneal_lists *engine = state;
    sc_reheating_run *run = &engine->run;
    sc_reheating *own = &run->own;
    if (sc_reheating_run_advance(run, view))
        start_hot_pass(run, view);
    if (run->phase != SC_RUN_BUILDING)
        return true;
    own->pass.ticks_left = sc_reheating_run_ticks_left(run, view);
    const sc_pass_news news = build(engine, view);
    own->unoffered_gain += news == SC_PASS_STORED_REGION ? own->pass.gain : 0;
    if (news == SC_PASS_DONE)
        sc_reheating_run_built(run, view, NULL);
    else if (news == SC_PASS_STORED_REGION && sc_may_offer_again(view, own->offered_at))
        sc_reheating_flush(own, view);
    return true;
}

static void finish(void *state, sc_view *view) {
    anneal_lists *engine = state;
    sc_reheating_flush(&engine->run.own, view);
}

/* A pass over several regions hands in its gains as it goes. */
static double show_run(void *state, sc_view *view, int32_t *color) {
    const anneal_lists *engine = state;
    const sc_region_pass *pass = &engine->run.own.pass;
    if (engine->run.phase != SC_RUN_BUILDING || !sc_region_pass_cools_all(pass))
        return 0;
    sc_region_show(&pass->region, SC_COPY(color, engine->run.own.color, view->problem->vertices));
    sc_unite_twins(&view->problem->twins, view->problem->vertices, color);
    return 1 - pass->cooling.temperature / HOT;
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
                                          .state_size = sizeof(anneal_lists),
                                          .step = step,
                                          .create_shared = sc_create_levels,
                                          .trade = trade,
                                          .show_run = show_run,
                                          .finish = finish};
