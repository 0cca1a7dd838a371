#include "schedule/ranking.h"

#include <math.h>

/* Short runs rank engines differently from long ones. Results count as much as the prior once an engine's
 * work is so many doublings past the shortest run that means anything, and later if the reference has done
 * far more. */
static const double DOUBLINGS_FOR_TRUST = 3;
/* The prior is from runs of up to about a second, on other graphs. So it fades once an engine has had this
 * long here, and this many of its shortest runs. */
static const double FADING_SECONDS = 0.3, FADING_RUNS = 8;
/* Added to an engine's gap for each doubling that its first result is overdue; and if its shortest run would
 * take the whole round. That falls steeply, since the prior knows of runs that are a little longer. */
static const double SILENCE_PENALTY = 0.003, SLOWNESS_PENALTY = 0.06, SLOWNESS_POWER = 6;

static bool competes(const sc_candidate *candidate) {
    return sc_can_run(candidate) && !candidate->proves;
}

/* The engine with the longest record, which every other can be compared with. */
static const sc_candidate *reference_engine(const sc_policy *policy) {
    const sc_candidate *longest = NULL;
    for (const sc_candidate *engine = policy->candidates; engine < policy->candidates + policy->count;
         engine++)
        if (competes(engine) && engine->results.count > 0 &&
            (!longest || sc_curve_end(&engine->results).seconds > sc_curve_end(&longest->results).seconds))
            longest = engine;
    return longest;
}

static double shortest_run(const sc_policy *policy, const sc_candidate *engine) {
    return fmax(policy->first_round / 4, 2 * engine->least_seconds);
}

static double trust_in(const sc_policy *policy, const sc_candidate *engine, const sc_candidate *reference) {
    if (engine->results.count == 0)
        return 0;
    const double shortest = fmax(shortest_run(policy, engine), shortest_run(policy, reference));
    const double seconds = sc_curve_end(&engine->results).seconds,
                 doublings = log2(fmax(1, seconds / shortest));
    const double doublings_short = log2(fmax(1, sc_curve_end(&reference->results).seconds / seconds));
    return doublings / (doublings + DOUBLINGS_FOR_TRUST + doublings_short / 2);
}

static double prior_at(const sc_candidate *engine, double seconds) {
    return engine->prior.count > 0 ? sc_curve_at(&engine->prior, seconds) : 0;
}

static double expected_gap(const sc_policy *policy, const sc_candidate *engine,
                           const sc_candidate *reference) {
    /* Much of a short run is setting up, so helpers do little for it. */
    const double round = policy->round_end - policy->round_start,
                 crowded = engine->least_seconds / round / (engine->divided ? pow(policy->threads, 0.75) : 1);
    const double usual = prior_at(engine, round),
                 prior = usual + SLOWNESS_PENALTY * pow(crowded, SLOWNESS_POWER);
    if (engine->results.count == 0)
        return prior + SILENCE_PENALTY * log2(fmax(1, engine->spent / shortest_run(policy, engine) / 4));
    const sc_curve_point end = sc_curve_end(&engine->results);
    const double measured = end.value / sc_curve_at(&reference->results, end.seconds) - 1;
    const double fading = fmax(FADING_SECONDS, FADING_RUNS * shortest_run(policy, engine));
    const double doubt = (1 - engine->trust) * fading / (fading + end.seconds);
    const double surprise = measured - (prior_at(engine, end.seconds) - prior_at(reference, end.seconds));
    return (1 - doubt) * (usual + surprise) + doubt * prior;
}

void sc_rank_engines(sc_policy *policy) {
    const sc_candidate *reference = reference_engine(policy);
    sc_candidate *const end = policy->candidates + policy->count;
    policy->leader = NULL;
    for (sc_candidate *engine = policy->candidates; policy->adaptive && engine < end; engine++) {
        if (!competes(engine))
            continue;
        engine->trust = trust_in(policy, engine, reference);
        engine->gap = expected_gap(policy, engine, reference);
        if (!policy->leader || engine->gap < policy->leader->gap)
            policy->leader = engine;
    }
    if (policy->leader && policy->round_start < policy->resumed_seconds && competes(policy->resumed)) {
        policy->resumed->gap = policy->leader->gap;
        policy->leader = policy->resumed;
    }
    const double least = policy->leader ? policy->leader->gap : 0;
    for (sc_candidate *engine = policy->candidates; engine < end; engine++)
        engine->gap = competes(engine) ? engine->gap - least : INFINITY;
}
