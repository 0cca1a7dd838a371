/* Lengths for an engine whose runs pay off only when they end: each run is longer than the one before, and
 * the last one fills the time that is left. */
#ifndef SC_WORKER_RUN_PLAN_H
#define SC_WORKER_RUN_PLAN_H

#include "worker/engine.h"

typedef struct sc_run_plan {
    int64_t length;     /* ticks */
    int64_t start, end; /* on the worker's meter */
    int64_t sum_before; /* the worker's unaided best when this run began */
    bool last;
    bool always_grows; /* for an engine that makes its many tries within one run */
} sc_run_plan;

/* Plans the next run: `first` ticks, or `growth` times the previous one. If that one brought nothing,
 * the next is only a little longer: on small graphs many tries beat one slow run. */
void sc_plan_run(sc_run_plan *plan, const sc_view *view, int64_t first, double growth);
/* The ticks until only the fraction `reserve` of this run is left. They follow the worker's share of the
 * time. */
int64_t sc_run_ticks_before(const sc_run_plan *plan, const sc_view *view, double reserve);
/* Counts a completed run. */
void sc_end_run(const sc_run_plan *plan, sc_view *view);

#endif
