#include "solve/remainder.h"

static sc_score lift(sc_subproblem *sub, const int32_t *color, sc_score score) {
    (void)score;
    sc_presolve_lift(&((sc_remainder *)sub)->presolve, color, sub->color);
    return sc_sort_classes(&sub->sorter, sub->color, sub->whole->graph->vertices, sub->color);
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
    sc_subproblem *sub = &remainder->sub;
    if (!sc_subproblem_init(sub, whole_problem, whole, &presolve->remainder))
        return SC_NO_MEMORY(error);
    sub->lift = lift;
    sc_presolve_restrict(presolve, whole->color, sub->color);
    const sumcolor_status status = sc_subproblem_start(sub, sub->color, stop, error);
    sub->incumbent.maker = whole->maker ? whole->maker : sub->incumbent.maker;
    if (!status)
        sc_submit_lifted(sub, sub->incumbent.color, sub->incumbent.snapshot.best,
                         (sc_credit){.method = "presolve"});
    return status;
}

void sc_remainder_free(sc_remainder *remainder) {
    sc_subproblem_free(&remainder->sub);
    sc_presolve_free(&remainder->presolve);
}

void sc_remainder_follow(sc_remainder *remainder, const int32_t *whole_color, const char *prover) {
    sc_subproblem *sub = &remainder->sub;
    sc_lock_take(&sub->lock);
    sc_presolve_restrict(&remainder->presolve, whole_color, sub->color);
    const sc_score score = sc_sort_classes(&sub->sorter, sub->color, sub->problem.vertices, sub->color);
    sc_incumbent_submit(&sub->incumbent, sub->color, score, (sc_credit){.method = prover});
    sc_lock_release(&sub->lock);
}

void sc_remainder_learn(sc_remainder *remainder, const sc_proven *whole_proven, const char *prover) {
    /* What was peeled off takes no more colors than the clique, so any need for more lies in the remainder.
     */
    const bool in_remainder = !sc_minimizes_sum(remainder->sub.problem.objective) &&
                              whole_proven->colors_lower > remainder->presolve.clique;
    const sc_proven proven = {.alpha_upper = whole_proven->alpha_upper,
                              .colors_lower = in_remainder ? whole_proven->colors_lower : 0};
    sc_incumbent_learn(&remainder->sub.incumbent, &proven, NULL, prover);
}
