#include "engines/published/pmm_ea/model.h"

void sc_merge_table_init(sc_merge_table *table, sc_arena *arena, const sc_matrix *matrix,
                         int32_t max_degree) {
    const size_t words = (size_t)(max_degree + 1) * matrix->words;
    *table = (sc_merge_table){.matrix = matrix};
    table->ones = SC_NEW(arena, uint64_t, words);
    table->zeros = SC_NEW(arena, uint64_t, words);
    table->color = SC_NEW(arena, int32_t, matrix->vertices);
}

void sc_swap_mutation(int32_t *permutation, int32_t length, sc_random *random) {
    const int32_t a = sc_random_below(random, length), b = sc_random_below(random, length);
    sc_swap(&permutation[a], &permutation[b]);
}

void sc_order_crossover(const int32_t *first, const int32_t *second, int32_t length, int32_t head,
                        int32_t *child) {
    uint64_t in_head[SC_MATRIX_MAX_WORDS];
    SC_ZERO(in_head, sc_words_for(length));
    for (int32_t i = 0; i < head; i++)
        sc_put(in_head, first[i]);
    for (int32_t i = 0, placed = 0; placed < head; i++) {
        child[placed] = second[i];
        placed += sc_has(in_head, second[i]);
    }
    SC_COPY(child + head, first + head, length - head);
}

bool sc_pmm_fitter(sc_objective objective, int32_t flawless_colors, sc_pmm_fitness a, sc_pmm_fitness b) {
    if (!sc_minimizes_sum(objective))
        return (a.score.colors - flawless_colors) * a.zeros < (b.score.colors - flawless_colors) * b.zeros;
    return a.score.sum != b.score.sum ? a.score.sum < b.score.sum : a.zeros < b.zeros;
}
