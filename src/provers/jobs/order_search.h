/* The exact search for a schedule of a few jobs. It starts them in the order of time, and tries only
 * schedules in which no job could start earlier. Open jobs that have nothing more to do with each other are
 * solved apart. */
#ifndef SC_PROVERS_JOBS_ORDER_SEARCH_H
#define SC_PROVERS_JOBS_ORDER_SEARCH_H

#include "provers/jobs/few_jobs.h"

/* Asks for the least cost of the open jobs, if it is under `limit`. */
typedef struct sc_order_node {
    uint64_t open;
    int64_t time; /* of the last start */
    int32_t last; /* job that was started; among equal starts, numbers rise */
    int64_t limit, cost;
    bool apart, found;
    uint64_t
        untried; /* the jobs that may start next; or, apart, those of the parts that are not solved yet */
    int32_t job; /* being tried */
    int64_t earliest[SC_FEW_JOBS], start[SC_FEW_JOBS]; /* the second, if one was found */
} sc_order_node;

typedef struct sc_order_search {
    sc_few_jobs few;
    int64_t finish[SC_FEW_JOBS];
    sc_order_node path[2 * SC_FEW_JOBS + 2]; /* the first has the answer */
    int32_t depth;
} sc_order_search;

/* Once `few` is filled in. Without weights, a limit of 1 asks for any schedule. */
void sc_order_search_start(sc_order_search *search, int64_t limit, sc_meter *meter);
/* Works for a chunk. Returns true once it is complete. */
bool sc_order_search_advance(sc_order_search *search, sc_meter *meter);

#endif
