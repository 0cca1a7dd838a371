#include "portfolio/memory_plan.h"

/* Clp allocates for itself, outside every arena. */
enum { PROVER_EXTRA_BYTES = 16 << 20 };

uint64_t sc_memory_allowed(const sumcolor_params *params) {
    return params->memory_limit ? (uint64_t)params->memory_limit << 20 : sc_machine_memory() / 5 * 4;
}

/* What a copy reserves, which is more than it usually touches. Creating one touches almost nothing. */
static size_t footprint(const sc_entry *entry) {
    const sc_engine *engine = entry->engine;
    sc_worker worker;
    sc_worker_init(&worker, entry->problem, 0, (sc_random){0});
    void *state = sc_arena_take(&worker.arena, 1, engine->state_size);
    if (state)
        engine->create(state, &worker);
    const size_t bytes =
        worker.arena.failed ? SIZE_MAX : worker.arena.bytes + (engine->prover ? PROVER_EXTRA_BYTES : 0);
    sc_worker_free(&worker);
    return bytes;
}

/* The engine most entitled to another copy that fits, or NULL. Colorings come before bounds. */
static sc_entry *next_to_serve(sc_roster *roster, const size_t *bytes, size_t left) {
    sc_entry *next = NULL;
    double strongest = 0;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        const int32_t wanted = sc_runs_alone(entry->engine) ? 1 : roster->threads;
        const double claim = entry->weight / (entry->engine->prover ? 10 : 1) / (1 + 20 * entry->most_copies);
        if (sc_entry_live(entry) && entry->most_copies < wanted && bytes[entry->id] <= left &&
            claim > strongest) {
            strongest = claim;
            next = entry;
        }
    }
    return next;
}

bool sc_plan_memory(sc_roster *roster, size_t fixed) {
    const sumcolor_params *params = roster->stop->params;
    const uint64_t limit = sc_memory_allowed(params);
    if (fixed > limit && params->memory_limit)
        return false;
    size_t bytes[SC_ENGINE_COUNT] = {0}, left = (size_t)SC_MIN(limit - SC_MIN(fixed, limit), SIZE_MAX - 1);
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        bytes[entry->id] = sc_entry_live(entry) ? footprint(entry) : 0;
        entry->most_copies = 0;
    }
    for (sc_entry *entry; (entry = next_to_serve(roster, bytes, left)); entry->most_copies++)
        left -= bytes[entry->id];
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (sc_entry_live(entry) && entry->most_copies == 0)
            entry->skipped =
                params->memory_limit ? "it does not fit in memory_limit" : "it does not fit in memory";
    return true;
}
