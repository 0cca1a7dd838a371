#include "engines/lists/long_run.h"

#include <math.h>

#include "search/greedy.h"

/* Runs on large graphs differ little, so earlier ones are worth only an early answer and a place in the race.
 */
static const double RUN_GROWTH = 4;
static const double POLISHING_SHARE = 0.06, COMMITTING_SHARE = 0.3;
/* Colorings whose sums are further apart than this have little to give each other. */
static const double FUSING_DISTANCE = 0.01;
/* Completing a run with more than this left would delay the stop. */
static const double MOST_EDGES_TO_FIT = 4e6;

void sc_long_run_begin(sc_long_run *run, sc_worker *worker, int64_t least_ticks) {
    sc_plan_run(&run->plan, worker, least_ticks, RUN_GROWTH);
    /* The scheduler can judge nothing until the first run is in, so that one is never stretched. */
    if (worker->longest_run == 0)
        run->plan =
            (sc_run_plan){least_ticks, run->plan.start, run->plan.start + least_ticks, INT64_MAX, false};
    run->running = true;
    worker->spent = run->plan.length < worker->longest_run / 2;
}

int64_t sc_long_run_ticks_left(const sc_long_run *run, sc_worker *worker) {
    const double done = (double)(worker->meter.ticks - run->plan.start);
    worker->committed |= run->plan.last && done > COMMITTING_SHARE * (done + (double)worker->ticks_left);
    return sc_run_ticks_before(&run->plan, worker, run->plan.last ? POLISHING_SHARE : 0);
}

void sc_long_run_end(sc_long_run *run, sc_worker *worker, const int32_t *color) {
    const sc_score score = sc_offer(worker, color);
    if (fabs((double)score.sum / (double)worker->outlook.best.sum - 1) < FUSING_DISTANCE)
        sc_offer_fused(worker);
    sc_end_run(&run->plan, worker);
    run->running = worker->committed = false;
}

void sc_long_run_cut_short(const sc_long_run *run, sc_worker *worker, int32_t *color, int64_t uncolored) {
    const sc_problem *problem = worker->problem;
    const double edges_to_fit = (double)problem->graph->edges * (double)uncolored / problem->vertices;
    if (!run->running || worker->spent || uncolored == problem->vertices || edges_to_fit > MOST_EDGES_TO_FIT)
        return;
    sc_fit_uncolored(problem->graph, color, worker->sorter.rank, &worker->meter);
    sc_offer(worker, color);
}
