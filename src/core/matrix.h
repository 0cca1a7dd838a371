/* An adjacency matrix of bits: the only structure that takes n² memory. */
#ifndef SC_CORE_MATRIX_H
#define SC_CORE_MATRIX_H

#include "core/arena.h"
#include "core/bitset.h"
#include "core/graph.h"

/* The budget for one matrix is 32 MB. Counts of neighbours also fit 15 bits at this size. */
enum { SC_MATRIX_MAX_VERTICES = 16384, SC_MATRIX_MAX_WORDS = SC_MATRIX_MAX_VERTICES / 64 };

typedef struct sc_matrix {
    int32_t vertices;
    int32_t words; /* per row */
    uint64_t *bits;
} sc_matrix;

/* An edgeless matrix, whose memory can hold any smaller one later. */
static inline void sc_matrix_init(sc_matrix *matrix, sc_arena *arena, int32_t vertices) {
    const int32_t words = sc_words_for(vertices);
    *matrix = (sc_matrix){vertices, words, SC_NEW(arena, uint64_t, (size_t)vertices * words)};
}

/* Changes the shape and leaves the rows undefined. */
static inline void sc_matrix_reshape(sc_matrix *matrix, int32_t vertices) {
    matrix->vertices = vertices;
    matrix->words = sc_words_for(vertices);
}

static inline uint64_t *sc_row(const sc_matrix *matrix, int32_t vertex) {
    return matrix->bits + (size_t)vertex * matrix->words;
}

/* Copies one vertex's list into its row of an edgeless matrix. */
void sc_matrix_fill_row(const sumcolor_graph *graph, int32_t vertex, sc_matrix *matrix);
void sc_matrix_complement(const sc_matrix *matrix, sc_matrix *complement);

#endif
