/* How much of the time the provers get, and which of them. */
#ifndef SC_PORTFOLIO_BARGAINS_H
#define SC_PORTFOLIO_BARGAINS_H

#include "portfolio/roster.h"

/* About the most that the provers get in a whole solve, as a part of it, unless the search is stuck. */
double sc_proving_allowance(const sumcolor_params *params);
/* Scales the provers' claims by what they promise, and returns their part of the time for now. */
double sc_weigh_provers(const sc_roster *roster, double seconds, double progress, double *claim);

#endif
