#include "graph/subgraph.h"

#include "model/coloring.h"

void sc_subgraph_init(sc_subgraph *part, sc_arena *arena, int32_t vertices) {
    sc_matrix_init(&part->matrix, arena, vertices);
    part->original = SC_NEW(arena, int32_t, vertices);
}

void sc_subgraph_induce(sc_subgraph *part, const sc_kernels *kernels, const sc_matrix *whole,
                        const uint64_t *keep, sc_meter *meter) {
    kernels->induce(whole, keep, &part->matrix);
    sc_charge(meter, 100 + (int64_t)sc_list(keep, whole->words, part->original) * 2 * whole->words);
}

void sc_subgraph_of_uncolored(sc_subgraph *part, const sc_kernels *kernels, const sc_matrix *whole,
                              const int32_t *color, sc_meter *meter) {
    uint64_t keep[SC_MATRIX_MAX_WORDS] = {0};
    for (int32_t v = 0; v < whole->vertices; v++)
        if (color[v] == SC_NONE)
            sc_put(keep, v);
    sc_charge(meter, whole->vertices);
    sc_subgraph_induce(part, kernels, whole, keep, meter);
}

void sc_subgraph_lift(const sc_subgraph *part, const int32_t *part_color, int32_t first_class,
                      int32_t *color) {
    for (int32_t v = 0; v < part->matrix.vertices; v++)
        color[part->original[v]] = first_class + part_color[v];
}
