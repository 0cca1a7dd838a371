#include "schedule/rounds.h"

#include <math.h>

/* At a random moment, the last complete run is longest if rounds grow by about e. */
static const double GROWTH = 3;
/* A round is stretched to the deadline if that is under this many times its end. */
static const double LAST_STRETCH = 5;
/* These are parts of the time at which the round ends. */
static const double BEFORE_DEADLINE = 0.98, CHALLENGERS_DUE = 0.9, TOO_LATE_TO_START = 0.75;

static double last_end(const sc_policy *policy) {
    return BEFORE_DEADLINE * policy->deadline;
}

double sc_round_end(const sc_policy *policy, double time) {
    double end = policy->first_round;
    while (end <= fmax(time, policy->played))
        end *= GROWTH;
    return time < last_end(policy) && LAST_STRETCH * end > last_end(policy) ? last_end(policy) : end;
}

bool sc_in_last_round(const sc_policy *policy) {
    return policy->round_end > policy->deadline / GROWTH && policy->round_start < last_end(policy);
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
