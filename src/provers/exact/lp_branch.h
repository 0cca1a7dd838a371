/* Branch and bound in several lanes, each with its own copy of the program. They advance in rounds, and
 * between rounds an idle lane takes over the largest subtree that is waiting. */
#ifndef SC_PROVERS_EXACT_LP_BRANCH_H
#define SC_PROVERS_EXACT_LP_BRANCH_H

#include "core/parallel.h"
#include "provers/exact/lp_lane.h"

/* That of a certificate. */
enum { SC_MAX_BRANCHING_COLUMNS = 1 << 16 };

typedef struct sc_lp_branch {
    sc_lp_problem problem;
    sc_parallel_loop *parallel;
    sc_lp_lane *lanes; /* the first has the caller's program */
    sc_proof_log *logs;
    int32_t lane_count;
    int64_t ticks, round_beat;
    int64_t sharing_ticks; /* a shorter search is not worth copying the program for */
} sc_lp_branch;

/* `height` is as for sc_lp_new. `parallel` may be NULL. */
void sc_lp_branch_init(sc_lp_branch *search, sc_arena *arena, sc_lp *lp, int32_t height,
                       sc_parallel_loop *parallel, int32_t threads);
/* Returns false if the program is too large. */
bool sc_lp_branch_start(sc_lp_branch *search, sc_lp_problem problem, bool recording);
/* Works for one round. Returns true once nothing costs less than `problem.beat`. Otherwise `solved` may get a
 * program whose values are a solution: lower `beat` to its cost, or give up. */
bool sc_lp_branch_advance(sc_lp_branch *search, sc_lp **solved, sc_meter *meter);

#endif
