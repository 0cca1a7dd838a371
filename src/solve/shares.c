#include "solve/shares.h"

#include <math.h>

#include "schedule/rounds.h"
#include "solve/prior.h"

/* The first round is long enough for some passes over the graph. */
static const double FIRST_ROUND_SECONDS = 0.001, FIRST_ROUND_TICKS_PER_ITEM = 200;
/* A complete proof is worth at least this much of the gap. */
static const double WORTH_OF_PROOF = 0.05;

static void set_priors(sc_roster *roster) {
    const bool for_colors = !sc_minimizes_sum(roster->problem->objective) || roster->standing.best.breach > 0;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        entry->candidate->prior =
            sc_prior_gap(sc_find_method(entry->method.name), &roster->features, for_colors);
    sc_end_round(&roster->policy);
}

bool sc_start_policy(sc_roster *roster) {
    const sumcolor_params *params = roster->stop->params;
    const sumcolor_graph *graph =
        roster->remainder ? roster->remainder->problem.graph : roster->problem->graph;
    const double items = (double)graph->vertices + (double)graph->edges;
    roster->policy = (sc_policy){.candidates = SC_NEW(&roster->arena, sc_candidate, roster->count),
                                 .count = roster->count,
                                 .threads = roster->worker_capacity,
                                 .adaptive = params->adaptive,
                                 .floor = params->floor,
                                 .bounds_share = params->bounds_share,
                                 .first_round = FIRST_ROUND_SECONDS +
                                                FIRST_ROUND_TICKS_PER_ITEM * items / SC_TICKS_PER_SECOND};
    if (!roster->policy.candidates)
        return false;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        entry->candidate = &roster->policy.candidates[entry->id];
        *entry->candidate = (sc_candidate){.proves = entry->prover,
                                           .divided = entry->method.divided,
                                           .weight = entry->weight,
                                           .least_seconds = (double)entry->least_ticks / SC_TICKS_PER_SECOND};
    }
    roster->features = sc_measure_features(graph);
    sc_incumbent_poll(roster->incumbent, &roster->seen, &roster->standing);
    set_priors(roster);
    return true;
}

static void catch_up(sc_roster *roster, double now) {
    const sc_standing before = roster->standing;
    const sc_objective objective = roster->problem->objective;
    sc_incumbent_poll(roster->incumbent, &roster->seen, &roster->standing);
    if (roster->standing.version != before.version)
        roster->policy.improved_at = now;
    roster->policy.resolution = 1 / fmax(1, (double)sc_value(objective, roster->standing.best));
    if (before.best.breach > 0 && roster->standing.best.breach == 0)
        set_priors(roster);
    /* Once the sum is proven, only provers have anything left to do. */
    if (sc_minimizes_sum(objective) && sc_sum_is_proven(&roster->standing))
        for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
            entry->asleep = !entry->prover;
}

static double promised_gain(const sc_roster *roster, const sc_entry *entry) {
    const sc_standing *standing = &roster->standing;
    const double sum = (double)standing->best.sum, promised = (double)entry->promised_sum;
    const double lower =
        (double)(roster->problem->proofs.certify ? standing->bounds.certified : standing->bounds.sum_lower);
    if (!entry->prover)
        return promised > 0 ? fmax(0, 1 - promised / sum) : 0;
    if (promised <= lower || !sc_minimizes_sum(roster->problem->objective))
        return 0;
    return promised >= sum ? fmax(1 - lower / sum, WORTH_OF_PROOF) : (promised - lower) / sum;
}

static bool has_work(const sc_worker *worker) {
    return !worker->spent && (!worker->entry->closed || worker->worked > 0);
}

static bool holds_memory(const sc_worker *worker) {
    return worker->busy || worker->resident;
}

static void observe(const sc_roster *roster, const sc_entry *entry) {
    sc_candidate *candidate = entry->candidate;
    const int32_t most = entry->method.single || entry->method.divided ? 1 : roster->policy.threads;
    int32_t usable = entry->closed ? 0 : most - entry->in_play;
    candidate->resident_workers = 0;
    for (const sc_worker *worker = entry->workers; worker < entry->workers + entry->in_play; worker++) {
        usable += has_work(worker);
        candidate->resident_workers += holds_memory(worker);
    }
    candidate->usable_workers = sc_is_enrolled(entry) && !entry->asleep ? usable : 0;
    candidate->promised_gain = promised_gain(roster, entry);
}

/* Returns false if a thread still holds a worker that has to go. */
static bool evict(sc_entry *entry) {
    bool vacated = true;
    int32_t rank = 0;
    for (sc_worker *worker = entry->workers; worker < entry->workers + entry->in_play; worker++) {
        if (!has_work(worker) || rank++ < entry->candidate->admitted)
            continue;
        if (worker->busy || worker->helpers > 0)
            vacated = false;
        else if (worker->resident)
            sc_worker_evict(worker);
    }
    return vacated;
}

static void give_shares(sc_entry *entry, bool vacated) {
    const sc_candidate *candidate = entry->candidate;
    for (int32_t i = 0, rank = 0; i < entry->in_play || rank < candidate->workers; i++) {
        sc_worker *worker = &entry->workers[i];
        const bool chosen = has_work(worker) && rank < candidate->workers;
        worker->share = chosen && (vacated || holds_memory(worker)) ? sc_worker_share(candidate, rank) : 0;
        rank += chosen;
        entry->in_play = SC_MAX(entry->in_play, i + 1);
    }
}

int32_t sc_assign_shares(sc_roster *roster, double now, double deadline) {
    sc_entry *const end = roster->entries + roster->count;
    catch_up(roster, now);
    for (const sc_entry *entry = roster->entries; entry < end; entry++)
        observe(roster, entry);
    roster->policy.deadline = deadline;
    const int32_t workers = sc_plan(&roster->policy, now);
    bool vacated = true;
    for (sc_entry *entry = roster->entries; entry < end; entry++)
        vacated &= evict(entry);
    for (sc_entry *entry = roster->entries; entry < end; entry++)
        give_shares(entry, vacated);
    return workers;
}

sc_turn sc_plan_turn(const sc_roster *roster, sc_worker *worker, double now, double seconds, double speed) {
    const sc_policy *policy = &roster->policy;
    if (!worker->ledger.in_run || worker->evicted)
        worker->run_began = now;
    const double due = sc_run_due(policy, worker->entry->candidate, worker->run_began);
    /* Counted work can outlast a deadline on the clock. */
    const double end = now < policy->deadline ? policy->deadline : due;
    return (sc_turn){.length = seconds * speed,
                     .until_due = fmin(worker->share, 1) * speed * (due - now),
                     .until_deadline = fmin(worker->share, 1) * speed * (end - now)};
}

/* While a run is under way, its work has not had the chance to show. */
static void record_result(sc_roster *roster, sc_worker *worker, double now) {
    const sc_ledger *ledger = &worker->ledger;
    sc_candidate *candidate = worker->entry->candidate;
    const bool run_ended = ledger->runs > worker->runs_seen;
    if (ledger->unaided.breach == 0 && (run_ended || !ledger->in_run))
        sc_curve_add(&candidate->results, worker->worked,
                     (double)sc_value(roster->problem->objective, ledger->unaided));
    if (run_ended && !ledger->in_run)
        worker->rests_until = sc_next_run_start(&roster->policy, candidate, now);
    worker->runs_seen = ledger->runs;
}

void sc_settle_turn(sc_roster *roster, sc_worker *worker, double now, double seconds) {
    sc_entry *entry = worker->entry;
    const sc_ledger *ledger = &worker->ledger;
    worker->busy = false;
    worker->worked += seconds;
    entry->candidate->spent += seconds;
    if (!worker->state || worker->evicted)
        return;
    worker->spent = worker->exhausted;
    worker->resident = !worker->exhausted;
    worker->share = worker->exhausted || ledger->asleep ? 0 : worker->share;
    entry->closed |= worker->exhausted;
    entry->asleep |= ledger->asleep;
    entry->promised_sum = ledger->promised_sum;
    entry->candidate->promised_seconds =
        ledger->promised_ticks / ((double)ledger->view.meter.ticks + 1) * entry->candidate->spent;
    if (!entry->prover)
        record_result(roster, worker, now);
}
