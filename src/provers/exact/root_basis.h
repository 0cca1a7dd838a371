/* The basis of a solved master, for a later one that has the same cells and rows, and its basic sets among
 * others. From nothing, the dual method takes longer than a whole search. */
#ifndef SC_PROVERS_EXACT_ROOT_BASIS_H
#define SC_PROVERS_EXACT_ROOT_BASIS_H

#include "search/programs/set_program.h"

typedef struct sc_root_basis {
    uint64_t *sets; /* the hashes of the basic ones */
    int32_t set_count;
    uint8_t *cells_and_rows;
} sc_root_basis;

void sc_root_basis_init(sc_root_basis *basis, sc_arena *arena, int32_t vertices);
void sc_root_basis_save(sc_root_basis *basis, const sc_set_program *master);
void sc_root_basis_restore(const sc_root_basis *basis, sc_set_program *master);

#endif
