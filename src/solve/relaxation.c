#include "solve/relaxation.h"

#include <math.h>

#include "search/class_matching.h"

enum { MENDING_MOVES_PER_VERTEX = 10 };

/* `score` is that of `color` under the rules, and the subproblem's `color` holds it in their order. */
static sc_score mend(sc_relaxation *self, const int32_t *color, int32_t classes, sc_score score) {
    const sumcolor_graph *graph = self->ruled_problem->graph;
    int32_t *mended = self->sub.color;
    sc_meter meter = {.pause_at = INT64_MAX, .stopped = sc_stop_poll, .context = self->stop};
    if (graph->rules.binding & (SC_ALLOWED | SC_OWN_COSTS)) {
        SC_COPY(mended, color, graph->vertices);
        sc_match_classes(graph, mended, classes, self->matching_costs);
        score = sc_appraise(&self->sub.sorter, graph, mended, mended);
    }
    if (score.breach == 0)
        return score;
    return sc_conflict_solve(&self->mender, sc_task_within_rules(self->ruled_problem, mended),
                             MENDING_MOVES_PER_VERTEX, mended, &meter)
               ? sc_appraise(&self->sub.sorter, graph, mended, mended)
               : SC_NO_SCORE;
}

/* The classes become batches, in which each job starts as soon as it can. */
static sc_score schedule_batches(sc_relaxation *self, const int32_t *color) {
    sc_meter meter = sc_meter_unlimited();
    sc_order_by_time(&self->scheduler, color, &meter);
    return sc_schedule_in_order(&self->scheduler, &meter)
               ? sc_appraise(&self->sub.sorter, self->ruled_problem->graph, self->scheduler.start,
                             self->sub.color)
               : SC_NO_SCORE;
}

static sc_score lift(sc_subproblem *sub, const int32_t *color, sc_score plain) {
    sc_relaxation *self = (sc_relaxation *)sub;
    const sc_objective objective = sub->problem.objective;
    const bool jobs = self->ruled_problem->jobs;
    const sc_score unmended = jobs ? schedule_batches(self, color)
                                   : sc_appraise(&sub->sorter, self->ruled_problem->graph, color, sub->color);
    const sc_score score = jobs ? unmended : mend(self, color, plain.colors, unmended);
    if (score.breach == 0)
        atomic_store(&self->mending_cost, (double)score.sum / fmax((double)unmended.sum, 1) - 1);
    atomic_store(&self->mending_ratio,
                 score.breach ? INFINITY : sc_value(objective, score) / sc_value(objective, plain));
    return score;
}

sc_rules sc_rules_of_batches(const sc_jobs *jobs) {
    const sc_rules *rules = &jobs->graph->rules;
    return (sc_rules){.weights = rules->weights,
                      .sizes = rules->sizes,
                      .capacity = jobs->capacity,
                      .max_colors = (int32_t)ceil(rules->max_colors / jobs->mean_duration - 0.5),
                      .relations = sc_has_precedences(jobs) ? rules->relations : NULL};
}

static sumcolor_status keep_rules(sc_relaxation *self, sc_rules kept, int32_t largest_class,
                                  sumcolor_error *error) {
    sumcolor_graph *graph = &self->graph;
    graph->rules = (sc_rules){0};
    if (!kept.weights && !kept.capacity && !kept.max_colors && !kept.relations)
        return SUMCOLOR_OK;
    const sumcolor_status status = sc_settle_rules(&kept, graph, error);
    graph->rules = kept;
    graph->rules.binding = status ? 0 : sc_binding_terms(graph, largest_class);
    return graph->rules.binding & SC_WEIGHTS && !sc_roughen_weights(graph, &self->sub.arena)
               ? SC_NO_MEMORY(error)
               : status;
}

sumcolor_status sc_start_relaxation(sc_relaxation *self, const sc_problem *ruled_problem, sc_incumbent *ruled,
                                    sc_rules kept, sc_stop *stop, sumcolor_error *error) {
    const sumcolor_graph *graph = ruled_problem->graph;
    sc_subproblem *sub = &self->sub;
    self->graph = *graph;
    self->ruled_problem = ruled_problem;
    self->stop = stop;
    sub->lift = lift;
    sumcolor_status status = keep_rules(self, kept, ruled->snapshot.bounds.alpha_upper, error);
    if (!status)
        status = sc_subproblem_init(sub, ruled_problem, ruled, &self->graph)
                     ? sc_subproblem_start(sub, NULL, stop, error)
                     : SC_NO_MEMORY(error);
    if (status || sc_stop_poll(stop))
        return status;
    self->matching_costs = SC_NEW(&sub->arena, double, SC_MATCHING_SCRATCH);
    if (ruled_problem->jobs)
        sc_list_scheduler_init(&self->scheduler, &sub->arena, ruled_problem->jobs);
    else
        sc_conflict_init(&self->mender, &sub->arena, graph, graph->rules.horizon, 1);
    if (sub->arena.failed || !sc_layers_init(&self->layers, &sub->arena, graph))
        return SC_NO_MEMORY(error);
    self->started = true;
    sc_carry_bounds_over(self, "greedy");
    if (sc_stop_poll(stop))
        return SUMCOLOR_OK;
    atomic_store(&self->mending_cost, INFINITY);
    sc_submit_lifted(sub, sub->incumbent.color, sub->incumbent.snapshot.best,
                     (sc_credit){.method = SC_GREEDY, .alone = true});
    return SUMCOLOR_OK;
}

void sc_carry_bounds_over(sc_relaxation *self, const char *prover) {
    if (self->graph.rules.terms)
        return;
    sc_incumbent_lock(&self->sub.incumbent);
    const sumcolor_bounds bounds = self->sub.incumbent.snapshot.bounds;
    const sc_proven plain = self->sub.incumbent.proven;
    sc_incumbent_unlock(&self->sub.incumbent);
    /* Under costs the objective is the sum, so no certificate has to show the bounds on classes. */
    const bool on_classes = self->ruled_problem->graph->rules.terms & SC_COSTS;
    const sc_proven carried = {
        .alpha_upper = on_classes ? bounds.alpha_upper : INT32_MAX,
        .colors_lower = on_classes ? bounds.colors_lower : 0,
        .sum_lower = sc_layered_bound(&self->layers, sc_shown_bounds(bounds.sum_lower, &plain)),
        .by_layers = sc_layered_bound(&self->layers, sc_shown_bounds(bounds.certified, &plain))};
    sc_incumbent_learn(self->sub.whole, &carried, NULL, prover);
}
