#include "worker/run_plan.h"

#include <math.h>

#include "worker/ledger.h"

enum { BARREN_RUNS = 2 };
static const double BARREN_GROWTH = 1.3, FRUITFUL_GROWTH = 3, STRETCH = 1.5;

/* A run that is too short shows nothing, so only the deadline may make it so. */
static int64_t ticks_until_due(const sc_view *view, int64_t used) {
    return SC_MAX(view->run_ticks_left, SC_MIN(sc_ledger_of(view)->least_ticks - used, view->ticks_left));
}

void sc_begin_run_of(sc_run_plan *plan, sc_view *view, double ticks) {
    const int64_t available = ticks_until_due(view, 0);
    plan->until_due = STRETCH * ticks > (double)available;
    plan->length = SC_MAX(1, plan->until_due ? available : (int64_t)ticks);
    plan->start = view->meter.ticks;
    plan->sum_before = sc_ledger_of(view)->unaided.sum;
    sc_ledger_of(view)->in_run = true;
}

void sc_begin_run(sc_run_plan *plan, sc_view *view) {
    sc_begin_run_of(plan, view, INFINITY);
}

void sc_begin_try(sc_run_plan *plan, sc_view *view) {
    const double growth = plan->barren >= BARREN_RUNS ? BARREN_GROWTH : FRUITFUL_GROWTH;
    const bool paying = plan->length == 0 || (plan->until_due && plan->barren < BARREN_RUNS);
    sc_begin_run_of(plan, view, paying ? INFINITY : growth * (double)plan->length);
}

void sc_skip_into_run(sc_run_plan *plan, double part) {
    const int64_t done = (int64_t)fmin((double)plan->length * part / (1 - part), (double)(INT64_MAX / 16));
    plan->start -= done;
    plan->length += done;
}

int64_t sc_run_ticks_before(const sc_run_plan *plan, const sc_view *view, double reserve) {
    const int64_t used = view->meter.ticks - plan->start;
    const int64_t available = ticks_until_due(view, used);
    const int64_t left = plan->until_due ? available : SC_MIN(plan->length - used, available);
    return left - (int64_t)(reserve * (double)(used + left));
}

double sc_run_progress(const sc_run_plan *plan, const sc_view *view) {
    const double used = (double)(view->meter.ticks - plan->start);
    return used / (used + fmax(1, (double)sc_run_ticks_before(plan, view, 0)));
}

void sc_end_run(sc_run_plan *plan, sc_view *view) {
    sc_ledger *ledger = sc_ledger_of(view);
    plan->barren = ledger->unaided.sum < plan->sum_before ? 0 : plan->barren + 1;
    ledger->in_run = false;
    ledger->runs++;
    view->counter++;
    sc_end_turn(view);
}
