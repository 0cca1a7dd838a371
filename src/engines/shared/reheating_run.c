#include "engines/shared/reheating_run.h"

#include <math.h>

#include "search/greedy.h"

/* Reheating gets this part of a run for each part of the sum that it gained in the last. */
static const double SHARE_PER_GAIN = 25, LEAST_SHARE = 0.06, FIRST_SHARE = 0.15, MOST_SHARE = 0.4;
/* A build should gain this part of what the last did, within these limits; and a run of reheating so many
 * times what the second half of the last reheating did. */
static const double BUILDING_RETURN = 0.5, LEAST_BUILDING_GAIN = 0.0005, MOST_BUILDING_GAIN = 0.007;
/* The upper limit is that of meshes. It grows with the square of a higher degree, where a hurried build
 * leaves much to reheat, and yet a slower one is far better. */
static const double MESH_DEGREE = 6;
static const double REHEATING_RETURN = 3;
/* A gain this small is one lucky move, and foretells no others. */
static const double LUCKY_GAIN = 20;
/* Colorings whose sums are further apart than this have little to give each other. */
static const double FUSING_DISTANCE = 0.01;
/* From this many edges for each vertex, two builds differ in one piece, which may be too large to cut. */
enum { ONE_PIECE_EDGES_PER_VERTEX = 5 };
/* Completing a run with more than this left would delay the stop. */
static const double MAX_EDGES_TO_FIT = 4e6, MENDING_PASSES = 3;

void sc_reheating_run_init(sc_reheating_run *run, sc_view *view) {
    sc_reheating_init(&run->own, view);
    sc_prepare_mending(view);
    run->reheating_share = FIRST_SHARE;
    run->building_gain = MOST_BUILDING_GAIN;
}

static int64_t present_sum(const sc_reheating_run *run) {
    return run->own.score.sum - run->own.unoffered_gain;
}

static void share(sc_reheating_run *run, sc_view *view) {
    if ((run->own.pass.divides || (!run->builds && sc_incumbent_is_own(view))) &&
        view->snapshot.best.breach == 0 && sc_incumbent_is_news(view))
        sc_reheating_absorb(&run->own, view, sc_import(view, view->sorted));
    else
        sc_reheating_flush(&run->own, view);
}

static void start_reheating(sc_reheating_run *run, const sc_view *view) {
    run->phase = SC_RUN_REHEATING;
    run->reheating_began = view->meter.ticks;
    run->sum_when_built = run->sum_halfway = present_sum(run);
}

static void begin_run(sc_reheating_run *run, sc_view *view) {
    sc_begin_run(&run->plan, view);
    run->builds = run->building_gain >= run->reheating_gain && !run->own.pass.divides;
    run->phase = SC_RUN_BUILDING;
    if (run->builds)
        return;
    share(run, view);
    start_reheating(run, view);
}

int64_t sc_reheating_run_ticks_left(const sc_reheating_run *run, const sc_view *view) {
    return sc_run_ticks_before(&run->plan, view, run->reheating_share);
}

void sc_reheating_run_end(sc_reheating_run *run, sc_view *view) {
    sc_end_run(&run->plan, view);
    run->phase = SC_RUN_STARTING;
}

void sc_reheating_run_built(sc_reheating_run *run, sc_view *view, int32_t *color) {
    if (color && !sc_mend(view, color)) {
        sc_reheating_run_end(run, view);
        return;
    }
    if (color) {
        sc_start_afresh(view);
        sc_reheating_restart(&run->own, view, color);
    }

    share(run, view);
    start_reheating(run, view);
}

static bool is_worth_fusing(const sc_reheating_run *run, const sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    return (graph->vertices <= 2 * SC_FUSION_MAX_PIECE ||
            graph->edges <= ONE_PIECE_EDGES_PER_VERTEX * (int64_t)graph->vertices) &&
           fabs((double)run->own.score.sum / (double)view->snapshot.best.sum - 1) < FUSING_DISTANCE;
}

static void conclude(sc_reheating_run *run, sc_view *view) {
    const double sum = (double)present_sum(run);
    const sumcolor_graph *graph = view->problem->graph;
    const double lucky =
        LUCKY_GAIN * (graph->rules.weights ? (double)graph->rules.total_weight / graph->vertices : 1);
    run->reheating_gain = REHEATING_RETURN * (((double)run->sum_halfway - lucky) / sum - 1);
    if (run->builds) {
        const double gained = (double)run->plan.sum_before / sum - 1;
        const double most =
            MOST_BUILDING_GAIN * fmax(1, pow(2 * (double)graph->edges / graph->vertices / MESH_DEGREE, 2));
        run->building_gain = fmax(LEAST_BUILDING_GAIN, fmin(BUILDING_RETURN * gained, most));
        run->reheating_share =
            fmin(LEAST_SHARE + SHARE_PER_GAIN * ((double)run->sum_when_built / sum - 1), MOST_SHARE);
    }
    share(run, view);
    sc_hand_on_final(view, run->own.color);
    if ((run->builds || !sc_incumbent_is_own(view)) && is_worth_fusing(run, view))
        sc_offer_fused_with(view, run->own.color);
    sc_reheating_run_end(run, view);
}

static void reheat(sc_reheating_run *run, sc_view *view) {
    const int64_t left = sc_run_ticks_before(&run->plan, view, 0);
    if (left <= 0 && sc_reheating_between_regions(&run->own)) {
        conclude(run, view);
        return;
    }
    const sc_pass_news news = sc_reheating_advance(&run->own, view, left);
    /* A region that ends past the half counts for the first half if that has had no gain yet. */
    if (news == SC_PASS_STORED_REGION &&
        (view->meter.ticks - run->reheating_began < left || run->sum_halfway == run->sum_when_built))
        run->sum_halfway = present_sum(run);
    if (news == SC_PASS_DONE ||
        (news == SC_PASS_STORED_REGION && sc_may_offer_again(view, run->own.offered_at)))
        share(run, view);
}

bool sc_reheating_run_advance(sc_reheating_run *run, sc_view *view) {
    if (run->phase == SC_RUN_STARTING) {
        begin_run(run, view);
        return run->builds;
    }
    if (run->phase == SC_RUN_REHEATING)
        reheat(run, view);
    return false;
}

double sc_reheating_run_show(const sc_reheating_run *run, const sc_view *view, const int32_t *built,
                             int32_t classes, int32_t *color) {
    if (run->phase != SC_RUN_BUILDING || classes == 0)
        return 0;
    for (int32_t v = 0; v < view->problem->vertices; v++)
        color[v] = built[v] < classes ? built[v] : SC_NONE;
    return sc_run_progress(&run->plan, view);
}

void sc_reheating_run_cut_short(sc_reheating_run *run, sc_view *view, int32_t *color, int64_t uncolored) {
    const sc_problem *problem = view->problem;
    const double edges_to_fit =
        (double)problem->graph->edges *
        (problem->graph->rules.binding ? MENDING_PASSES : (double)uncolored / problem->vertices);
    sc_reheating_flush(&run->own, view);
    if (run->phase != SC_RUN_BUILDING || uncolored == problem->vertices || edges_to_fit > MAX_EDGES_TO_FIT)
        return;
    if (!problem->graph->rules.binding)
        sc_fit_uncolored(problem->graph, color, view->sorter.rank, &view->meter);
    if (sc_mend(view, color))
        sc_offer(view, color);
}
