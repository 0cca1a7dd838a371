/* The search for jobs with durations. A run melts a schedule and cools it, and then polishes it among proper
 * ones. Runs differ at random in their length and their heat, since no one choice suits all problems.
 *
 * Taking in the incumbent: every run starts from it, and the hottest ones forget it. */
#include <math.h>

#include "engines/jobs/melt.h"
#include "engines/jobs/reinsertion.h"
#include "engines/jobs/reordering.h"
#include "worker/run_plan.h"

/* Each pair is for the start and the end of its phase. */
typedef struct recipe {
    double chance;
    double melting; /* its part of the run */
    double heats[2], prices[2], polish_heats[2];
} recipe;

static const recipe FRESH = {0.5, 0.8, {1.3, 0.5}, {1, 2.2}, {0.5, 0.08}},
                    REHEATED = {0.3, 0.8, {0.85, 0.5}, {1.4, 2.2}, {0.5, 0.08}},
                    POLISHED = {0.2, 0, {1, 1}, {1, 1}, {1, 0.08}};

/* The shortest runs have so many sweeps for each job, and each doubling of that gets an equal part of the
 * time. */
enum { SWEEPS_PER_JOB = 5, SWEEPS_PER_LOOK = 32, SWEEPS_PER_OFFER = 10 };
static const double FIRST_LOOK = 0.4, LEAST_STRIDE = 0.002, SMALL_PROBLEM = 450;

typedef struct jobs_engine {
    enum { IDLE, MELTING, POLISHING } phase;
    const sc_jobs *jobs;
    sc_run_plan plan;
    recipe recipe;
    sc_job_goal goal;
    double stride; /* the part of the gap in the last finish that the goal tries to close */
    sc_list_scheduler scheduler;
    sc_melt melt;
    sc_reinsertion reinsertion;
    sc_reordering reordering;
    int32_t *best; /* of this run */
    sc_schedule_cost best_cost, offered_cost;
    int64_t looked_at, offered_at;
    double polish_from;
} jobs_engine;

static void create(void *state, sc_view *view) {
    jobs_engine *self = state;
    const sc_jobs *jobs = self->jobs = view->problem->jobs;
    self->best = SC_NEW(&view->arena, int32_t, jobs->count);
    self->stride = 0.25;
    sc_list_scheduler_init(&self->scheduler, &view->arena, jobs);
    sc_melt_init(&self->melt, &view->arena, jobs, sc_random_bits(&view->random));
    if (jobs->capacity)
        sc_reordering_init(&self->reordering, &view->arena, &self->scheduler, sc_random_bits(&view->random));
    else
        sc_reinsertion_init(&self->reinsertion, &view->arena, jobs, self->best,
                            sc_random_bits(&view->random));
}

static int64_t sweep_ticks(const sumcolor_graph *graph) {
    return 100 * (int64_t)graph->vertices + 2 * graph->edges;
}

static int64_t least_ticks(const sumcolor_graph *graph) {
    return 20 * sweep_ticks(graph);
}

static double between(const double ends[2], double progress) {
    return ends[0] * pow(ends[1] / ends[0], progress);
}

static double random_factor(sc_view *view, double least, double most) {
    return between((double[]){least, most}, sc_random_unit(&view->random));
}

/* While deadlines are missed, every other run cares for nothing else. */
static void set_goal(jobs_engine *self, sc_view *view) {
    const sc_score best = sc_best_known(view);
    const bool for_makespan = sc_minimizes_colors(view->problem->objective);
    const int32_t gain = (int32_t)(self->stride * (best.colors - view->snapshot.bounds.colors_lower));
    self->goal.limit =
        for_makespan && best.breach == 0 ? best.colors - SC_MAX(gain, self->jobs->unit) : SC_NO_DEADLINE;
    self->goal.weighs = !for_makespan && (best.breach == 0 || view->counter % 2 == 1);
    self->goal.lateness_price = self->goal.weighs ? random_factor(view, 8, 64) : random_factor(view, 1, 6);
    self->best_cost = self->offered_cost = SC_NO_SCHEDULE;
}

/* A stiff melt is both hotter and dearer to overlap in, so the sum itself pulls less. That finds other
 * valleys in a small problem, and only costs time in a large one. */
static void vary_recipe(recipe *varied, sc_view *view) {
    const double stiffness =
                     random_factor(view, 0.85, fmin(fmax(SMALL_PROBLEM / view->problem->vertices, 1), 3)),
                 polish = random_factor(view, 0.25, 2);
    for (int32_t end = 0; end < 2; end++) {
        varied->heats[end] *= stiffness * random_factor(view, 0.85, 1.15);
        varied->prices[end] *= pow(stiffness, 0.8);
    }
    varied->polish_heats[0] *= polish;
    varied->polish_heats[1] *= sqrt(polish);
}

static void offer(jobs_engine *self, sc_view *view) {
    if (!sc_costs_less(self->best_cost, self->offered_cost))
        return;
    sc_offer(view, self->best);
    self->offered_cost = self->best_cost;
    self->offered_at = view->meter.ticks;
}

static void take_schedule(jobs_engine *self) {
    const sc_schedule_cost cost = sc_cost_of_schedule(self->jobs, self->scheduler.start, self->goal.limit);
    if (sc_costs_less(cost, self->best_cost)) {
        self->best_cost = cost;
        SC_COPY(self->best, self->scheduler.start, self->jobs->count);
    }
}

static void end_run(jobs_engine *self, sc_view *view) {
    offer(self, view);
    sc_end_run(&self->plan, view);
    self->stride = fmax(self->stride / 2, LEAST_STRIDE);
    self->phase = IDLE;
}

static void start_polishing(jobs_engine *self, sc_view *view) {
    self->phase = POLISHING;
    self->best_cost = sc_cost_of_schedule(self->jobs, self->best, self->goal.limit);
    if (!self->jobs->capacity)
        sc_reinsertion_start(&self->reinsertion, &self->goal, &view->meter);
    else if (!sc_reordering_start(&self->reordering, &self->goal, self->best, &view->meter))
        end_run(self, view);
}

static void start_run(jobs_engine *self, sc_view *view) {
    const double draw = sc_random_unit(&view->random);
    const recipe *chosen = draw < FRESH.chance                     ? &FRESH
                           : draw < FRESH.chance + REHEATED.chance ? &REHEATED
                                                                   : &POLISHED;
    self->recipe = *chosen;
    vary_recipe(&self->recipe, view);
    sc_begin_run_of(&self->plan, view,
                    SWEEPS_PER_JOB * (self->jobs->count + 20.0) * (double)sweep_ticks(self->jobs->graph) /
                        (1 - sc_random_unit(&view->random)));
    set_goal(self, view);
    sc_import(view, self->best);
    if (chosen == &FRESH)
        sc_start_afresh(view);
    self->looked_at = self->melt.state.sweeps;
    self->polish_from = 0;
    self->phase = MELTING;
    if (self->recipe.melting == 0 || !sc_melt_start(&self->melt, &self->goal, self->best, &view->meter))
        start_polishing(self, view);
}

static void look(jobs_engine *self, sc_view *view) {
    self->looked_at = self->melt.state.sweeps;
    sc_melt_order(&self->melt, &self->scheduler, &view->meter);
    if (sc_schedule_in_order(&self->scheduler, &view->meter))
        take_schedule(self);
}

static void melt(jobs_engine *self, sc_view *view) {
    const double progress = sc_run_progress(&self->plan, view) / self->recipe.melting;
    if (progress >= 1) {
        look(self, view);
        self->polish_from = fmin(sc_run_progress(&self->plan, view), 0.99);
        start_polishing(self, view);
        return;
    }
    sc_melt_advance(&self->melt, view->problem->kernels, between(self->recipe.heats, progress),
                    between(self->recipe.prices, progress), &view->meter);
    if (progress > FIRST_LOOK && self->melt.state.sweeps >= self->looked_at + SWEEPS_PER_LOOK)
        look(self, view);
}

/* Returns false if it has to give up. */
static bool reorder(jobs_engine *self, sc_view *view, double progress) {
    sc_reordering *reordering = &self->reordering;
    if (!sc_reordering_reach(reordering, progress, &view->meter))
        return false;
    if (progress == 1)
        take_schedule(self);
    else
        sc_reordering_advance(
            reordering, between(self->recipe.polish_heats, sc_reordering_progress(reordering, progress)),
            &view->meter);
    return true;
}

static void polish(jobs_engine *self, sc_view *view) {
    const bool over = sc_run_ticks_before(&self->plan, view, 0) <= 0;
    const double progress =
        over ? 1 : fmax(sc_run_progress(&self->plan, view) - self->polish_from, 0) / (1 - self->polish_from);
    if (!self->jobs->capacity) {
        sc_reinsertion_advance(&self->reinsertion, between(self->recipe.polish_heats, progress),
                               &view->meter);
        self->best_cost = self->reinsertion.best_cost;
    }
    if ((self->jobs->capacity && !reorder(self, view, progress)) || over)
        end_run(self, view);
}

/* The run has met all its deadlines. It goes on for a shorter schedule if that is what counts. */
static void raise_goal(jobs_engine *self, sc_view *view) {
    offer(self, view);
    if (!sc_minimizes_colors(view->problem->objective) ||
        sc_best_known(view).colors <= view->snapshot.bounds.colors_lower) {
        end_run(self, view);
        return;
    }
    self->stride = fmin(2 * self->stride, 0.5);
    set_goal(self, view);
    if (self->phase == POLISHING)
        start_polishing(self, view);
    else if (!sc_melt_start(&self->melt, &self->goal, self->best, &view->meter))
        end_run(self, view);
}

static bool step(void *state, sc_view *view) {
    jobs_engine *self = state;
    (self->phase == IDLE ? start_run : self->phase == MELTING ? melt : polish)(self, view);
    if (self->phase != IDLE && !self->goal.weighs && self->best_cost.lateness == 0)
        raise_goal(self, view);
    if (self->phase != IDLE &&
        view->meter.ticks - self->offered_at > SWEEPS_PER_OFFER * sweep_ticks(self->jobs->graph))
        offer(self, view);
    return true;
}

static void finish(void *state, sc_view *view) {
    jobs_engine *self = state;
    if (self->phase != IDLE)
        offer(self, view);
}

const sc_engine sc_jobs_engine = {.name = "anneal-jobs",
                                  .counter_name = "runs",
                                  .selective = true,
                                  .follows = "anneal",
                                  .serves = SC_JOB_TERMS,
                                  .needs_terms = SC_DURATIONS,
                                  .least_ticks = least_ticks,
                                  .create = create,
                                  .state_size = sizeof(jobs_engine),
                                  .step = step,
                                  .finish = finish};
