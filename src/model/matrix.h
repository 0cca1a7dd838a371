/* An adjacency matrix of bits: the only structure that takes n² memory. */
#ifndef SC_MODEL_MATRIX_H
#define SC_MODEL_MATRIX_H

#include "core/arena.h"
#include "core/bitset.h"
#include "model/graph.h"

/* Vertices of a matrix are numbered in 16 bits, and their neighbours counted in 15. Scratch rows on the stack
 * are a block longer than they need be, so that they do not all compete for the same cache sets. */
enum {
    SC_MATRIX_MAX_VERTICES = 65535,
    SC_MATRIX_MAX_DEGREE = 32000,
    SC_MATRIX_MAX_WORDS = (SC_MATRIX_MAX_VERTICES + 1) / 64 + SC_BLOCK_WORDS
};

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
/* The matrix of a component, numbered as in `members`. `place` is scratch for each vertex of the graph. */
void sc_matrix_of_component(const sumcolor_graph *graph, const int32_t *members, int32_t size, int32_t *place,
                            sc_matrix *matrix);
void sc_matrix_complement(const sc_matrix *matrix, sc_matrix *complement);

#endif
