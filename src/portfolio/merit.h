/* Which engines are earning their time on this graph. */
#ifndef SC_PORTFOLIO_MERIT_H
#define SC_PORTFOLIO_MERIT_H

#include "portfolio/roster.h"

/* Gives each live engine a positive claim on the threads: its weight, adapted to its results unless the
 * parameters say otherwise. */
void sc_weigh_claims(sc_roster *roster, double seconds, double progress, double *claim);
/* Takes note of what a worker has achieved, after its turn. */
void sc_record_merit(sc_entry *entry, const sc_ledger *ledger);

#endif
