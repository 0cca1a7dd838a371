/* Lengths for an engine whose runs pay off only when they end: each run is longer than the one before, and
 * the last one fills the time that is left. */
#ifndef SC_ENGINES_RUN_PLAN_H
#define SC_ENGINES_RUN_PLAN_H

#include "engines/engine.h"

typedef struct sc_run_plan {
    int64_t length; /* ticks */
    int64_t end;    /* on the worker's meter */
    bool last;
} sc_run_plan;

/* Plans the next run: `first` ticks, or `growth` times the previous one. */
void sc_plan_run(sc_run_plan *plan, const sc_worker *worker, int64_t first, double growth);
/* The ticks left for this run, which follow the worker's share of the time. */
int64_t sc_run_ticks_left(const sc_run_plan *plan, const sc_worker *worker);

#endif
