/* Ramp on adjacency lists: runs of search/belief_ramp.c, which all the threads of its share work on together.
 *
 * Taking in the incumbent: its classes are the phases in which the vertices are updated. */
#include "engines/lists/long_run.h"
#include "search/belief_ramp.h"

typedef struct ramp_lists {
    sc_long_run run;
    sc_belief_ramp ramp;
} ramp_lists;

static void create(void *state, sc_worker *worker) {
    ramp_lists *engine = state;
    const sc_problem *problem = worker->problem;
    sc_belief_ramp_init(&engine->ramp, &worker->arena, problem->kernels, problem->graph, problem->most_colors,
                        worker->crew, sc_random_bits(&worker->random));
    sc_prepare_fusing(worker);
}

static bool step(void *state, sc_worker *worker) {
    ramp_lists *engine = state;
    if (!engine->run.running) {
        sc_long_run_begin(&engine->run, worker, sc_belief_ramp_least_ticks(worker->problem->graph));
        sc_import_fitting(worker, worker->sorted);
        worker->borrowed = false;
        sc_belief_ramp_start(&engine->ramp, worker->sorted, &worker->meter);
    }
    engine->ramp.ticks_left = sc_long_run_ticks_left(&engine->run, worker);
    if (sc_belief_ramp_advance(&engine->ramp, &worker->meter))
        sc_long_run_end(&engine->run, worker, engine->ramp.color);
    return true;
}

static void finish(void *state, sc_worker *worker) {
    ramp_lists *engine = state;
    if (engine->ramp.classes > 0)
        sc_long_run_cut_short(&engine->run, worker, engine->ramp.color, engine->ramp.uncolored);
}

const sc_engine sc_ramp_lists_engine = {.name = "ramp-lists",
                                        .counter_name = "runs",
                                        .selective = true,
                                        .divided = true,
                                        .follows = "ramp",
                                        .unsuited = sc_suits_lists,
                                        .least_ticks = sc_belief_ramp_least_ticks,
                                        .create = create,
                                        .state_size = sizeof(ramp_lists),
                                        .step = step,
                                        .finish = finish};
