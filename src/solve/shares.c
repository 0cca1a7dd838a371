#include "solve/shares.h"

#include <math.h>

#include "schedule/rounds.h"
#include "solve/prior.h"

/* The first round is long enough for some passes over the graph. */
static const double FIRST_ROUND_SECONDS = 0.001, FIRST_ROUND_TICKS_PER_ITEM = 200;
/* A complete proof is worth at least this much of the sum, and closing half of a gap a quarter of that. */
static const double WORTH_OF_PROOF = 0.05;
/* A smaller change in the cost of mending is not worth computing the priors again. */
static const double NOTICEABLE_COST = 0.002;

/* The pause between waypoints: at least so many seconds, and this part of the solve so far. */
static const double WAYPOINT_SECONDS = 0.25, WAYPOINT_PART = 0.01;

/* What it costs to mend a plain coloring so that it keeps the rules, as a part of its sum. */
static double mending_cost(const sc_roster *roster) {
    const bool binding =
        roster->relaxation && roster->problem->graph->rules.binding &
                                  ~(SC_WEIGHTS | SC_COLOR_LIMIT | SC_RISING_COSTS | SC_DURATIONS);
    return !binding ? 0
           : sc_minimizes_sum(roster->problem->objective)
               ? fmin(fmax(atomic_load(&roster->relaxation->mending_cost), 0), 1)
               : 1;
}

static void set_priors(sc_roster *roster) {
    const sc_times *times = &roster->problem->graph->rules.times;
    roster->mending_cost = mending_cost(roster);
    const sc_circumstances circumstances = {.features = roster->features,
                                            .for_colors = sc_minimizes_colors(roster->problem->objective) ||
                                                          roster->snapshot.best.breach > 0,
                                            .limit_only = sc_minimizes_sum(roster->problem->objective) &&
                                                          sc_only_edges_bind(&roster->problem->graph->rules),
                                            .weight_spread = roster->weight_spread,
                                            .duration_spread = roster->duration_spread,
                                            .has_windows = times->releases || times->deadlines,
                                            .mending_cost = roster->mending_cost,
                                            .terms = roster->problem->graph->rules.binding};
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (!entry->prover && sc_is_enrolled(entry))
            entry->candidate->prior = sc_prior(sc_find_method(entry->method.name),
                                               entry->place == SC_ON_RELAXATION, &circumstances);
}

bool sc_start_policy(sc_roster *roster) {
    const sumcolor_params *params = roster->stop->params;
    const sumcolor_graph *graph =
        roster->remainder ? roster->remainder->sub.problem.graph : roster->problem->graph;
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
    roster->weight_spread = sc_weight_spread(roster->problem->graph);
    roster->duration_spread = sc_duration_spread(roster->problem->graph);
    sc_incumbent_poll(roster->incumbent, &roster->seen, &roster->snapshot);
    set_priors(roster);
    sc_end_round(&roster->policy);
    return true;
}

static void catch_up(sc_roster *roster, double now) {
    const sc_snapshot before = roster->snapshot;
    const sc_objective objective = roster->problem->objective;
    sc_incumbent_poll(roster->incumbent, &roster->seen, &roster->snapshot);
    if (roster->snapshot.version != before.version)
        roster->policy.improved_at = now;
    roster->policy.resolution = 1 / fmax(1, sc_value(objective, roster->snapshot.best));
    const bool first_within_rules = before.best.breach > 0 && roster->snapshot.best.breach == 0;
    if (first_within_rules || fabs(mending_cost(roster) - roster->mending_cost) > NOTICEABLE_COST)
        set_priors(roster);
    if (first_within_rules)
        sc_end_round(&roster->policy);
    if (roster->relaxation)
        sc_incumbent_poll(&roster->relaxation->sub.incumbent, &roster->relaxed_seen, &roster->relaxed);
    /* Once a sum is proven, only provers have anything left to do on it. */
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (sc_minimizes_sum(objective) &&
            (sc_sum_is_proven(&roster->snapshot) ||
             (entry->place == SC_ON_RELAXATION && sc_sum_is_proven(&roster->relaxed))))
            entry->asleep = !entry->prover;
}

/* What a prover's promise comes to under the rules. */
static double promised_bound(const sc_roster *roster, const sc_entry *entry) {
    const sc_snapshot *own = entry->place == SC_ON_RELAXATION ? &roster->relaxed : &roster->snapshot;
    const int64_t bound = entry->promised_sum == SC_HALF_THE_GAP
                              ? own->bounds.sum_lower / 2 + own->best.sum / 2
                              : entry->promised_sum;
    if (entry->place != SC_ON_RELAXATION || bound == 0)
        return (double)bound;
    /* Classes of alpha vertices each have a sum of n (n / alpha + 1) / 2. */
    const double n = roster->problem->vertices, alpha = roster->relaxed.bounds.alpha_upper;
    const double promised_alpha =
        entry->prover->bounds_alpha ? n * n / fmax(2 * (double)bound - n, n) : alpha;
    const sc_plain_bounds promised = {.sum = bound, .alpha = (int32_t)ceil(fmin(alpha, promised_alpha))};
    return (double)sc_layered_bound(&roster->relaxation->layers, promised);
}

static double promised_gain(const sc_roster *roster, const sc_entry *entry) {
    const sc_snapshot *snapshot = &roster->snapshot;
    const double sum = (double)snapshot->best.sum;
    if (!entry->prover) {
        const double known = entry->place == SC_ON_RELAXATION ? (double)roster->relaxed.best.sum : sum;
        return entry->promised_sum > 0 && entry->place != SC_ON_BATCHES
                   ? fmax(0, 1 - (double)entry->promised_sum / known)
                   : 0;
    }
    const double promised = promised_bound(roster, entry);
    const double lower =
        (double)(roster->problem->proofs.certify ? snapshot->bounds.certified : snapshot->bounds.sum_lower);
    if (promised <= lower || !sc_minimizes_sum(roster->problem->objective))
        return 0;
    const double closed = promised >= sum ? 1 : (promised - lower) / (sum - lower);
    return fmax(closed * (1 - lower / sum), closed * closed * WORTH_OF_PROOF);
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

sc_turn sc_plan_turn(const sc_roster *roster, sc_worker *worker, double now, double pace) {
    const sc_policy *policy = &roster->policy;
    if (!worker->ledger.in_run || worker->evicted)
        worker->run_began = now;
    const double due = sc_run_due(policy, worker->entry->candidate, worker->run_began);
    /* Counted work can outlast a deadline on the clock. */
    const double end = now < policy->deadline ? policy->deadline : due;
    const bool marks = roster->trail.last.color && worker->entry->candidate == policy->leader &&
                       worker->index == 0 &&
                       now - worker->marked > fmax(WAYPOINT_SECONDS, WAYPOINT_PART * now);
    worker->marked = marks ? now : worker->marked;
    return (sc_turn){.until_due = pace * (due - now),
                     .until_deadline = pace * (end - now),
                     .due = due,
                     .seconds_done = marks ? now - worker->run_began + policy->first_round : 0,
                     .seconds_left = fmax(due - now, 0),
                     .engine_threads =
                         worker->entry->method.divided ? 1 : fmax(1, worker->entry->candidate->threads)};
}

/* While a run is under way, its work has not had the chance to show. */
static void record_result(sc_roster *roster, sc_worker *worker, double now) {
    const sc_ledger *ledger = &worker->ledger;
    sc_candidate *candidate = worker->entry->candidate;
    const bool run_ended = ledger->runs > worker->runs_seen;
    const double ratio =
        worker->entry->place == SC_ON_RELAXATION ? atomic_load(&roster->relaxation->mending_ratio)
        : worker->entry->place == SC_ON_BATCHES  ? atomic_load(&roster->batches->mending_ratio)
                                                 : 1;
    const double value = ratio * sc_value(roster->problem->objective, ledger->unaided);
    if (ledger->unaided.breach == 0 && value > 0 && isfinite(value) && (run_ended || !ledger->in_run))
        sc_curve_add(&candidate->results, worker->worked, value);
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
