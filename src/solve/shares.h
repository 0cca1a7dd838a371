/* Between the roster and the policy: tells the policy what the workers have done, and gives each its share.
 * Callers take turns. Times are the policy's. */
#ifndef SC_SOLVE_SHARES_H
#define SC_SOLVE_SHARES_H

#include "solve/roster.h"

/* Tells the policy what is known beforehand. Returns false when out of memory. */
bool sc_start_policy(sc_roster *roster);
/* Sets each worker's share, and frees the memory of those that may not stay. Returns the number with a share.
 */
int32_t sc_assign_shares(sc_roster *roster, double now, double deadline);
/* All of a turn but its length, for a worker that can expect `pace` ticks in a second. */
sc_turn sc_plan_turn(const sc_roster *roster, sc_worker *worker, double now, double pace);
/* Books what a worker has done up to `now`, in the `seconds` that it has had since it was last booked. */
void sc_settle_turn(sc_roster *roster, sc_worker *worker, double now, double seconds);

#endif
