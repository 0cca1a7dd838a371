/* Two ways to run a roster until it stops. Both work with whatever team OpenMP grants, and return its size.
 */
#ifndef SC_SOLVE_SCHEDULER_H
#define SC_SOLVE_SCHEDULER_H

#include "solve/observer.h"

/* Each free thread takes the worker that is owed the most time. Nobody waits. */
int32_t sc_run_freely(sc_roster *roster, sc_observer *observer, int32_t team_size);
/* Workers run in steps of counted work and exchange results only between steps, in a fixed order. Nothing
 * depends on the clock or on which thread ran what. */
int32_t sc_run_in_lockstep(sc_roster *roster, sc_observer *observer, int32_t team_size);

#endif
