#include "search/ats.h"

void sc_ats_init(sc_ats *ats, sc_arena *arena, const sc_kernels *kernels, int32_t vertices, uint64_t seed) {
    const int32_t words = sc_words_for(vertices);
    *ats = (sc_ats){.kernels = kernels, .random = {seed}, .restarts = true};
    ats->everyone = SC_NEW(arena, uint64_t, words);
    ats->members = SC_NEW(arena, uint64_t, words);
    ats->tabu = SC_NEW(arena, uint64_t, words);
    ats->counts = SC_NEW(arena, uint64_t, words * sc_bit_length(vertices + 2));
    ats->expiring = SC_NEW(arena, uint64_t, words * SC_ATS_WHEEL);
}

void sc_ats_restart(sc_ats *ats, const sc_matrix *matrix, sc_meter *meter) {
    const int32_t words = matrix->words;
    ats->matrix = matrix;
    ats->size = ats->edges = 0;
    ats->planes = 2;
    ats->restart_at = ats->iterations;
    sc_put_first(ats->everyone, words, matrix->vertices);
    SC_ZERO(ats->members, words);
    SC_ZERO(ats->tabu, words);
    SC_ZERO(ats->counts, words * sc_bit_length(matrix->vertices + 2));
    SC_ZERO(ats->expiring, words * SC_ATS_WHEEL);
    sc_charge_loop(meter, 100, words, 4);
}

static int64_t swap(sc_ats *ats) {
    if (ats->size == ats->matrix->vertices)
        return SC_CHUNK_TICKS; /* there is no outsider to swap in */
    const bool suits = ats->shortlists && ats->edges > 0 && ats->size <= SC_SHORTLIST_MAX_SIZE &&
                       ats->matrix->words > SC_SHORTLIST_OVER_WORDS;
    const int64_t ticks = suits ? ats->kernels->shortlist_swaps(ats, SC_CHUNK_TICKS) : 0;
    return ticks ? ticks : ats->kernels->ats_swaps(ats, SC_CHUNK_TICKS);
}

bool sc_ats_seek(sc_ats *ats, int32_t size, sc_meter *meter) {
    const int64_t chunk_end = sc_chunk_end(meter);
    while (ats->size < size && meter->ticks < chunk_end) {
        ats->kernels->ats_grow(ats);
        sc_charge(meter, sc_ats_iteration_ticks(ats));
    }
    if (ats->size < size)
        return false;
    sc_charge(meter, swap(ats));
    if (ats->edges == 0)
        return true;
    if (ats->restarts && ats->iterations - ats->restart_at > (int64_t)ats->matrix->vertices * size)
        sc_ats_restart(ats, ats->matrix, meter);
    return false;
}
