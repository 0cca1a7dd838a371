/* Closes small gaps by branching on one of the two linear programs: the master if the graph has few enough
 * stable sets to list them all, or else the compact one if the graph has few edges. */
#ifndef SC_PROVERS_EXACT_INTEGER_PROGRAM_H
#define SC_PROVERS_EXACT_INTEGER_PROGRAM_H

#include "model/objective.h"
#include "provers/compact/clique_simplex.h"
#include "provers/exact/lp_branch.h"
#include "provers/exact/task.h"
#include "provers/master/set_program.h"

typedef struct sc_integer_program {
    bool by_sets, branching;
    sc_set_program master;
    sc_clique_model model;
    sc_clique_simplex simplex;
    sc_lp_branch branch;
    int32_t *set, *color;
    sc_sorter sorter;
} sc_integer_program;

void sc_integer_program_init(sc_integer_program *program, sc_arena *arena, int32_t vertices, uint64_t seed);
/* Returns false if neither program suits the graph. */
bool sc_integer_program_start(sc_integer_program *program, const sc_exact_task *task, sc_meter *meter);
sc_exact_news sc_integer_program_advance(sc_integer_program *program, sc_exact_task *task, sc_meter *meter);

#endif
