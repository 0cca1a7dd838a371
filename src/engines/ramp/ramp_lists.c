/* Ramp on adjacency lists: it builds by engines/ramp/belief_ramp.c, which all the threads of its share work
 * on together.
 *
 * Taking in the incumbent: its classes are the phases in which the vertices are updated. */
#include "engines/ramp/belief_ramp.h"
#include "engines/shared/reheating_run.h"
#include "worker/waypoint.h"

typedef struct ramp_lists {
    sc_reheating_run run;
    sc_belief_ramp ramp;
} ramp_lists;

static void create(void *state, sc_view *view) {
    ramp_lists *engine = state;
    const sc_problem *problem = view->problem;
    sc_belief_ramp_init(&engine->ramp, &view->arena, problem->kernels, problem->graph,
                        problem->color_capacity, sc_parallel_loop_of(view), sc_random_bits(&view->random));
    sc_reheating_run_init(&engine->run, view);
}

static bool step(void *state, sc_view *view) {
    ramp_lists *engine = state;
    if (sc_reheating_run_advance(&engine->run, view)) {
        sc_import_fitting(view, view->sorted);
        sc_belief_ramp_start(&engine->ramp, view->sorted, &view->meter);
        engine->ramp.kept_classes = sc_take_waypoint(view, engine->ramp.color).classes;
    }
    if (engine->run.phase != SC_RUN_BUILDING)
        return true;
    engine->ramp.ticks_left = sc_reheating_run_ticks_left(&engine->run, view);
    if (sc_belief_ramp_advance(&engine->ramp, &view->meter))
        sc_reheating_run_built(&engine->run, view, engine->ramp.color);
    return true;
}

static void finish(void *state, sc_view *view) {
    ramp_lists *engine = state;
    const int64_t uncolored = engine->ramp.classes > 0 ? engine->ramp.uncolored : view->problem->vertices;
    sc_reheating_run_cut_short(&engine->run, view, engine->ramp.color, uncolored);
}

static double show_run(void *state, sc_view *view, int32_t *color) {
    const ramp_lists *engine = state;
    return sc_reheating_run_show(&engine->run, view, engine->ramp.color,
                                 SC_MAX(engine->ramp.classes, engine->ramp.kept_classes), color);
}

const sc_engine sc_ramp_lists_engine = {.name = "ramp-lists",
                                        .counter_name = "runs",
                                        .selective = true,
                                        .divided = true,
                                        .follows = "ramp",
                                        .serves = SC_COLORING_TERMS & ~SC_REPAIR,
                                        .unfit = sc_needs_few_colors,
                                        .unsuited = sc_suits_lists,
                                        .least_ticks = sc_belief_ramp_least_ticks,
                                        .create = create,
                                        .state_size = sizeof(ramp_lists),
                                        .step = step,
                                        .show_run = show_run,
                                        .finish = finish};
