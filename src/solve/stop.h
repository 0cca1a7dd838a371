/* When a solve ends, and why. The first reason given stands. */
#ifndef SC_SOLVE_STOP_H
#define SC_SOLVE_STOP_H

#include "core/control.h"
#include "solve/settings.h"
#include "worker/view.h"

typedef struct sc_stop {
    const sumcolor_params *params;
    sumcolor_control *control;
    const sc_problem *problem;
    atomic_int reason; /* sumcolor_stop_reason */
    _Atomic double last_improvement;
    /* On the clock: when a search began that can be quenched, and when that must end. Each is 0 until then.
     */
    _Atomic double quenches_from, quench_end;
    _Atomic int64_t proven_at; /* ticks + 1 when the sum was first seen proven */
} sc_stop;

void sc_stop_for(sc_stop *stop, sumcolor_stop_reason reason);
/* Looks at the clock and the cancellation flag. After a cancellation, a search gets a moment to quench its
 * runs. Cheap enough for every meter to call. */
bool sc_stop_poll(void *stop);
/* The same for work that goes on after the search has ended by itself: true only past the time limit or after
 * a cancellation. */
bool sc_stop_is_late(void *stop);
/* Looks at the results and the work done. */
void sc_stop_review(sc_stop *stop, const sc_snapshot *snapshot, int64_t ticks);

#endif
