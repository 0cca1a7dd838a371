#include "schedule/rounds.h"

#include <math.h>

/* At a random moment, the last complete run is longest if rounds grow by about e. */
static const double GROWTH = 3;
/* The last round is the best, but a stop in its first half gains little from it. So a long solve ends the one
 * before at a third of its time. A short one risks only seconds, and ends it so much sooner. */
static const double SHORT_SOLVE_GROWTH = 10, SHORT_SOLVE_SECONDS = 4;
/* A round is stretched to be that one if it would end under this many times sooner. */
static const double STRETCH = 2.5;
/* These are parts of the time at which the round ends. */
static const double BEFORE_DEADLINE = 0.98, CHALLENGERS_DUE = 0.9, TOO_LATE_TO_START = 0.75;

static double last_end(const sc_policy *policy) {
    return BEFORE_DEADLINE * policy->deadline;
}

static double last_start(const sc_policy *policy) {
    const double shortness = 1 / (1 + pow(policy->deadline / SHORT_SOLVE_SECONDS, 4));
    const double start = last_end(policy) / (GROWTH + shortness * (SHORT_SOLVE_GROWTH - GROWTH));
    return start > fmax(policy->first_round, policy->played) ? start : 0;
}

double sc_round_end(const sc_policy *policy, double time) {
    if (time < policy->resumed_seconds && time < last_end(policy))
        return 2 * policy->resumed_seconds < last_end(policy) ? policy->resumed_seconds : last_end(policy);
    double end = policy->first_round;
    while (end <= fmax(time, policy->played))
        end *= GROWTH;
    if (time < last_start(policy))
        return STRETCH * end > last_start(policy) ? last_start(policy) : end;
    return time < last_end(policy) ? last_end(policy) : end;
}

bool sc_in_last_round(const sc_policy *policy) {
    return policy->round_end > GROWTH / 2 * last_start(policy) && policy->round_start < last_end(policy);
}

static bool is_challenger(const sc_policy *policy, const sc_candidate *candidate) {
    return policy->leader && candidate != policy->leader;
}

double sc_run_due(const sc_policy *policy, const sc_candidate *candidate, double begun) {
    const double end = sc_round_end(policy, begun);
    if (end == last_end(policy))
        return end;
    const double due = begun < TOO_LATE_TO_START * end ? end : sc_round_end(policy, end);
    return is_challenger(policy, candidate) && due != last_end(policy) ? CHALLENGERS_DUE * due : due;
}

double sc_next_run_start(const sc_policy *policy, const sc_candidate *candidate, double now) {
    const double end = sc_round_end(policy, now);
    return is_challenger(policy, candidate) && now >= TOO_LATE_TO_START * end ? end : now;
}
