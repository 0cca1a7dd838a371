#include "search/intersection.h"

void sc_intersection_init(sc_intersection *graph, sc_arena *arena, int32_t sets, int32_t vertices) {
    sc_matrix_init(&graph->matrix, arena, sets);
    graph->containing = SC_NEW(arena, uint64_t, (size_t)vertices * graph->matrix.words);
}

void sc_intersection_start(sc_intersection *graph, const sc_set_pool *pool, int32_t vertices,
                           sc_meter *meter) {
    sc_matrix_reshape(&graph->matrix, pool->count);
    const size_t words = (size_t)graph->matrix.words;
    uint64_t covered[SC_MATRIX_MAX_WORDS] = {0};
    SC_ZERO(graph->containing, vertices * words);
    for (int32_t i = 0; i < pool->count; i++)
        for (const int32_t *v = sc_pooled_set(pool, i); v < sc_pooled_set(pool, i + 1); v++) {
            sc_put(graph->containing + *v * words, i);
            sc_put(covered, *v);
        }
    graph->covered = sc_count(covered, sc_words_for(vertices));
    graph->rows_built = 0;
    sc_charge(meter, vertices * (int64_t)words / 4 + 2 * (int64_t)pool->count * pool->size);
}

bool sc_intersection_advance(sc_intersection *graph, const sc_kernels *kernels, const sc_set_pool *pool,
                             sc_meter *meter) {
    const int32_t words = graph->matrix.words;
    for (; graph->rows_built < pool->count; graph->rows_built++) {
        const int32_t i = graph->rows_built;
        if (i % 8 == 0 && !sc_meter_running(meter))
            return false;
        uint64_t *row = sc_row(&graph->matrix, i);
        SC_ZERO(row, words);
        for (const int32_t *v = sc_pooled_set(pool, i); v < sc_pooled_set(pool, i + 1); v++)
            kernels->unite(row, graph->containing + (size_t)*v * words, words);
        sc_drop(row, i);
        sc_charge_each(meter, pool->size, 2 + words / 8);
    }
    return true;
}
