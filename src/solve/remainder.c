#include "solve/remainder.h"

#include "solve/start.h"

static sc_score submit_lifted(sc_remainder *remainder, const int32_t *color, sc_credit credit) {
    const sumcolor_graph *graph = remainder->presolve.whole;
    int32_t other = 0;
    sc_lock_take(&remainder->lock);
    sc_presolve_lift(&remainder->presolve, color, remainder->color);
    const sc_score score =
        sc_sort_classes(&remainder->sorter, remainder->color, graph->vertices, remainder->color);
    const bool better = sc_find_conflict(graph, remainder->color, &other) == SC_NONE &&
                        sc_incumbent_submit(remainder->whole, remainder->color, score, credit);
    sc_lock_release(&remainder->lock);
    return better ? score : SC_NO_SCORE;
}

sumcolor_status sc_remainder_start(sc_remainder *remainder, const sc_problem *whole_problem,
                                   sc_incumbent *whole, sc_stop *stop, sumcolor_error *error) {
    sc_presolve *presolve = &remainder->presolve;
    sc_meter meter = {.pause_at = INT64_MAX, .stopped = sc_stop_poll, .context = stop};
    if (!sc_presolve_run(presolve, whole->graph, whole->objective, whole->color, whole->proven.colors_lower,
                         &meter))
        return SC_NO_MEMORY(error);
    sc_proof proof = {.evidence[SC_COLORS_EVIDENCE] = presolve->clique_evidence};
    const int32_t shown = presolve->clique_evidence.length ? presolve->clique : 0;
    presolve->clique_evidence = (sc_text){0};
    sc_incumbent_learn(whole,
                       &(sc_proven){.alpha_upper = INT32_MAX, .colors_lower = shown, .colors_shown = shown},
                       &proof, "presolve");
    sc_proof_free(&proof);
    if (!presolve->reduced)
        return SUMCOLOR_OK;
    const int32_t n = whole->graph->vertices;
    remainder->whole = whole;
    sc_lock_init(&remainder->lock);
    remainder->color = SC_NEW(&remainder->arena, int32_t, n);
    sc_sorter_init(&remainder->sorter, &remainder->arena, n, n);
    if (remainder->arena.failed)
        return SC_NO_MEMORY(error);
    remainder->problem = *whole_problem;
    remainder->problem.graph = &presolve->remainder;
    remainder->problem.vertices = presolve->remainder.vertices;
    sc_presolve_restrict(presolve, whole->color, remainder->color);
    const sumcolor_status status =
        sc_start_incumbent(&remainder->incumbent, &remainder->problem, &remainder->first_cover,
                           remainder->color, stop, &remainder->arena, error);
    remainder->incumbent.maker = whole->maker ? whole->maker : remainder->incumbent.maker;
    if (!status)
        submit_lifted(remainder, remainder->incumbent.color, (sc_credit){.method = "presolve"});
    return status;
}

void sc_remainder_free(sc_remainder *remainder) {
    if (remainder->whole)
        sc_lock_free(&remainder->lock);
    sc_incumbent_free(&remainder->incumbent);
    sc_certificate_free(&remainder->first_cover);
    sc_presolve_free(&remainder->presolve);
    sc_arena_free(&remainder->arena);
}

sc_score sc_remainder_submit(sc_remainder *remainder, const int32_t *color, sc_score score,
                             sc_credit credit) {
    return sc_incumbent_submit(&remainder->incumbent, color, score, credit)
               ? submit_lifted(remainder, color, credit)
               : SC_NO_SCORE;
}

void sc_remainder_follow(sc_remainder *remainder, const int32_t *whole_color, const char *prover) {
    sc_lock_take(&remainder->lock);
    sc_presolve_restrict(&remainder->presolve, whole_color, remainder->color);
    const sc_score score =
        sc_sort_classes(&remainder->sorter, remainder->color, remainder->problem.vertices, remainder->color);
    sc_incumbent_submit(&remainder->incumbent, remainder->color, score, (sc_credit){.method = prover});
    sc_lock_release(&remainder->lock);
}

void sc_remainder_learn(sc_remainder *remainder, const sc_proven *whole_proven, const char *prover) {
    /* What was peeled off takes no more colors than the clique, so any need for more lies in the remainder.
     */
    const bool in_remainder = !sc_minimizes_sum(remainder->problem.objective) &&
                              whole_proven->colors_lower > remainder->presolve.clique;
    const sc_proven proven = {.alpha_upper = whole_proven->alpha_upper,
                              .colors_lower = in_remainder ? whole_proven->colors_lower : 0};
    sc_incumbent_learn(&remainder->incumbent, &proven, NULL, prover);
}
