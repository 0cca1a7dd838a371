/* Runs of an engine that builds one coloring class by class, and leaves the last classes for Sparse to
 * polish. */
#ifndef SC_WORKER_LONG_RUN_H
#define SC_WORKER_LONG_RUN_H

#include "worker/run_plan.h"

typedef struct sc_long_run {
    sc_run_plan plan;
    bool running;
} sc_long_run;

void sc_long_run_begin(sc_long_run *run, sc_view *view, int64_t least_ticks);
/* For each step. */
int64_t sc_long_run_ticks_left(const sc_long_run *run, sc_view *view);
void sc_long_run_end(sc_long_run *run, sc_view *view, const int32_t *color);
/* As the solve ends: completes the partial coloring of a run greedily, if that could beat the incumbent. */
void sc_long_run_cut_short(const sc_long_run *run, sc_view *view, int32_t *color, int64_t uncolored);

#endif
