#include "solve/relaxation.h"

#include <math.h>

#include "core/sort.h"
#include "search/class_matching.h"
#include "solve/start.h"

enum { MENDING_MOVES_PER_VERTEX = 10 };

/* `score` is that of `color` under the rules, and self->color holds it in their order. */
static sc_score mend(sc_relaxation *self, const int32_t *color, int32_t classes, sc_score score) {
    const sumcolor_graph *graph = self->ruled_problem->graph;
    sc_meter meter = {.pause_at = INT64_MAX, .stopped = sc_stop_poll, .context = self->stop};
    if (graph->rules.binding & SC_ALLOWED) {
        SC_COPY(self->color, color, graph->vertices);
        sc_match_classes(graph, self->color, classes, self->matching_costs);
        score = sc_appraise(&self->sorter, graph, self->color, self->color);
    }
    if (score.breach == 0)
        return score;
    return sc_conflict_solve(&self->mender, sc_task_within_rules(self->ruled_problem, self->color),
                             MENDING_MOVES_PER_VERTEX, self->color, &meter)
               ? sc_appraise(&self->sorter, graph, self->color, self->color)
               : SC_NO_SCORE;
}

static sc_score submit_mended(sc_relaxation *self, const int32_t *color, sc_score plain, sc_credit credit) {
    const sc_objective objective = self->problem.objective;
    int32_t other = 0;
    sc_lock_take(&self->lock);
    const sc_score unmended = sc_appraise(&self->sorter, self->ruled_problem->graph, color, self->color);
    const sc_score score = mend(self, color, plain.colors, unmended);
    if (score.breach == 0)
        atomic_store(&self->mending_cost, (double)score.sum / fmax((double)unmended.sum, 1) - 1);
    const bool better = score.breach == 0 && sc_find_conflict(&self->graph, self->color, &other) == SC_NONE &&
                        sc_incumbent_submit(self->ruled, self->color, score, credit);
    atomic_store(&self->mending_ratio,
                 score.breach ? INFINITY : sc_value(objective, score) / sc_value(objective, plain));
    sc_lock_release(&self->lock);
    return better ? score : SC_NO_SCORE;
}

/* Returns false when out of memory. */
static bool sort_weights(sc_relaxation *self) {
    const sumcolor_graph *graph = self->ruled_problem->graph;
    const int64_t *weights = graph->rules.weights;
    self->least_weight = 1;
    if (!weights)
        return true;
    sc_arena scratch = {0};
    double *key = SC_NEW(&scratch, double, graph->vertices);
    self->excess_weight = SC_NEW(&self->arena, int64_t, graph->vertices + 1);
    for (int32_t v = 0; key && v < graph->vertices; v++)
        key[v] = (double)weights[v];
    const bool sorted =
        key && self->excess_weight && sc_order_by_falling_key(key, graph->vertices, self->color);
    self->least_weight = sorted ? weights[self->color[graph->vertices - 1]] : 0;
    for (int32_t i = 0; sorted && i < graph->vertices; i++)
        self->excess_weight[i + 1] = self->excess_weight[i] + weights[self->color[i]] - self->least_weight;
    sc_arena_free(&scratch);
    return sorted;
}

sumcolor_status sc_start_relaxation(sc_relaxation *self, const sc_problem *ruled_problem, sc_incumbent *ruled,
                                    sc_stop *stop, sumcolor_error *error) {
    const sumcolor_graph *graph = ruled_problem->graph;
    self->graph = *graph;
    self->graph.rules = (sc_rules){0};
    self->problem = *ruled_problem;
    self->problem.graph = &self->graph;
    self->ruled_problem = ruled_problem;
    self->stop = stop;
    const sumcolor_status status = sc_start_incumbent(&self->incumbent, &self->problem, &self->first_cover,
                                                      NULL, stop, &self->arena, error);
    if (status || sc_stop_poll(stop))
        return status;
    self->color = SC_NEW(&self->arena, int32_t, graph->vertices);
    self->matching_costs = SC_NEW(&self->arena, double, SC_MATCHING_SCRATCH);
    sc_sorter_init_for(&self->sorter, &self->arena, graph, graph->vertices);
    sc_conflict_init(&self->mender, &self->arena, graph, graph->rules.horizon, 1);
    if (self->arena.failed || !sort_weights(self))
        return SC_NO_MEMORY(error);
    self->ruled = ruled;
    sc_lock_init(&self->lock);
    sc_carry_bounds_over(self, "greedy");
    if (sc_stop_poll(stop))
        return SUMCOLOR_OK;
    atomic_store(&self->mending_cost, INFINITY);
    submit_mended(self, self->incumbent.color, self->incumbent.snapshot.best,
                  (sc_credit){.method = SC_GREEDY, .alone = true});
    return SUMCOLOR_OK;
}

void sc_free_relaxation(sc_relaxation *self) {
    if (self->ruled)
        sc_lock_free(&self->lock);
    sc_incumbent_free(&self->incumbent);
    sc_certificate_free(&self->first_cover);
    sc_arena_free(&self->arena);
}

sc_score sc_submit_relaxed(sc_relaxation *self, const int32_t *color, sc_score score, sc_credit credit) {
    return sc_incumbent_submit(&self->incumbent, color, score, credit)
               ? submit_mended(self, color, score, credit)
               : SC_NO_SCORE;
}

int64_t sc_layered_bound(const sc_relaxation *self, int64_t plain_bound, int32_t alpha) {
    const int32_t n = self->graph.vertices;
    int64_t bound = self->least_weight * plain_bound;
    for (int64_t placed = 0; self->excess_weight && placed < n; placed += SC_MAX(alpha, 1))
        bound += self->excess_weight[n] - self->excess_weight[placed];
    return bound;
}

void sc_carry_bounds_over(sc_relaxation *self, const char *prover) {
    sc_incumbent_lock(&self->incumbent);
    const sumcolor_bounds plain = self->incumbent.snapshot.bounds;
    const int32_t alpha = self->incumbent.proven.alpha_shown;
    sc_incumbent_unlock(&self->incumbent);
    const sc_proven carried = {.alpha_upper = INT32_MAX,
                               .sum_lower = sc_layered_bound(self, plain.sum_lower, alpha),
                               .by_layers = sc_layered_bound(self, plain.certified, alpha)};
    sc_incumbent_learn(self->ruled, &carried, NULL, prover);
}
