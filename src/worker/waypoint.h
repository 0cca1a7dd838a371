/* Where a run stands, so that a later solve can go on with it. */
#ifndef SC_WORKER_WAYPOINT_H
#define SC_WORKER_WAYPOINT_H

#include "worker/view.h"

typedef struct sc_waypoint {
    int32_t *color; /* with its rooms; it may be partial, and break any rule */
    double level;   /* on the engine's own scale, under 1; 0 if there is nothing to go on with */
} sc_waypoint;

typedef struct sc_resumed {
    double level;
    int32_t classes;
    bool complete;
} sc_resumed;

/* For the start of a run. Only a worker's first can have a level over 0, and only then is `color` written. It
 * is proper and within `color_capacity`, since any vertex that would spoil that is left uncolored. */
sc_resumed sc_take_waypoint(sc_view *view, int32_t *color);
/* With its rooms, and its clashes too. Labels are under the horizon. Returns the level. */
double sc_take_waypoint_seated(sc_view *view, int32_t *color);

#endif
