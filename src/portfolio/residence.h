/* On a graph so large that every worker weighs much, only about one for each thread is kept in memory. Each
 * method is given a trial, and then the places go to those with the strongest claims. */
#ifndef SC_PORTFOLIO_RESIDENCE_H
#define SC_PORTFOLIO_RESIDENCE_H

#include "portfolio/roster.h"

/* Sets each entry's `places`, takes the claim from those that get none, and frees the workers without one. */
void sc_assign_places(sc_roster *roster, double progress, double *claim);

#endif
