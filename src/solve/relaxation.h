/* The plain problem beside one with rules, for the methods that do not serve those. It has an incumbent of
 * its own. Each new one is mended and offered to the real problem, and its bounds carry over. */
#ifndef SC_SOLVE_RELAXATION_H
#define SC_SOLVE_RELAXATION_H

#include "solve/incumbent.h"
#include "solve/stop.h"

typedef struct sc_relaxation {
    sumcolor_graph graph; /* the same edges, with no rules */
    sc_problem problem;
    sc_incumbent incumbent, *ruled; /* the second is NULL unless it has been started */
    const sc_problem *ruled_problem;
    sc_certificate first_cover;
    sc_stop *stop;
    /* [i]: what the i heaviest vertices weigh above the lightest. NULL without weights. */
    int64_t *excess_weight;
    int64_t least_weight;
    /* What the last mending added, as a part of the weighted sum. A better coloring has less room for it. */
    _Atomic double mending_cost;
    /* Of the last value after mending to the one before. Infinite if mending failed. */
    _Atomic double mending_ratio;

    sc_lock lock; /* for the scratch space below */
    int32_t *color;
    double *matching_costs;
    sc_sorter sorter;
    sc_conflict mender;
    sc_arena arena;
} sc_relaxation;

/* Leaves a zeroed relaxation unstarted if the solve stops first. */
sumcolor_status sc_start_relaxation(sc_relaxation *self, const sc_problem *ruled_problem, sc_incumbent *ruled,
                                    sc_stop *stop, sumcolor_error *error);
void sc_free_relaxation(sc_relaxation *self);
/* Submits a checked and sorted plain coloring. Returns its score under the rules if it became their
 * incumbent, or else SC_NO_SCORE. */
sc_score sc_submit_relaxed(sc_relaxation *self, const int32_t *color, sc_score score, sc_credit credit);
/* Passes on the plain problem's bounds. */
void sc_carry_bounds_over(sc_relaxation *self, const char *prover);
/* The bound under the rules, from one on the plain sum and one on alpha. Weights go by layers: the lightest
 * covers every vertex, and no more than alpha of any other share a color. */
int64_t sc_layered_bound(const sc_relaxation *self, int64_t plain_bound, int32_t alpha);

#endif
