#include "engines/run_plan.h"

#include <math.h>

/* The last run aims to end a little early, so that its result is in before the deadline. */
static int64_t usable_ticks(const sc_worker *worker) {
    return worker->ticks_left - worker->ticks_left / 32;
}

void sc_plan_run(sc_run_plan *plan, const sc_worker *worker, int64_t first, double growth) {
    const double wanted = plan->length ? (double)plan->length * growth : (double)first;
    const double usable = (double)usable_ticks(worker);
    plan->last = wanted * (1 + growth) > usable;
    plan->length = (int64_t)fmax(1, plan->last ? usable : wanted);
    plan->end = worker->meter.ticks + plan->length;
}

int64_t sc_run_ticks_left(const sc_run_plan *plan, const sc_worker *worker) {
    return SC_MIN(plan->end - worker->meter.ticks, usable_ticks(worker));
}
