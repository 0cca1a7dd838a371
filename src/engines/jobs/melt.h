/* Anneals a schedule in which jobs may overlap at a price. Jobs then pass through each other, which no move
 * among proper schedules allows. The order that they settle in is list scheduled. */
#ifndef SC_ENGINES_JOBS_MELT_H
#define SC_ENGINES_JOBS_MELT_H

#include "engines/jobs/goal.h"
#include "kernels/kernels.h"
#include "kernels/overlap_state.h"

typedef struct sc_melt {
    sc_overlap_state state;
    int32_t cell_capacity;
    double cell; /* in units of time */
    double heat_unit, price_unit;
    double *pull, *wait; /* of each job */
    float *noise;
    int32_t *middle;
} sc_melt;

void sc_melt_init(sc_melt *melt, sc_arena *arena, const sc_jobs *jobs, uint64_t seed);
/* The scales of the search come from that schedule, and so do its first starts. Returns false if it is too
 * sparse in time for a grid. */
bool sc_melt_start(sc_melt *melt, const sc_job_goal *goal, const int32_t *start, sc_meter *meter);
/* Both are about 1 where the jobs freeze. */
void sc_melt_advance(sc_melt *melt, const sc_kernels *kernels, double heat, double price, sc_meter *meter);
/* Gives the scheduler the jobs in their present order. */
void sc_melt_order(sc_melt *melt, sc_list_scheduler *scheduler, sc_meter *meter);

#endif
