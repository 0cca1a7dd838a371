/* Exact search for stable sets whose prices exceed the limit for their size. Past the first
 * `tolerated`, each one found raises that limit, so when the search ends the limits hold for every stable set
 * that it has not reported. Lanes take one of the root's branches at a time. */
#ifndef SC_PROVERS_MASTER_HEAVIEST_H
#define SC_PROVERS_MASTER_HEAVIEST_H

#include "core/meter.h"
#include "core/parallel.h"
#include "core/random.h"
#include "model/matrix.h"

typedef struct sc_heaviest_option {
    int32_t vertex;
    bool promising; /* false if no set that ends with it can exceed a limit */
} sc_heaviest_option;

typedef struct sc_heaviest_lane {
    _Alignas(64) int32_t depth; /* 0 while it is idle */
    bool fresh;
    int32_t news; /* as sc_heaviest_advance returns it */
    int32_t *chosen, *first_option, option_count;
    int64_t *worth;  /* of the first so many chosen */
    int64_t *unpaid; /* scratch, for each vertex */
    uint64_t *candidates;
    sc_heaviest_option *options;
    int64_t ticks; /* of this round */
} sc_heaviest_lane;

typedef struct sc_heaviest {
    bool level; /* every size has the same limit */
    /* The vertices of positive price: dearest first or, if it is level, those of high degree last. */
    sc_matrix matrix;
    int32_t *original;
    int64_t *price;
    int64_t *limits; /* by size, from 0; never falling, and level from `largest` on */
    int32_t limit_count, largest;
    int32_t tolerated; /* 0 after the start, when the caller may set it */
    sc_parallel_loop *parallel;
    sc_heaviest_lane root, *lanes;
    int32_t lane_count, option_capacity;
    int64_t ticks;
} sc_heaviest;

/* Without `parallel` it has one lane. */
void sc_heaviest_init(sc_heaviest *search, sc_arena *arena, int32_t vertices, sc_parallel_loop *parallel,
                      int32_t threads);
/* `limits` has an entry for each size from 0 to `largest`; larger sets share the last. */
void sc_heaviest_start(sc_heaviest *search, const sc_matrix *graph, const int64_t *prices,
                       const int64_t *limits, int32_t largest, sc_meter *meter);
/* The same with one limit for all sizes, which allows a bound that is slower, and far tighter on large sets.
 */
void sc_heaviest_start_level(sc_heaviest *search, const sc_matrix *graph, const int64_t *prices,
                             int64_t limit, sc_meter *meter);

enum { SC_HEAVIEST_PAUSED = 0, SC_HEAVIEST_FINISHED = -1, SC_HEAVIEST_TOO_DEEP = -2 };

/* Works for one round. A positive result is the size of a set, now in `found`, that exceeded its limit. */
int32_t sc_heaviest_advance(sc_heaviest *search, int32_t *found, sc_meter *meter);
/* Right after the start: the work that it would take if no limit rose, estimated from random paths (Knuth).
 * It stops as soon as that is sure to be over `too_many`. */
double sc_heaviest_estimate(sc_heaviest *search, double too_many, sc_random *random, sc_meter *meter);

#endif
