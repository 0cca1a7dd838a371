#include "portfolio/residence.h"

#include <math.h>

/* Workers that reserve this much in all may stay, however many they are. */
enum { UNRATIONED_BYTES = 320 << 20 };
/* A trial ends with the method's first run or, unless it has promised one in time, after this part of the
 * solve. */
static const double TRIAL = 0.12;
/* A worker loses its state with its place, so it yields only to a claim this many times as strong. */
static const double TENANT_FAVOUR = 4;
/* Claims are at most about 1, or else weights. These put the opener first, the leader next, and then trials.
 */
static const double OPENER_RANK = 1e40, LEADER_RANK = 1e30, TRIAL_RANK = 1e15, PROVER_TRIAL_RANK = 1e10;

static bool is_resident(const sc_worker *worker) {
    return worker->busy || worker->resident;
}

static bool awaits_trial(const sc_entry *entry, double progress) {
    return entry->method.role != SC_POLISHER && entry->longest_run == 0 &&
           (!entry->tried || entry->method.least_ticks || progress < entry->trial_began + TRIAL);
}

/* Of the entry's next worker. Provers keep a place only if `proving` is the solve's purpose. */
static double rank_of(const sc_entry *entry, double claim, bool leads, double progress, bool proving) {
    const double favour = is_resident(&entry->workers[entry->places]) ? TENANT_FAVOUR : 1;
    if (entry->places > 0)
        return favour * claim / (1 + entry->places);
    if (entry->method.role == SC_OPENER)
        return OPENER_RANK;
    if (leads)
        return LEADER_RANK;
    if (awaits_trial(entry, progress))
        return (entry->prover ? PROVER_TRIAL_RANK : TRIAL_RANK) * favour * favour * entry->weight;
    return entry->prover ? proving * favour * claim : favour * claim;
}

static bool has_lost_to_the_opener(const sc_roster *roster, const sc_entry *entry) {
    for (const sc_entry *opener = roster->entries; opener < roster->entries + roster->count; opener++)
        if (opener->method.role == SC_OPENER && entry->longest_run > 0 &&
            sc_better(roster->problem->objective, opener->unaided, entry->unaided))
            return true;
    return false;
}

/* Among equals the larger leads, since it could not join the others later. */
static const sc_entry *leader_of(const sc_roster *roster, const double *claim, double *total) {
    const sc_entry *leader = NULL;
    double strongest = 0;
    for (const sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        if (!sc_competes(entry) || claim[entry->id] <= 0)
            continue;
        const double strength = claim[entry->id] * (is_resident(entry->workers) ? TENANT_FAVOUR : 1);
        *total += claim[entry->id];
        if (!leader || strength > strongest ||
            (strength == strongest && entry->worker_bytes > leader->worker_bytes)) {
            strongest = strength;
            leader = entry;
        }
    }
    return leader;
}

/* Returns the leader, or NULL. */
static const sc_entry *hand_out(sc_roster *roster, double progress, const double *claim) {
    double total = 0;
    const sc_entry *leader = leader_of(roster, claim, &total);
    const sc_entry *secure = leader && has_lost_to_the_opener(roster, leader) ? NULL : leader;
    size_t bytes = 0;
    for (int32_t placed = 0;; placed++) {
        sc_entry *next = NULL;
        double best = -1;
        for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
            const double wanted = sc_runs_alone(entry)
                                      ? 1
                                      : fmin(roster->threads * claim[entry->id] / total, entry->worker_limit);
            const bool fits =
                placed < SC_MAX(roster->threads, 2) || bytes + entry->worker_bytes <= UNRATIONED_BYTES;
            if (claim[entry->id] <= 0 || entry->places >= wanted || !fits)
                continue;
            const double rank = rank_of(entry, claim[entry->id], entry == secure, progress,
                                        roster->stop->params->bounds_share >= 0.5);
            next = rank > best ? entry : next;
            best = fmax(best, rank);
        }
        if (!next)
            return leader;
        next->places++;
        bytes += next->worker_bytes;
    }
}

/* Engines on a matrix reserve far more than they touch, so the sizes would mislead. */
static bool is_rationed(const sc_roster *roster) {
    size_t bytes = 0;
    for (const sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        if (entry->problem->matrix)
            return false;
        bytes += entry->weight > 0 && !entry->skipped ? entry->worker_bytes : 0;
    }
    return bytes > UNRATIONED_BYTES && roster->stop->params->adaptive;
}

/* Returns false if a thread still holds one of them. */
static bool evict_the_placeless(sc_roster *roster) {
    bool all = true;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (int32_t i = entry->places; i < entry->worker_limit; i++) {
            sc_worker *worker = &entry->workers[i];
            if (worker->busy || worker->helpers > 0)
                all = false;
            else if (worker->resident)
                sc_worker_evict(worker);
        }
    return all;
}

void sc_assign_places(sc_roster *roster, double progress, double *claim) {
    const bool rationed = is_rationed(roster);
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        entry->places = rationed ? 0 : entry->worker_limit;
    if (!rationed)
        return;
    const sc_entry *leader = hand_out(roster, progress, claim);
    const double leading_claim = leader ? claim[leader->id] : 0;
    const bool vacated = evict_the_placeless(roster);
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        while (!vacated && entry->places > 0 && !is_resident(&entry->workers[entry->places - 1]))
            entry->places--;
        if (entry->places == 0)
            claim[entry->id] = 0;
        else if (!entry->tried)
            entry->trial_began = progress;
        entry->tried |= entry->places > 0;
        /* A trial that comes late is still on an equal footing. */
        if (leader && entry->places > 0 && sc_competes(entry) && awaits_trial(entry, progress))
            claim[entry->id] = fmax(claim[entry->id], leading_claim * entry->weight / leader->weight);
        /* Others are waiting for its place. */
        if (entry->places > 0 && entry->method.role == SC_OPENER)
            claim[entry->id] = fmax(claim[entry->id], leading_claim);
    }
}
