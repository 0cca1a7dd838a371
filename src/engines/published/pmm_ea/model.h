/* The permutation merge model: its table, its operators and its fitness. */
#ifndef SC_ENGINES_PUBLISHED_PMM_EA_MODEL_H
#define SC_ENGINES_PUBLISHED_PMM_EA_MODEL_H

#include "core/random.h"
#include "kernels/merge_state.h"
#include "model/objective.h"

typedef struct sc_pmm_fitness {
    sc_score score;
    int64_t zeros;
} sc_pmm_fitness;

/* First fit never needs more rows than `max_degree` + 1. */
void sc_merge_table_init(sc_merge_table *table, sc_arena *arena, const sc_matrix *matrix, int32_t max_degree);
void sc_swap_mutation(int32_t *permutation, int32_t length, sc_random *random);
/* The child is `first` with its first `head` rows in the order that `second` gives them. */
void sc_order_crossover(const int32_t *first, const int32_t *second, int32_t length, int32_t head,
                        int32_t *child);
/* For colors, (k - chi) x zeros, with `flawless_colors` in place of chi. For the sum, the sum and then the
 * zeros. */
bool sc_pmm_fitter(sc_objective objective, int32_t flawless_colors, sc_pmm_fitness a, sc_pmm_fitness b);

#endif
