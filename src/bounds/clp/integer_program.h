/* Closes small gaps by branching on one of the two linear programs: the master if the graph has few enough
 * stable sets to list them all, or else the compact one if the graph has few edges. */
#ifndef SC_BOUNDS_CLP_INTEGER_PROGRAM_H
#define SC_BOUNDS_CLP_INTEGER_PROGRAM_H

#include "bounds/clp/clique_simplex.h"
#include "bounds/clp/lp_branch.h"
#include "bounds/clp/master.h"
#include "bounds/exact/task.h"

typedef struct sc_integer_program {
    bool by_sets, branching;
    sc_master master;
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
