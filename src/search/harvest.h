/* Fills a pool with the largest stable sets that can be found in a given time: lines 4 to 15 of EXSCOL. */
#ifndef SC_SEARCH_HARVEST_H
#define SC_SEARCH_HARVEST_H

#include "search/ats.h"
#include "search/branch.h"
#include "search/set_pool.h"

typedef struct sc_harvest_plan {
    int64_t ticks;
    int64_t ats_iterations; /* Iter: one ATS call gives up after this many */
    int64_t patience;       /* if positive, a size is given up after so many ticks without a new set */
    int32_t repeat_limit;   /* p_max: stop after this many known sets in a row */
    int32_t size_limit;     /* larger sets are not looked for */
    int32_t known_size;     /* if positive, go straight to collecting sets of this size */
    bool exact_size;        /* and take no larger ones */
    bool enumerate;         /* try an exact search first */
} sc_harvest_plan;

typedef struct sc_harvest {
    sc_ats ats;
    sc_branch branch;
    int32_t *listed;
    const sc_matrix *matrix;
    sc_set_pool *pool;
    sc_harvest_plan plan;
    enum { SC_HARVEST_ENUMERATE, SC_HARVEST_CLIMB, SC_HARVEST_FILL, SC_HARVEST_DONE } phase;
    int64_t used, used_at_find; /* ticks */
    int64_t call_start;         /* the iteration at which this ATS call began */
    int32_t repeats;
    bool complete; /* the pool seems to hold every set of its size */
} sc_harvest;

void sc_harvest_init(sc_harvest *harvest, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                     uint64_t seed);
/* `matrix` is not empty. Unless the plan has a known size, the pool ends up with at least one set. */
void sc_harvest_start(sc_harvest *harvest, const sc_matrix *matrix, sc_set_pool *pool, sc_harvest_plan plan,
                      sc_meter *meter);
/* Returns true when done. */
bool sc_harvest_advance(sc_harvest *harvest, sc_meter *meter);

#endif
