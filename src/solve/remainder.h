/* What presolve leaves of a graph, as the engines' subproblem. The provers always see the whole graph. */
#ifndef SC_SOLVE_REMAINDER_H
#define SC_SOLVE_REMAINDER_H

#include "presolve/presolve.h"
#include "solve/subproblem.h"

typedef struct sc_remainder {
    sc_subproblem sub;
    sc_presolve presolve;
} sc_remainder;

/* Presolves. The subproblem of a zeroed remainder is started only if `presolve.reduced` is then true. */
sumcolor_status sc_remainder_start(sc_remainder *remainder, const sc_problem *whole_problem,
                                   sc_incumbent *whole, sc_stop *stop, sumcolor_error *error);
void sc_remainder_free(sc_remainder *remainder);
/* Takes note of a prover's coloring of the whole graph, and of what it has proven. */
void sc_remainder_follow(sc_remainder *remainder, const int32_t *whole_color, const char *prover);
void sc_remainder_learn(sc_remainder *remainder, const sc_proven *whole_proven, const char *prover);

#endif
