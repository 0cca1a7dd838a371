#include "search/tabucol.h"

#include "core/assert.h"
#include "model/coloring.h"

void sc_tabucol_init(sc_tabucol *search, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                     int32_t color_capacity, uint64_t seed) {
    const int32_t row_length = sc_round_up(color_capacity, SC_TABUCOL_ROW_ALIGN);
    const size_t moves = (size_t)vertices * row_length;
    *search = (sc_tabucol){.kernels = kernels, .random = {seed}, .color_capacity = color_capacity};
    search->color = SC_NEW(arena, int32_t, vertices);
    search->best_color = SC_NEW(arena, int32_t, vertices);
    search->members = SC_NEW(arena, uint64_t, (size_t)color_capacity * sc_words_for(vertices));
    search->columns = SC_NEW(arena, int16_t, (size_t)color_capacity * (vertices + 64));
    search->rows = SC_NEW(arena, int16_t, moves);
    search->tabu_until = SC_NEW(arena, int16_t, moves);
    search->cheapest = SC_NEW(arena, int16_t, (size_t)vertices * SC_TABUCOL_ROW_ALIGN);
    search->movers = SC_NEW(arena, int32_t, vertices);
    search->ties = SC_NEW(arena, uint32_t, moves / SC_TABUCOL_ROW_ALIGN);
    sc_index_set_init(&search->conflicting, arena, vertices);
}

void sc_tabucol_start(sc_tabucol *search, const sc_matrix *matrix, const int32_t *color, int32_t colors,
                      int64_t iterations, sc_meter *meter) {
    SC_ASSERT(colors <= search->color_capacity && sc_labels_within(color, matrix->vertices, 0, colors));
    search->matrix = matrix;
    search->colors = colors;
    search->row_length = sc_round_up(colors, SC_TABUCOL_ROW_ALIGN);
    /* An odd number of cache lines, so that the entries of one vertex do not compete for a cache set. */
    search->column_length = sc_round_up(matrix->vertices, 32) | 32;
    search->iteration_limit = search->iterations + iterations;
    SC_COPY(search->color, color, matrix->vertices);
    SC_COPY(search->best_color, search->color, matrix->vertices);
    search->kernels->tabucol_count(search);
    search->best_conflicts = search->conflicts;
    sc_charge(meter, 100 + (int64_t)matrix->vertices * (20 + search->column_length / 64 + colors / 4));
}

bool sc_tabucol_advance(sc_tabucol *search, sc_meter *meter) {
    while (search->conflicts > 0 && search->iterations < search->iteration_limit) {
        if (!sc_meter_running(meter))
            return false;
        sc_charge(meter, search->kernels->tabucol_moves(search, SC_CHUNK_TICKS));
    }
    return true;
}
