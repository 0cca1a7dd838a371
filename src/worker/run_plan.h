/* Runs of an engine whose work pays off only when a run ends. The schedule says when each is due. */
#ifndef SC_WORKER_RUN_PLAN_H
#define SC_WORKER_RUN_PLAN_H

#include "worker/engine.h"

typedef struct sc_run_plan {
    int64_t start;      /* on the worker's meter */
    int64_t length;     /* in ticks, as planned */
    bool until_due;     /* it is stretched or squeezed to end when it is due */
    int64_t sum_before; /* the worker's unaided best when it began */
    int32_t barren;     /* runs in a row that have not improved on that */
} sc_run_plan;

/* Begins a run that lasts until it is due. */
void sc_begin_run(sc_run_plan *plan, sc_view *view);
/* The same, but for about `ticks` if that leaves time for another. */
void sc_begin_run_of(sc_run_plan *plan, sc_view *view, double ticks);
/* For an engine whose runs are independent tries. On small graphs many tries beat one slow run, so runs that
 * have stopped paying grow slowly. */
void sc_begin_try(sc_run_plan *plan, sc_view *view);
/* Right after the start: that part of the run is done already, and its length is for the rest. */
void sc_skip_into_run(sc_run_plan *plan, double part);
/* The ticks until only the fraction `reserve` of this run is left. */
int64_t sc_run_ticks_before(const sc_run_plan *plan, const sc_view *view, double reserve);
/* From 0 to 1. */
double sc_run_progress(const sc_run_plan *plan, const sc_view *view);
/* Counts a completed run, and ends the turn so that the schedule can set the next. */
void sc_end_run(sc_run_plan *plan, sc_view *view);

#endif
