#include "model/matrix.h"

void sc_matrix_fill_row(const sumcolor_graph *graph, int32_t vertex, sc_matrix *matrix) {
    uint64_t *row = sc_row(matrix, vertex), word = 0;
    const int32_t *end = sc_neighbours_end(graph, vertex);
    int32_t index = 0;
    /* The list is sorted, so each word is built in a register and never read back. */
    for (const int32_t *u = sc_neighbours(graph, vertex); u < end; u++) {
        word = (*u >> 6 == index ? word : 0) | (uint64_t)1 << (*u & 63);
        index = *u >> 6;
        row[index] = word;
    }
}

void sc_matrix_of_component(const sumcolor_graph *graph, const int32_t *members, int32_t size, int32_t *place,
                            sc_matrix *matrix) {
    sc_matrix_reshape(matrix, size);
    SC_ZERO(matrix->bits, (size_t)size * matrix->words);
    for (int32_t i = 0; i < size; i++)
        place[members[i]] = i;
    for (int32_t i = 0; i < size; i++)
        for (const int32_t *u = sc_neighbours(graph, members[i]); u < sc_neighbours_end(graph, members[i]);
             u++)
            sc_put(sc_row(matrix, i), place[*u]);
}

void sc_matrix_complement(const sc_matrix *matrix, sc_matrix *complement) {
    sc_matrix_reshape(complement, matrix->vertices);
    for (int32_t v = 0; v < matrix->vertices; v++) {
        uint64_t *row = sc_row(complement, v);
        sc_put_first(row, matrix->words, matrix->vertices);
        for (int32_t w = 0; w < matrix->words; w++)
            row[w] &= ~sc_row(matrix, v)[w];
        sc_drop(row, v);
    }
}
