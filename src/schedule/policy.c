#include "schedule/policy.h"

#include <math.h>

#include "core/numbers.h"
#include "schedule/memory.h"
#include "schedule/ranking.h"
#include "schedule/rounds.h"

/* Claims are relative to the leader's. An engine that is level with it has RIVAL_CLAIM, which falls by a
 * factor e for each RIVAL_GAP that it is behind. Both widen as far as its results, or the search's, are in
 * doubt. */
static const double RIVAL_CLAIM = 0.4, RIVAL_GAP = 0.003, DOUBTFUL_GAP = 0.02, LEAST_CLAIM = 0.003;
static const double COARSE_RESOLUTION = 0.01, LAST_ROUND_DOUBT = 0.25, LAST_RIVAL_CLAIM = 0.2;
/* The gain in the sum, and in the bound, that would be worth all of the time so far. */
static const double SUM_PRICE = 0.005, BOUND_PRICE = 0.05;
/* The search is half stuck when it has run this many times as long as its best coloring took. */
static const double STUCK_RATIO = 9;
/* Multiples of `bounds_share` that the provers get on top of it: while one has a promise that is worth its
 * work, while the search is stuck too, and while it is only stuck. */
static const double FOR_A_PROMISE = 15, FOR_A_PROMISE_WHEN_STUCK = 40, WHEN_STUCK = 4,
                    MOST_FOR_PROVERS = 0.85;
/* The first of those builds up over about this long, since the search gains most at the start. */
static const double SEARCH_FIRST_SECONDS = 2;
/* A prover that needs more time than is left loses its claim by this power: twice the time leaves it 1/256.
 */
static const double LATENESS_POWER = 8;
/* Less of a thread than this is not worth a further worker. */
static const double LEAST_SHARE = 0.1;

/* From 0, just after an improvement, towards 1. */
static double stuckness(const sc_policy *policy) {
    const double ratio = policy->round_start / fmax(policy->improved_at, policy->first_round) / STUCK_RATIO;
    return ratio * ratio / (1 + ratio * ratio);
}

static double engine_claim(const sc_policy *policy, const sc_candidate *engine) {
    /* What a trial shows in the last round comes too late to use, though it may still win. */
    const double untried =
        (1 - engine->trust) * (1 - engine->trust) * (sc_in_last_round(policy) ? LAST_ROUND_DOUBT : 1);
    /* Results tell little when the search is stuck, or when its values are as coarse as counts of colors. */
    const double stuck = stuckness(policy),
                 coarse = policy->resolution / (policy->resolution + COARSE_RESOLUTION);
    const double sure_claim = sc_in_last_round(policy) ? LAST_RIVAL_CLAIM : RIVAL_CLAIM;
    const double doubt = fmax(stuck, coarse), level_claim = sure_claim + doubt * (1 - sure_claim);
    const double tolerance = RIVAL_GAP + policy->resolution + fmax(doubt, untried) * DOUBTFUL_GAP;
    const double by_rank = engine == policy->leader ? 1 : level_claim * exp(-engine->gap / tolerance);
    const double by_promise = fmin(1 + stuck, engine->promised_gain / (SUM_PRICE * (1 - stuck) + 1e-30));
    return policy->adaptive ? fmax(LEAST_CLAIM, fmax(by_rank, by_promise)) : 1;
}

static double raised(double bounds_share, double more) {
    return fmax(bounds_share, fmin(bounds_share * (1 + more), MOST_FOR_PROVERS));
}

double sc_provers_allowance(double bounds_share) {
    return raised(bounds_share, FOR_A_PROMISE);
}

static double provers_part(const sc_policy *policy, bool promising) {
    const double stuck = stuckness(policy),
                 built_up = policy->round_end / (policy->round_end + SEARCH_FIRST_SECONDS);
    const double more =
        promising ? FOR_A_PROMISE * built_up + FOR_A_PROMISE_WHEN_STUCK * stuck : WHEN_STUCK * stuck;
    return raised(policy->bounds_share, policy->adaptive ? more : 0);
}

/* Estimates of work are rough, so a promise that seems a little late may well be kept. */
static double chance_in_time(double needed, double available) {
    return needed > available ? pow(available / needed, LATENESS_POWER) : 1;
}

/* 1 if its promise is worth its work and can be kept in time. A prover that has hardly run could not make one
 * yet. */
static double prover_worth(const sc_policy *policy, const sc_candidate *prover, double now) {
    const double all = policy->threads * policy->round_end;
    const double left = policy->threads * (now < policy->deadline ? policy->deadline - now : INFINITY);
    if (prover->spent < policy->first_round / 4)
        return 1;
    const double price = BOUND_PRICE * (1 - stuckness(policy)) * prover->promised_seconds / all;
    return chance_in_time(prover->promised_seconds, provers_part(policy, true) * fmin(all, left)) *
           (prover->promised_gain > price ? 1 : prover->promised_gain / (price + 1e-30));
}

/* Returns the provers' part of the time. */
static double weigh_claims(sc_policy *policy, double now) {
    bool promising = false;
    double engines_total = 0;
    sc_candidate *const end = policy->candidates + policy->count;
    for (sc_candidate *candidate = policy->candidates; candidate < end; candidate++) {
        const double claim = !sc_can_run(candidate) ? 0
                             : candidate->proves    ? fmax(LEAST_CLAIM, prover_worth(policy, candidate, now))
                                                    : engine_claim(policy, candidate);
        candidate->claim = candidate->weight * claim;
        promising |= candidate->proves && claim == 1;
        engines_total += candidate->proves ? 0 : candidate->claim;
    }
    for (sc_candidate *engine = policy->candidates; policy->adaptive && engine < end; engine++)
        if (!engine->proves && engine->claim > 0)
            engine->claim = fmax(engine->claim / engines_total, policy->floor);
    return provers_part(policy, promising);
}

static double most_threads(const sc_policy *policy, const sc_candidate *candidate) {
    return candidate->admitted == 0 ? 0
           : candidate->divided     ? policy->threads
                                    : SC_MIN(candidate->admitted, candidate->usable_workers);
}

/* Adds `threads` to the provers or to the engines, by their claims. Returns what none of them could use. */
static double share_out(sc_policy *policy, bool provers, double threads) {
    sc_candidate *const end = policy->candidates + policy->count;
    while (threads > 1e-9) {
        const double offered = threads;
        double total = 0;
        for (const sc_candidate *taker = policy->candidates; taker < end; taker++)
            total +=
                taker->proves == provers && taker->threads < most_threads(policy, taker) ? taker->claim : 0;
        if (total == 0)
            break;
        for (sc_candidate *taker = policy->candidates; taker < end; taker++) {
            if (taker->proves != provers)
                continue;
            const double before = taker->threads;
            taker->threads = fmin(before + offered * taker->claim / total, most_threads(policy, taker));
            threads -= taker->threads - before;
        }
    }
    return fmax(threads, 0);
}

/* Returns the number of workers that get time. */
static int32_t divide_threads(sc_policy *policy, double proving) {
    sc_candidate *const end = policy->candidates + policy->count;
    for (sc_candidate *candidate = policy->candidates; candidate < end; candidate++)
        candidate->threads = 0;
    const double for_provers = fmin(proving, 0.995) * policy->threads;
    const double for_engines = policy->threads - for_provers + share_out(policy, true, for_provers);
    share_out(policy, true, share_out(policy, false, for_engines));
    int32_t workers = 0;
    for (sc_candidate *candidate = policy->candidates; candidate < end; candidate++) {
        const int32_t wanted = candidate->divided ? 1 : (int32_t)ceil(candidate->threads - LEAST_SHARE);
        candidate->workers = candidate->threads > 0 ? SC_MAX(1, wanted) : 0;
        workers += candidate->workers;
    }
    return workers;
}

/* Setting up cannot be interrupted, so a method starts only once its share has earned some of that. */
static void defer_slow_starts(sc_policy *policy, double now) {
    for (sc_candidate *candidate = policy->candidates; candidate < policy->candidates + policy->count;
         candidate++)
        if (policy->leader && candidate != policy->leader && candidate->spent == 0 &&
            candidate->threads * now < candidate->least_seconds / 4)
            candidate->claim = candidate->threads = candidate->workers = 0;
}

static void start_round(sc_policy *policy, double now) {
    policy->round_start = now;
    policy->round_end = sc_round_end(policy, now);
    for (sc_candidate *candidate = policy->candidates; candidate < policy->candidates + policy->count;
         candidate++) {
        candidate->spent_before = candidate->spent;
        candidate->tenants = 0;
    }
    sc_rank_engines(policy);
}

int32_t sc_plan(sc_policy *policy, double now) {
    if (now >= policy->round_end || (policy->leader && !sc_can_run(policy->leader)))
        start_round(policy, now);
    const double proving = weigh_claims(policy, now);
    /* First what each would get with room for all, and then what it gets. */
    for (int32_t i = 0; i < policy->count; i++)
        policy->candidates[i].admitted = policy->candidates[i].usable_workers;
    divide_threads(policy, proving);
    defer_slow_starts(policy, now);
    sc_admit_to_memory(policy);
    return divide_threads(policy, proving);
}

double sc_worker_share(const sc_candidate *candidate, int32_t worker) {
    return candidate->divided ? candidate->threads : fmin(1, candidate->threads - worker);
}
