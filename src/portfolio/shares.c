#include "portfolio/shares.h"

#include <math.h>

#include "portfolio/bargains.h"
#include "portfolio/merit.h"
#include "portfolio/residence.h"

/* Once the sum is proven, only provers have anything left to do. */
static void catch_up(sc_roster *roster) {
    const uint64_t version = roster->standing.version;
    sc_incumbent_poll(roster->incumbent, &roster->seen, &roster->standing);
    if (roster->standing.version != version)
        roster->improved_ticks = atomic_load(&roster->ticks);
    if (!sc_minimizes_sum(roster->problem->objective) || !sc_sum_is_proven(&roster->standing))
        return;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        entry->asleep = !entry->prover;
}

/* Shares out `threads` among the provers or the others, and returns what was given. */
static double share_out(const sc_roster *roster, bool provers, double threads, const double *claim,
                        double *amount) {
    double total = 0, given = 0;
    for (int32_t id = 0; id < roster->count; id++)
        if ((roster->entries[id].prover != NULL) == provers)
            total += claim[id];
    for (int32_t id = 0; id < roster->count; id++)
        if (claim[id] > 0 && (roster->entries[id].prover != NULL) == provers) {
            amount[id] = fmin(threads * claim[id] / total,
                              provers && !roster->entries[id].method.divided ? 1 : INFINITY);
            given += amount[id];
        }
    return given;
}

/* A worker loses its unfinished run when it is dropped, so the count lags behind small changes. */
static int32_t workers_for(const sc_roster *roster, const sc_entry *entry, double threads) {
    if (!sc_entry_live(entry) || entry->places == 0)
        return 0;
    const int32_t least = (int32_t)ceil(threads - 0.1), most = (int32_t)ceil(threads + 0.2);
    const int32_t workers = SC_MAX(1, SC_MAX(least, SC_MIN(entry->active, most)));
    return sc_runs_alone(entry) ? 1 : SC_MIN(workers, SC_MIN(roster->threads, entry->places));
}

static sc_entry *shortest_of_workers(sc_roster *roster, const double *amount) {
    sc_entry *most = NULL;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (entry->active > 0 && entry->active < entry->places && !sc_runs_alone(entry) &&
            (!most || amount[entry->id] / entry->active > amount[most->id] / most->active))
            most = entry;
    return most;
}

int32_t sc_assign_shares(sc_roster *roster, double seconds, double progress) {
    double claim[SC_METHOD_COUNT] = {0}, amount[SC_METHOD_COUNT] = {0};
    catch_up(roster);
    sc_weigh_claims(roster, seconds, progress, claim);
    const double provers_part = sc_weigh_provers(roster, seconds, progress, claim);
    sc_assign_places(roster, progress, claim);
    const double proving = share_out(roster, true, roster->threads * provers_part, claim, amount);
    if (share_out(roster, false, fmax(roster->threads - proving, 0.01), claim, amount) == 0)
        share_out(roster, true, roster->threads, claim, amount);
    int32_t active = 0;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        entry->active = workers_for(roster, entry, amount[entry->id]);
        active +=
            entry->active > 0 && entry->method.divided ? (int32_t)ceil(amount[entry->id]) : entry->active;
    }
    for (sc_entry *entry; active < roster->threads && (entry = shortest_of_workers(roster, amount)); active++)
        entry->active++;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (int32_t i = 0; i < entry->active; i++)
            entry->workers[i].share =
                fmin(entry->method.divided ? roster->threads : 1, amount[entry->id] / entry->active);
    return active;
}

void sc_settle_turn(sc_worker *worker) {
    worker->busy = false;
    worker->resident = worker->state && !worker->evicted && !worker->exhausted;
    worker->entry->retired |= worker->exhausted;
    worker->entry->asleep |= worker->ledger.asleep;
    if (worker->state)
        sc_record_merit(worker->entry, &worker->ledger);
}
