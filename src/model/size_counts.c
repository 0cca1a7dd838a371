#include "model/size_counts.h"

#include "model/vertex_cost.h"

void sc_size_counts_init(sc_size_counts *sizes, sc_arena *arena, int32_t vertices, int32_t classes) {
    *sizes = (sc_size_counts){.ranks = classes + 2,
                              .cost_of_rank = SC_NEW(arena, int64_t, classes + 3),
                              .at_least = SC_NEW(arena, int32_t, vertices + 2),
                              .growing = SC_NEW(arena, int64_t, vertices + 2),
                              .shrinking = SC_NEW(arena, int64_t, vertices + 2)};
}

void sc_size_counts_clear(sc_size_counts *sizes, int32_t vertices) {
    const bool costly = sizes->rules && sizes->rules->rising_costs;
    for (int32_t rank = 1; rank <= sizes->ranks; rank++)
        sizes->cost_of_rank[rank] =
            costly ? sc_cost_of_label(sizes->rules, sizes->first_label + rank - 1) : rank;
    SC_ZERO(sizes->at_least, vertices + 2);
    for (int32_t size = 0; size < vertices + 2; size++)
        sc_reprice_size(sizes, size);
}

int64_t sc_mean_cost_step(const sc_size_counts *sizes) {
    const int32_t last = SC_MAX(sizes->at_least[1], 2);
    return SC_MAX(1, (sizes->cost_of_rank[last] - sizes->cost_of_rank[1]) / (last - 1));
}
