/* Calls the progress callback from whichever thread is free, one call at a time. */
#ifndef SC_SOLVE_OBSERVER_H
#define SC_SOLVE_OBSERVER_H

#include "solve/result.h"

typedef struct sc_observer {
    sc_roster *roster;
    sumcolor_result *result;
    atomic_bool busy;
    _Atomic uint64_t seen; /* the incumbent's revision at the last call */
    _Atomic double due;
} sc_observer;

/* Reports if there is news or a report is due, unless another thread is doing so. */
void sc_observe(sc_observer *observer);

#endif
