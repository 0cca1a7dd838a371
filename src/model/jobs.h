/* The rules of jobs, compiled for searches and provers. A vertex without a duration is a job that takes 1. */
#ifndef SC_MODEL_JOBS_H
#define SC_MODEL_JOBS_H

#include "core/family.h"
#include "model/terms/term.h"

typedef struct sc_jobs {
    const sumcolor_graph *graph;
    int32_t count;
    int32_t *duration;
    int32_t *head; /* the earliest start that releases and predecessors leave */
    int32_t *tail; /* the longest chain of successors */
    int32_t *due;  /* the latest finish that deadlines and successors leave; or SC_NO_DEADLINE */
    sc_family predecessors, successors;
    int32_t *topological; /* predecessors first. It lacks the jobs on or after a cycle */
    int32_t ordered;      /* its length */
    int32_t unit;         /* divides every duration and release, and so every start in a best schedule */
    int64_t capacity;     /* 0 if it cannot bind */
    int64_t total_weight; /* at least 1 */
    double mean_duration;
} sc_jobs;

/* Only allocates. */
void sc_jobs_init(sc_jobs *jobs, sc_arena *arena, const sumcolor_graph *graph);
/* O(jobs + relations). */
void sc_jobs_compile(sc_jobs *jobs);

static inline bool sc_has_precedences(const sc_jobs *jobs) {
    return jobs->successors.start[jobs->count] > 0;
}

/* The latest finish, if all must also end by `limit`. */
static inline int32_t sc_due_by(const sc_jobs *jobs, int32_t job, int32_t limit) {
    return limit == SC_NO_DEADLINE ? jobs->due[job]
                                   : SC_MIN(jobs->due[job], SC_MAX(limit - jobs->tail[job], 0));
}

/* Each job's weight, with an equal part of each successor's: about what its delay costs by itself. */
void sc_inherit_weights(const sc_jobs *jobs, double *weight);

// NOLINTBEGIN(bugprone-macro-parentheses): the first is declared here
#define SC_EACH_IN(member, family, list)                                                                     \
    for (const int32_t *member = sc_family_begin(family, list); member < sc_family_end(family, list);        \
         member++)
// NOLINTEND(bugprone-macro-parentheses)

#endif
