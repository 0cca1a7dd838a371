/* The price ramp of search/ramp.c from an uncolored graph, finished by cool ejection annealing.
 *
 * Taking in the incumbent: its color count says how high the price has to go, and each finished run is fused
 * with it. */
#include "search/ramp.h"

#include "engines/annealing/tuner.h"
#include "search/ejection.h"

enum { TEMPERATURE, DEGREE_WEIGHT };
/* Good temperatures are about in proportion to a vertex's neighbours in each class. */
static const double TEMPERATURE_PER_NEIGHBOUR = 0.22, USUAL_DEGREE_WEIGHT = 2.2;
static const double POLISH_HEAT = 1.2, POLISH_SHARE = 0.12;

typedef struct ramp {
    sc_tuner tuner;
    enum { STARTING, RAMPING, POLISHING } phase;
    sc_ramp ramp;
    sc_ejection polish;
    sc_cooling cooling;
    int32_t *color;
} ramp;

static void create(void *state, sc_worker *worker) {
    ramp *engine = state;
    const sc_problem *problem = worker->problem;
    sc_ramp_init(&engine->ramp, &worker->arena, problem->kernels, problem->vertices, problem->most_colors,
                 sc_random_bits(&worker->random));
    sc_ejection_init(&engine->polish, &worker->arena, problem->kernels, problem->vertices,
                     problem->most_colors, sc_random_bits(&worker->random));
    engine->color = SC_NEW(&worker->arena, int32_t, problem->vertices);
    sc_prepare_fusing(worker);
}

static void start_run(ramp *engine, sc_worker *worker) {
    const sc_problem *problem = worker->problem;
    const sc_ramp_settings *settings = &problem->settings->ramp;
    const int32_t colors = worker->outlook.best.colors;
    const double neighbours = 2.0 * (double)problem->graph->edges / problem->vertices / colors;
    const double guess[] = {settings->temperature > 0 ? settings->temperature
                                                      : fmax(0.25, TEMPERATURE_PER_NEIGHBOUR * neighbours),
                            settings->degree_weight > 0 ? settings->degree_weight : USUAL_DEGREE_WEIGHT};
    sc_tuner_plan(&engine->tuner, worker, guess,
                  (const bool[]){settings->temperature > 0, settings->degree_weight > 0});
    const double *setting = engine->tuner.setting;
    const sc_ramp_plan plan = {setting[TEMPERATURE], setting[DEGREE_WEIGHT] * setting[TEMPERATURE], colors};
    sc_ramp_start(&engine->ramp, problem->matrix, plan, 0, &worker->meter);
    engine->phase = RAMPING;
}

static sc_score offer_standing(ramp *engine, sc_worker *worker) {
    if (engine->phase == POLISHING)
        return sc_offer(worker, engine->polish.best_color);
    sc_ramp_complete(&engine->ramp, engine->color, &worker->meter);
    return sc_offer(worker, engine->color);
}

static void end_run(ramp *engine, sc_worker *worker, int64_t sum) {
    sc_tuner_record(&engine->tuner, sum);
    sc_end_run(&engine->tuner.run, worker);
    sc_offer_fused(worker);
    engine->phase = STARTING;
}

static void start_polishing(ramp *engine, sc_worker *worker) {
    const sc_problem *problem = worker->problem;
    const sc_score score = offer_standing(engine, worker);
    if (score.colors > problem->most_colors) {
        end_run(engine, worker, score.sum);
        return;
    }
    sc_ejection_start(&engine->polish, problem->matrix, worker->sorted, problem->most_colors, &worker->meter);
    engine->cooling = (sc_cooling){POLISH_HEAT * engine->ramp.plan.temperature, SC_FROZEN_TEMPERATURE, 0};
    engine->phase = POLISHING;
}

static bool step(void *state, sc_worker *worker) {
    ramp *engine = state;
    if (engine->phase == STARTING) {
        start_run(engine, worker);
    } else if (engine->phase == RAMPING) {
        engine->ramp.ticks_left = sc_run_ticks_before(&engine->tuner.run, worker, POLISH_SHARE);
        if (sc_ramp_advance(&engine->ramp, &worker->meter))
            start_polishing(engine, worker);
    } else {
        engine->cooling.ticks_left = sc_run_ticks_before(&engine->tuner.run, worker, 0);
        if (sc_ejection_cool(&engine->polish, &engine->cooling, &worker->meter))
            end_run(engine, worker, offer_standing(engine, worker).sum);
        else if (engine->polish.best_sum < worker->outlook.best.sum)
            offer_standing(engine, worker);
    }
    return true;
}

static void finish(void *state, sc_worker *worker) {
    ramp *engine = state;
    if (engine->phase != STARTING)
        offer_standing(engine, worker);
}

const sc_engine sc_ramp_engine = {.name = "ramp",
                                  .counter_name = "runs",
                                  .on_matrix = true,
                                  .selective = true,
                                  .unsuited = sc_suits_matrix,
                                  .create = create,
                                  .state_size = sizeof(ramp),
                                  .step = step,
                                  .finish = finish,
                                  .trade = sc_tuner_trade,
                                  .create_team = sc_tuner_create_team};
