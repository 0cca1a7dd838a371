/* The bound by splitting weights among cliques, for graphs of any size and jobs of any length. */
#include "provers/splitting/solver.h"
#include "worker/prover.h"

enum { MAX_VERTICES = 1 << 26, PATIENCE = 25, FIRST_TICKS_PER_ITEM = 200 };
/* A rise by less than this part does not count as progress. */
static const double NOTICEABLE = 2e-6;

typedef struct splitting {
    sc_jobs jobs;
    sc_split_solver solver;
    bool started;
    int64_t best;
    int32_t idle_epochs;
} splitting;

static void create(void *state, sc_view *view) {
    splitting *self = state;
    const sc_problem *problem = view->problem;
    if (!problem->jobs)
        sc_jobs_init(&self->jobs, &view->arena, problem->graph);
    sc_split_solver_init(&self->solver, &view->arena, problem->jobs ? problem->jobs : &self->jobs,
                         problem->matrix, true, sc_random_bits(&view->random));
}

static bool start(splitting *self, sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    if (!view->problem->jobs)
        sc_jobs_compile(&self->jobs);
    if (self->solver.program.jobs->ordered < graph->vertices)
        return false;
    sc_split_solver_start(&self->solver, view->problem->first_cover, &view->meter);
    sc_promise(view, SC_HALF_THE_GAP, FIRST_TICKS_PER_ITEM * (graph->vertices + (double)graph->edges / 4));
    return self->started = true;
}

static bool step(void *state, sc_view *view) {
    splitting *self = state;
    if (sc_nothing_to_certify(view))
        return false;
    if (!self->started)
        return start(self, view);
    if (!sc_split_solver_advance(&self->solver, &view->meter))
        return true;
    const sc_certificate splits = sc_certify_splits(&self->solver.program, &view->meter);
    self->idle_epochs =
        (double)splits.total > (1 + NOTICEABLE) * (double)self->best ? 0 : self->idle_epochs + 1;
    self->best = SC_MAX(self->best, splits.total);
    sc_offer_certificate(view, splits);
    if (self->solver.epochs > 2)
        sc_promise_by_trend(view, self->best);
    return self->idle_epochs < PATIENCE;
}

static const char *unfit(const sc_problem *problem) {
    return problem->vertices > MAX_VERTICES ? "it takes graphs of up to 67108864 vertices"
                                            : sc_serves_the_sum(problem);
}

const sc_prover sc_splitting_prover = {.name = "splitting",
                                       .selective = true,
                                       .serves = (SC_CLASS_TERMS | SC_DURATIONS) & ~(SC_SPREAD | SC_COSTS),
                                       .unfit = unfit,
                                       .create = create,
                                       .state_size = sizeof(splitting),
                                       .step = step};
