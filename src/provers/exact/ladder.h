/* The sums that a proof by branching rules out, one after another. Each is chosen to take a few times the
 * work of the last. So a search that is stopped leaves a bound, and one that ends has lost little. */
#ifndef SC_PROVERS_EXACT_LADDER_H
#define SC_PROVERS_EXACT_LADDER_H

#include "provers/exact/task.h"

typedef struct sc_ladder {
    int64_t from, goal;
    double step;
    int64_t began, last_ticks; /* on the meter; the work of the rung before */
} sc_ladder;

/* `relaxed` is the bound without any branching. A task that wants no evidence has only its own sum as a goal.
 */
void sc_ladder_start(sc_ladder *ladder, sc_exact_task *task, int64_t relaxed, const sc_meter *meter);
/* After the goal was proven. */
void sc_ladder_climb(sc_ladder *ladder, sc_exact_task *task, const sc_meter *meter);
/* After the goal turned out too far. Returns false if there is no nearer one. */
bool sc_ladder_shorten(sc_ladder *ladder, sc_exact_task *task);

#endif
