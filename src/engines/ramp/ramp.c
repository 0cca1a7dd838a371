/* A population on the price ramp, from an uncolored graph, finished by cool ejection annealing.
 *
 * Taking in the incumbent: its color count says how high the price has to go, and each finished run is fused
 * with it. */
#include "engines/ramp/climb.h"
#include "engines/ramp/settings.h"
#include "search/ejection.h"
#include "worker/run_plan.h"

static const double POLISH_HEAT = 1, POLISH_SHARE = 0.07;

typedef struct ramp {
    sc_run_plan run;
    enum { STARTING, RAMPING, POLISHING } phase;
    sc_climb climb;
    sc_ejection polish;
    sc_cooling cooling;
    int32_t *color;
} ramp;

static void create(void *state, sc_view *view) {
    ramp *engine = state;
    const sc_problem *problem = view->problem;
    const sc_ramp_settings *settings = view->settings;
    sc_climb_init(&engine->climb, &view->arena, problem->kernels, problem->vertices, problem->color_capacity,
                  (int32_t)settings->population, sc_random_bits(&view->random));
    sc_ejection_init(&engine->polish, &view->arena, problem->kernels, problem->vertices,
                     problem->color_capacity, sc_random_bits(&view->random));
    engine->polish.sizes.rules = &problem->graph->rules;
    engine->color = SC_NEW(&view->arena, int32_t, problem->vertices);
    sc_prepare_fusing(view);
}

static void start_run(ramp *engine, sc_view *view) {
    const sc_problem *problem = view->problem;
    const sc_ramp_settings *settings = view->settings;
    const sc_ramp_plan plan = sc_plan_ramp(settings, problem->graph, view->snapshot.best.colors);
    if (settings->population > 1)
        sc_begin_run(&engine->run, view);
    else
        sc_begin_try(&engine->run, view);
    sc_climb_start(&engine->climb, problem->matrix, plan,
                   sc_run_ticks_before(&engine->run, view, POLISH_SHARE), view->engine_threads, &view->meter);
    sc_climb_resume(&engine->climb, view);
    engine->phase = RAMPING;
}

static sc_score offer_present(ramp *engine, sc_view *view) {
    if (engine->phase == POLISHING)
        return sc_offer(view, engine->polish.best_color);
    sc_ramp_complete(&engine->climb.ramp, engine->color, &view->meter);
    return sc_offer(view, engine->color);
}

static void end_run(ramp *engine, sc_view *view) {
    sc_hand_on_final(view, view->sorted);
    sc_end_run(&engine->run, view);
    sc_offer_fused(view);
    engine->phase = STARTING;
}

static void start_polishing(ramp *engine, sc_view *view) {
    const sc_problem *problem = view->problem;
    const sc_score score = offer_present(engine, view);
    if (score.colors > problem->color_capacity) {
        end_run(engine, view);
        return;
    }
    sc_ejection_start(&engine->polish, problem->matrix, view->sorted, problem->color_capacity, &view->meter);
    engine->cooling =
        (sc_cooling){POLISH_HEAT * engine->climb.ramp.plan.temperature, SC_FROZEN_TEMPERATURE, 0};
    engine->phase = POLISHING;
}

static bool step(void *state, sc_view *view) {
    ramp *engine = state;
    if (engine->phase == STARTING) {
        start_run(engine, view);
    } else if (engine->phase == RAMPING) {
        engine->climb.ticks_left = sc_run_ticks_before(&engine->run, view, POLISH_SHARE);
        if (sc_climb_advance(&engine->climb, &view->meter))
            start_polishing(engine, view);
    } else {
        engine->cooling.ticks_left = sc_run_ticks_before(&engine->run, view, 0);
        if (sc_ejection_cool(&engine->polish, &engine->cooling, &view->meter)) {
            offer_present(engine, view);
            end_run(engine, view);
        } else if (engine->polish.best_sum < sc_best_known(view).sum) {
            offer_present(engine, view);
        }
    }
    return true;
}

static void finish(void *state, sc_view *view) {
    ramp *engine = state;
    if (engine->phase != STARTING)
        offer_present(engine, view);
}

static double show_run(void *state, sc_view *view, int32_t *color) {
    const ramp *engine = state;
    (void)view;
    return engine->phase == RAMPING ? sc_climb_show(&engine->climb, color) : 0;
}

static void trade(void *state, sc_view *view, void *levels) {
    ramp *engine = state;
    sc_climb_meet(&engine->climb, levels, view);
}

const sc_engine sc_ramp_engine = {.name = "ramp",
                                  .counter_name = "runs",
                                  .on_matrix = true,
                                  .selective = true,
                                  .unsuited = sc_suits_matrix,
                                  .least_ticks = sc_least_annealing_ticks,
                                  .serves = SC_RISING_COSTS,
                                  .create = create,
                                  .state_size = sizeof(ramp),
                                  .step = step,
                                  .create_shared = sc_create_levels,
                                  .trade = trade,
                                  .show_run = show_run,
                                  .finish = finish};
