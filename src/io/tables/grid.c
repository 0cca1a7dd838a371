#include "io/tables/grid.h"

#include "io/text/spelling.h"

/* Whole numbers count as themselves and any other mark as 1, which is enough to recognize totals. */
static int64_t amount(const sc_table *table, int32_t row, int32_t column) {
    int64_t value = 0;
    const sc_cell_kind kind = sc_kind(table, row, column);
    return kind == SC_CELL_WHOLE && sc_whole_number(sc_cell_text(table, row, column), &value)
               ? value % INT32_MAX
               : !sc_means_no(kind);
}

/* A column of totals that is not called so must have one over 1, or it could as well be a vertex. */
static bool adds_up_rows(const sc_grid *grid, int32_t last) {
    bool telling = false;
    for (int32_t row = grid->first_row; row < grid->end_row; row++) {
        int64_t sum = 0;
        for (int64_t i = 0; i < grid->columns.count; i++)
            sum += amount(grid->table, row, grid->columns.items[i]);
        if (sum != amount(grid->table, row, last))
            return false;
        telling |= sum > 1;
    }
    return telling;
}

static bool is_row_name(const sc_grid *grid, int32_t text) {
    for (int32_t row = grid->first_row; grid->side && text != SC_NO_TEXT && row < grid->end_row; row++)
        if (sc_cell(grid->table, row, 0) == text)
            return true;
    return false;
}

static bool is_total_column(const sc_grid *grid, int32_t column) {
    const sc_span heading = sc_grid_heading(grid, column);
    const bool names_a_row = is_row_name(grid, sc_cell(grid->table, grid->top, column - grid->shift));
    return (sc_says_total(heading) && !names_a_row) ||
           ((sc_may_say_total(heading) || !names_a_row) && adds_up_rows(grid, column));
}

static bool is_total_row(const sc_grid *grid, int32_t row) {
    const sc_span name = sc_cell_text(grid->table, row, 0);
    const int32_t column = sc_width(grid->table, row) - 1;
    int64_t sum = 0;
    for (int32_t above = grid->first_row; above < row; above++)
        sum += amount(grid->table, above, column);
    return sc_says_total(name) ||
           (sc_may_say_total(name) && sum > 1 && sum == amount(grid->table, row, column));
}

static bool holds_cells(sc_grid *grid, int32_t column) {
    int32_t words = 0, others = 0;
    for (int32_t row = grid->first_row; row < grid->end_row && others == 0; row++) {
        const sc_cell_kind kind = sc_kind(grid->table, row, column);
        words += kind == SC_CELL_WORD;
        others += kind > SC_CELL_WORD;
    }
    const int32_t heading = sc_cell(grid->table, grid->top, column - grid->shift);
    if (others > 0 || is_row_name(grid, heading))
        return true;
    const bool remarks =
        words > 0 || sc_read_heading(sc_grid_heading(grid, column)).meaning == SC_MEANS_DETAIL;
    grid->remarks = remarks ? column : grid->remarks;
    return !remarks && heading != SC_NO_TEXT;
}

static void count_cells(sc_grid *grid) {
    for (int32_t row = grid->first_row; row < grid->end_row && grid->bad_row < 0; row++)
        for (int64_t i = 0; i < grid->columns.count && grid->bad_row < 0; i++) {
            const int32_t column = grid->columns.items[i];
            const sc_cell_kind kind = sc_kind(grid->table, row, column);
            grid->marks += kind == SC_CELL_ONE || kind == SC_CELL_YES;
            grid->weights += kind >= SC_CELL_WHOLE;
            if (kind == SC_CELL_WORD ||
                (kind >= SC_CELL_WHOLE && *sc_cell_text(grid->table, row, column).begin == '-')) {
                grid->bad_row = row;
                grid->bad_column = column;
            }
        }
}

void sc_grid_lay(sc_grid *grid, const sc_table *table, int32_t first_row, bool top, bool side) {
    *grid = (sc_grid){table,           top ? first_row : -1, side,          0,
                      first_row + top, table->rows,          .remarks = -1, .bad_row = -1};
    int32_t width = 0;
    for (int32_t row = grid->first_row; row < grid->end_row; row++)
        width = SC_MAX(width, sc_width(table, row));
    grid->shift =
        top && side && sc_cell(table, first_row, 0) != SC_NO_TEXT && sc_width(table, first_row) + 1 == width;
    width = top ? SC_MAX(width, sc_width(table, first_row)) : width;
    while (side && sc_grid_rows(grid) > 1 && is_total_row(grid, grid->end_row - 1))
        grid->end_row--;
    for (int32_t column = side; column < width; column++)
        if (!top || (holds_cells(grid, column) && !(column + 2 >= width && is_total_column(grid, column))))
            sc_push(&grid->columns, column);
    count_cells(grid);
}

sumcolor_status sc_grid_explain_bad_cell(const sc_grid *grid, const char *expected) {
    const sc_lines place = sc_place_of_row(grid->table, grid->bad_row);
    return sc_unexpected(&place, expected, sc_cell_text(grid->table, grid->bad_row, grid->bad_column));
}

/* The names along the top come again down the side. */
static bool has_names_on_both_sides(const sc_table *table) {
    int32_t same = 0;
    for (int32_t i = 1; i < SC_MIN(table->rows, sc_width(table, 0)); i++)
        same += sc_cell(table, 0, i) == sc_cell(table, i, 0) && sc_kind(table, i, 0) == SC_CELL_WORD &&
                sc_kind(table, i, i) != SC_CELL_WORD && sc_kind(table, 1, 1) != SC_CELL_WORD;
    return same >= 3 && 2 * same > table->widest;
}

static bool has_only_zeros_and_ones(const sc_table *table) {
    return table->texts.count == 2 && table->rows >= 3 && table->widest >= 3 &&
           table->kinds[0] + table->kinds[1] == SC_CELL_ZERO + SC_CELL_ONE &&
           sc_is_numeric(table->kinds[0]) && sc_is_numeric(table->kinds[1]);
}

bool sc_is_mostly_marks(const sc_table *table) {
    enum { JUDGED_ROWS = 200, SPARE_ROWS = 2 };
    const int32_t rows = SC_MIN(table->rows, JUDGED_ROWS);
    int32_t marked_rows = 0, square_rows = 0;
    for (int32_t row = 0; row < rows; row++) {
        int32_t count[SC_CELL_FRACTION + 1] = {0};
        for (int32_t column = 0; column < sc_width(table, row); column++)
            count[sc_kind(table, row, column)]++;
        const int32_t marks =
            count[SC_CELL_ZERO] + count[SC_CELL_ONE] + count[SC_CELL_YES] + count[SC_CELL_NO];
        const int32_t cells = sc_width(table, row) - count[SC_CELL_WORD];
        const bool names_no_end = sc_kind(table, row, 1) == SC_CELL_EMPTY ||
                                  sc_is_mark(sc_kind(table, row, 1)) ||
                                  sc_kind(table, row, 0) == SC_CELL_WORD;
        const bool crosses = count[SC_CELL_YES] + count[SC_CELL_ONE] > 0 &&
                             marks + count[SC_CELL_EMPTY] + 1 == sc_width(table, row) && table->widest > 3;
        marked_rows += (marks >= 3 && names_no_end && count[SC_CELL_WORD] <= 1) || crosses;
        square_rows += marks >= 3 || (cells >= 5 && count[SC_CELL_ZERO] > 0);
    }
    return has_names_on_both_sides(table) || has_only_zeros_and_ones(table) ||
           (marked_rows >= 3 && 3 * marked_rows > 2 * rows) ||
           (square_rows >= 3 && 2 * square_rows > rows && table->widest + SPARE_ROWS >= square_rows);
}
