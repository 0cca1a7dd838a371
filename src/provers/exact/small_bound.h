/* The least that the rest of a small problem can cost, once its first colors are filled. */
#ifndef SC_PROVERS_EXACT_SMALL_BOUND_H
#define SC_PROVERS_EXACT_SMALL_BOUND_H

#include "provers/exact/small_problem.h"

typedef struct sc_small_rest {
    uint64_t blocks;
    int32_t color;   /* the first that is not filled */
    int32_t largest; /* that a class may be */
} sc_small_rest;

typedef struct sc_small_bound {
    int64_t cost; /* SC_ENDLESS if no coloring exists */
    /* The first color that any block can take, and the blocks that can. */
    int32_t color;
    uint64_t ready;
} sc_small_bound;

/* It may stop short once the cost is `enough`. */
sc_small_bound sc_bound_small_rest(const sc_small_problem *problem, sc_small_rest rest, int64_t enough);

#endif
