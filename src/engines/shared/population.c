#include "engines/shared/population.h"

/* An arrival is replaced if it is the worst of so many. A replacement is the best of a few. */
enum { COMPARED = 6, TOURNAMENT = 3 };
/* Workers are seldom more levels apart than this. */
enum { KEPT_LEVELS = 16 };

typedef struct level {
    double due;
    int32_t number, arrivals;
    double prices[SC_COST_TERMS];
    double recent[COMPARED - 1]; /* costs */
    int32_t *color;              /* the best of the last few arrivals */
    double cost;
    int32_t age;
} level;

void sc_replicas_init(sc_replicas *replicas, sc_arena *arena, int32_t capacity, int32_t length) {
    *replicas = (sc_replicas){.capacity = capacity,
                              .length = length,
                              .states = SC_NEW(arena, int32_t, (size_t)capacity * (size_t)length),
                              .cost = SC_NEW(arena, double, capacity)};
}

int32_t sc_cheapest_replica(const sc_replicas *replicas) {
    int32_t best = 0;
    for (int32_t i = 1; i < replicas->count; i++)
        best = replicas->cost[i] < replicas->cost[best] ? i : best;
    return best;
}

static void replace_worst(sc_replicas *replicas, sc_random *random) {
    double *cost = replicas->cost;
    int32_t worst = 0, parent = sc_random_below(random, replicas->count);
    for (int32_t i = 1; i < replicas->count; i++)
        worst = cost[i] > cost[worst] ? i : worst;
    for (int32_t i = 1; i < TOURNAMENT; i++) {
        const int32_t rival = sc_random_below(random, replicas->count);
        parent = cost[rival] < cost[parent] ? rival : parent;
    }
    if (cost[parent] < cost[worst])
        SC_COPY(sc_replica(replicas, worst), sc_replica(replicas, parent), replicas->length);
    cost[worst] = cost[parent];
}

void sc_select_replicas(sc_replicas *replicas, double part, sc_random *random) {
    for (int32_t left = (int32_t)(part * replicas->count + sc_random_unit(random)); left > 0; left--)
        replace_worst(replicas, random);
}

void *sc_create_levels(const sc_problem *problem, const void *settings, sc_arena *arena, int32_t workers) {
    (void)settings;
    level *levels = SC_NEW(arena, level, KEPT_LEVELS);
    for (int32_t i = 0; levels && i < KEPT_LEVELS; i++)
        levels[i].color = SC_NEW(arena, int32_t, workers > 1 ? problem->vertices : 0);
    return levels;
}

/* With fewer to compare with, it would be the worst too often. */
static bool is_culled(const level *here, double cost, sc_random *random) {
    const int32_t others = SC_MIN(here->arrivals, COMPARED - 1);
    for (int32_t i = 0; i < others; i++)
        if (cost <= here->recent[i])
            return false;
    return others > 0 && here->cost < cost && sc_random_below(random, COMPARED) <= others;
}

bool sc_resample(void *levels, sc_view *view, const sc_arrival *arrival) {
    level *here = (level *)levels + arrival->level % KEPT_LEVELS;
    if (view->engine_threads <= 1 || view->due < here->due ||
        (view->due == here->due && arrival->level < here->number))
        return false;
    if (view->due > here->due || arrival->level > here->number) {
        *here = (level){.due = view->due, .number = arrival->level, .color = here->color};
        SC_COPY(here->prices, arrival->prices, SC_COST_TERMS);
    }
    double cost = 0;
    for (int32_t i = 0; i < SC_COST_TERMS; i++)
        cost += here->prices[i] * arrival->amounts[i];
    const bool culled =
        arrival->greedy ? here->arrivals > 0 && here->cost < cost : is_culled(here, cost, &view->random);
    if (culled) {
        SC_COPY(arrival->replacement, here->color, view->problem->vertices);
    } else if (here->arrivals == 0 || cost < here->cost || (!arrival->greedy && ++here->age >= TOURNAMENT)) {
        SC_COPY(here->color, arrival->color, view->problem->vertices);
        here->cost = cost;
        here->age = 0;
    }
    here->recent[here->arrivals++ % (COMPARED - 1)] = cost;
    return culled;
}

void sc_descent_resume(sc_descent *descent, sc_view *view) {
    descent->turn_end = view->meter.pause_at;
    if (view->engine_threads > 1)
        view->meter.pause_at = SC_MIN(descent->turn_end, sc_chunk_end(&view->meter));
}

void sc_descent_look(sc_descent *descent, const sc_run_plan *plan, sc_view *view, int64_t sum) {
    const int32_t reached = (int32_t)(SC_RESAMPLING_LEVELS * sc_run_progress(plan, view));
    view->meter.pause_at = descent->turn_end;
    descent->total += (double)sum;
    descent->looks++;
    if (reached > descent->level && plan->until_due && view->engine_threads > 1) {
        descent->level = reached;
        sc_end_turn(view);
    }
}

bool sc_descent_resample(sc_descent *descent, void *levels, sc_view *view, int32_t *color) {
    const sc_arrival arrival = {descent->level, color, color, {descent->total / descent->looks}, {1}, false};
    descent->met_level = descent->level;
    descent->total = descent->looks = 0;
    return sc_resample(levels, view, &arrival);
}
