/* Looks for a few jobs whose deadlines cannot all hold, and names them. */
#ifndef SC_PROVERS_JOBS_LATE_JOBS_H
#define SC_PROVERS_JOBS_LATE_JOBS_H

#include "provers/jobs/long_clique.h"
#include "provers/jobs/order_search.h"

typedef struct sc_late_jobs {
    const sc_jobs *jobs;
    sc_clique clique;
    sc_order_search search;
    int32_t *members, *mark, *rank;
    int64_t *keys;
    sc_random random;
} sc_late_jobs;

void sc_late_jobs_init(sc_late_jobs *self, sc_arena *arena, const sc_jobs *jobs);
/* Among the jobs around `root`, with searches of up to so many ticks. Returns true, with the reason, if it
 * finds them. */
bool sc_look_for_late_jobs(sc_late_jobs *self, int32_t root, int64_t ticks, sc_meter *meter,
                           sumcolor_error *reason);
/* The simple reasons, and then that around each job from `first` on, while the meter runs. `reason` stays
 * empty if none is found. Returns false when out of memory. */
bool sc_find_late_jobs(const sc_jobs *jobs, int32_t first, sc_meter *meter, sumcolor_error *reason);

#endif
