#include "kernels/merge_state.h"
#include "kernels/vector.h"

/* Merges each vertex's row into the first earlier row that accepts it. */
void SC_KERNEL(sc_merge_rows)(sc_merge_table *table, const int32_t *permutation) {
    const int32_t words = table->matrix->words;
    int32_t rows = 0;
    table->constraint_checks = 0;
    for (int32_t i = 0; i < table->matrix->vertices; i++) {
        const int32_t vertex = permutation[i];
        int32_t row = 0;
        while (row < rows && sc_has(table->zeros + (size_t)row * words, vertex))
            row++;
        table->constraint_checks += SC_MIN(row + 1, rows);
        uint64_t *ones = table->ones + (size_t)row * words, *zeros = table->zeros + (size_t)row * words;
        if (row == rows) {
            SC_ZERO(ones, words);
            SC_ZERO(zeros, words);
            rows++;
        }
        const uint64_t *forbidden = sc_row(table->matrix, vertex);
        for (int32_t w = 0; w < words; w += BITS_WORDS)
            bits_store(zeros + w, bits_load(zeros + w) | bits_load(forbidden + w));
        sc_put(ones, vertex);
        table->color[vertex] = row;
    }
    table->rows = rows;
    table->zero_count = sc_count(table->zeros, rows * words);
}
