#include "worker/long_run.h"

#include <math.h>

#include "search/greedy.h"
#include "worker/ledger.h"

/* Runs on large graphs differ little, so earlier ones are worth only an early answer and a place in the race.
 */
static const double RUN_GROWTH = 4;
static const double POLISHING_SHARE = 0.06, COMMITTING_SHARE = 0.3;
/* Colorings whose sums are further apart than this have little to give each other. */
static const double FUSING_DISTANCE = 0.01;
/* From this many edges for each vertex, two such runs differ in one piece, which may be too large to cut. */
enum { ONE_PIECE_EDGES_PER_VERTEX = 5 };
/* Completing a run with more than this left would delay the stop. */
static const double MAX_EDGES_TO_FIT = 4e6;

void sc_long_run_begin(sc_long_run *run, sc_view *view, int64_t least_ticks) {
    sc_plan_run(&run->plan, view, least_ticks, RUN_GROWTH);
    /* The scheduler can judge nothing until the first run is in, so that one is never stretched. */
    if (sc_ledger_of(view)->form.longest_run == 0)
        run->plan = (sc_run_plan){.length = least_ticks,
                                  .start = run->plan.start,
                                  .end = run->plan.start + least_ticks,
                                  .sum_before = INT64_MAX};
    run->running = true;
    sc_ledger_of(view)->form.spent = run->plan.length < sc_ledger_of(view)->form.longest_run / 2;
}

int64_t sc_long_run_ticks_left(const sc_long_run *run, sc_view *view) {
    const double done = (double)(view->meter.ticks - run->plan.start);
    sc_ledger_of(view)->form.committed |=
        run->plan.last && done > COMMITTING_SHARE * (done + (double)view->ticks_left);
    return sc_run_ticks_before(&run->plan, view, run->plan.last ? POLISHING_SHARE : 0);
}

void sc_long_run_end(sc_long_run *run, sc_view *view, const int32_t *color) {
    const sc_score score = sc_offer(view, color);
    const sumcolor_graph *graph = view->problem->graph;
    const bool too_large = graph->vertices > 2 * SC_FUSION_MAX_PIECE &&
                           graph->edges > ONE_PIECE_EDGES_PER_VERTEX * (int64_t)graph->vertices;
    if (!too_large && fabs((double)score.sum / (double)view->standing.best.sum - 1) < FUSING_DISTANCE)
        sc_offer_fused(view);
    sc_end_run(&run->plan, view);
    run->running = sc_ledger_of(view)->form.committed = false;
}

void sc_long_run_cut_short(const sc_long_run *run, sc_view *view, int32_t *color, int64_t uncolored) {
    const sc_problem *problem = view->problem;
    const double edges_to_fit = (double)problem->graph->edges * (double)uncolored / problem->vertices;
    if (!run->running || sc_ledger_of(view)->form.spent || uncolored == problem->vertices ||
        edges_to_fit > MAX_EDGES_TO_FIT)
        return;
    sc_fit_uncolored(problem->graph, color, view->sorter.rank, &view->meter);
    sc_offer(view, color);
}
