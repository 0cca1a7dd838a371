/* What a reading finds in its records: pairs of vertices, or of a group and a vertex. */
#ifndef SC_IO_READINGS_PAIRS_H
#define SC_IO_READINGS_PAIRS_H

#include "io/readings/reading.h"

enum { SC_NO_NAME = -1 };

/* The names in a table's cells. Empty when zeroed. */
typedef struct sc_cell_names {
    sc_names names;
    int32_t *known;    /* for each text, whole and then split: its place in `lists`, or 0 */
    sc_int_list lists; /* a count, and so many names */
} sc_cell_names;

typedef struct sc_pair {
    int32_t row;
    int32_t names[2]; /* one may be SC_NO_NAME */
} sc_pair;

typedef struct sc_pairs {
    sc_int_list numbers;
    int32_t ignored, ignored_name; /* cells, and the last of them */
    int32_t split_side;
} sc_pairs;

static inline int64_t sc_pair_count(const sc_pairs *pairs) {
    return pairs->numbers.count / 3;
}

static inline sc_pair sc_pair_at(const sc_pairs *pairs, int64_t i) {
    const int32_t *at = pairs->numbers.items + 3 * i;
    return (sc_pair){at[0], {at[1], at[2]}};
}

/* A row that is a group by itself is named by its line. Returns false when out of memory; the caller frees
 * the numbers either way. */
bool sc_find_pairs(const sc_table *table, const sc_reading *reading, sc_cell_names *names, sc_pairs *pairs);
void sc_free_cell_names(sc_cell_names *names);
/* Takes the next name off a cell whose names any of the `marks` divide, and moves `at` past it. */
sc_span sc_next_item(const char **at, const char *marks, bool in_block);
/* True if it is one of the words, which have commas between them. */
bool sc_is_listed(const char *name, const char *words);

#endif
