#include "solve/evidence.h"

#include <stdlib.h>

static bool is_by_motif(const sc_incumbent *incumbent) {
    return sc_is_plain(&incumbent->graph->rules) &&
           incumbent->snapshot.bounds.certified >
               SC_MAX(incumbent->proven.certified, incumbent->graph->vertices);
}

static bool is_by_layers(const sc_incumbent *incumbent) {
    return incumbent->proven.by_layers > incumbent->proven.certified;
}

/* Leaves just the evidence that the bounds need. */
static bool complete(sc_text *evidence, const sc_incumbent *incumbent, const sc_certificate *first_cover,
                     bool for_layers) {
    const sc_proven *proven = &incumbent->proven;
    const bool by_motif = for_layers || is_by_motif(incumbent),
               for_colors = sc_minimizes_colors(incumbent->objective);
    const bool needs_alpha =
        by_motif || (for_colors && incumbent->snapshot.bounds.colors_lower >
                                       SC_MAX(proven->colors_shown, proven->colors_searched));
    if (needs_alpha && proven->alpha_shown && !evidence[SC_ALPHA_EVIDENCE].length)
        evidence[SC_ALPHA_EVIDENCE] = sc_evidence_of_alpha(first_cover);
    if (!evidence[SC_COLORS_EVIDENCE].length)
        evidence[SC_COLORS_EVIDENCE] = sc_evidence_of_largest_clique(first_cover);
    if (proven->colors_searched > proven->colors_shown && !evidence[SC_COLORS_EVIDENCE].failed) {
        evidence[SC_COLORS_EVIDENCE].length--; /* reopens the object */
        sc_text_number(&evidence[SC_COLORS_EVIDENCE], ", \"searched\": ", proven->colors_searched);
        sc_text_put(&evidence[SC_COLORS_EVIDENCE], "}");
    }
    if (!needs_alpha) {
        sc_text_free(&evidence[SC_ALPHA_EVIDENCE]);
        sc_text_free(&evidence[SC_LARGEST_EVIDENCE]);
    }
    if (!by_motif && !for_colors)
        sc_text_free(&evidence[SC_COLORS_EVIDENCE]);
    return !evidence[SC_ALPHA_EVIDENCE].failed && !evidence[SC_COLORS_EVIDENCE].failed &&
           !evidence[SC_LARGEST_EVIDENCE].failed;
}

static bool take_proof(sc_proof *proof, sc_incumbent *incumbent, sc_certificate *first_cover,
                       bool for_layers) {
    *proof = incumbent->proof;
    incumbent->proof = (sc_proof){0};
    const bool completed = complete(proof->evidence, incumbent, first_cover, for_layers);
    if (is_by_motif(incumbent)) {
        sc_certificate_free(&proof->sum);
        proof->sum.kind = SC_BY_MOTIF;
    } else if (!proof->sum.total) {
        proof->sum = *first_cover;
        *first_cover = (sc_certificate){0};
    }
    return completed;
}

bool sc_result_take_evidence(sumcolor_result *result, sc_roster *roster, sc_certificate *first_cover) {
    sc_relaxation *relaxation = roster->relaxation;
    if (!take_proof(&result->proof, roster->incumbent, first_cover, false))
        return false;
    if (!is_by_layers(roster->incumbent))
        return true;
    sc_certificate_free(&result->proof.sum);
    result->proof.sum.kind = SC_BY_LAYERS;
    result->proof.plain = calloc(1, sizeof *result->proof.plain);
    result->proof.plain_bound = relaxation->sub.incumbent.snapshot.bounds.certified;
    return result->proof.plain &&
           take_proof(result->proof.plain, &relaxation->sub.incumbent, &relaxation->sub.first_cover, true);
}

/* Only the evidence is a copy, so the incumbent must stay locked while the proof is in use. */
static bool borrow_proof(sc_proof *proof, const sc_incumbent *incumbent, const sc_certificate *first_cover,
                         bool for_layers) {
    proof->sum = is_by_motif(incumbent)       ? (sc_certificate){.kind = SC_BY_MOTIF}
                 : incumbent->proof.sum.total ? incumbent->proof.sum
                                              : *first_cover;
    for (int32_t i = 0; i < SC_EVIDENCE_KINDS; i++)
        if (incumbent->proof.evidence[i].length)
            sc_text_add(&proof->evidence[i], incumbent->proof.evidence[i].chars,
                        incumbent->proof.evidence[i].length);
    return complete(proof->evidence, incumbent, first_cover, for_layers);
}

bool sc_show_present_proof(sc_roster *roster, const sc_certificate *first_cover, sc_proof_fn *show,
                           void *context) {
    sc_incumbent *incumbent = roster->incumbent;
    sc_relaxation *relaxation = roster->relaxation;
    sc_proof proof = {0}, plain = {0};
    sc_incumbent_lock(incumbent);
    const int64_t bound = incumbent->snapshot.bounds.certified;
    bool whole = borrow_proof(&proof, incumbent, first_cover, false);
    if (is_by_layers(incumbent)) {
        sc_incumbent_lock(&relaxation->sub.incumbent);
        whole &= borrow_proof(&plain, &relaxation->sub.incumbent, &relaxation->sub.first_cover, true);
        proof.sum = (sc_certificate){.kind = SC_BY_LAYERS};
        proof.plain = &plain;
        proof.plain_bound = relaxation->sub.incumbent.snapshot.bounds.certified;
        /* The plain problem may have news that has not been carried over yet. */
        whole &=
            sc_layered_bound(&relaxation->layers,
                             sc_shown_bounds(proof.plain_bound, &relaxation->sub.incumbent.proven)) == bound;
    }
    if (whole)
        show(context, &proof, bound);
    if (proof.plain)
        sc_incumbent_unlock(&relaxation->sub.incumbent);
    sc_incumbent_unlock(incumbent);
    for (int32_t i = 0; i < SC_EVIDENCE_KINDS; i++) {
        sc_text_free(&proof.evidence[i]);
        sc_text_free(&plain.evidence[i]);
    }
    return whole;
}
