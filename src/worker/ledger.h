/* The portfolio's side of a view: all that one worker has taken in and reported. No engine or prover includes
 * this. */
#ifndef SC_WORKER_LEDGER_H
#define SC_WORKER_LEDGER_H

#include "worker/engine.h"
#include "worker/finals.h"
#include "worker/prover.h"
#include "worker/waypoint.h"

typedef struct sc_ledger {
    sc_view view;

    /* From the portfolio. */
    const char *name;    /* of its method */
    int64_t least_ticks; /* for a run */
    sc_score (*fetch_incumbent)(void *context, int32_t *color, int32_t length, const char **maker);
    void *context;
    sc_parallel_loop *parallel;
    sc_finals *finals;    /* or NULL, if they are of another problem */
    sc_waypoint waypoint; /* from an earlier solve, until it is taken */

    /* Not yet passed on. */
    int32_t *found; /* checked and sorted; better than the snapshot if `has_found` */
    sc_score found_score;
    bool has_found, found_unaided, found_borrowed;
    int32_t *final; /* what its last run ended with, if `has_final` */
    bool has_final;
    sc_proven proven;
    sc_proof proof;
    sc_set_store *store; /* its replica, or NULL */
    bool asleep;

    /* For the schedule. */
    sc_score unaided;     /* the best checked coloring that owes nothing to another engine */
    bool in_run;          /* a planned run is under way, so `unaided` does not yet show its work */
    int64_t runs;         /* that it has ended */
    int64_t promised_sum; /* the sum or the bound that it expects to reach, or 0 */
    double promised_ticks;

    /* For the result. */
    int64_t best_sum;         /* of its own making, or INT64_MAX */
    int64_t *sum_with_colors; /* the best for each color count up to `color_capacity`, or 0 */
    int64_t imports, faults;
    sc_arena lasting; /* outlives the view's */

    /* Its work in hand began from another engine's unaided work, which the schedule discounts; or from a
     * coloring that anybody else had a hand in, so that it cannot be its own best. */
    bool aided, borrowed;
    uint64_t imported_version;
    int64_t imported_sum;
    int64_t next_final;
    sc_conflict mender;
    sc_fusion fusion;
    int32_t *spare; /* room for the incumbent while it is fused */
    /* A prover's own bound at the last two marks, which are a doubling of its work apart. */
    int64_t marked_bounds[2], marked_at;
} sc_ledger;

/* Returns false when out of memory. */
bool sc_ledger_init(sc_ledger *ledger, const sc_problem *problem, const void *settings, int32_t index,
                    sc_random random);
/* Frees all but what the result needs, once the worker has no work left. */
void sc_ledger_release(sc_ledger *ledger);
/* After a release: room for a new state, with the counts so far. */
bool sc_ledger_reopen(sc_ledger *ledger);
void sc_ledger_free(sc_ledger *ledger);

/* Every view is the start of a ledger. */
static inline sc_ledger *sc_ledger_of(const sc_view *view) {
    return (sc_ledger *)view;
}

#endif
