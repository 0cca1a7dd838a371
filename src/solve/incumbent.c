#include "solve/incumbent.h"

#include <stdlib.h>

#include "core/control.h"

enum { FIRST_HISTORY_CAPACITY = 256 };

bool sc_incumbent_init(sc_incumbent *incumbent, const sumcolor_graph *graph, sc_objective objective,
                       sc_proven proven, double start) {
    *incumbent = (sc_incumbent){.graph = graph,
                                .objective = objective,
                                .start = start,
                                .snapshot = {.best = SC_NO_SCORE, .bound_source = "greedy"},
                                .proven = proven,
                                .color = calloc((size_t)sc_coloring_length(graph) + 1, sizeof(int32_t)),
                                .history = calloc(FIRST_HISTORY_CAPACITY, sizeof(sumcolor_improvement)),
                                .history_capacity = FIRST_HISTORY_CAPACITY};
    sc_lock_init(&incumbent->lock);
    return incumbent->color && incumbent->history;
}

void sc_incumbent_free(sc_incumbent *incumbent) {
    if (!incumbent->graph)
        return;
    sc_lock_free(&incumbent->lock);
    sc_proof_free(&incumbent->proof);
    free(incumbent->color);
    free(incumbent->history);
}

void sc_incumbent_lock(sc_incumbent *incumbent) {
    sc_lock_take(&incumbent->lock);
    incumbent->locked_at = sc_now();
}

void sc_incumbent_unlock(sc_incumbent *incumbent) {
    sc_lock_release(&incumbent->lock);
}

static void recompute_bounds(sc_incumbent *incumbent, const char *source) {
    const sumcolor_bounds bounds =
        sc_derive_bounds(incumbent->graph, &incumbent->proven, incumbent->snapshot.best);
    if (bounds.sum_lower > incumbent->snapshot.bounds.sum_lower)
        incumbent->snapshot.bound_source = source;
    if (bounds.certified > incumbent->snapshot.bounds.certified)
        incumbent->certified_at = incumbent->locked_at - incumbent->start;
    incumbent->snapshot.impossible = sc_is_impossible(incumbent->graph, &incumbent->proven, &bounds);
    incumbent->snapshot.settled = incumbent->proven.settled;
    SC_ASSERT(incumbent->snapshot.best.breach > 0 ||
              (bounds.sum_lower <= incumbent->snapshot.best.sum &&
               bounds.colors_lower <= incumbent->snapshot.best.colors && !incumbent->snapshot.impossible));
    incumbent->snapshot.bounds = bounds;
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
    const sc_snapshot *now = &incumbent->snapshot;
    incumbent->history[incumbent->history_count++] =
        (sumcolor_improvement){.seconds = incumbent->locked_at - incumbent->start,
                               .sum = now->best.sum,
                               .colors = now->best.colors,
                               .engine = engine,
                               .sum_lower = now->bounds.sum_lower,
                               .ubs = now->bounds.ubs,
                               .pruned = now->bounds.pruned,
                               .cost = now->best.cost};
}

bool sc_incumbent_submit(sc_incumbent *incumbent, const int32_t *color, sc_score score, sc_credit credit) {
    const int32_t vertices = incumbent->graph->vertices;
    SC_ASSERT(!sc_is_plain(&incumbent->graph->rules) || sc_is_canonical(color, vertices, score));
    int32_t largest = 0;
    for (int32_t v = 0; v < vertices; v++)
        largest += color[v] == 0;
    sc_incumbent_lock(incumbent);
    const bool better = sc_better(incumbent->objective, score, incumbent->snapshot.best);
    if (better) {
        SC_COPY(incumbent->color, color, sc_coloring_length(incumbent->graph));
        incumbent->snapshot.best = score;
        incumbent->snapshot.version++;
        incumbent->maker = credit.alone ? credit.method : NULL;
        incumbent->proven.alpha_lower = SC_MAX(incumbent->proven.alpha_lower, largest);
        incumbent->snapshot.author = credit.unaided  ? credit.method
                                     : credit.author ? credit.author
                                                     : incumbent->snapshot.author;
        recompute_bounds(incumbent, credit.method);
        if (score.breach == 0)
            record(incumbent, credit.method);
    }
    sc_incumbent_unlock(incumbent);
    return better;
}

void sc_incumbent_note_warm_up(sc_incumbent *incumbent, int64_t sum, const char *engine) {
    sc_warm_up *own = &incumbent->warm_up;
    sc_incumbent_lock(incumbent);
    if (!incumbent->snapshot.author && (own->count == 0 || sum < own->steps[own->count - 1].sum)) {
        own->count += own->count < SC_LENGTH(own->steps);
        own->steps[own->count - 1] = (sumcolor_improvement){
            .seconds = incumbent->locked_at - incumbent->start, .sum = sum, .engine = engine};
    }
    sc_incumbent_unlock(incumbent);
}

static void exchange_evidence(sc_incumbent *incumbent, const sc_proven *before, sc_proof *proof) {
    const sc_proven *now = &incumbent->proven;
    const sc_proof held = incumbent->proof;
    const bool stronger[SC_EVIDENCE_KINDS] = {
        [SC_ALPHA_EVIDENCE] = now->alpha_shown != before->alpha_shown,
        [SC_LARGEST_EVIDENCE] = now->largest_class_limit != before->largest_class_limit,
        [SC_COLORS_EVIDENCE] = now->colors_shown != before->colors_shown};
    if (now->certified != before->certified) {
        incumbent->proof.sum = proof->sum;
        proof->sum = held.sum;
    }
    for (int32_t i = 0; i < SC_EVIDENCE_KINDS; i++)
        if (stronger[i]) {
            incumbent->proof.evidence[i] = proof->evidence[i];
            proof->evidence[i] = held.evidence[i];
        }
}

void sc_incumbent_learn(sc_incumbent *incumbent, const sc_proven *proven, sc_proof *proof,
                        const char *prover) {
    sc_incumbent_lock(incumbent);
    const sc_proven before = incumbent->proven;
    if (sc_proven_merge(&incumbent->proven, proven))
        recompute_bounds(incumbent, prover);
    if (proof)
        exchange_evidence(incumbent, &before, proof);
    sc_incumbent_unlock(incumbent);
}

bool sc_incumbent_poll(sc_incumbent *incumbent, uint64_t *seen, sc_snapshot *snapshot) {
    if (atomic_load(&incumbent->revision) == *seen)
        return false;
    sc_incumbent_lock(incumbent);
    *seen = atomic_load(&incumbent->revision);
    *snapshot = incumbent->snapshot;
    sc_incumbent_unlock(incumbent);
    return true;
}

sc_score sc_incumbent_fetch(sc_incumbent *incumbent, int32_t *color, int32_t length, const char **maker) {
    sc_incumbent_lock(incumbent);
    *maker = incumbent->maker;
    const sc_score score = incumbent->snapshot.best;
    SC_COPY(color, incumbent->color, length);
    sc_incumbent_unlock(incumbent);
    return score;
}
