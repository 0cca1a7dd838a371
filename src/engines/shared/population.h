/* Population annealing. Replicas of a search pass through the same levels, and at each, copies of the better
 * ones replace the worst. A worker may carry several in turn.
 *
 * The workers of an engine whose runs end together are one population too. One that reaches a level in a
 * poorer state than the last few did goes on from a copy of a good one. Nobody waits, so cores may differ in
 * speed, and a meeting moves one coloring at most. */
#ifndef SC_ENGINES_SHARED_POPULATION_H
#define SC_ENGINES_SHARED_POPULATION_H

#include "worker/run_plan.h"

enum { SC_RESAMPLING_LEVELS = 150, SC_COST_TERMS = 4 };

/* Those of one worker. */
typedef struct sc_replicas {
    int32_t count, capacity, length;
    int32_t *states; /* each has `length` numbers */
    double *cost;
} sc_replicas;

void sc_replicas_init(sc_replicas *replicas, sc_arena *arena, int32_t capacity, int32_t length);

static inline int32_t *sc_replica(const sc_replicas *replicas, int32_t i) {
    return replicas->states + (size_t)i * (size_t)replicas->length;
}

int32_t sc_cheapest_replica(const sc_replicas *replicas);
/* Replaces about that part of them. The cheapest stays. */
void sc_select_replicas(sc_replicas *replicas, double part, sc_random *random);

typedef struct sc_arrival {
    int32_t level;
    const int32_t *color; /* may be partial */
    int32_t *replacement; /* where to put a better one; may be the same */
    /* Its cost is the total of amount times price, at the prices of the first to reach the level. */
    double amounts[SC_COST_TERMS], prices[SC_COST_TERMS];
    bool greedy; /* it always goes on from the best that has reached the level */
} sc_arrival;

/* For `create_shared`. */
void *sc_create_levels(const sc_problem *problem, const void *settings, sc_arena *arena, int32_t workers);
/* For `trade`. Returns true if it has written a replacement. */
bool sc_resample(void *levels, sc_view *view, const sc_arrival *arrival);

/* For a cooling, whose levels are equal parts of its run and whose cost is its mean sum on the way to each.
 * Ready for a run when zeroed. */
typedef struct sc_descent {
    int64_t turn_end;
    double total, looks;
    int32_t level, met_level;
} sc_descent;

/* These two go round each call of the search. They make it pause soon, and end the turn at a new level. */
void sc_descent_resume(sc_descent *descent, sc_view *view);
void sc_descent_look(sc_descent *descent, const sc_run_plan *plan, sc_view *view, int64_t sum);

static inline bool sc_descent_has_arrived(const sc_descent *descent) {
    return descent->level > descent->met_level;
}

/* Then, for `trade`. Returns true if it has replaced `color`. */
bool sc_descent_resample(sc_descent *descent, void *levels, sc_view *view, int32_t *color);

#endif
