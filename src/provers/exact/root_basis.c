#include "provers/exact/root_basis.h"

#include "core/numbers.h"
#include "graph/set_hash.h"

/* There are n / t + 1 cells and a row for each size t, and a row for each vertex. */
enum { MOST_CELLS_AND_ROWS_PER_VERTEX = 16 };

void sc_root_basis_init(sc_root_basis *basis, sc_arena *arena, int32_t vertices) {
    basis->sets = SC_NEW(arena, uint64_t, 2 * vertices);
    basis->cells_and_rows = SC_NEW(arena, uint8_t, MOST_CELLS_AND_ROWS_PER_VERTEX * vertices);
}

static uint64_t hash_of(const sc_set_program *master, int32_t set) {
    return sc_set_hash(master->members + master->start[set], master->start[set + 1] - master->start[set]);
}

void sc_root_basis_save(sc_root_basis *basis, const sc_set_program *master) {
    const uint8_t *all = sc_lp_basis(master->lp);
    SC_COPY(basis->cells_and_rows, all, master->first_stand_in);
    SC_COPY(basis->cells_and_rows + master->first_stand_in, all + sc_lp_columns(master->lp),
            sc_lp_rows(master->lp));
    basis->set_count = 0;
    for (int32_t i = 0; i < master->count; i++)
        if (sc_lp_is_basic(master->lp, master->first_set + i))
            basis->sets[basis->set_count++] = hash_of(master, i);
}

void sc_root_basis_restore(const sc_root_basis *basis, sc_set_program *master) {
    uint8_t *all = sc_lp_basis(master->lp);
    SC_COPY(all, basis->cells_and_rows, master->first_stand_in);
    SC_COPY(all + sc_lp_columns(master->lp), basis->cells_and_rows + master->first_stand_in,
            sc_lp_rows(master->lp));
    for (int32_t i = 0; i < master->count; i++) {
        const uint64_t hash = hash_of(master, i);
        for (const uint64_t *basic = basis->sets; basic < basis->sets + basis->set_count; basic++)
            if (*basic == hash)
                sc_lp_make_basic(master->lp, master->first_set + i);
    }
}
