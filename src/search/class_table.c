#include "search/class_table.h"

#include "model/coloring.h"

void sc_class_table_init(sc_class_table *table, sc_arena *arena, int32_t vertices, int32_t classes) {
    const int32_t words = sc_words_for(vertices);
    *table = (sc_class_table){.capacity = sc_round_up(classes, SC_BLOCK_WORDS),
                              .plane_capacity = sc_bit_length(vertices + 1)};
    table->color = SC_NEW(arena, int32_t, vertices);
    table->size = SC_NEW(arena, int32_t, table->capacity);
    table->everyone = SC_NEW(arena, uint64_t, words);
    table->sets = SC_NEW(arena, uint64_t, (size_t)table->capacity * (2 + table->plane_capacity) * words);
}

int64_t sc_class_table_load(sc_class_table *table, const sc_kernels *kernels, const sc_matrix *matrix,
                            const int32_t *color) {
    const int32_t words = matrix->words;
    const size_t length = (size_t)table->capacity * (2 + table->plane_capacity) * words;
    SC_ASSERT(!color || sc_labels_within(color, matrix->vertices, SC_NONE, table->capacity));
    table->matrix = matrix;
    table->planes = 1;
    SC_ZERO(table->size, table->capacity);
    SC_ZERO(table->sets, length);
    sc_put_first(table->everyone, words, matrix->vertices);
    for (int32_t c = 0; c < table->capacity; c++)
        SC_COPY(sc_class_sets(table, c, words) + words, table->everyone, words);
    sc_fill(table->color, matrix->vertices, SC_NONE);
    for (int32_t v = 0; color && v < matrix->vertices; v++)
        if (color[v] != SC_NONE)
            kernels->class_add(table, v, color[v]);
    return (int64_t)length / 4 + matrix->vertices * sc_class_update_ticks(table);
}
