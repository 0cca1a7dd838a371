/* Up to 64 jobs, compiled for the exact search. Sets of them are words, and predecessors have lower numbers.
 */
#ifndef SC_PROVERS_JOBS_FEW_JOBS_H
#define SC_PROVERS_JOBS_FEW_JOBS_H

#include "core/bitset.h"
#include "core/meter.h"
#include "model/certificate.h"
#include "model/jobs.h"

enum { SC_FEW_JOBS = 64 };
#define SC_TOO_LATE ((int64_t)1 << 62)

typedef struct sc_few_jobs {
    int32_t count;
    int32_t job_of[SC_FEW_JOBS]; /* among all the jobs */
    int64_t duration[SC_FEW_JOBS], head[SC_FEW_JOBS], due[SC_FEW_JOBS], size[SC_FEW_JOBS],
        weight[SC_FEW_JOBS];
    uint64_t linked[SC_FEW_JOBS], predecessors[SC_FEW_JOBS]; /* the first has all that it cannot run beside */
    int64_t capacity;
    /* For pruning by deadlines, if there are any. */
    uint64_t cliques[SC_FEW_JOBS];
    int32_t clique_count, by_due[SC_FEW_JOBS];
    /* For pruning by the sum. It is NULL if any schedule will do. */
    const sc_certificate *splits;
    int32_t number_of[SC_FEW_JOBS]; /* here, of each of its members */
    int64_t unsplit[SC_FEW_JOBS];
} sc_few_jobs;

/* Some jobs in a topological order, which must also end by `limit`, with the others left out. */
void sc_choose_few_jobs(sc_few_jobs *few, const sc_jobs *jobs, const int32_t *members, int32_t count,
                        int32_t limit);
/* If they are all the jobs: makes the sum count. `splits` has no flows, and stays the caller's. */
void sc_weigh_few_jobs(sc_few_jobs *few, const sc_jobs *jobs, const sc_certificate *splits);
/* What the `open` jobs cost at least if none starts before its `earliest`; or SC_TOO_LATE. */
int64_t sc_least_cost_of_jobs(const sc_few_jobs *few, uint64_t open, const int64_t *earliest,
                              sc_meter *meter);

#endif
