/* The exact finish for up to 64 jobs. For more, it looks for deadlines that cannot hold, and for the cliques
 * that bound the last finish.
 *
 * Taking in the incumbent: the search starts again to beat it. */
#include "provers/jobs/late_jobs.h"
#include "provers/splitting/solver.h"
#include "worker/prover.h"

enum { SPLITTING_EPOCHS = 12, FIRST_LOOK_TICKS = 100000, LONGEST_LOOK_TICKS = 6400000, CLIQUE_PASSES = 200 };

typedef struct exact_jobs {
    sc_late_jobs late; /* its search and its clique serve here too */
    sc_split_solver solver;
    sc_certificate splits;
    bool splitting, searching;
    sc_score beaten; /* the incumbent, when the search began */
    int64_t roots;   /* that have been tried */
} exact_jobs;

static void free_splits(void *splits) {
    sc_certificate_free(splits);
}

static void create(void *state, sc_view *view) {
    exact_jobs *self = state;
    const sc_jobs *jobs = view->problem->jobs;
    sc_late_jobs_init(&self->late, &view->arena, jobs);
    if (jobs->count <= SC_FEW_JOBS)
        sc_split_solver_init(&self->solver, &view->arena, jobs, NULL, false, sc_random_bits(&view->random));
    sc_arena_defer(&view->arena, free_splits, &self->splits);
}

static void look_for_late_jobs(exact_jobs *self, sc_view *view) {
    const int32_t n = view->problem->vertices, root = (int32_t)(self->roots++ % n);
    const int64_t ticks =
        SC_MIN((int64_t)FIRST_LOOK_TICKS << SC_MIN(self->roots / n, 20), LONGEST_LOOK_TICKS);
    sumcolor_error reason;
    if (sc_look_for_late_jobs(&self->late, root, ticks, &view->meter, &reason)) {
        sc_proven_by(view)->impossible = true;
        sc_proven_by(view)->late_job = root + 1;
    }
}

static bool lengthen_clique(exact_jobs *self, sc_view *view) {
    sc_clique *clique = &self->late.clique;
    const int32_t n = view->problem->vertices;
    const int64_t end = sc_grow_long_clique(clique, view->problem->jobs, (int32_t)(self->roots++ % n),
                                            SC_NO_DEADLINE, &view->random, &view->meter);
    if (end > SC_MAX(view->snapshot.bounds.colors_lower, sc_proven_by(view)->colors_lower))
        sc_show_colors(view, (int32_t)SC_MIN(end, INT32_MAX),
                       sc_evidence_of_clique(clique->members, clique->size));
    return self->roots < CLIQUE_PASSES * (int64_t)n;
}

/* Returns true once the search has its shares. */
static bool split_weights(exact_jobs *self, sc_view *view) {
    if (!self->splitting)
        sc_split_solver_start(&self->solver, view->problem->first_cover, &view->meter);
    self->splitting = true;
    if (!self->splits.start && sc_split_solver_advance(&self->solver, &view->meter) &&
        self->solver.epochs >= SPLITTING_EPOCHS)
        self->splits = sc_certify_splits(&self->solver.program, &view->meter);
    return self->splits.start;
}

static void start_search(exact_jobs *self, sc_view *view) {
    const sc_jobs *jobs = view->problem->jobs;
    sc_order_search *search = &self->late.search;
    const sc_score best = self->beaten = sc_best_known(view);
    const bool by_sum = best.breach == 0 && sc_minimizes_sum(view->problem->objective);
    sc_choose_few_jobs(&search->few, jobs, jobs->topological, jobs->count,
                       by_sum || best.breach > 0 ? SC_NO_DEADLINE : best.colors - 1);
    if (by_sum)
        sc_weigh_few_jobs(&search->few, jobs, &self->splits);
    sc_order_search_start(search, by_sum ? best.sum : 1, &view->meter);
    self->searching = true;
}

static void suggest(const exact_jobs *self, sc_view *view) {
    const sc_order_search *search = &self->late.search;
    int32_t start[SC_FEW_JOBS];
    for (int32_t i = 0; i < search->few.count; i++) {
        if (search->path[0].start[i] + search->few.duration[i] >
            view->problem->graph->rules.unlimited_horizon)
            return;
        start[search->few.job_of[i]] = (int32_t)search->path[0].start[i];
    }
    sc_suggest(view, start);
}

/* The checker repeats the search, with the same shares. Returns true if there is more to prove. */
static bool conclude(exact_jobs *self, sc_view *view) {
    const sc_order_node *answer = &self->late.search.path[0];
    self->searching = false;
    if (answer->found)
        suggest(self, view);
    if (self->late.search.few.splits) {
        self->splits.kind = SC_BY_ORDERS;
        self->splits.total = answer->found ? answer->cost : self->beaten.sum;
        sc_offer_certificate(view, self->splits);
        self->splits = (sc_certificate){0};
        return false;
    }
    if (answer->found)
        return sc_better(view->problem->objective, sc_best_known(view), self->beaten);
    if (self->beaten.breach > 0)
        sc_proven_by(view)->impossible = true;
    else
        sc_proven_by(view)->colors_lower = sc_proven_by(view)->colors_searched = self->beaten.colors;
    return false;
}

static bool has_news(const exact_jobs *self, const sc_view *view) {
    const sc_score best = sc_best_known(view);
    const sc_objective objective = view->problem->objective;
    return best.breach == 0 &&
           (self->beaten.breach > 0 || sc_value(objective, best) < sc_value(objective, self->beaten));
}

static bool step(void *state, sc_view *view) {
    exact_jobs *self = state;
    const bool few = view->problem->vertices <= SC_FEW_JOBS, late = sc_best_known(view).breach > 0,
               by_sum = sc_minimizes_sum(view->problem->objective);
    if (!few && late) {
        look_for_late_jobs(self, view);
        return !sc_proven_by(view)->impossible;
    }
    if (!by_sum && !late && (!few || !self->searching) && lengthen_clique(self, view))
        return true;
    if (!few || (by_sum && sc_nothing_to_certify(view)))
        return false;
    sc_promise(view, sc_best_known(view).sum, 4 * (double)view->meter.ticks);
    if (by_sum && !late && !split_weights(self, view))
        return true;
    if (!self->searching || has_news(self, view))
        start_search(self, view);
    return !sc_order_search_advance(&self->late.search, &view->meter) || conclude(self, view);
}

const sc_prover sc_exact_jobs_prover = {.name = "exact-jobs",
                                        .selective = true,
                                        .serves = SC_JOB_TERMS,
                                        .needs_terms = SC_DURATIONS,
                                        .create = create,
                                        .state_size = sizeof(exact_jobs),
                                        .step = step};
