/* Fits the portfolio into memory. */
#ifndef SC_SOLVE_MEMORY_PLAN_H
#define SC_SOLVE_MEMORY_PLAN_H

#include "solve/roster.h"

/* The bytes to plan for: memory_limit, or else most of the machine's memory. */
uint64_t sc_memory_allowed(const sumcolor_params *params);
/* Tells the policy the sizes and the limit, and skips the methods that are over it. `fixed` bytes are taken
 * already, and the threads will reserve `team_space`. Returns false if the first alone are over memory_limit.
 */
bool sc_plan_memory(sc_roster *roster, size_t fixed, uint64_t team_space);

#endif
