#include "schedule/memory.h"

#include "core/numbers.h"

/* The order in which workers are admitted. */
typedef enum tier { NOT_WANTED, IDLE_RESIDENT, CLAIMANT, TENANT, LEADER } tier;

typedef struct application {
    sc_candidate *candidate;
    tier tier;
    double strength;
} application;

/* For the candidate's next worker. A claim counts for less the more it has had, so each gets its turn. */
static application apply(const sc_policy *policy, sc_candidate *candidate) {
    const int32_t next = candidate->admitted;
    const bool wanted = next < candidate->workers;
    return (application){candidate,
                         wanted && next == 0 && candidate == policy->leader ? LEADER
                         : wanted && next < candidate->tenants              ? TENANT
                         : wanted                                           ? CLAIMANT
                         : next < candidate->resident_workers               ? IDLE_RESIDENT
                                                                            : NOT_WANTED,
                         candidate->threads / (1 + next) / (candidate->spent_before + policy->first_round)};
}

static bool fits(const sc_policy *policy, application next, size_t used, int32_t workers) {
    const bool for_a_thread = workers < SC_MAX(policy->threads, 2) && next.tier != IDLE_RESIDENT;
    const size_t limit =
        for_a_thread ? policy->memory_limit : SC_MIN(policy->memory_limit, policy->memory_goal);
    return used <= limit && next.candidate->worker_bytes <= limit - used;
}

static sc_candidate *next_to_admit(const sc_policy *policy, size_t used, int32_t workers) {
    application best = {0};
    for (sc_candidate *candidate = policy->candidates; candidate < policy->candidates + policy->count;
         candidate++) {
        const application next = apply(policy, candidate);
        if (next.tier != NOT_WANTED && fits(policy, next, used, workers) &&
            (next.tier > best.tier || (next.tier == best.tier && next.strength > best.strength)))
            best = next;
    }
    return best.candidate;
}

static bool admit_all(sc_policy *policy) {
    double bytes = 0;
    for (sc_candidate *candidate = policy->candidates; candidate < policy->candidates + policy->count;
         candidate++) {
        candidate->admitted = SC_MAX(candidate->workers, candidate->resident_workers);
        bytes += (double)candidate->admitted * (double)candidate->worker_bytes;
    }
    return bytes <= (double)SC_MIN(policy->memory_limit, policy->memory_goal);
}

void sc_admit_to_memory(sc_policy *policy) {
    sc_candidate *const end = policy->candidates + policy->count;
    if (!admit_all(policy)) {
        size_t used = 0;
        for (sc_candidate *candidate = policy->candidates; candidate < end; candidate++)
            candidate->admitted = 0;
        sc_candidate *next = NULL;
        for (int32_t workers = 0; (next = next_to_admit(policy, used, workers)); workers++) {
            next->admitted++;
            used += next->worker_bytes;
        }
    }
    for (sc_candidate *candidate = policy->candidates; candidate < end; candidate++)
        candidate->tenants = SC_MIN(candidate->admitted, candidate->workers);
}
