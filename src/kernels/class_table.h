/* A coloring, perhaps partial or improper, with the number of neighbours that each vertex has in each class.
 * The counts are bit-sliced, so they are as wide as the largest class needs and cannot overflow. */
#ifndef SC_KERNELS_CLASS_TABLE_H
#define SC_KERNELS_CLASS_TABLE_H

#include "model/matrix.h"

typedef struct sc_class_table {
    const sc_matrix *matrix;
    int32_t capacity;       /* classes */
    int32_t planes;         /* in use */
    int32_t plane_capacity; /* allocated */
    int32_t *color;
    int32_t *size;
    uint64_t *everyone;
    /* For each class, consecutive bitsets: its members; its near vertices, the others that have at most one
     * neighbour in it; and the planes of its counts. */
    uint64_t *sets;
} sc_class_table;

static inline uint64_t *sc_class_sets(const sc_class_table *table, int32_t c, int32_t words) {
    return table->sets + (size_t)c * (2 + table->plane_capacity) * words;
}

static inline const uint64_t *sc_class_members(const sc_class_table *table, int32_t c) {
    return sc_class_sets(table, c, table->matrix->words);
}

static inline const uint64_t *sc_class_near(const sc_class_table *table, int32_t c) {
    return sc_class_members(table, c) + table->matrix->words;
}

/* The lowest plane. Among near vertices it separates one neighbour from none. */
static inline const uint64_t *sc_class_odd(const sc_class_table *table, int32_t c) {
    return sc_class_near(table, c) + table->matrix->words;
}

static inline int32_t sc_class_count(const sc_class_table *table, int32_t c, int32_t vertex) {
    const uint64_t *plane = sc_class_odd(table, c);
    int32_t count = 0;
    for (int32_t p = 0; p < table->planes; p++, plane += table->matrix->words)
        count |= sc_has(plane, vertex) << p;
    return count;
}

/* The cost of adding or removing one vertex. */
static inline int64_t sc_class_update_ticks(const sc_class_table *table) {
    return 4 + table->planes * table->matrix->words / 16;
}

#endif
