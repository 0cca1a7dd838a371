/* What each column of a table holds, and how two relate. */
#ifndef SC_IO_TABLES_COLUMNS_H
#define SC_IO_TABLES_COLUMNS_H

#include "core/arena.h"
#include "io/tables/header.h"

typedef struct sc_column {
    int32_t filled, words, fractions, marks, zeros, distinct;
} sc_column;

typedef struct sc_column_census {
    const sc_table *table;
    const sc_header *header;
    int32_t rows, width; /* the second is at most SC_JUDGED_COLUMNS */
    sc_column columns[SC_JUDGED_COLUMNS];
    sc_column_set *found_in; /* for each text */
    int32_t *scratch;        /* likewise */
    sc_arena arena;
} sc_column_census;

/* The caller frees the arena even if it returns false, when out of memory. */
bool sc_count_columns(sc_column_census *self, const sc_table *table, const sc_header *header);
/* The number of texts that both sets of columns have. */
int32_t sc_columns_overlap(const sc_column_census *self, sc_column_set first, sc_column_set second);
/* True if no two rows have the same `key` and different values in `column`. */
bool sc_determines(const sc_column_census *self, int32_t key, int32_t column);
/* True if the first column only numbers the rows, as pandas, R and databases write them. */
bool sc_has_row_numbers(const sc_column_census *self);
/* Adds a line for each column, with its number, its heading, some values and how many differ. */
void sc_show_columns(const sc_column_census *self, char *text, size_t size);

static inline bool sc_is_unique(const sc_column *column) {
    return column->distinct == column->filled;
}

#endif
