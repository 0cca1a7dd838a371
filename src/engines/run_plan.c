#include "engines/run_plan.h"

#include <math.h>

static const double STALLED_GROWTH = 1.3;

/* The last run aims to end a little early, so that its result is in before the deadline. */
static int64_t usable_ticks(const sc_worker *worker, int64_t used) {
    return worker->ticks_left - (used + worker->ticks_left) / 40;
}

void sc_plan_run(sc_run_plan *plan, const sc_worker *worker, int64_t first, double growth) {
    if (worker->unaided.sum >= plan->sum_before)
        growth = fmin(growth, STALLED_GROWTH);
    plan->sum_before = worker->unaided.sum;
    const double wanted = plan->length ? (double)plan->length * growth : (double)first;
    const double usable = (double)usable_ticks(worker, 0);
    plan->last = wanted * (1 + growth) > usable;
    plan->length = (int64_t)fmax(1, plan->last ? usable : wanted);
    plan->start = worker->meter.ticks;
    plan->end = plan->start + plan->length;
}

int64_t sc_run_ticks_before(const sc_run_plan *plan, const sc_worker *worker, double reserve) {
    const int64_t used = worker->meter.ticks - plan->start, usable = usable_ticks(worker, used);
    const int64_t left = plan->last ? usable : SC_MIN(plan->end - worker->meter.ticks, usable);
    return left - (int64_t)(reserve * (double)(used + left));
}

void sc_end_run(const sc_run_plan *plan, sc_worker *worker) {
    worker->longest_run = SC_MAX(worker->longest_run, worker->meter.ticks - plan->start);
    worker->counter++;
}
