/* Fits the portfolio into memory_limit. */
#ifndef SC_PORTFOLIO_MEMORY_PLAN_H
#define SC_PORTFOLIO_MEMORY_PLAN_H

#include "portfolio/roster.h"

/* Sets each engine's most copies, and skips those that get none. `fixed` bytes are taken already. Returns
 * false if those alone are over the limit. */
bool sc_plan_memory(sc_roster *roster, size_t fixed);

#endif
