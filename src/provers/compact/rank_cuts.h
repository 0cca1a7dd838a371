#ifndef SC_PROVERS_COMPACT_RANK_CUTS_H
#define SC_PROVERS_COMPACT_RANK_CUTS_H

#include "kernels/kernels.h"
#include "provers/compact/clique_model.h"

/* Adds a violated set through `vertex` that has no large stable set, if it finds one. Needs the matrix. */
bool sc_separate_rank_cut(sc_clique_model *model, const sc_kernels *kernels, int32_t vertex, sc_meter *meter);

#endif
