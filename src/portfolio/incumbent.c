#include "portfolio/incumbent.h"

#include <stdlib.h>

#include "core/control.h"

enum { FIRST_HISTORY_CAPACITY = 256 };

bool sc_incumbent_init(sc_incumbent *incumbent, const sumcolor_graph *graph, sc_objective objective,
                       sc_facts facts, double start) {
    *incumbent = (sc_incumbent){.graph = graph,
                                .objective = objective,
                                .start = start,
                                .outlook = {.best = SC_NO_SCORE, .bound_source = "greedy"},
                                .facts = facts,
                                .color = calloc((size_t)graph->vertices + 1, sizeof(int32_t)),
                                .history = calloc(FIRST_HISTORY_CAPACITY, sizeof(sumcolor_improvement)),
                                .history_capacity = FIRST_HISTORY_CAPACITY};
    omp_init_lock(&incumbent->lock);
    return incumbent->color && incumbent->history;
}

void sc_incumbent_free(sc_incumbent *incumbent) {
    if (!incumbent->graph)
        return;
    omp_destroy_lock(&incumbent->lock);
    sc_certificate_free(&incumbent->certificate);
    free(incumbent->color);
    free(incumbent->history);
}

void sc_incumbent_lock(sc_incumbent *incumbent) {
    omp_set_lock(&incumbent->lock);
    incumbent->locked_at = sc_now();
}

void sc_incumbent_unlock(sc_incumbent *incumbent) {
    incumbent->lock_seconds += sc_now() - incumbent->locked_at;
    omp_unset_lock(&incumbent->lock);
}

static void recompute_bounds(sc_incumbent *incumbent, const char *source) {
    const sumcolor_bounds bounds =
        sc_derive_bounds(incumbent->graph, &incumbent->facts, incumbent->outlook.best);
    if (bounds.sum_lower > incumbent->outlook.bounds.sum_lower)
        incumbent->outlook.bound_source = source;
    incumbent->outlook.bounds = bounds;
    sc_bound_history_add(&incumbent->bound_history,
                         (sumcolor_bound_step){incumbent->locked_at - incumbent->start, bounds.sum_lower,
                                               bounds.colors_lower, source});
    atomic_fetch_add(&incumbent->revision, 1);
}

static void record(sc_incumbent *incumbent, const char *engine) {
    if (incumbent->history_count == incumbent->history_capacity) {
        sumcolor_improvement *longer =
            realloc(incumbent->history, 2 * incumbent->history_capacity * sizeof *longer);
        if (longer) {
            incumbent->history = longer;
            incumbent->history_capacity *= 2;
        } else {
            incumbent->history_count--; /* the newest entry matters most */
        }
    }
    const sc_outlook *now = &incumbent->outlook;
    incumbent->history[incumbent->history_count++] =
        (sumcolor_improvement){.seconds = incumbent->locked_at - incumbent->start,
                               .sum = now->best.sum,
                               .colors = now->best.colors,
                               .engine = engine,
                               .sum_lower = now->bounds.sum_lower,
                               .ubs = now->bounds.ubs,
                               .pruned = now->bounds.pruned};
}

bool sc_incumbent_submit(sc_incumbent *incumbent, const int32_t *color, sc_score score, const char *engine) {
    const int32_t vertices = incumbent->graph->vertices;
    int32_t largest = 0;
    for (int32_t v = 0; v < vertices; v++)
        largest += color[v] == 0;
    sc_incumbent_lock(incumbent);
    const bool better = sc_better(incumbent->objective, score, incumbent->outlook.best);
    if (better) {
        SC_COPY(incumbent->color, color, vertices);
        incumbent->outlook.best = score;
        incumbent->outlook.version++;
        incumbent->facts.alpha_lower = SC_MAX(incumbent->facts.alpha_lower, largest);
        recompute_bounds(incumbent, engine);
        record(incumbent, engine);
    }
    sc_incumbent_unlock(incumbent);
    return better;
}

void sc_incumbent_learn(sc_incumbent *incumbent, const sc_facts *facts, sc_certificate *certificate,
                        const char *prover) {
    sc_incumbent_lock(incumbent);
    if (facts->certified > incumbent->facts.certified) {
        const sc_certificate replaced = incumbent->certificate;
        incumbent->certificate = *certificate;
        incumbent->certified_at = incumbent->locked_at - incumbent->start;
        *certificate = replaced;
    }
    if (sc_facts_merge(&incumbent->facts, facts))
        recompute_bounds(incumbent, prover);
    sc_incumbent_unlock(incumbent);
}

bool sc_incumbent_poll(sc_incumbent *incumbent, uint64_t *seen, sc_outlook *outlook) {
    if (atomic_load(&incumbent->revision) == *seen)
        return false;
    sc_incumbent_lock(incumbent);
    *seen = atomic_load(&incumbent->revision);
    *outlook = incumbent->outlook;
    sc_incumbent_unlock(incumbent);
    return true;
}

sc_score sc_incumbent_fetch(sc_incumbent *incumbent, int32_t *color) {
    sc_incumbent_lock(incumbent);
    const sc_score score = incumbent->outlook.best;
    SC_COPY(color, incumbent->color, incumbent->graph->vertices);
    sc_incumbent_unlock(incumbent);
    return score;
}
