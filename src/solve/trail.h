/* The leader's run under way, for a keeper that lets a later solve go on with it. */
#ifndef SC_SOLVE_TRAIL_H
#define SC_SOLVE_TRAIL_H

#include "core/lock.h"
#include "worker/engine.h"
#include "worker/waypoint.h"

typedef struct sc_trail {
    /* The keeper sets these before the search. */
    sc_waypoint earlier;
    const sc_engine *earlier_engine; /* or NULL */
    sc_waypoint last;                /* it has no room for a coloring if nobody keeps it */

    sc_lock lock; /* for `last` and these */
    int64_t marks;
    const sc_engine *engine;
    const sumcolor_graph *graph;
    double seconds_done, seconds_left;
} sc_trail;

#endif
