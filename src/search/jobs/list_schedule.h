/* List scheduling: each job in turn starts at the first time that those before it leave free. That keeps
 * every rule but the deadlines, and some order gives a best schedule. */
#ifndef SC_SEARCH_JOBS_LIST_SCHEDULE_H
#define SC_SEARCH_JOBS_LIST_SCHEDULE_H

#include "model/jobs.h"
#include "search/jobs/profile.h"

enum { SC_UNPLACED = INT32_MAX };

typedef struct sc_list_scheduler {
    const sc_jobs *jobs;
    int32_t *start;
    int32_t *order; /* the caller's to fill */
    int64_t *keys;  /* for sorting */
    int64_t *busy;  /* the times of one job's neighbours */
    int32_t *waiting, *ready;
    sc_profile profile;
} sc_list_scheduler;

void sc_list_scheduler_init(sc_list_scheduler *self, sc_arena *arena, const sc_jobs *jobs);
/* Fills `order` by rising time. */
void sc_order_by_time(sc_list_scheduler *self, const int32_t *time, sc_meter *meter);
/* Fills `start` from `order`, in which a job waits for its predecessors. Returns false if a job would end too
 * late to be counted. */
bool sc_schedule_in_order(sc_list_scheduler *self, sc_meter *meter);
/* One step of that, for a job whose predecessors have their starts. */
bool sc_place_job(sc_list_scheduler *self, int32_t job, sc_meter *meter);

/* The lateness comes first when two are compared. */
typedef struct sc_schedule_cost {
    int64_t lateness, sum;
} sc_schedule_cost;

#define SC_NO_SCHEDULE ((sc_schedule_cost){INT64_MAX, INT64_MAX})

static inline bool sc_costs_less(sc_schedule_cost a, sc_schedule_cost b) {
    return a.lateness != b.lateness ? a.lateness < b.lateness : a.sum < b.sum;
}

/* If all must also end by `limit`. */
sc_schedule_cost sc_cost_of_schedule(const sc_jobs *jobs, const int32_t *start, int32_t limit);

#endif
