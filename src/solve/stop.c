#include "solve/stop.h"

#include <math.h>

/* Once the sum is proven, a solve waits this many times longer for a certificate than for the strength. */
enum { CERTIFYING_PATIENCE = 10 };

/* After a request to stop, the runs under way are squeezed into this part of the time so far, up to so many
 * seconds. */
static const double QUENCH_PART = 0.02, MOST_QUENCH_SECONDS = 0.1;

const char *sumcolor_stop_reason_name(sumcolor_stop_reason reason) {
    static const char *const NAMES[] = {"running", "optimal",     "target",   "time_limit", "work_limit",
                                        "stall",   "interrupted", "finished", "infeasible", "gap"};
    return (size_t)reason < SC_LENGTH(NAMES) ? NAMES[reason] : "unknown";
}

void sc_stop_for(sc_stop *stop, sumcolor_stop_reason reason) {
    int running = SUMCOLOR_RUNNING;
    atomic_compare_exchange_strong(&stop->reason, &running, (int)reason);
}

static bool has_quenched(sc_stop *stop, double now) {
    double unset = 0;
    const double began = atomic_load(&stop->quenches_from);
    atomic_compare_exchange_strong(
        &stop->quench_end, &unset,
        now + (began > 0 ? fmin(QUENCH_PART * (now - began), MOST_QUENCH_SECONDS) : 0));
    return now >= fmin(atomic_load(&stop->quench_end), stop->control->start + stop->params->time_limit);
}

bool sc_stop_poll(void *context) {
    sc_stop *stop = context;
    if (atomic_load(&stop->reason) != SUMCOLOR_RUNNING)
        return true;
    const double now = sc_now();
    if (atomic_load(&stop->control->cancelled) && has_quenched(stop, now))
        sc_stop_for(stop, SUMCOLOR_STOP_INTERRUPTED);
    else if (now - stop->control->start >= stop->params->time_limit)
        sc_stop_for(stop, SUMCOLOR_STOP_TIME_LIMIT);
    else if (stop->params->stall > 0 && now - atomic_load(&stop->last_improvement) >= stop->params->stall)
        sc_stop_for(stop, SUMCOLOR_STOP_STALL);
    else
        return false;
    return true;
}

bool sc_stop_is_late(void *context) {
    const sc_stop *stop = context;
    return atomic_load(&stop->control->cancelled) ||
           sc_now() - stop->control->start >= stop->params->time_limit;
}

/* A proven sum still leaves the strength to settle, and perhaps the certificate to complete. */
static bool lingers(sc_stop *stop, const sc_snapshot *snapshot, int64_t ticks) {
    const sumcolor_params *params = stop->params;
    const sumcolor_bounds *bounds = &snapshot->bounds;
    const bool uncertified = params->proofs.certify && bounds->certified < bounds->sum_lower;
    if (!sc_minimizes_sum((sc_objective)params->objective) ||
        (params->target > 0 && snapshot->best.sum <= params->target) ||
        (!uncertified &&
         (bounds->strength_lower == bounds->strength_upper || stop->problem->graph->rules.terms != 0)))
        return false;
    int64_t never = 0;
    atomic_compare_exchange_strong(&stop->proven_at, &never, ticks + 1);
    return (ticks + 1 - atomic_load(&stop->proven_at)) / SC_TICKS_PER_WORK_UNIT <
           params->linger * (uncertified ? CERTIFYING_PATIENCE : 1);
}

/* If a certificate is wanted, only what it can show counts. */
static bool is_within_gap(const sc_stop *stop, const sc_snapshot *snapshot) {
    const sumcolor_bounds *bounds = &snapshot->bounds;
    const sc_score least = {.sum = stop->params->proofs.certify ? bounds->certified : bounds->sum_lower,
                            .colors = bounds->colors_lower,
                            .cost = bounds->cost_lower};
    const double value = sc_value(stop->problem->objective, snapshot->best);
    return stop->params->gap > 0 && snapshot->best.breach == 0 && snapshot->best.moves == 0 &&
           100 * (value - sc_value(stop->problem->objective, least)) <= stop->params->gap * value;
}

void sc_stop_review(sc_stop *stop, const sc_snapshot *snapshot, int64_t ticks) {
    const sumcolor_params *params = stop->params;
    /* Provers alone go on until they have nothing left to prove. */
    const bool searching = !stop->problem->bounds_only;
    if (snapshot->impossible)
        sc_stop_for(stop, SUMCOLOR_STOP_INFEASIBLE);
    else if (snapshot->settled)
        sc_stop_for(stop, SUMCOLOR_STOP_FINISHED);
    else if (searching && sc_is_optimal(stop->problem->objective, snapshot->best, &snapshot->bounds) &&
             !lingers(stop, snapshot, ticks))
        sc_stop_for(stop, SUMCOLOR_STOP_OPTIMAL);
    else if (searching && params->target > 0 && snapshot->best.breach == 0 &&
             sc_value(stop->problem->objective, snapshot->best) <= (double)params->target)
        sc_stop_for(stop, SUMCOLOR_STOP_TARGET);
    else if (searching && is_within_gap(stop, snapshot))
        sc_stop_for(stop, SUMCOLOR_STOP_GAP);
    else if (params->work_limit > 0 && ticks / SC_TICKS_PER_WORK_UNIT >= params->work_limit)
        sc_stop_for(stop, SUMCOLOR_STOP_WORK_LIMIT);
}
