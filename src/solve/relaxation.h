/* A problem with fewer rules beside the ruled one, as the subproblem of the methods that do not serve those.
 * Its colorings are mended to keep the rules. The bounds of the plain problem carry over. */
#ifndef SC_SOLVE_RELAXATION_H
#define SC_SOLVE_RELAXATION_H

#include "search/jobs/list_schedule.h"
#include "solve/layered_bound.h"
#include "solve/subproblem.h"

typedef struct sc_relaxation {
    sc_subproblem sub;
    bool started;
    sumcolor_graph graph; /* the same edges, with the rules that are kept */
    const sc_problem *ruled_problem;
    sc_stop *stop;
    sc_layers layers;
    /* What the last mending added, as a part of the weighted sum. A better coloring has less room for it. */
    _Atomic double mending_cost;
    /* Of the last value after mending to the one before. Infinite if mending failed. */
    _Atomic double mending_ratio;
    /* Under the subproblem's lock. */
    double *matching_costs;
    sc_conflict mender;
    sc_list_scheduler scheduler;
} sc_relaxation;

/* Leaves a zeroed relaxation unstarted if the solve stops first. */
sumcolor_status sc_start_relaxation(sc_relaxation *self, const sc_problem *ruled_problem, sc_incumbent *ruled,
                                    sc_rules kept, sc_stop *stop, sumcolor_error *error);
/* The rules of jobs that are run in batches, as if each took 1. */
sc_rules sc_rules_of_batches(const sc_jobs *jobs);
/* Passes on the plain problem's bounds. */
void sc_carry_bounds_over(sc_relaxation *self, const char *prover);

#endif
