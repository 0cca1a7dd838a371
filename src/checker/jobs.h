/* The evidence for jobs, which also serves vertices that take one color each. */
#ifndef SC_CHECKER_JOBS_H
#define SC_CHECKER_JOBS_H

#include "checker/check.h"

__extension__ typedef __int128 sc_wide;

/* What follows from the releases and precedences. */
typedef struct sc_checked_jobs {
    int64_t *head;           /* the earliest start of each */
    int32_t *order, ordered; /* predecessors first, without those on or after a cycle */
    int64_t unit;            /* divides every start of a best schedule */
} sc_checked_jobs;

typedef struct sc_checked_share {
    int64_t share, work;
    int32_t job;
} sc_checked_share;

/* Machine k has the members from start[k] on, in Smith's order. */
typedef struct sc_checked_machines {
    size_t count, *start;
    bool *shared; /* it is the capacity, and no clique */
    sc_checked_share *members;
    sc_wide *unsplit; /* what each job keeps of its weight */
    int64_t scale;
} sc_checked_machines;

sumcolor_status sc_take_jobs(sc_check *check, sc_checked_jobs *jobs);
/* `unsplit` may be negative until flows are added. */
sumcolor_status sc_take_machines(sc_check *check, sc_checked_machines *all);

sumcolor_status sc_check_splits(sc_check *check, int64_t *bound);
/* Confirms that no schedule has a sum under `claim`; or, with `makespan` positive, that none ends before
 * that. */
sumcolor_status sc_check_orders(sc_check *check, int64_t claim, int64_t makespan);
/* The last finish that the `chromatic` evidence shows to be needed. */
sumcolor_status sc_check_makespan(sc_check *check, const json_t *evidence, int64_t *makespan);

#endif
