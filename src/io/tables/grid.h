/* A block of marks or counts, perhaps with names along its top and side, and with totals and remarks around
 * it. */
#ifndef SC_IO_TABLES_GRID_H
#define SC_IO_TABLES_GRID_H

#include "io/formats/reader.h"
#include "io/tables/header.h"

typedef struct sc_grid {
    const sc_table *table;
    int32_t top;   /* the row of names, or -1 */
    bool side;     /* the first column has names */
    int32_t shift; /* 1 if the top row has no corner cell */
    int32_t first_row, end_row;
    sc_int_list columns; /* those that hold its cells */
    int32_t remarks;     /* a column of words that was left out, or -1 */
    int64_t marks, weights;
    int32_t bad_row, bad_column; /* the first cell that is neither; or -1 */
} sc_grid;

/* The caller frees the list of columns. */
void sc_grid_lay(sc_grid *grid, const sc_table *table, int32_t first_row, bool top, bool side);
sumcolor_status sc_grid_explain_bad_cell(const sc_grid *grid, const char *expected);
/* True if most cells are marks, or the table is a square of numbers with zeros in it: it is no list of edges.
 */
bool sc_is_mostly_marks(const sc_table *table);

/* Leaves `found` false if the table is a list of some kind. If it has only its first rows, `found` says that
 * it may be a grid, and nothing is read. */
sumcolor_status sc_read_grid(sc_reader *reader, sc_table *table, const sc_header *header, bool *found);
/* The first of these leaves `found` false if the table is no adjacency matrix, unless that was `asked` for.
 */
sumcolor_status sc_read_matrix(sc_reader *reader, const sc_table *table, bool asked, bool *found);
/* The same for a table of who takes what. */
sumcolor_status sc_read_incidence(sc_reader *reader, const sc_table *table, bool asked, bool *found);

static inline sc_span sc_grid_heading(const sc_grid *grid, int32_t column) {
    return sc_cell_text(grid->table, grid->top, column - grid->shift);
}

static inline int32_t sc_grid_rows(const sc_grid *grid) {
    return grid->end_row - grid->first_row;
}

#endif
