#include "portfolio/shares.h"

#include <math.h>

enum { MOST_ENGINES = 32 };

/* Most proofs take milliseconds or never end, so provers start with a larger share. */
static double provers_fraction(const sc_roster *roster, double seconds, double progress) {
    const double usual = roster->stop->params->bounds_share;
    return seconds < 0.5 && progress < 0.05 ? fmax(usual, 0.2) : usual;
}

/* Shares out `threads` among the provers or the others, and returns what was given. */
static double share_out(const sc_roster *roster, bool provers, double threads, double *amount) {
    double total = 0, given = 0;
    for (int32_t id = 0; id < roster->count; id++)
        if (sc_entry_live(&roster->entries[id]) && roster->entries[id].engine->prover == provers)
            total += roster->entries[id].weight;
    for (int32_t id = 0; id < roster->count; id++)
        if (sc_entry_live(&roster->entries[id]) && roster->entries[id].engine->prover == provers) {
            amount[id] = fmin(threads * roster->entries[id].weight / total, provers ? 1 : INFINITY);
            given += amount[id];
        }
    return given;
}

/* A copy loses its unfinished run when it is dropped, so the count lags behind small changes. */
static int32_t copies_for(const sc_roster *roster, const sc_entry *entry, double threads) {
    if (!sc_entry_live(entry))
        return 0;
    const int32_t least = (int32_t)ceil(threads - 0.1), most = (int32_t)ceil(threads + 0.2);
    const int32_t copies = SC_MAX(1, SC_MAX(least, SC_MIN(entry->active, most)));
    return entry->engine->prover ? 1 : SC_MIN(copies, roster->threads);
}

static sc_entry *most_stretched(sc_roster *roster, const double *amount) {
    sc_entry *most = NULL;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (entry->active > 0 && !entry->engine->prover &&
            (!most || amount[entry->id] / entry->active > amount[most->id] / most->active))
            most = entry;
    return most;
}

int32_t sc_assign_shares(sc_roster *roster, double seconds, double progress) {
    double amount[MOST_ENGINES] = {0};
    const double proving =
        share_out(roster, true, roster->threads * provers_fraction(roster, seconds, progress), amount);
    if (share_out(roster, false, fmax(roster->threads - proving, 0.01), amount) == 0)
        share_out(roster, true, roster->threads, amount);
    int32_t active = 0;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        entry->active = copies_for(roster, entry, amount[entry->id]);
        active += entry->active;
    }
    for (sc_entry *entry; active < roster->threads && (entry = most_stretched(roster, amount)); active++)
        entry->active++;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (int32_t i = 0; i < entry->active; i++)
            entry->copies[i].share = fmin(1, amount[entry->id] / entry->active);
    return active;
}

void sc_settle_turn(sc_copy *copy) {
    copy->busy = false;
    copy->entry->retired |= copy->exhausted;
}
