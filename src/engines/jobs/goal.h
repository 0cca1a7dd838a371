/* What one run of the search for a schedule minimizes. */
#ifndef SC_ENGINES_JOBS_GOAL_H
#define SC_ENGINES_JOBS_GOAL_H

#include "search/jobs/list_schedule.h"

typedef struct sc_job_goal {
    int32_t limit;         /* on the last finish, or SC_NO_DEADLINE */
    bool weighs;           /* the sum counts, and not only the lateness */
    double lateness_price; /* for a unit of time, where the mean weight is 1 */
} sc_job_goal;

/* In a search's units: the mean is 1. Where the sum does not count, a little weight keeps the jobs early. */
static inline double sc_search_weight(const sc_jobs *jobs, const sc_job_goal *goal, int32_t job) {
    const sc_rules *rules = &jobs->graph->rules;
    return goal->weighs && rules->total_weight > 0
               ? (double)sc_weight(rules, job) * jobs->count / (double)rules->total_weight
               : 0.05;
}

#endif
