/* The cells of a table, or of its first rows, with equal texts stored once. */
#ifndef SC_IO_TABLES_TABLE_H
#define SC_IO_TABLES_TABLE_H

#include "core/list.h"
#include "core/numbers.h"
#include "io/text/records.h"
#include "model/names.h"

typedef enum sc_cell_kind {
    SC_CELL_EMPTY,
    SC_CELL_MISSING, /* NA, NaN */
    SC_CELL_WORD,
    SC_CELL_NO,  /* FALSE, no, - */
    SC_CELL_YES, /* TRUE, yes, x */
    SC_CELL_ZERO,
    SC_CELL_ONE,
    SC_CELL_WHOLE,
    SC_CELL_FRACTION
} sc_cell_kind;

enum { SC_NO_TEXT = -1, SC_JUDGED_ROWS = 4000 };

typedef struct sc_table {
    const sc_file *file;
    sumcolor_error *error;
    sc_dialect dialect;
    sc_names texts;
    uint8_t *kinds; /* of each text */
    sc_int_list cells, row_starts, line_numbers;
    int32_t rows, widest;
    int32_t margin;          /* columns at the left that are empty throughout, and are not counted */
    bool whole;              /* it has every row of the file */
    bool respelt;            /* some names, such as 2.0, were not in their plain spelling */
    bool first_cells_quoted; /* going by the last row */
} sc_table;

/* Without `whole` it stops after enough rows to judge a large file by. The caller frees it even after a
 * failure. */
sumcolor_status sc_table_load(sc_table *table, const sc_file *file, sc_dialect dialect, bool whole,
                              sumcolor_error *error);
/* Makes the spellings of one name equal. */
sumcolor_status sc_table_merge_spellings(sc_table *table);
void sc_table_free(sc_table *table);
sc_cell_kind sc_kind_of_text(sc_span text);
/* The cells of a row that are not empty. */
int32_t sc_filled(const sc_table *table, int32_t row);
bool sc_rows_equal(const sc_table *table, int32_t a, int32_t b);
/* The place of a row, for a message. */
sc_lines sc_place_of_row(const sc_table *table, int32_t row);
#define SC_BAD_ROW(table, row, ...) SC_BAD_LINE((sc_lines[]){sc_place_of_row(table, row)}, __VA_ARGS__)
#define SC_BAD_TABLE(table, format, ...)                                                                     \
    SC_BAD_INPUT((table)->error, "%s: " format, (table)->file->name, __VA_ARGS__)

/* Up to the last cell that is not empty. A row outside the table has none. */
static inline int32_t sc_width(const sc_table *table, int32_t row) {
    if (row < 0 || row >= table->rows)
        return 0;
    return SC_MAX(table->row_starts.items[row + 1] - table->row_starts.items[row] - table->margin, 0);
}

/* The number of the cell's text, or SC_NO_TEXT. */
static inline int32_t sc_cell(const sc_table *table, int32_t row, int32_t column) {
    const bool inside = column >= 0 && column < sc_width(table, row);
    return inside ? table->cells.items[table->row_starts.items[row] + table->margin + column] : SC_NO_TEXT;
}

/* As its user counts it. */
static inline int32_t sc_column_number(const sc_table *table, int32_t column) {
    return table->margin + column + 1;
}

static inline sc_span sc_cell_text(const sc_table *table, int32_t row, int32_t column) {
    const int32_t text = sc_cell(table, row, column);
    return sc_span_of(text == SC_NO_TEXT ? "" : sc_name(&table->texts, text));
}

static inline sc_cell_kind sc_kind(const sc_table *table, int32_t row, int32_t column) {
    const int32_t text = sc_cell(table, row, column);
    return text == SC_NO_TEXT ? SC_CELL_EMPTY : (sc_cell_kind)table->kinds[text];
}

static inline bool sc_is_numeric(sc_cell_kind kind) {
    return kind >= SC_CELL_ZERO;
}

static inline bool sc_is_wordy(sc_cell_kind kind) {
    return kind >= SC_CELL_WORD && kind <= SC_CELL_YES;
}

/* A plain yes or no. */
static inline bool sc_is_mark(sc_cell_kind kind) {
    return kind >= SC_CELL_NO && kind <= SC_CELL_ONE;
}

static inline bool sc_means_no(sc_cell_kind kind) {
    return kind <= SC_CELL_MISSING || kind == SC_CELL_NO || kind == SC_CELL_ZERO;
}

#endif
