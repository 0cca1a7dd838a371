/* An adjacency matrix. Without names it is a square of zeros and ones; with them it may hold counts or
 * crosses, and its rows need not name the same vertices as its columns. */
#include <stdlib.h>

#include "io/tables/grid.h"

/* Anything smaller is more likely a list of edges. */
enum { LEAST_ORDER = 3, MAX_TITLES = 5 };

typedef enum naming { UNNAMED, BY_COLUMNS, BY_ROWS, BY_BOTH } naming;

static bool is_square(const sc_grid *grid) {
    return grid->columns.count == sc_grid_rows(grid);
}

static bool has_edge(const sc_grid *grid, int32_t i, int64_t j) {
    return !sc_means_no(sc_kind(grid->table, grid->first_row + i, grid->columns.items[j]));
}

/* A square of people by courses is neither symmetric nor a triangle. */
static bool is_undirected(const sc_grid *grid) {
    bool symmetric = true, upper = false, lower = false;
    for (int32_t i = 0; i < sc_grid_rows(grid); i++)
        for (int32_t j = 0; j < i; j++) {
            lower |= has_edge(grid, i, j);
            upper |= has_edge(grid, j, i);
            symmetric &= sc_cell(grid->table, grid->first_row + i, grid->columns.items[j]) ==
                             sc_cell(grid->table, grid->first_row + j, grid->columns.items[i]) ||
                         (!has_edge(grid, i, j) && !has_edge(grid, j, i));
        }
    return symmetric ||
           (grid->weights == 0 && upper != lower && (sc_grid_rows(grid) > LEAST_ORDER || grid->top >= 0));
}

static bool rows_are_full(const sc_grid *grid) {
    for (int32_t row = grid->first_row; row < grid->end_row; row++)
        if (sc_width(grid->table, row) < grid->side + grid->columns.count)
            return false;
    return true;
}

static int32_t name_at(const sc_grid *grid, bool row, int64_t i) {
    return row ? sc_cell(grid->table, grid->first_row + (int32_t)i, 0)
               : sc_cell(grid->table, grid->top, grid->columns.items[i] - grid->shift);
}

typedef struct comparison {
    bool distinct;    /* neither the top nor the side repeats a name or lacks one */
    int32_t shared;   /* names that both have */
    int32_t in_place; /* rows named as the column of the same number, perhaps as R rewrites names */
    bool rows_count, columns_count; /* they are only numbered, as 0, 1, 2 or V1, V2, V3 */
} comparison;

static bool only_counts(const sc_grid *grid, bool row) {
    const int64_t count = row ? sc_grid_rows(grid) : grid->columns.count;
    for (int64_t i = 0, first = 0; i < count; i++) {
        const int32_t text = name_at(grid, row, i);
        const char *name = text == SC_NO_TEXT ? "" : sc_name(&grid->table->texts, text);

        int64_t number = 0;
        if (!sc_span_integer(sc_span_of(name + strspn(name, "VX")), &number) ||
            number != (i ? first + i : number & 1))
            return false;
        first = i ? first : number;
    }
    return true;
}

static bool same_but_for_punctuation(const sc_grid *grid, int32_t i) {
    const sc_heading row = sc_read_heading(sc_cell_text(grid->table, grid->first_row + i, 0));
    const sc_heading column = sc_read_heading(sc_grid_heading(grid, grid->columns.items[i]));
    return name_at(grid, true, i) == name_at(grid, false, i) ||
           (row.text[0] &&
            strcmp(row.text, column.text + (column.text[0] == 'x' && sc_is_digit(row.text[0]))) == 0);
}

static comparison compare_names(const sc_grid *grid, uint8_t *seen) {
    comparison c = {.distinct = true,
                    .rows_count = grid->side && only_counts(grid, true),
                    .columns_count = grid->top >= 0 && only_counts(grid, false)};
    SC_ZERO(seen, grid->table->texts.count);
    for (int32_t axis = 0; axis < 2; axis++) {
        const int64_t count = axis ? grid->side * sc_grid_rows(grid) : (grid->top >= 0) * grid->columns.count;
        for (int64_t i = 0; i < count && c.distinct; i++) {
            const int32_t text = name_at(grid, axis, i);
            c.distinct = text != SC_NO_TEXT && !(seen[text] >> axis & 1);
            if (c.distinct) {
                c.shared += seen[text] != 0;
                seen[text] |= (uint8_t)(1 << axis);
                c.in_place += axis && grid->top >= 0 && i < grid->columns.count &&
                              same_but_for_punctuation(grid, (int32_t)i);
            }
        }
    }
    return c;
}

static bool fits_with_both_names(const sc_grid *grid, comparison c, bool asked, naming *names) {
    const int32_t rows = sc_grid_rows(grid), columns = (int32_t)grid->columns.count;
    const sc_cell_kind corner = grid->shift ? SC_CELL_EMPTY : sc_kind(grid->table, grid->top, 0);
    const bool words =
        !sc_is_numeric(sc_kind(grid->table, grid->first_row, 0)) &&
        !sc_is_numeric(sc_kind(grid->table, grid->top, grid->columns.items[columns - 1] - grid->shift));
    *names = BY_BOTH;
    /* The first row of a symmetric matrix of weights repeats its first column, as names would. */
    if (sc_is_numeric(corner) && grid->weights > 0)
        return false;
    const bool of_people =
        !grid->shift && sc_read_heading(sc_cell_text(grid->table, grid->top, 0)).meaning == SC_MEANS_LEARNER;
    if (is_square(grid) && c.shared == rows)
        return asked || ((rows >= LEAST_ORDER || (rows == 2 && words)) &&
                         (words || !of_people || is_undirected(grid)));
    if (is_square(grid) &&
        (c.in_place == rows || ((c.rows_count || c.columns_count) && !of_people && is_undirected(grid)))) {
        *names = c.rows_count && !c.columns_count ? BY_COLUMNS : BY_ROWS;
        return asked || rows >= LEAST_ORDER;
    }
    /* Names in place but for a few are misspelt, and rows that stop early are cut off. */
    const bool damaged = is_square(grid) ? 2 * c.in_place > rows : c.in_place == rows && rows + 1 < columns;
    return !sc_is_numeric(corner) && !damaged &&
           (asked || (words && columns >= LEAST_ORDER - 1 && c.shared > 0 &&
                      3 * c.shared >= SC_MIN(rows, columns) && grid->remarks != 1));
}

static bool fits(const sc_grid *grid, bool asked, uint8_t *seen, naming *names) {
    if (grid->bad_row >= 0 || grid->remarks == 0 || grid->columns.count == 0 || sc_grid_rows(grid) == 0)
        return false;
    const comparison c = compare_names(grid, seen);
    *names = grid->top >= 0 ? BY_COLUMNS : grid->side ? BY_ROWS : UNNAMED;
    /* Remarks that name the vertices are the names of the rows. */
    for (int32_t row = grid->first_row; c.distinct && grid->remarks > 0 && !grid->side && row < grid->end_row;
         row++)
        if (sc_cell(grid->table, row, grid->remarks) != SC_NO_TEXT &&
            seen[sc_cell(grid->table, row, grid->remarks)])
            return false;
    if (!c.distinct)
        return false;
    if (grid->top >= 0 && grid->side)
        return fits_with_both_names(grid, c, asked, names);
    if (!is_square(grid) || !rows_are_full(grid) || (!asked && sc_grid_rows(grid) < LEAST_ORDER))
        return false;
    if (*names == UNNAMED)
        return asked || grid->weights == 0;
    /* With weights and numbers for names, a few weighted edges could pass by chance. */
    const bool numbered = sc_is_numeric(sc_kind(grid->table, grid->first_row - (grid->top >= 0), 0));
    const bool telling =
        grid->weights == 0 || !numbered ||
        (!grid->side && !has_edge(grid, 0, 0) && !has_edge(grid, 1, 1) && !has_edge(grid, 2, 2));
    return asked || (grid->weights == 0 && !grid->side) || (telling && is_undirected(grid));
}

static sumcolor_status name_vertices(sc_reader *reader, const sc_grid *grid, naming names, int32_t *of_row,
                                     int32_t *of_column) {
    const int32_t rows = sc_grid_rows(grid);
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t j = 0; j < grid->columns.count && !status; j++) {
        of_column[j] = j + (names == UNNAMED);
        if (names == BY_COLUMNS || names == BY_BOTH)
            status = sc_name_vertex(reader, &reader->lines, sc_grid_heading(grid, grid->columns.items[j]),
                                    &of_column[j]);
    }
    for (int32_t i = 0; i < rows && !status; i++) {
        of_row[i] = i + (names == UNNAMED);
        if (names == BY_ROWS || names == BY_BOTH)
            status = sc_name_vertex(reader, &reader->lines, sc_cell_text(grid->table, grid->first_row + i, 0),
                                    &of_row[i]);
    }
    reader->vertices = names == UNNAMED ? rows : reader->names.count;
    reader->first_id = names == UNNAMED;
    /* Solutions may have been stored with the numbers of the rows. */
    return status || !grid->side == (grid->top < 0) ? status : sc_alias_by_position(reader);
}

static sumcolor_status collect(sc_reader *reader, const sc_grid *grid, naming names) {
    const int32_t rows = sc_grid_rows(grid), titles = grid->first_row - (grid->top >= 0);
    int32_t *of_row = calloc((size_t)(rows + grid->columns.count), sizeof *of_row);
    if (!of_row)
        return SC_NO_MEMORY(grid->table->error);
    int32_t *of_column = of_row + rows;
    sumcolor_status status = name_vertices(reader, grid, names, of_row, of_column);
    for (int32_t i = 0; i < rows && !status; i++) {
        for (int64_t j = 0; j < grid->columns.count; j++)
            if (has_edge(grid, i, j) && of_row[i] != of_column[j] && !status) {
                const sc_lines place = sc_place_of_row(grid->table, grid->first_row + i);
                const int32_t ends[2] = {of_row[i] - reader->first_id, of_column[j] - reader->first_id};
                sc_builder_add(&reader->builder, of_row[i], of_column[j]);
                if (grid->weights > 0 &&
                    sc_is_numeric(sc_kind(grid->table, grid->first_row + i, grid->columns.items[j])) &&
                    reader->settings->for_spread)
                    status = sc_note_row_of_edge(
                        reader, &place, ends,
                        sc_cell_text(grid->table, grid->first_row + i, grid->columns.items[j]));
            }
        status = status ? status : sc_file_overdue(&reader->file, grid->table->error);
    }
    free(of_row);
    reader->format = sc_format_names[SC_FORMAT_MATRIX];
    reader->weights = grid->weights > 0 && !reader->settings->for_spread;
    snprintf(reader->meaning, sizeof reader->meaning, "in conflict when their cell of the matrix is marked%s",
             grid->end_row < grid->table->rows ? "; its totals are left out" : "");
    if (titles > 0)
        SC_NOTE(reader, "skipped %d rows above the matrix", titles);
    if (grid->remarks >= 0)
        SC_NOTE(reader, "took column %d for remarks, and left it out",
                sc_column_number(grid->table, grid->remarks));
    if (reader->vertices > SC_MIN(rows, grid->columns.count))
        SC_NOTE(reader, "its rows and columns do not name the same vertices; all %lld are kept",
                (long long)reader->vertices);
    return status;
}

/* A row about as wide as the matrix is part of it, whatever it holds. */
static bool may_be_title(const sc_table *table, int32_t row) {
    const int32_t filled = sc_filled(table, row),
                  below = row + 1 < table->rows ? sc_width(table, table->rows - 1) : 0;
    return filled <= 1 ||
           (abs(filled - below) > 1 &&
            (table->dialect.separator == SC_BLANKS || 2 * filled <= table->widest) &&
            sc_is_wordy(sc_kind(table, row, 0))) ||
           (filled == 2 && sc_kind(table, row, 0) == SC_CELL_WHOLE &&
            (table->widest > 3 || sc_cell(table, row, 0) == sc_cell(table, row, 1)));
}

static sumcolor_status explain(const sc_table *table) {
    int32_t first = 0;
    while (first < MAX_TITLES && first + 1 < table->rows && may_be_title(table, first))
        first++;
    const bool top = !sc_is_numeric(sc_kind(table, first, 1)),
               side = top && !sc_is_mark(sc_kind(table, first + 1, 0));
    sc_grid grid;
    sc_grid_lay(&grid, table, first, top, side);
    int32_t i = 0;
    while (side && i < SC_MIN(sc_grid_rows(&grid), grid.columns.count) && same_but_for_punctuation(&grid, i))
        i++;
    sumcolor_status status = SUMCOLOR_OK;
    if (grid.bad_row >= 0)
        status = sc_grid_explain_bad_cell(&grid, "a number from 0, or a mark");
    else if (side && i < SC_MIN(sc_grid_rows(&grid), grid.columns.count))
        status = SC_BAD_ROW(table, grid.first_row + i, "the row is named '%s' and its column '%s'",
                            sc_quote_span(sc_cell_text(table, grid.first_row + i, 0)).text,
                            sc_quote_span(sc_grid_heading(&grid, grid.columns.items[i])).text);
    else
        status = SC_BAD_TABLE(
            table, "the matrix has %d rows of up to %lld cells, and is not a full square with distinct names",
            sc_grid_rows(&grid), (long long)grid.columns.count);
    sc_int_list_free(&grid.columns);
    return status;
}

static sumcolor_status try_layouts(sc_reader *reader, const sc_table *table, bool asked, uint8_t *seen,
                                   bool *found) {
    static const bool TOP_AND_SIDE[][2] = {{false, false}, {true, true}, {true, false}, {false, true}};
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t titles = 0; !*found && !status && titles < SC_MIN(MAX_TITLES, table->rows) &&
                             (titles == 0 || may_be_title(table, titles - 1));
         titles++)
        for (size_t i = 0; !*found && !status && i < SC_LENGTH(TOP_AND_SIDE); i++) {
            sc_grid grid;
            naming names = UNNAMED;
            sc_grid_lay(&grid, table, titles, TOP_AND_SIDE[i][0], TOP_AND_SIDE[i][1]);
            *found = fits(&grid, asked, seen, &names);
            status = grid.columns.failed ? SC_NO_MEMORY(table->error)
                     : *found            ? collect(reader, &grid, names)
                                         : sc_file_overdue(table->file, table->error);
            sc_int_list_free(&grid.columns);
        }
    return status;
}

sumcolor_status sc_read_matrix(sc_reader *reader, const sc_table *table, bool asked, bool *found) {
    uint8_t *seen = malloc((size_t)table->texts.count + 1);
    sumcolor_status status =
        seen ? try_layouts(reader, table, false, seen, found) : SC_NO_MEMORY(table->error);
    if (!status && !*found && asked)
        status = try_layouts(reader, table, true, seen, found);
    free(seen);
    return status || *found || !asked ? status : explain(table);
}
