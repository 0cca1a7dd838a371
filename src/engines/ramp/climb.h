/* Population annealing on the price ramp. What separates a good ramp from a bad one is luck as each class
 * freezes, so many climb together, and at each resampling copies of the better ones replace the worst. */
#ifndef SC_ENGINES_RAMP_CLIMB_H
#define SC_ENGINES_RAMP_CLIMB_H

#include "engines/ramp/price_ramp.h"
#include "engines/shared/population.h"

typedef struct sc_climb {
    sc_ramp ramp;        /* carries one member at a time */
    sc_replicas members; /* partial colorings */
    sc_ramp_census *census;
    int32_t resampling, climber;
    bool climbing;
    bool alone;   /* there is time for one member only, even among all workers */
    bool in_team; /* so it pauses after each resampling, to meet the others */
    bool landed;  /* since it last met the other workers */
    sc_arrival
        migrant; /* its best member as of the last resampling; a better one takes the place of its last */
    int64_t ticks_left; /* may be changed on the way */
} sc_climb;

void sc_climb_init(sc_climb *climb, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                   int32_t color_capacity, int32_t max_members, uint64_t seed);
/* More time brings more members, and a slower climb for each. `team` workers have so many ticks each. */
void sc_climb_start(sc_climb *climb, const sc_matrix *matrix, sc_ramp_plan plan, int64_t ticks, double team,
                    sc_meter *meter);
/* Right after the start: goes on from a waypoint, if there is one. */
void sc_climb_resume(sc_climb *climb, sc_view *view);
/* For `show_run`. */
double sc_climb_show(const sc_climb *climb, int32_t *color);
/* Returns true at the top, and `ramp` then holds the best member. */
bool sc_climb_advance(sc_climb *climb, sc_meter *meter);
void sc_climb_meet(sc_climb *climb, void *levels, sc_view *view);

#endif
