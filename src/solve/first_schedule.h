/* The first incumbent of jobs with durations. */
#ifndef SC_SOLVE_FIRST_SCHEDULE_H
#define SC_SOLVE_FIRST_SCHEDULE_H

#include "solve/incumbent.h"

/* `initial` is checked, or NULL. Submits nothing if no schedule can exist, however late. */
sumcolor_status sc_submit_first_schedules(sc_incumbent *incumbent, const sc_problem *problem,
                                          const int32_t *initial, sumcolor_error *error);

#endif
