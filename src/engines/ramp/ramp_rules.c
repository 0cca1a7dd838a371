/* Ramp on the matrix under weights and rules. It builds by a population on the price ramp, and reheating
 * takes the place of the polish that knows only sizes. */
#include "engines/ramp/climb.h"
#include "engines/shared/reheating_run.h"

typedef struct ramp_rules {
    sc_reheating_run run;
    sc_climb climb;
    int32_t *color;
} ramp_rules;

static void create(void *state, sc_view *view) {
    ramp_rules *engine = state;
    const sc_problem *problem = view->problem;
    const sc_ramp_settings *settings = view->settings;
    sc_climb_init(&engine->climb, &view->arena, problem->kernels, problem->vertices, problem->color_capacity,
                  (int32_t)settings->population, sc_random_bits(&view->random));
    sc_ramp_init_terms(&engine->climb.ramp, &view->arena, problem->graph);
    sc_reheating_run_init(&engine->run, view);
    engine->color = SC_NEW(&view->arena, int32_t, problem->vertices);
}

static int32_t *partial_coloring(ramp_rules *engine, const sc_view *view) {
    return SC_COPY(engine->color, engine->climb.ramp.state.table.color, view->problem->vertices);
}

static bool step(void *state, sc_view *view) {
    ramp_rules *engine = state;
    const sc_problem *problem = view->problem;
    if (sc_reheating_run_advance(&engine->run, view)) {
        sc_climb_start(&engine->climb, problem->matrix,
                       sc_plan_ramp(view->settings, problem->graph, view->snapshot.best.colors),
                       sc_reheating_run_ticks_left(&engine->run, view), view->engine_threads, &view->meter);
        sc_climb_resume(&engine->climb, view);
    }
    if (engine->run.phase != SC_RUN_BUILDING)
        return true;
    engine->climb.ticks_left = sc_reheating_run_ticks_left(&engine->run, view);
    if (sc_climb_advance(&engine->climb, &view->meter))
        sc_reheating_run_built(&engine->run, view, partial_coloring(engine, view));
    return true;
}

static void finish(void *state, sc_view *view) {
    ramp_rules *engine = state;
    sc_reheating_run_cut_short(&engine->run, view, partial_coloring(engine, view), 0);
}

static double show_run(void *state, sc_view *view, int32_t *color) {
    const ramp_rules *engine = state;
    (void)view;
    return engine->run.phase == SC_RUN_BUILDING ? sc_climb_show(&engine->climb, color) : 0;
}

static void trade(void *state, sc_view *view, void *levels) {
    ramp_rules *engine = state;
    sc_climb_meet(&engine->climb, levels, view);
}

static const char *unfit(const sc_problem *problem) {
    const char *reason = sc_serves_the_sum(problem);
    return reason ? reason : sc_needs_few_colors(problem);
}

const sc_engine sc_ramp_rules_engine = {.name = "ramp-rules",
                                        .counter_name = "runs",
                                        .on_matrix = true,
                                        .selective = true,
                                        .follows = "ramp",
                                        .serves = SC_COLORING_TERMS & ~SC_REPAIR,
                                        .needs_terms = SC_COLORING_TERMS & ~SC_RISING_COSTS,
                                        .unfit = unfit,
                                        .unsuited = sc_suits_matrix,
                                        .least_ticks = sc_least_annealing_ticks,
                                        .create = create,
                                        .state_size = sizeof(ramp_rules),
                                        .step = step,
                                        .create_shared = sc_create_levels,
                                        .trade = trade,
                                        .show_run = show_run,
                                        .finish = finish};
