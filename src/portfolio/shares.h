/* Divides the threads among the engines and their workers. Callers take turns. */
#ifndef SC_PORTFOLIO_SHARES_H
#define SC_PORTFOLIO_SHARES_H

#include "portfolio/roster.h"

/* Sets each engine's active workers and each worker's share, `seconds` into the solve and `progress` of the
 * way through it. Returns the number of active workers. */
int32_t sc_assign_shares(sc_roster *roster, double seconds, double progress);
/* Books the end of a worker's turn. */
void sc_settle_turn(sc_worker *worker);

#endif
