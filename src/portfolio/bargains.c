#include "portfolio/bargains.h"

#include <math.h>

/* A step is a bargain if it narrows the gap, as a part of the sum, by this much for each part of the whole
 * solve that it takes. The same time would bring the search a twenty-fifth of that. A complete proof counts
 * as at least so much. */
static const double BARGAIN = 0.05, WORTH_OF_PROOF = 0.05;
/* These are multiples of `bounds.share`, whose default is a fiftieth: for the whole solve, while a bargain is
 * on offer, at the start, and while the gap is so small that a proof is likely. */
static const double ALLOWANCE = 14, BUYING = 25, AT_FIRST = 10, WHEN_NEAR = 12;
static const double WHEN_STUCK = 25, WHEN_STUCK_AND_NEAR = 42, MOST = 0.85;
/* The claim of a prover with nothing to promise, and with a great bargain, against 1 for a fair one. */
static const double LEAST_FAVOUR = 0.1, MAX_FAVOUR = 4;

static double scaled(const sumcolor_params *params, double multiple) {
    return fmax(params->bounds_share, fmin(multiple * params->bounds_share, MOST));
}

double sc_proving_allowance(const sumcolor_params *params) {
    return scaled(params, ALLOWANCE);
}

/* What a promise is worth, in bargains. It is void unless it can be kept with `ticks_left`. */
static double worth(const sc_roster *roster, const sc_entry *entry, double all_ticks, double ticks_left) {
    const sc_standing *standing = &roster->standing;
    const double sum = (double)standing->best.sum;
    const int64_t lower =
        roster->problem->proofs.certify ? standing->bounds.certified : standing->bounds.sum_lower;
    if (entry->promised_bound <= lower || entry->promised_ticks > ticks_left ||
        !sc_minimizes_sum(roster->problem->objective))
        return 0;
    const double gain = (fmin((double)entry->promised_bound, sum) - (double)lower) / sum;
    return fmax(gain, entry->promised_bound >= standing->best.sum ? WORTH_OF_PROOF : 0) * all_ticks /
           fmax(entry->promised_ticks, 1) / BARGAIN;
}

static bool is_near_a_proof(const sc_roster *roster, int64_t parts) {
    const int64_t sum = roster->standing.best.sum, gap = sum - roster->standing.bounds.sum_lower;
    return gap <= 8 || gap <= sum / parts ||
           (roster->count > SC_EXACT_RULES_PROVER && sc_entry_live(&roster->entries[SC_EXACT_RULES_PROVER]));
}

double sc_weigh_provers(const sc_roster *roster, double seconds, double progress, double *claim) {
    const sumcolor_params *params = roster->stop->params;
    const double done = (double)atomic_load(&roster->ticks), all = done / fmax(progress, 1e-12);
    const bool stuck = sc_is_stuck(roster, seconds);
    double allowed = sc_proving_allowance(params) * all, best = 0;
    for (const sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        allowed -= entry->prover ? entry->ticks : 0;
    const double ticks_left = fmin(stuck ? INFINITY : allowed, scaled(params, BUYING) * (all - done));
    for (const sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (entry->prover && sc_entry_live(entry)) {
            const double bargains = worth(roster, entry, all, ticks_left);
            /* One that has hardly run could not promise anything yet. */
            claim[entry->id] *= entry->ticks < 1e7 ? 1 : fmin(fmax(sqrt(bargains), LEAST_FAVOUR), MAX_FAVOUR);
            best = fmax(best, bargains);
        }
    if (roster->standing.best.breach > 0 && seconds > 0.5)
        return fmax(params->bounds_share, 0.1); /* there may be no coloring to find */
    if (stuck && is_near_a_proof(roster, 200) && sc_minimizes_sum(roster->problem->objective))
        return scaled(params, WHEN_STUCK_AND_NEAR);
    if (best >= 1 || (stuck && best > 0))
        return scaled(params, best >= 1 ? BUYING : WHEN_STUCK);
    if (is_near_a_proof(roster, 1000))
        return scaled(params, WHEN_NEAR);
    return scaled(params, seconds < 0.5 && progress < 0.015 ? AT_FIRST : 1);
}
