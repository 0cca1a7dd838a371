/* Anneals among proper schedules, where there is no capacity. A move takes out a few jobs that compete for
 * one time, lets the others move up, and puts each back where it delays them least. Only the jobs that a
 * change reaches are looked at, and a move is given up as soon as it costs too much. */
#ifndef SC_ENGINES_JOBS_REINSERTION_H
#define SC_ENGINES_JOBS_REINSERTION_H

#include "core/random.h"
#include "engines/jobs/goal.h"

typedef struct sc_running_job {
    int32_t start, finish; /* both SC_UNPLACED while it is out */
    int32_t pushed;        /* its start under the insertion on trial, or 0 */
    int32_t duration, due;
    float weight;
    int32_t former; /* its start before this move, if it is on the trail */
    bool queued, on_trail, changed;
} sc_running_job;

/* A place among the neighbours: the job starts at `start`, before those that start at `rank` or later. */
typedef struct sc_place {
    double least_cost;
    int32_t start, rank;
} sc_place;

typedef struct sc_reinsertion {
    const sc_jobs *jobs;
    sc_running_job *job;
    int32_t *adjacent; /* the graph's lists, each nearly in the order of starts */
    double lateness_price, delta;
    sc_schedule_cost cost, best_cost;
    int32_t *best;
    int64_t *queue; /* each has a start above a job, and the earliest is last */
    sc_place *places;
    /* The jobs that were moved: in this move, by the insertion on trial, and since the best schedule. */
    int32_t *trail, *pushed, *changed;
    int32_t queued, trail_count, pushed_count, changed_count;
    int64_t ticks;
    sc_random random;
} sc_reinsertion;

/* The best schedule is kept in `best`. */
void sc_reinsertion_init(sc_reinsertion *self, sc_arena *arena, const sc_jobs *jobs, int32_t *best,
                         uint64_t seed);
/* From the schedule in `best`. */
void sc_reinsertion_start(sc_reinsertion *self, const sc_job_goal *goal, sc_meter *meter);
/* Works for a chunk. `heat` is in mean durations. */
void sc_reinsertion_advance(sc_reinsertion *self, double heat, sc_meter *meter);

#endif
