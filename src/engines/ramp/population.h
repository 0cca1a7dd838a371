/* Population annealing on the price ramp. What separates a good ramp from a bad one is luck as each class
 * freezes, so many climb together, and at each resampling copies of the better ones replace the worst. */
#ifndef SC_ENGINES_RAMP_POPULATION_H
#define SC_ENGINES_RAMP_POPULATION_H

#include "engines/ramp/price_ramp.h"
#include "worker/resampling.h"

typedef struct sc_ramp_population {
    sc_ramp ramp; /* carries one member at a time */
    int32_t member_capacity, members;
    int32_t *colors; /* a partial coloring for each member */
    sc_ramp_census *census;
    double *cost;
    int32_t resampling, climber;
    bool climbing;
    bool alone;   /* there is time for one member only, even among all workers */
    bool in_team; /* so it pauses after each resampling, to meet the others */
    bool landed;  /* since it last met the other workers */
    sc_arrival
        migrant; /* its best member as of the last resampling; a better one takes the place of its last */
    int64_t ticks_left; /* may be changed on the way */
} sc_ramp_population;

void sc_ramp_population_init(sc_ramp_population *population, sc_arena *arena, const sc_kernels *kernels,
                             int32_t vertices, int32_t color_capacity, int32_t max_members, uint64_t seed);
/* More time brings more members, and a slower climb for each. `team` workers have so many ticks each. */
void sc_ramp_population_start(sc_ramp_population *population, const sc_matrix *matrix, sc_ramp_plan plan,
                              int64_t ticks, double team, sc_meter *meter);
/* Returns true at the top, and `ramp` then holds the best member. */
bool sc_ramp_population_advance(sc_ramp_population *population, sc_meter *meter);
void sc_ramp_population_meet(sc_ramp_population *population, void *levels, sc_view *view);

#endif
