/* The solve's contact with the outside: offers, the state folder and the progress callback. Whichever thread
 * is free sees to it, one at a time. */
#ifndef SC_SOLVE_OBSERVER_H
#define SC_SOLVE_OBSERVER_H

#include "solve/keeper.h"

typedef struct sc_observer {
    sc_roster *roster;
    sumcolor_result *result;
    const sc_keeper *keeper; /* or NULL */
    atomic_bool busy;
    _Atomic uint64_t seen; /* the incumbent's revision at the last call */
    _Atomic double due;
    double reported;
} sc_observer;

/* Reports if there is news or a report is due, unless another thread is doing so. */
void sc_observe(sc_observer *observer);

#endif
