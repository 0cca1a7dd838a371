/* How the lower bounds rose, in fixed space: a prover may raise one hundreds of times a second. */
#ifndef SC_SOLVE_BOUND_HISTORY_H
#define SC_SOLVE_BOUND_HISTORY_H

#include <sumcolor/sumcolor.h>

enum { SC_MAX_BOUND_STEPS = 512 };

typedef struct sc_bound_history {
    sumcolor_bound_step steps[SC_MAX_BOUND_STEPS];
    size_t count;
} sc_bound_history;

/* Ignores a step that raises neither bound. The first step and the newest are always kept. */
void sc_bound_history_add(sc_bound_history *history, sumcolor_bound_step step);

#endif
