/* Each round ends at a multiple of the time at which it starts. Only the last two depend on the deadline. */
#ifndef SC_SCHEDULE_ROUNDS_H
#define SC_SCHEDULE_ROUNDS_H

#include "schedule/policy.h"

/* The end of the round that `time` lies in. */
double sc_round_end(const sc_policy *policy, double time);
bool sc_in_last_round(const sc_policy *policy);
/* When a run that began at `begun` should end. A challenger's ends a little early, in time for the ranking.
 */
double sc_run_due(const sc_policy *policy, const sc_candidate *candidate, double begun);
/* When a worker that has just ended a run should begin the next. A challenger waits for the ranking, which
 * may give it a far longer one. */
double sc_next_run_start(const sc_policy *policy, const sc_candidate *candidate, double now);

#endif
