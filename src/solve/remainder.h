/* The engines' side of a presolved graph: the remainder is a problem with an incumbent of its own, which is
 * kept in step with that of the whole graph. The provers always see the whole graph. */
#ifndef SC_SOLVE_REMAINDER_H
#define SC_SOLVE_REMAINDER_H

#include "presolve/presolve.h"
#include "solve/incumbent.h"
#include "solve/stop.h"

typedef struct sc_remainder {
    sc_presolve presolve;
    sc_problem problem;
    sc_incumbent incumbent, *whole;
    sc_certificate first_cover;
    sc_lock lock; /* for the scratch space below */
    int32_t *color;
    sc_sorter sorter;
    sc_arena arena;
} sc_remainder;

/* Presolves. The rest of a zeroed remainder is set up only if `presolve.reduced` is then true. */
sumcolor_status sc_remainder_start(sc_remainder *remainder, const sc_problem *whole_problem,
                                   sc_incumbent *whole, sc_stop *stop, sumcolor_error *error);
void sc_remainder_free(sc_remainder *remainder);
/* Submits a checked and sorted coloring of the remainder. Returns the score of the whole coloring if that
 * became the incumbent, or else SC_NO_SCORE. */
sc_score sc_remainder_submit(sc_remainder *remainder, const int32_t *color, sc_score score, sc_credit credit);
/* Takes note of a prover's coloring of the whole graph, and of what it has proven. */
void sc_remainder_follow(sc_remainder *remainder, const int32_t *whole_color, const char *prover);
void sc_remainder_learn(sc_remainder *remainder, const sc_proven *whole_proven, const char *prover);

#endif
