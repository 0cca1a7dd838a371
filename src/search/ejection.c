#include "search/ejection.h"

#include "core/assert.h"
#include "model/coloring.h"
#include "search/class_table.h"

void sc_ejection_init(sc_ejection *search, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                      int32_t color_capacity, uint64_t seed) {
    *search = (sc_ejection){.kernels = kernels, .random = {seed}};
    sc_class_table_init(&search->table, arena, vertices, color_capacity + 1);
    const int32_t capacity = search->table.capacity;
    sc_index_set_init(&search->used, arena, capacity);
    sc_size_counts_init(&search->sizes, arena, vertices, capacity);
    search->takes = SC_NEW(arena, uint64_t, (size_t)capacity * sc_words_for(vertices));
    search->filed_classes = sc_round_up(capacity, SC_EJECTION_ROW_ALIGN);
    search->filed_takes = SC_NEW(arena, int16_t, (size_t)search->filed_classes * 4 * sc_words_for(vertices));
    search->keys = SC_NEW(arena, int16_t, search->filed_classes);
    search->best_color = SC_NEW(arena, int32_t, vertices);
}

void sc_ejection_start(sc_ejection *search, const sc_matrix *matrix, const int32_t *color,
                       int32_t color_limit, sc_meter *meter) {
    sc_class_table *table = &search->table;
    SC_ASSERT(color_limit <= table->capacity && sc_labels_within(color, matrix->vertices, 0, color_limit));
    sc_charge(meter, sc_class_table_load(table, search->kernels, matrix, color));
    search->color_limit = color_limit;
    search->used.count = 0;
    search->sum = 0;
    sc_size_counts_clear(&search->sizes, matrix->vertices);
    for (int32_t c = 0; c < table->capacity; c++) {
        if (table->size[c] > 0)
            sc_index_set_add(&search->used, c);
        for (int32_t size = 1; size <= table->size[c]; size++)
            search->sum += sc_grow_to(&search->sizes, size);
    }
    search->peak_classes = search->used.count;
    search->kernels->ejection_file(search);
    search->best_sum = search->sum;
    search->best_colors = search->used.count;
    SC_COPY(search->best_color, table->color, matrix->vertices);
}

bool sc_ejection_cool(sc_ejection *search, sc_cooling *cooling, sc_meter *meter) {
    while (cooling->ticks_left > 0) {
        if (!sc_meter_running(meter))
            return false;
        search->temperature = (float)(cooling->temperature * (double)sc_mean_cost_step(&search->sizes));
        sc_cool(cooling, search->kernels->ejection_moves(search, sc_rung_ticks(cooling)), meter);
    }
    return true;
}
