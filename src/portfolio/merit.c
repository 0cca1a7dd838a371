#include "portfolio/merit.h"

#include <math.h>

/* An engine is judged by the best that it reached unaided, since polishing the incumbent proves little. Its
 * claim falls by a factor e for each tolerance that it trails the leader by. The tolerance narrows while the
 * engines race, because short runs are noisy and rank engines differently from long ones. */
static const double FIRST_TOLERANCE = 0.012, LAST_TOLERANCE = 0.0012, RACE_ENDS = 0.45;
/* Until then, a falling part of the time goes by weight alone, so that each engine completes runs worth
 * judging. */
static const double EXPLORATION_ENDS = 0.25;
/* A run shows nothing until it ends. So an engine whose completed runs were shorter than the leader's is
 * credited, for each doubling, with half of what its own last doubling brought. */
static const double LEAST_GAIN = 0.001, MAX_GAIN = 0.006, MAX_DOUBLINGS = 4;
/* Improving the incumbent, aided or not, earns this much for a tenth of the time so far. */
static const double IMPROVER_MERIT = 0.15;
/* A polisher always has this much, so that it gets the time when no contender can use it. */
static const double POLISHER_MERIT = 0.01;
static const double LATER_OPENER_SHARE = 0.08;
/* Color counts are too coarse to rank by, so the engines made for them are favoured while they keep up. */
static const double COLORS_FAVOUR = 60, COLORS_TOLERANCE = 0.03;

/* When several of the leader's runs have brought nothing, this part of the time is spread evenly again. */
static const double STAGNANT_RUNS = 3, STAGNANT_SHARE = 0.6, GAMBLER_SHARE = 0.5;

static double merit_for_sum(const sc_entry *entry, const sc_entry *leader, double progress) {
    if (entry == leader || leader->unaided.sum == INT64_MAX)
        return 1;
    const double race = fmin(1, progress / RACE_ENDS);
    if (entry->unaided.breach > leader->unaided.breach && entry->unaided.sum != INT64_MAX)
        return pow(1 - race, 8);
    if (entry->unaided.sum == INT64_MAX && entry->method.least_ticks)
        return 1; /* it has promised an early result */
    if (entry->unaided.sum == INT64_MAX)
        return pow(1 - race, 8);
    double behind = (double)entry->unaided.sum / (double)leader->unaided.sum - 1;
    if (entry->longest_run > 0 && leader->longest_run > entry->longest_run)
        behind -= fmin(fmax(entry->gain_per_doubling / 2, LEAST_GAIN), MAX_GAIN) * (1 - progress) *
                  fmin(MAX_DOUBLINGS, log2((double)leader->longest_run / (double)entry->longest_run));
    return exp(-fmax(0, behind) / (FIRST_TOLERANCE * pow(LAST_TOLERANCE / FIRST_TOLERANCE, sqrt(race))));
}

static double merit_for_colors(const sc_entry *entry, const sc_entry *leader) {
    if (!entry->method.made_for_colors)
        return 1;
    if (entry->unaided.sum == INT64_MAX)
        return COLORS_FAVOUR;
    const double behind = (double)entry->unaided.colors / leader->unaided.colors - 1;
    return fmax(COLORS_FAVOUR * exp(-behind / COLORS_TOLERANCE), 2);
}

/* Until some coloring keeps the rules, the time goes to the engines that can find one. */
static double merit_in_breach(const sc_entry *entry) {
    return entry->method.made_for_colors              ? COLORS_FAVOUR
           : entry->method.rules.most == SC_ALL_RULES ? COLORS_FAVOUR / 8
                                                      : 1;
}

static double merit(sc_entry *entry, const sc_entry *leader, sc_objective objective, double seconds,
                    double progress) {
    if (!sc_minimizes_sum(objective))
        return merit_for_colors(entry, leader);
    const int64_t improvements = atomic_load(&entry->improvements);
    if (improvements > entry->improvements_seen)
        entry->improved_at = seconds;
    entry->improvements_seen = improvements;
    if (entry->spent && progress > RACE_ENDS)
        return 1e-9;
    const double earned =
        entry->method.role == SC_POLISHER ? POLISHER_MERIT : merit_for_sum(entry, leader, progress);
    entry->last_merit = entry->committed ? fmax(earned, entry->last_merit) : earned;
    return fmax(entry->last_merit, entry->improved_at > 0.9 * seconds ? IMPROVER_MERIT : 1e-9);
}

/* The other claims will add up to 1, so this is a whole thread, or most of the only one. For the sum, which
 * the textbook seldom wins, that lasts only until its first result. */
static double opener_claim(const sc_roster *roster, const sc_entry *entry) {
    const bool urgent = entry->unaided.sum == INT64_MAX || !sc_minimizes_sum(roster->problem->objective);
    return (urgent ? 1 : LATER_OPENER_SHARE) / fmax(roster->threads - 1, 0.25);
}

void sc_weigh_claims(sc_roster *roster, double seconds, double progress, double *claim) {
    const sumcolor_params *params = roster->stop->params;
    const sc_entry *leader = NULL;
    for (const sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        claim[entry->id] = sc_entry_live(entry) ? entry->weight : 0;
        if (sc_competes(entry) && entry->method.role == SC_CONTENDER &&
            (!leader || sc_better(roster->problem->objective, entry->unaided, leader->unaided)))
            leader = entry;
    }
    if (!params->adaptive || !leader)
        return;
    for (const sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (sc_entry_live(entry) && entry->method.role == SC_OPENER)
            claim[entry->id] = opener_claim(roster, entry);
    const double exploration = fmax(0, 1 - progress / EXPLORATION_ENDS);
    const double idle = (double)(atomic_load(&roster->ticks) - roster->improved_ticks) / roster->threads;
    const bool stagnant =
        leader->longest_run > 0 && !leader->committed && idle > STAGNANT_RUNS * (double)leader->longest_run;
    const bool in_breach = roster->standing.best.breach > 0;
    double total = 0, total_weight = 0, engines = 0;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (sc_competes(entry)) {
            claim[entry->id] *= in_breach
                                    ? merit_in_breach(entry)
                                    : merit(entry, leader, roster->problem->objective, seconds, progress);
            total += claim[entry->id];
            total_weight += entry->weight;
            engines++;
        }
    for (const sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (sc_competes(entry)) {
            const double explored =
                sc_minimizes_sum((sc_objective)params->objective) && !in_breach
                    ? fmax(exploration * entry->weight / total_weight, stagnant * STAGNANT_SHARE / engines)
                    : 0;
            const double stake =
                entry->method.gambles && (stagnant || sc_is_stuck(roster, seconds)) ? GAMBLER_SHARE : 0;
            claim[entry->id] = fmax(fmax(claim[entry->id] / total, explored), fmax(stake, params->floor));
        }
}

void sc_record_merit(sc_entry *entry, const sc_ledger *ledger) {
    entry->promised_bound = ledger->form.promised_bound;
    entry->promised_ticks = ledger->form.promised_ticks;
    entry->ticks = (double)ledger->view.meter.ticks;
    entry->spent = ledger->form.spent;
    entry->committed = ledger->form.committed;
    if (sc_better(ledger->view.problem->objective, ledger->form.unaided, entry->unaided))
        entry->unaided = ledger->form.unaided;
    if (ledger->form.longest_run <= 2 * entry->longest_run)
        return;
    if (entry->longest_run > 0)
        entry->gain_per_doubling = (entry->sum_at_longest_run / (double)entry->unaided.sum - 1) /
                                   log2((double)ledger->form.longest_run / (double)entry->longest_run);
    entry->longest_run = ledger->form.longest_run;
    entry->sum_at_longest_run = (double)entry->unaided.sum;
}
