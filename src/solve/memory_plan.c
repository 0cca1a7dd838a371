#include "solve/memory_plan.h"

/* Provers allocate their certificates as they go. So does Clp, which aborts if that fails. The provers cap
 * the size of their programs, and on the standard graphs all three together stay under one such allowance. */
enum { PROVER_EXTRA_BYTES = 4 << 20, CLP_BYTES = 28 << 20 };
/* Workers that reserve this much in all may stay, however many they are. */
enum { MEMORY_GOAL = 320 << 20 };

uint64_t sc_memory_allowed(const sumcolor_params *params) {
    return params->memory_limit ? (uint64_t)params->memory_limit << 20 : sc_machine_memory() / 5 * 4;
}

/* What a worker reserves, which is more than it usually touches. Creating one touches almost nothing. */
static size_t footprint(const sc_entry *entry) {
    const sc_engine *engine = &entry->method;
    sc_ledger ledger;
    sc_ledger_init(&ledger, entry->problem, entry->settings, 0, (sc_random){0});
    void *state = sc_arena_take(&ledger.view.arena, 1, engine->state_size);
    if (state)
        engine->create(state, &ledger.view);
    const size_t extra = engine->uses_clp ? CLP_BYTES : entry->prover ? PROVER_EXTRA_BYTES : 0;
    const size_t bytes = ledger.view.arena.failed ? SIZE_MAX : ledger.view.arena.bytes + extra;
    sc_ledger_free(&ledger);
    return bytes;
}

bool sc_plan_memory(sc_roster *roster, size_t fixed, uint64_t team_space) {
    const sumcolor_params *params = roster->stop->params;
    const uint64_t limit = sc_memory_allowed(params);
    if (fixed > limit && params->memory_limit)
        return false;
    const uint64_t space = sc_address_space_left(), unreserved = (space - SC_MIN(team_space, space)) / 5 * 4;
    sc_policy *policy = &roster->policy;
    policy->memory_limit = (size_t)SC_MIN(SC_MIN(limit - SC_MIN(fixed, limit), unreserved), SIZE_MAX - 1);
    policy->memory_goal = MEMORY_GOAL;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        entry->candidate->worker_bytes = sc_is_enrolled(entry) ? footprint(entry) : 0;
        if (entry->candidate->worker_bytes > policy->memory_limit)
            entry->skipped =
                params->memory_limit ? "it does not fit in memory_limit" : "it does not fit in memory";
        /* Engines on a matrix reserve far more than they touch, so their sizes would mislead. */
        if (entry->problem->matrix || !params->adaptive)
            policy->memory_goal = SIZE_MAX;
    }
    return true;
}
