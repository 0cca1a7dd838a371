/* Anneals the order that is list scheduled, which serves a capacity. There any change delays all that follow,
 * so it works through the order in windows, and lets the end of each stand for the jobs beyond it. */
#ifndef SC_ENGINES_JOBS_REORDERING_H
#define SC_ENGINES_JOBS_REORDERING_H

#include "core/random.h"
#include "engines/jobs/goal.h"

enum { SC_REORDERING_WINDOW = 128 };

typedef struct sc_reordering {
    sc_list_scheduler *scheduler; /* its order and starts are the state */
    sc_job_goal goal;
    sc_profile before;    /* of the jobs before the window */
    int32_t first, count; /* the window, in the order */
    int32_t free;         /* its jobs that may be moved */
    double weight_beyond;
    int32_t start[SC_REORDERING_WINDOW], best[SC_REORDERING_WINDOW];
    double cost[SC_REORDERING_WINDOW + 1]; /* of the window up to each place */
    double best_cost;
    int64_t best_lateness;
    sc_random random;
} sc_reordering;

void sc_reordering_init(sc_reordering *self, sc_arena *arena, sc_list_scheduler *scheduler, uint64_t seed);
/* Each returns false if the schedule would end too late to be counted. */
bool sc_reordering_start(sc_reordering *self, const sc_job_goal *goal, const int32_t *start, sc_meter *meter);
/* Settles the windows up to that part of the order. At 1 the scheduler has the whole schedule. */
bool sc_reordering_reach(sc_reordering *self, double progress, sc_meter *meter);
/* How far `progress` is through the present window, from 0 to 1. */
double sc_reordering_progress(const sc_reordering *self, double progress);
/* Works for a chunk. `heat` is in mean durations. */
void sc_reordering_advance(sc_reordering *self, double heat, sc_meter *meter);

#endif
