/* Finds where the data of a table begins and ends, and what its columns are called. */
#ifndef SC_IO_TABLES_HEADER_H
#define SC_IO_TABLES_HEADER_H

#include "io/tables/table.h"
#include "io/tables/unused.h"
#include "io/tables/vocabulary.h"

enum { SC_MAX_TITLES = 10 };

typedef struct sc_header {
    int32_t row;                /* -1 if there is none */
    int32_t first_row, end_row; /* of the data */
    int32_t shift;              /* 1 if the headings start over the second column, as R writes them */
    bool familiar;              /* its words are known, so skipping it needs no warning */
    int32_t source, target;     /* where it names the two ends of an edge; or -1 */
    sc_heading headings[SC_JUDGED_COLUMNS + 1]; /* the last is empty, for no column */
} sc_header;

/* `wanted` is the value of --header. `columns` is that of --columns, whose headings show the row too. In
 * doubt it fails, and leaves every row in the data. */
sumcolor_status sc_find_header(const sc_table *table, int64_t wanted, const char *columns, sc_header *header);
/* The column with that heading in `row`, exactly or else in its letters and digits; or -1. */
int32_t sc_column_headed(const sc_table *table, int32_t row, sc_span name);
/* Takes that row for the headings, or with -1 none, and the next for the first of the data. */
void sc_adopt_headings(const sc_table *table, int32_t row, sc_header *header);
/* Moves them one column to the right. */
void sc_shift_headings(sc_header *header);
/* The two parts of the value of --columns. The second is empty if there is one, and has the rest if more. */
void sc_split_columns(const char *columns, sc_span parts[2]);
/* "'Exam 1'", or "column 2" if it has no heading. */
sc_quote sc_name_column(const sc_table *table, const sc_header *header, int32_t column);
/* True if the row's cells from `column` on are 0, 1, 2 and so on, as pandas heads columns that have no names.
 */
bool sc_is_default_header(const sc_table *table, int32_t row, int32_t column);
/* True if the cell's text occurs in another row. */
bool sc_cell_recurs(const sc_table *table, int32_t row, int32_t column);

/* Files that were joined together repeat their headings. */
static inline bool sc_repeats_headings(const sc_table *table, const sc_header *header, int32_t row) {
    return header->row >= 0 && header->familiar && sc_rows_equal(table, row, header->row);
}

static inline const sc_heading *sc_heading_of(const sc_header *header, int32_t column) {
    return &header->headings[column < 0 ? SC_JUDGED_COLUMNS : SC_MIN(column, SC_JUDGED_COLUMNS - 1)];
}

#endif
