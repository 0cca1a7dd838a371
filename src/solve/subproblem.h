/* An easier problem beside the whole one, with an incumbent of its own. Each new one is turned into a
 * coloring of the whole problem and submitted there. remainder.h and relaxation.h have the two that a solve
 * uses. */
#ifndef SC_SOLVE_SUBPROBLEM_H
#define SC_SOLVE_SUBPROBLEM_H

#include "solve/incumbent.h"
#include "solve/stop.h"

typedef struct sc_subproblem {
    sc_problem problem;
    sc_incumbent incumbent, *whole; /* the second is NULL until it has been started */
    sc_certificate first_cover;
    /* Leaves a coloring of the whole problem in `color` below, and returns its score or SC_NO_SCORE. */
    sc_score (*lift)(struct sc_subproblem *self, const int32_t *color, sc_score score);
    sc_lock lock; /* for the scratch space */
    int32_t *color;
    sc_sorter sorter;
    sc_arena arena;
} sc_subproblem;

/* Makes a zeroed subproblem the whole problem on another graph. Returns false when out of memory. */
bool sc_subproblem_init(sc_subproblem *self, const sc_problem *whole_problem, sc_incumbent *whole,
                        const sumcolor_graph *graph);
/* Gives it a first incumbent, from `initial` if that is not NULL. */
sumcolor_status sc_subproblem_start(sc_subproblem *self, const int32_t *initial, sc_stop *stop,
                                    sumcolor_error *error);
void sc_subproblem_free(sc_subproblem *self);
/* Each takes a checked and sorted coloring. It returns the score of the lifted one if that became the whole
 * problem's incumbent, and otherwise SC_NO_SCORE. The second lifts only a new incumbent of the subproblem. */
sc_score sc_submit_lifted(sc_subproblem *self, const int32_t *color, sc_score score, sc_credit credit);
sc_score sc_subproblem_submit(sc_subproblem *self, const int32_t *color, sc_score score, sc_credit credit);

#endif
