/* The exact stable set search, shared out: each lane takes one of the root's branches at a time. The lanes
 * advance in rounds, so the outcome does not depend on who helps. It is used like an sc_branch. */
#ifndef SC_SEARCH_SHARED_BRANCH_H
#define SC_SEARCH_SHARED_BRANCH_H

#include "core/meter.h"
#include "core/parallel.h"
#include "search/branch.h"

typedef struct sc_shared_branch {
    sc_parallel_loop *parallel;
    sc_branch root;
    struct sc_branch_lane *lanes;
    int32_t lane_count;
    int32_t wanted; /* may be raised at any pause */
    sc_branch_news news;
    int32_t root_bound;
    int32_t *chosen, depth;
    /* Since `wanted` last changed. */
    int32_t measured_wanted;
    double ticks, branches_ended;
} sc_shared_branch;

/* Without `parallel` it has one lane. */
void sc_shared_branch_init(sc_shared_branch *search, sc_arena *arena, const sc_kernels *kernels,
                           int32_t vertices, sc_parallel_loop *parallel, int32_t threads);
void sc_shared_branch_start(sc_shared_branch *search, const sc_matrix *matrix, int32_t wanted);
/* Works for one round, or until it has news. */
void sc_shared_branch_advance(sc_shared_branch *search, sc_meter *meter);
/* An estimate of the work that is left. It grows while the first branches go on. */
double sc_shared_branch_ticks_left(const sc_shared_branch *search);

#endif
