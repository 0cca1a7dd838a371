/* Orders for a first schedule. */
#ifndef SC_SEARCH_JOBS_PRIORITY_RULES_H
#define SC_SEARCH_JOBS_PRIORITY_RULES_H

#include "search/jobs/list_schedule.h"

typedef enum sc_priority_rule {
    SC_MOST_WEIGHT_FOR_THE_TIME, /* Smith's rule, with the time that a job takes from its neighbours */
    SC_MOST_WORK_AHEAD,
    SC_EARLIEST_DEADLINE /* and then Smith's rule */
} sc_priority_rule;

/* Fills the scheduler's `order`. Returns false when out of memory. */
bool sc_order_by_priority(sc_list_scheduler *scheduler, sc_priority_rule rule);

#endif
