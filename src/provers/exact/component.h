/* Chooses the exact method that suits a connected graph, and turns to the next when one gives up. */
#ifndef SC_PROVERS_EXACT_COMPONENT_H
#define SC_PROVERS_EXACT_COMPONENT_H

#include "core/parallel.h"
#include "provers/exact/elimination.h"
#include "provers/exact/small_search.h"

typedef struct sc_component_solver {
    int32_t method; /* the one at work */
    bool started;
    int64_t began; /* on the meter */
    sc_elimination elimination;
    sc_small_search classes;
    struct sc_integer_program *program; /* NULL in a build without Clp */
} sc_component_solver;

void sc_component_solver_init(sc_component_solver *solver, sc_arena *arena, int32_t vertices,
                              sc_parallel_loop *parallel, int32_t threads, uint64_t seed);
void sc_component_solver_reset(sc_component_solver *solver);
sc_exact_news sc_component_solver_advance(sc_component_solver *solver, sc_exact_task *task, sc_meter *meter);

#endif
