/* Narrows the gap by branching on one of the two linear programs: the master if few enough stable sets
 * pass the sieve, or else the compact one if the graph has few edges. */
#ifndef SC_PROVERS_EXACT_INTEGER_PROGRAM_H
#define SC_PROVERS_EXACT_INTEGER_PROGRAM_H

#include "model/objective.h"
#include "provers/compact/clique_simplex.h"
#include "provers/exact/ladder.h"
#include "provers/exact/lp_branch.h"
#include "provers/exact/root_basis.h"
#include "provers/exact/set_sieve.h"

typedef struct sc_integer_program {
    bool by_sets, branching;
    sc_ladder ladder;
    sc_set_sieve sieve;
    sc_set_program master;
    sc_root_basis root_basis;
    sc_clique_model model;
    sc_clique_simplex simplex;
    sc_lp_branch branch;
    uint8_t *urgency;
    int32_t *color;
    int32_t highest_cost; /* of a column, under rules */
    sc_sorter sorter;
} sc_integer_program;

void sc_integer_program_init(sc_integer_program *program, sc_arena *arena, int32_t vertices,
                             sc_parallel_loop *parallel, int32_t threads, uint64_t seed);
void sc_integer_program_start(sc_integer_program *program, const sc_exact_task *task);
sc_exact_news sc_integer_program_advance(sc_integer_program *program, sc_exact_task *task, sc_meter *meter);

#endif
