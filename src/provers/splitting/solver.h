/* Solves the program in epochs, and between them looks for cliques that its times leave too little room. */
#ifndef SC_PROVERS_SPLITTING_SOLVER_H
#define SC_PROVERS_SPLITTING_SOLVER_H

#include "core/random.h"
#include "graph/clique.h"
#include "provers/splitting/program.h"

typedef struct sc_split_solver {
    sc_split_program program;
    sc_clique clique;
    sc_split_member *sorted;
    int32_t *kept;
    int32_t *roots, next_root;
    int32_t *round_of, round; /* the last in which each job was in a clique that was tried */
    bool separating;
    int32_t epochs, added, barren_rounds;
    int64_t epoch_end, began, iterating_ticks;
    sc_random random;
} sc_split_solver;

/* `matrix` may be NULL. */
void sc_split_solver_init(sc_split_solver *solver, sc_arena *arena, const sc_jobs *jobs,
                          const sc_matrix *matrix, bool with_flows, uint64_t seed);
void sc_split_solver_start(sc_split_solver *solver, const sc_certificate *partition, sc_meter *meter);
/* Works for a chunk. Returns true at the end of an epoch. */
bool sc_split_solver_advance(sc_split_solver *solver, sc_meter *meter);

#endif
