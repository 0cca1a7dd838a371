/* Ejection annealing from a random greedy coloring. A run cools slowly from a hot temperature to a warm one,
 * and then faster until it freezes.
 *
 * Taking in the incumbent: its color count scales the first temperatures, and each finished run is fused with
 * it. Runs do not start from it. Its workers anneal as one population. */

#include "engines/anneal/settings.h"
#include "engines/shared/population.h"
#include "graph/features.h"
#include "search/ejection.h"
#include "search/greedy.h"
#include "worker/run_plan.h"
#include "worker/waypoint.h"

static const double HOT_PER_COLOR = 0.25, WARM_PER_COLOR = 0.03, FREEZING_SHARE = 0.25;
/* A hot start finds planted colorings. In a graph of overlapping cliques, or a very dense one, it only wastes
 * time. So the two temperatures fall by up to these factors, as the clustering or the density nears these
 * values. */
static const double COOL_START = 0.28, COOL_WARMTH = 0.5, COOL_CLUSTERING = 0.55, COOL_DENSITY = 0.85;

typedef struct anneal {
    sc_run_plan run;
    enum { STARTING, COOLING, FREEZING } phase;
    sc_ejection search;
    sc_cooling cooling;
    int32_t *start;
    sc_descent descent;
    double coolness; /* from 0 to 1 */
    bool replaced;   /* it is to go on from `start` */
} anneal;

static void create(void *state, sc_view *view) {
    anneal *engine = state;
    const sc_problem *problem = view->problem;
    sc_ejection_init(&engine->search, &view->arena, problem->kernels, problem->vertices,
                     problem->color_capacity, sc_random_bits(&view->random));
    engine->search.sizes.rules = &problem->graph->rules;
    engine->start = SC_NEW(&view->arena, int32_t, problem->vertices);
    sc_prepare_fusing(view);
    const sc_features features = sc_measure_features(problem->graph);
    engine->coolness =
        pow(fmin(1, fmax(features.clustering / COOL_CLUSTERING, features.density / COOL_DENSITY)), 4);
}

static void start_freezing(anneal *engine) {
    engine->cooling.coldest = 2 * SC_FROZEN_TEMPERATURE;
    engine->phase = FREEZING;
}

static void skip_to(anneal *engine, double progress) {
    sc_skip_into_run(&engine->run, progress);
    sc_cool_by_part(&engine->cooling, progress / (1 - FREEZING_SHARE));
    if (progress > 1 - FREEZING_SHARE) {
        start_freezing(engine);
        sc_cool_by_part(&engine->cooling, 1 - (1 - progress) / FREEZING_SHARE);
    }
}

static void start_run(anneal *engine, sc_view *view) {
    const sc_problem *problem = view->problem;
    const sc_anneal_settings *settings = view->settings;
    const double colors = view->snapshot.best.colors;
    sc_begin_try(&engine->run, view);
    sc_fill(engine->start, problem->vertices, SC_NONE);
    const sc_resumed resumed = sc_take_waypoint(view, engine->start);
    if (sc_complete_greedily(problem->matrix, engine->start, resumed.classes, &view->random, &view->meter) >
        problem->color_capacity)
        sc_import_fitting(view, engine->start);
    sc_ejection_start(&engine->search, problem->matrix, engine->start, problem->color_capacity, &view->meter);
    engine->cooling = (sc_cooling){
        settings->hot > 0 ? settings->hot : HOT_PER_COLOR * pow(COOL_START, engine->coolness) * colors,
        settings->warm > 0 ? settings->warm
                           : fmax(WARM_PER_COLOR * pow(COOL_WARMTH, engine->coolness) * colors,
                                  fmin(WARM_PER_COLOR * colors, 2 * SC_FROZEN_TEMPERATURE)),
        0};
    engine->phase = COOLING;
    skip_to(engine, resumed.level);
    engine->descent = (sc_descent){0};
    engine->replaced = false;
    sc_start_afresh(view);
}

static void offer_best(void *state, sc_view *view) {
    const anneal *engine = state;
    if (engine->phase != STARTING)
        sc_offer(view, engine->search.best_color);
}

static double show_run(void *state, sc_view *view, int32_t *color) {
    const anneal *engine = state;
    SC_COPY(color, engine->search.table.color, view->problem->vertices);
    return sc_run_progress(&engine->run, view);
}

static bool cool(anneal *engine, sc_view *view) {
    sc_descent_resume(&engine->descent, view);
    const bool cold = sc_ejection_cool(&engine->search, &engine->cooling, &view->meter);
    sc_descent_look(&engine->descent, &engine->run, view, engine->search.sum);
    return cold;
}

static void trade(void *state, sc_view *view, void *levels) {
    anneal *engine = state;
    if (engine->phase != STARTING && sc_descent_has_arrived(&engine->descent))
        engine->replaced =
            sc_descent_resample(&engine->descent, levels, view,
                                SC_COPY(engine->start, engine->search.table.color, view->problem->vertices));
}

static bool step(void *state, sc_view *view) {
    anneal *engine = state;
    if (engine->phase == STARTING)
        start_run(engine, view);
    if (engine->replaced) {
        offer_best(engine, view);
        sc_ejection_start(&engine->search, view->problem->matrix, engine->start,
                          view->problem->color_capacity, &view->meter);
        engine->replaced = false;
    }
    engine->cooling.ticks_left =
        sc_run_ticks_before(&engine->run, view, engine->phase == COOLING ? FREEZING_SHARE : 0);
    if (!cool(engine, view)) {
        if (view->meter.ticks >= view->meter.pause_at &&
            engine->search.best_sum < SC_MIN(sc_own_best_sum(view), view->snapshot.best.sum))
            offer_best(engine, view);
    } else if (engine->phase == COOLING) {
        start_freezing(engine);
    } else {
        offer_best(engine, view);
        sc_hand_on_final(view, view->sorted);
        sc_end_run(&engine->run, view);
        sc_offer_fused(view);
        engine->phase = STARTING;
    }
    return true;
}

const sc_engine sc_anneal_engine = {.name = "anneal",
                                    .counter_name = "runs",
                                    .on_matrix = true,
                                    .selective = true,
                                    .unsuited = sc_suits_matrix,
                                    .least_ticks = sc_least_annealing_ticks,
                                    .serves = SC_RISING_COSTS,
                                    .create = create,
                                    .state_size = sizeof(anneal),
                                    .step = step,
                                    .create_shared = sc_create_levels,
                                    .trade = trade,
                                    .show_run = show_run,
                                    .finish = offer_best};
