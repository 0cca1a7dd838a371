#include "model/motif.h"
#include "worker/ledger.h"

sc_proven *sc_proven_by(sc_view *view) {
    return &sc_ledger_of(view)->proven;
}

bool sc_worth_certifying(const sc_view *view, int64_t bound) {
    return bound > SC_MAX(sc_ledger_of(view)->proven.certified, view->snapshot.bounds.certified);
}

void sc_offer_certificate(sc_view *view, sc_certificate certificate) {
    sc_ledger *ledger = sc_ledger_of(view);
    SC_ASSERT(sc_certified(&certificate) <= view->snapshot.best.sum || view->snapshot.best.breach > 0);
    if (!sc_worth_certifying(view, sc_certified(&certificate))) {
        sc_certificate_free(&certificate);
        return;
    }
    sc_certificate_free(&ledger->proof.sum);
    ledger->proof.sum = certificate;
    ledger->proven.certified = sc_certified(&certificate);
}

/* Returns false if the evidence is incomplete, for lack of memory. */
static bool file_evidence(sc_view *view, sc_evidence_kind kind, sc_text evidence) {
    sc_text *filed = &sc_ledger_of(view)->proof.evidence[kind];
    const bool whole = !evidence.failed;
    sc_charge(&view->meter, 3 * (int64_t)evidence.length);
    sc_text_free(whole ? filed : &evidence);
    if (whole)
        *filed = evidence;
    return whole;
}

void sc_show_alpha(sc_view *view, int32_t upper, sc_text evidence) {
    if (file_evidence(view, SC_ALPHA_EVIDENCE, evidence))
        sc_proven_by(view)->alpha_upper = sc_proven_by(view)->alpha_shown = upper;
}

void sc_show_largest_classes(sc_view *view, int32_t most, sc_text evidence) {
    if (file_evidence(view, SC_LARGEST_EVIDENCE, evidence))
        sc_proven_by(view)->largest_class_limit = most;
}

void sc_show_colors(sc_view *view, int32_t lower, sc_text evidence) {
    if (file_evidence(view, SC_COLORS_EVIDENCE, evidence))
        sc_proven_by(view)->colors_lower = sc_proven_by(view)->colors_shown = lower;
}

int64_t sc_bound_with_alpha(const sc_view *view, int32_t alpha) {
    const int32_t n = view->problem->vertices, largest = SC_MAX(alpha, 1);
    return sc_cheapest_motif(n, SC_MAX(view->snapshot.bounds.colors_lower, sc_fewest_classes(n, largest)),
                             largest);
}

void sc_promise(sc_view *view, int64_t bound, double ticks) {
    sc_ledger_of(view)->promised_sum = bound;
    sc_ledger_of(view)->promised_ticks = ticks;
}

void sc_promise_by_trend(sc_view *view, int64_t bound) {
    sc_ledger *ledger = sc_ledger_of(view);
    if (view->meter.ticks >= 2 * ledger->marked_at) {
        ledger->marked_bounds[0] = ledger->marked_bounds[1];
        ledger->marked_bounds[1] = bound;
        ledger->marked_at = view->meter.ticks;
    }
    sc_promise(view, bound + (bound - ledger->marked_bounds[0]) / 2, (double)view->meter.ticks);
}

bool sc_nothing_to_certify(const sc_view *view) {
    const sc_snapshot *snapshot = &view->snapshot;
    return snapshot->best.breach == 0 &&
           snapshot->best.sum ==
               (view->problem->proofs.certify ? snapshot->bounds.certified : snapshot->bounds.sum_lower);
}

void sc_wait_for_proof(sc_view *view) {
    sc_ledger_of(view)->asleep = true;
}

void sc_report_fault(sc_view *view) {
    sc_ledger_of(view)->faults++;
}

sc_score sc_copy_incumbent(sc_view *view, int32_t *color) {
    return sc_import(view, color);
}

void sc_suggest(sc_view *view, const int32_t *color) {
    /* The work is counted either way, so that the provers keep the same pace. */
    if (view->problem->proofs.feedback)
        sc_offer(view, color);
    else
        sc_charge_loop(&view->meter, 50, view->problem->vertices, 2);
}

void sc_suggest_seated(sc_view *view, const int32_t *color) {
    if (view->problem->proofs.feedback)
        sc_offer_seated(view, color);
}
