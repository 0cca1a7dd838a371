#include "worker/run_plan.h"

#include <math.h>

#include "worker/ledger.h"

static const double STALLED_GROWTH = 1.3;
enum { PARTS_PER_MARGIN = 40 };

/* The last run aims to end a little early, so that its result is in before the deadline. */
static int64_t usable_ticks(const sc_view *view, int64_t used) {
    return view->ticks_left - (used + view->ticks_left) / PARTS_PER_MARGIN;
}

void sc_plan_run(sc_run_plan *plan, const sc_view *view, int64_t first, double growth) {
    if (!plan->always_grows && sc_ledger_of(view)->form.unaided.sum >= plan->sum_before)
        growth = fmin(growth, STALLED_GROWTH);
    plan->sum_before = sc_ledger_of(view)->form.unaided.sum;
    const double wanted = plan->length ? (double)plan->length * growth : (double)first;
    const double usable = (double)usable_ticks(view, 0);
    plan->last = wanted * (1 + growth) > usable;
    plan->length = (int64_t)fmax(1, plan->last ? usable : wanted);
    plan->start = view->meter.ticks;
    plan->end = plan->start + plan->length;
}

int64_t sc_run_ticks_before(const sc_run_plan *plan, const sc_view *view, double reserve) {
    const int64_t used = view->meter.ticks - plan->start, usable = usable_ticks(view, used);
    const int64_t left = plan->last ? usable : SC_MIN(plan->end - view->meter.ticks, usable);
    return left - (int64_t)(reserve * (double)(used + left));
}

void sc_end_run(const sc_run_plan *plan, sc_view *view) {
    sc_ledger_of(view)->form.longest_run =
        SC_MAX(sc_ledger_of(view)->form.longest_run, view->meter.ticks - plan->start);
    view->counter++;
}
