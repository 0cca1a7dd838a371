#include "worker/ledger.h"

sc_proven *sc_proven_by(sc_view *view) {
    return &sc_ledger_of(view)->proven;
}

bool sc_worth_certifying(const sc_view *view, int64_t bound) {
    return bound > SC_MAX(sc_ledger_of(view)->proven.certified, view->standing.bounds.certified);
}

void sc_offer_certificate(sc_view *view, sc_certificate certificate) {
    sc_ledger *ledger = sc_ledger_of(view);
    SC_ASSERT(sc_certified(&certificate) <= view->standing.best.sum || view->standing.best.breach > 0);
    if (!sc_worth_certifying(view, sc_certified(&certificate))) {
        sc_certificate_free(&certificate);
        return;
    }
    sc_certificate_free(&ledger->certificate);
    ledger->certificate = certificate;
    ledger->proven.certified = sc_certified(&certificate);
}

bool sc_nothing_to_certify(const sc_view *view) {
    const sc_standing *standing = &view->standing;
    return standing->best.breach == 0 &&
           standing->best.sum ==
               (view->problem->proofs.certify ? standing->bounds.certified : standing->bounds.sum_lower);
}

void sc_wait_for_proof(sc_view *view) {
    sc_ledger_of(view)->asleep = true;
}

void sc_report_fault(sc_view *view) {
    sc_ledger_of(view)->faults++;
}

bool sc_incumbent_changed(const sc_view *view) {
    return view->standing.version != sc_ledger_of(view)->imported_version;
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
