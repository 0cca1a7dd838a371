/* Depth-first branch and bound on a program whose columns are all 0 or 1. A node is cut off only by
 * sc_lp_proven_bound, never by Clp's word. */
#ifndef SC_PROVERS_EXACT_LP_BRANCH_H
#define SC_PROVERS_EXACT_LP_BRANCH_H

#include "provers/lp.h"

typedef struct sc_fixing {
    int32_t column, value;
    bool open;              /* a branch whose other side is still to come */
    double part, objective; /* the column's value and the program's, before a branch */
} sc_fixing;

typedef struct sc_lp_branch {
    sc_lp *lp;
    int64_t beat;        /* solutions must cost less; may be lowered at any pause */
    int32_t first_plain; /* the columns before this one are branched on first */
    int32_t row_capacity, column_capacity;
    sc_fixing *trail;
    int32_t trail_length;
    int64_t *row_scratch, *reduced;
    /* For each column and direction, the mean rise of the bound for each unit moved. */
    float (*rise)[2], (*trials)[2], usual_rise[2];
    sc_fixing last; /* the branch being measured, if open */

} sc_lp_branch;

typedef enum sc_lp_branch_news {
    SC_LP_BRANCH_WORKING,
    SC_LP_BRANCH_INTEGRAL, /* the values are a solution: lower `beat` to its cost, or give up */
    SC_LP_BRANCH_FINISHED  /* nothing costs less than `beat` */
} sc_lp_branch_news;

void sc_lp_branch_init(sc_lp_branch *search, sc_arena *arena, sc_lp *lp, int32_t row_capacity,
                       int32_t column_capacity);
/* Returns false if the program is too large. */
bool sc_lp_branch_start(sc_lp_branch *search, int64_t beat, int32_t first_plain);
sc_lp_branch_news sc_lp_branch_advance(sc_lp_branch *search, sc_meter *meter);

#endif
