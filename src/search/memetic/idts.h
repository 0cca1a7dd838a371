/* HESA's iterated double-phase tabu search. */
#ifndef SC_SEARCH_MEMETIC_IDTS_H
#define SC_SEARCH_MEMETIC_IDTS_H

#include "core/meter.h"
#include "search/memetic/settings.h"
#include "search/memetic/walk.h"

typedef struct sc_idts {
    const sc_hesa_settings *settings;
    const sc_matrix *matrix;
    sc_random random;
    sc_walk walk;
    int64_t round;
    int64_t round_best; /* the least sum since the last perturbation */
    int64_t idle_moves; /* since the current phase last made progress */
    int32_t fewest_conflicts;
    int64_t best_sum; /* of a proper coloring in this call, or INT64_MAX */
    int32_t *best_color;
    int32_t *displaced;
} sc_idts;

void sc_idts_init(sc_idts *idts, sc_arena *arena, const sc_kernels *kernels, const sc_matrix *matrix,
                  int32_t color_capacity, const sc_hesa_settings *settings, uint64_t seed);
/* `color` is complete, may have conflicts, and has labels under `color_capacity`. */
void sc_idts_start(sc_idts *idts, const int32_t *color, sc_meter *meter);
/* Returns true after the last round. */
bool sc_idts_advance(sc_idts *idts, sc_meter *meter);

#endif
