/* What the columns of a table hold, and how they relate: the evidence for one reading or another. */
#ifndef SC_IO_TABLES_PROFILE_H
#define SC_IO_TABLES_PROFILE_H

#include "core/arena.h"
#include "io/tables/header.h"

typedef struct sc_column {
    int32_t filled, words, fractions, marks, distinct;
    int64_t least;    /* of its whole numbers */
    bool padded;      /* some have leading zeros */
    bool counts_rows; /* it goes up by one from row to row */
} sc_column;

typedef struct sc_profile {
    const sc_table *table;
    const sc_header *header;
    int32_t rows;
    int32_t narrowest, widest; /* of the rows with two cells or more */
    sc_column columns[SC_JUDGED_COLUMNS];
    sc_column_set *found_in; /* for each text */
    int32_t *scratch;        /* likewise */
    sc_arena arena;
} sc_profile;

/* The caller frees the arena even after a failure. */
sumcolor_status sc_profile_make(sc_profile *profile, const sc_table *table, const sc_header *header);
/* The number of texts that both sets of columns have. */
int32_t sc_overlap(const sc_profile *profile, sc_column_set first, sc_column_set second);
/* True if a further column names the same kind of thing as the two `ends` do, unlike a weight, a time or a
 * label. */
bool sc_holds_vertices(const sc_profile *profile, int32_t column, const int32_t ends[2]);
/* True if each row's numbers go up from left to right. */
bool sc_rows_ascend(const sc_profile *profile);
/* True if no two rows have the same `key` and different values in `column`. */
bool sc_determines(const sc_profile *profile, int32_t key, int32_t column);
/* True if the first cells name each vertex once, and each edge is listed from both ends or always from the
 * same. */
bool sc_lists_neighbours(const sc_profile *profile, bool *from_both_ends);
/* True if row i lists the neighbours of vertex i, each edge from both ends; perhaps under a row with their
 * count. */
bool sc_lists_neighbours_by_position(const sc_profile *profile);
/* True if the rows have every pair of the vertices in the two columns, or every one of the first with every
 * one of the second. */
bool sc_lists_every_pair(const sc_profile *profile, const int32_t ends[2]);
/* What separates the items of the lists in a column's cells, or 0 if they are no lists. `key` is the column
 * that owns them; if `items_are_keys`, they name the same things as it does. */
char sc_list_separator(const sc_profile *profile, int32_t column, int32_t key, bool items_are_keys);
/* Takes the next item off a list, without Python's brackets and quotes. A separator of 0 takes all of it. */
sc_span sc_next_item(sc_span *list, char separator);

static inline const sc_column *sc_column_of(const sc_profile *profile, int32_t column) {
    return &profile->columns[SC_MIN(column, SC_JUDGED_COLUMNS - 1)];
}

static inline bool sc_is_unique(const sc_column *column) {
    return column->distinct == column->filled;
}

#endif
