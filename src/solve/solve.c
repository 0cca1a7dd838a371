#include "solve/solve.h"

#include <math.h>
#include <stdlib.h>

#include "core/threads.h"
#include "provers/jobs/late_jobs.h"
#include "provers/rules/obstacles.h"
#include "solve/applicability.h"
#include "solve/evidence.h"
#include "solve/guests.h"
#include "solve/memory_plan.h"
#include "solve/scheduler.h"
#include "solve/shares.h"
#include "solve/start.h"

/* Unfinished runs get this long, in all, to hand in something after the stop. */
static const double FINISHING_SECONDS = 0.02;

/* The standard deviation of the durations, over their mean. */
static const double MOST_SPREAD_FOR_BATCHES = 0.3;

enum { BASE_BYTES = 8 << 20 };
/* For a short reason why no coloring exists: before the search, and after a proof that gave none. */
enum { FIRST_LOOK_TICKS = 20000000, LAST_LOOK_TICKS = 200000000 };

typedef struct solve {
    sumcolor_params params;
    sumcolor_graph graph; /* the request's, with what the solve derives from its rules */
    sc_problem problem;
    sc_remainder remainder;
    sc_relaxation relaxation, batches;
    sc_certificate first_cover;
    sc_arena arena;
    sc_incumbent incumbent;
    sc_stop stop;
    sc_roster roster;
    int32_t team_size; /* the threads that can be started */
    sc_observer observer;
    const sc_keeper *keeper;
    sumcolor_result *result;
    sumcolor_error obstacle; /* why no coloring keeps the rules, or empty */
} solve;

/* Under durations, the engines on the matrix work on an easier problem. */
static sc_problem *searched_problem(solve *self) {
    return self->remainder.presolve.reduced                 ? &self->remainder.sub.problem
           : self->batches.started                          ? &self->batches.sub.problem
           : self->problem.jobs && self->relaxation.started ? &self->relaxation.sub.problem
                                                            : &self->problem;
}

/* Gives the provers and the engines what they work on, beyond the adjacency lists. */
static bool represent(solve *self, const sc_request *request, const sc_method_settings *use) {
    sc_problem *searched = searched_problem(self);
    const bool for_provers = self->problem.vertices <= SC_PROVER_MAX_VERTICES;
    if (for_provers && !sc_start_matrix(&self->problem, &self->arena, &self->stop))
        return false;
    if (self->problem.jobs)
        searched->matrix = self->problem.matrix;
    const bool for_engines =
        !request->provers_only && !searched->jobs &&
        (searched->vertices <= SC_PROVER_MAX_VERTICES ||
         sc_engines_want_matrix(searched, &self->params, request->methods, use, request->method_count));
    if (for_engines && !searched->matrix && !sc_start_matrix(searched, &self->arena, &self->stop))
        return false;
    if (self->relaxation.started)
        self->relaxation.sub.problem.matrix = searched->matrix;
    /* If no rule binds, the engines work on the relaxation. */
    if (self->relaxation.started && !self->graph.rules.binding)
        searched = &self->relaxation.sub.problem;
    const bool for_twins = !request->provers_only && self->params.presolve &&
                           sc_minimizes_sum(searched->objective) &&
                           sc_sizes_decide(&searched->graph->rules) && !sc_stop_poll(&self->stop);
    return !for_twins || sc_find_twins(&searched->twins, &self->arena, searched->graph);
}

static bool enrol_engines(solve *self, const sc_request *request) {
    sc_method_settings use[SC_METHOD_COUNT];
    for (int32_t id = 0; id < request->method_count; id++) {
        use[id] = self->params.methods[id];
        if (request->methods[id].prover)
            use[id].enabled &= request->provers_only || self->params.bounds_share > 0;
        else
            use[id].enabled &= !request->provers_only;
    }
    self->roster.problem = &self->problem;
    self->roster.incumbent = &self->incumbent;
    self->roster.remainder = self->remainder.presolve.reduced ? &self->remainder : NULL;
    self->roster.relaxation = self->relaxation.started ? &self->relaxation : NULL;
    self->roster.batches = self->batches.started ? &self->batches : NULL;
    self->roster.stop = &self->stop;
    self->roster.worker_capacity = (int32_t)self->params.threads;
    self->roster.count = request->method_count;
    return represent(self, request, use) && sc_roster_init(&self->roster, request->methods, use) &&
           sc_start_policy(&self->roster);
}

/* The graph, the incumbent and its snapshots, and what the program needs besides. */
static size_t fixed_bytes(const solve *self) {
    const sumcolor_graph *graph = self->problem.graph;
    return 8 * (size_t)graph->edges + 32 * (size_t)graph->vertices + 3 * graph->labels.names.text_capacity +
           self->arena.bytes + self->remainder.presolve.arena.bytes + self->remainder.sub.arena.bytes +
           self->relaxation.sub.arena.bytes + self->batches.sub.arena.bytes + self->roster.arena.bytes +
           BASE_BYTES;
}

static void log_skipped(const solve *self) {
    if (self->roster.remainder)
        sc_log(self->stop.control, SUMCOLOR_LOG_INFO, "%d vertices need no search; %d are left",
               self->problem.vertices - self->remainder.sub.problem.vertices,
               self->remainder.sub.problem.vertices);
    for (const sc_entry *entry = self->roster.entries; entry < self->roster.entries + self->roster.count;
         entry++)
        if (entry->weight > 0 && entry->skipped && !entry->method.selective &&
            sc_sizes_decide(&self->graph.rules))
            sc_log(self->stop.control, SUMCOLOR_LOG_INFO, "skipping %s: %s", entry->method.name,
                   entry->skipped);
}

static void finish_open_runs(sc_roster *roster, bool deterministic) {
    const double deadline = sc_now() + FINISHING_SECONDS;
    const int reason = atomic_load(&roster->stop->reason);
    if (reason == SUMCOLOR_STOP_OPTIMAL || reason == SUMCOLOR_STOP_TARGET)
        return;
    const bool repeatable =
        deterministic && (reason == SUMCOLOR_STOP_WORK_LIMIT || reason == SUMCOLOR_STOP_FINISHED);
    if (roster->policy.leader)
        sc_worker_finish(roster, roster->entries[roster->policy.leader - roster->policy.candidates].workers);
    for (int32_t i = 0; i < roster->worker_capacity; i++)
        for (int32_t id = 0; id < roster->count && (repeatable || sc_now() < deadline); id++)
            sc_worker_finish(roster, &roster->entries[id].workers[i]);
}

static void lead(void *context, int32_t team_size) {
    solve *self = context;
    self->result->summary.threads = self->params.deterministic
                                        ? sc_run_in_lockstep(&self->roster, &self->observer, team_size)
                                        : sc_run_freely(&self->roster, &self->observer, team_size);
}

static void search(solve *self) {
    self->observer = (sc_observer){.roster = &self->roster, .result = self->result, .keeper = self->keeper};
    if (self->keeper)
        self->keeper->resume(self->keeper->context, &self->roster, self->result, &self->first_cover);
    sc_observe(&self->observer);
    atomic_store(&self->stop.last_improvement, sc_now());
    if (sc_stop_poll(&self->stop))
        return;
    if (self->team_size < self->params.threads)
        sc_log(self->stop.control, SUMCOLOR_LOG_WARNING,
               "running on %d of %lld threads: the limits on this process allow no more", self->team_size,
               (long long)self->params.threads);
    sc_lead_team(self->team_size, lead, self);
    finish_open_runs(&self->roster, self->params.deterministic);
}

/* They come last, so that no prover builds on them and the provers can refute them. */
static sumcolor_status apply_trusted(solve *self, const sc_proven *trusted, sumcolor_error *error) {
    if (trusted->alpha_upper < self->incumbent.proven.alpha_lower)
        return SC_BAD_INPUT(error, "alpha %d is too small: the graph has a stable set of %d vertices",
                            trusted->alpha_upper, self->incumbent.proven.alpha_lower);
    sc_incumbent_learn(&self->incumbent, trusted, NULL, "given");
    return SUMCOLOR_OK;
}

static bool look_for_obstacle(solve *self, int64_t ticks) {
    sc_meter meter = {.pause_at = ticks, .stopped = sc_stop_is_late, .context = &self->stop};
    if (!(self->problem.jobs
              ? sc_find_late_jobs(self->problem.jobs, SC_MAX(self->incumbent.proven.late_job - 1, 0), &meter,
                                  &self->obstacle)
              : sc_find_obstacle(self->problem.graph, &meter, &self->obstacle)))
        return false;
    if (self->obstacle.message[0])
        sc_incumbent_learn(&self->incumbent, &(sc_proven){.alpha_upper = INT32_MAX, .impossible = true}, NULL,
                           "greedy");
    return true;
}

static sumcolor_status explain_impossibility(solve *self, sumcolor_error *error) {
    if (!self->obstacle.message[0] && !look_for_obstacle(self, LAST_LOOK_TICKS))
        return SC_NO_MEMORY(error);
    if (!self->obstacle.message[0])
        sc_explain(&self->obstacle, "%s",
                   self->incumbent.proven.impossible ? "a complete search found none"
                   : self->result->bounds.colors_lower > self->problem.graph->rules.horizon
                       ? "the graph needs more colors than the rules allow"
                       : "not even a fractional coloring keeps them");
    self->result->reason = self->obstacle;
    self->result->summary.reason = self->result->reason.message;
    return SUMCOLOR_OK;
}

static sumcolor_status check_answer(const solve *self, sumcolor_error *error) {
    const sumcolor_result *result = self->result;
    if (result->bounds.sum_lower > result->summary.sum)
        return SC_FAIL(error, SUMCOLOR_WRONG, "internal fault: the lower bound exceeds the sum");
    int64_t sum = 0;
    int32_t other = 0;
    const bool right =
        result->ruled
            ? !sumcolor_coloring_check(self->problem.graph, result->colors, &sum, &other, NULL) &&
                  sum == result->summary.sum &&
                  (!self->graph.rules.spread || result->spread.cost == self->incumbent.snapshot.best.cost)
            : sc_find_conflict(self->problem.graph, result->colors, &other) == SC_NONE;
    return right ? SUMCOLOR_OK
                 : SC_FAIL(error, SUMCOLOR_WRONG, "internal fault: the best coloring failed its last check");
}

/* The user chose these engines, and should not take the first coloring for their work. */
static void warn_of_idle_engines(const solve *self) {
    const sumcolor_result *result = self->result;
    const sumcolor_engine_report *busiest = NULL;
    for (const sumcolor_engine_report *engine = result->engines;
         engine < result->engines + result->engine_count; engine++) {
        if (!engine->prover && (engine->improvements > 0 || (engine->best >= 0 && engine->counter > 0)))
            return;
        busiest = !engine->prover && engine->work > 0 && (!busiest || engine->work > busiest->work) ? engine
                                                                                                    : busiest;
    }
    if (busiest && !self->params.proofs.feedback && result->summary.feasible && !result->summary.optimal &&
        result->summary.stop_reason != SUMCOLOR_STOP_TARGET &&
        result->summary.stop_reason != SUMCOLOR_STOP_GAP)
        sc_log(self->stop.control, SUMCOLOR_LOG_WARNING,
               "%s has produced nothing in %.2f s; the coloring is that of %s", busiest->name,
               busiest->seconds, result->history[result->history_count - 1].engine);
}

static sumcolor_status conclude(solve *self, sumcolor_error *error) {
    const sumcolor_control *control = self->stop.control;
    sumcolor_result *result = self->result;
    if (!sc_result_refresh(result, &self->roster))
        return SC_NO_MEMORY(error);
    const int64_t faults = sc_result_add_engines(result, &self->roster);
    if (faults > 0)
        sc_log(control, SUMCOLOR_LOG_WARNING, "internal fault: %lld improper colorings were discarded",
               (long long)faults);
    warn_of_idle_engines(self);
    const sumcolor_stop_reason reason = result->summary.stop_reason;
    if (self->params.deterministic && (reason == SUMCOLOR_STOP_TIME_LIMIT || reason == SUMCOLOR_STOP_STALL))
        sc_log(control, SUMCOLOR_LOG_WARNING,
               "the clock ended this run, so it may not repeat; set a work limit that comes first");
    result->bound_history = self->incumbent.bound_history;
    if (!sc_result_take_evidence(result, &self->roster, &self->first_cover))
        return SC_NO_MEMORY(error);
    const sumcolor_status status = result->summary.feasible              ? check_answer(self, error)
                                   : self->incumbent.snapshot.impossible ? explain_impossibility(self, error)
                                                                         : SUMCOLOR_OK;
    if (status)
        return status;
    if (control->progress)
        control->progress(control->progress_context, result);
    return atomic_load(&self->roster.out_of_memory) ? SC_NO_MEMORY(error) : SUMCOLOR_OK;
}

static bool needs_no_repair(const solve *self) {
    const sumcolor_graph *graph = &self->graph;
    const int32_t *home = graph->rules.home;
    const sc_score best = self->incumbent.snapshot.best;
    bool whole = home && best.breach == 0 && best.moves == 0;
    for (int32_t v = 0; whole && v < graph->vertices; v++)
        whole = home[v] != SC_NONE && (!graph->rules.rooms.priced || sc_parts_of(graph, home, v)->room);
    return whole;
}

/* Jobs of nearly one length are best run in batches, which are the classes of a coloring. */
static sumcolor_status relax_durations(solve *self, sumcolor_error *error) {
    if (sc_duration_spread(&self->graph) > MOST_SPREAD_FOR_BATCHES)
        return SUMCOLOR_OK;
    const sc_rules kept = sc_rules_of_batches(self->problem.jobs);
    const sumcolor_status status = sc_start_relaxation(&self->relaxation, &self->problem, &self->incumbent,
                                                       (sc_rules){0}, &self->stop, error);
    return status || !self->relaxation.started || !(kept.weights || kept.capacity || kept.relations)
               ? status
               : sc_start_relaxation(&self->batches, &self->problem, &self->incumbent, kept, &self->stop,
                                     error);
}

/* Finds the terms that bind, and sets the plain problem beside the ruled one. */
static sumcolor_status weigh_terms(solve *self, sumcolor_error *error) {
    sc_rules *rules = &self->graph.rules;
    rules->binding = sc_binding_terms(&self->graph, self->incumbent.snapshot.bounds.alpha_upper);
    if (sc_is_plain(rules) || rules->terms & (SC_REPAIR | SC_SPREAD | SC_CALENDAR_TERMS) ||
        sc_stop_poll(&self->stop))
        return SUMCOLOR_OK;
    if (self->problem.jobs)
        return relax_durations(self, error);
    if (rules->terms & SC_RISING_COSTS)
        sc_measure_cost_bend(rules, self->incumbent.snapshot.best.colors);
    if (rules->binding & SC_WEIGHTS && !sc_roughen_weights(&self->graph, &self->arena))
        return SC_NO_MEMORY(error);
    return sc_start_relaxation(&self->relaxation, &self->problem, &self->incumbent, (sc_rules){0},
                               &self->stop, error);
}

static sumcolor_status start(solve *self, const sc_request *request, sumcolor_error *error) {
    int64_t sum = 0;
    int32_t colors = 0;
    sumcolor_status status =
        request->initial && !request->graph->rules.home
            ? sumcolor_coloring_check(request->graph, request->initial, &sum, &colors, error)
            : SUMCOLOR_OK;
    if (!status && !sc_order_colors_by_cost(&self->graph.rules, &self->arena))
        status = SC_NO_MEMORY(error);
    if (!status)
        status = sc_start_incumbent(&self->incumbent, &self->problem, &self->first_cover, request->initial,
                                    &self->stop, &self->arena, error);
    if (!status && self->incumbent.snapshot.best.breach > 0 && !look_for_obstacle(self, FIRST_LOOK_TICKS))
        status = SC_NO_MEMORY(error);
    if (!status && self->graph.rules.terms && self->graph.vertices > 0 &&
        !self->incumbent.snapshot.impossible)
        status = weigh_terms(self, error);
    if (status || (request->provers_only && !self->incumbent.snapshot.impossible))
        return status;
    if (needs_no_repair(self))
        sc_incumbent_learn(&self->incumbent, &(sc_proven){.alpha_upper = INT32_MAX, .settled = true}, NULL,
                           "initial");
    sc_stop_review(&self->stop, &self->incumbent.snapshot, 0);
    /* Parts that are set aside still share the colors and their capacity. */
    if (!self->params.presolve || request->graph->rules.terms != 0 || sc_stop_poll(&self->stop))
        return SUMCOLOR_OK;
    status = sc_remainder_start(&self->remainder, &self->problem, &self->incumbent, &self->stop, error);
    sc_stop_review(&self->stop, &self->incumbent.snapshot, 0);
    return status;
}

static sumcolor_status run(solve *self, const sc_request *request, sumcolor_error *error) {
    if (!self->problem.kernels)
        return SC_BAD_INPUT(error, "kernels: this processor or build lacks that instruction set; use auto");
    atomic_store(&self->stop.last_improvement, INFINITY);
    const sumcolor_status started = start(self, request, error);
    if (started)
        return started;
    if (request->provers_only && self->problem.vertices == 0)
        sc_stop_for(&self->stop, SUMCOLOR_STOP_FINISHED);
    if (!enrol_engines(self, request))
        return SC_NO_MEMORY(error);
    self->team_size = sc_stop_poll(&self->stop) ? 1 : sc_threads_possible((int32_t)self->params.threads);
    if (!sc_plan_memory(&self->roster, fixed_bytes(self), sc_team_space(self->team_size)))
        return SC_BAD_INPUT(error, "memory_limit: this graph needs %zu MiB before any engine runs",
                            (fixed_bytes(self) >> 20) + 1);
    const sc_snapshot *first = &self->incumbent.snapshot;
    if (!request->provers_only && !sc_stop_poll(&self->stop) &&
        !sc_is_optimal(self->problem.objective, first->best, &first->bounds) &&
        sc_require_an_engine(&self->roster, error))
        return SUMCOLOR_BAD_INPUT;
    log_skipped(self);
    self->result = sc_result_new(&self->roster);
    if (!self->result)
        return SC_NO_MEMORY(error);
    self->result->params.time_limit = request->params.time_limit;
    search(self);
    sc_admit_offers(&self->roster, self->result);
    if (self->keeper)
        self->keeper->close(self->keeper->context);
    const sumcolor_status trusted = apply_trusted(self, &request->trusted, error);
    return trusted ? trusted : conclude(self, error);
}

sumcolor_status sc_solve(const sc_request *request, sumcolor_control *control, sumcolor_result **result,
                         sumcolor_error *error) {
    *result = NULL;
    solve *self = calloc(1, sizeof *self); /* it is too large for the stack of a host's thread */
    if (!self)
        return SC_NO_MEMORY(error);
    self->params = request->params;
    self->graph = *request->graph;
    self->keeper = request->keeper;
    if (self->params.threads == 0)
        self->params.threads = sc_default_threads();
    self->stop.params = &self->params;
    self->stop.control = control;
    self->stop.problem = &self->problem;
    self->params.time_limit = fmax(0, self->params.time_limit - self->stop.control->reserved);
    self->problem = (sc_problem){
        .graph = &self->graph,
        .kernels = sc_kernels_get((sc_kernel_choice)self->params.kernels),
        .proofs = self->params.proofs,
        .objective = (sc_objective)self->params.objective,
        .vertices = request->graph->vertices,
        .threads = (int32_t)self->params.threads,
        .proving_ticks = sc_ticks_allowed(&self->params) * (double)self->params.threads *
                         (request->provers_only ? 1 : sc_provers_allowance(self->params.bounds_share)),
        .cooperative = self->params.adaptive,
        .bounds_only = request->provers_only};
    if (self->stop.control->reserved > 0 && isfinite(self->params.time_limit))
        sc_log(control, SUMCOLOR_LOG_INFO, "%.1f s of the time limit are set aside for writing",
               self->stop.control->reserved);
    const sumcolor_status status = run(self, request, error);

    sc_roster_free(&self->roster);
    sc_subproblem_free(&self->relaxation.sub);
    sc_subproblem_free(&self->batches.sub);
    sc_remainder_free(&self->remainder);
    sc_incumbent_free(&self->incumbent);
    sc_certificate_free(&self->first_cover);
    sc_arena_free(&self->arena);
    if (status)
        sumcolor_result_free(self->result);
    *result = status ? NULL : self->result;
    free(self);
    return status;
}
