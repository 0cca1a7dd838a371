/* Setting up the exact stable set search; kernels/branch_state.h describes it. */
#ifndef SC_SEARCH_BRANCH_H
#define SC_SEARCH_BRANCH_H

#include "kernels/branch_state.h"
#include "kernels/kernels.h"

void sc_branch_init(sc_branch *branch, sc_arena *arena, const sc_kernels *kernels, int32_t vertices);
/* With room for the options of the root alone. */
void sc_branch_init_root(sc_branch *branch, sc_arena *arena, const sc_kernels *kernels, int32_t vertices);
/* The search is fastest when vertices of low degree come first. */
void sc_branch_start(sc_branch *branch, const sc_matrix *matrix, int32_t wanted);

#endif
