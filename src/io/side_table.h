/* A table that goes with a graph. Its flag says what it should hold, so each column is taken by its heading.
 * Position counts only where there are none. */
#ifndef SC_IO_SIDE_TABLE_H
#define SC_IO_SIDE_TABLE_H

#include "io/tables/header.h"
#include "model/graph.h"

typedef struct sc_side_table {
    sc_file file;
    sc_table table;
    sc_header header;
    const sumcolor_graph *graph; /* or NULL */
    int32_t *vertex_of;          /* each text, or -1 */
    sc_column_set used;
} sc_side_table;

typedef struct sc_role {
    const char *nouns,
        *headings; /* the second name its column beyond doubt, and the first of them is advised */
    /* The surest first. A heading that means anything else names another role. */
    sc_meaning_set meanings[2];
} sc_role;

extern const sc_role sc_cost_role;

/* The caller frees it even after a failure. */
sumcolor_status sc_side_table_read(sc_side_table *side, const sumcolor_graph *graph, const char *path,
                                   sumcolor_control *control, sumcolor_error *error);
/* The second half of that, for a caller that has read `file` itself. */
sumcolor_status sc_side_table_load(sc_side_table *side, sc_dialect dialect, sumcolor_error *error);
/* Replaces JSON by its rows. */
sumcolor_status sc_unwrap_rows(sc_file *file, sumcolor_error *error);
void sc_side_table_free(sc_side_table *side);

/* Takes the row above that one for the headings, and leaves out a last row of totals. */
void sc_begin_data(sc_side_table *side, int32_t first_row);
/* True if it has no number, and some cell that is nothing but words for a role. */
bool sc_has_headings(const sc_table *table, int32_t row);
/* The free column whose heading names the role best, or -1. It is an error if two do equally. */
sumcolor_status sc_take_column(sc_side_table *side, const sc_role *role, int32_t *column);
/* Says what the headings are instead. */
sumcolor_status sc_refuse_lack(const sc_side_table *side, const sc_role *role);
/* A whole number, perhaps with separators of thousands. `noun` is for messages. */
sumcolor_status sc_read_amount(const sc_side_table *side, int32_t row, int32_t column, const char *noun,
                               int64_t *amount);
/* Refuses a row that goes on past the headings, as one with 1,500 in a CSV file does. */
sumcolor_status sc_check_row_end(const sc_side_table *side, int32_t row);
/* Logs the columns that were not taken, or that it has no rows. */
void sc_account_for_columns(const sc_side_table *side);

static inline int32_t sc_vertex_in_cell(const sc_side_table *side, int32_t row, int32_t column) {
    const int32_t text = sc_cell(&side->table, row, column);
    return text == SC_NO_TEXT ? -1 : side->vertex_of[text];
}

static inline int32_t sc_use_column(sc_side_table *side, int32_t column) {
    side->used |= column >= 0 ? sc_column_bit(column) : 0;
    return column;
}

#endif
