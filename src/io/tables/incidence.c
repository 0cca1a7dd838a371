/* Who takes what, as a grid: a row for each group and a column for each vertex, or the other way round if the
 * corner names courses. */
#include "io/tables/grid.h"

enum { MAX_TITLES = 10 };

static bool is_of_people(sc_meaning meaning) {
    return sc_means_people(meaning) || meaning == SC_MEANS_LABEL;
}

static int32_t count_non_marks(const sc_table *table, int32_t first_row, int32_t end_row, int32_t column) {
    int32_t count = 0;
    for (int32_t row = first_row; row < end_row; row++)
        count += sc_kind(table, row, column) == SC_CELL_WORD || sc_kind(table, row, column) >= SC_CELL_WHOLE;
    return count;
}

/* Ids and other facts about a person are numbers too. Returns the heading that says most about the rows. */
static sc_heading drop_descriptions(sc_grid *grid) {
    sc_heading about_rows = sc_read_heading(grid->side ? sc_grid_heading(grid, 0) : sc_span_of(""));
    int64_t kept = 0;
    for (int64_t i = 0; i < grid->columns.count; i++) {
        const int32_t column = grid->columns.items[i];
        const sc_heading heading = sc_read_heading(sc_grid_heading(grid, column));
        /* Under "Exam B", a 2 here and there is a student who enrolled twice. */
        const bool names_a_vertex = sc_means_taken(heading.meaning);
        const bool describes = heading.pure && heading.ordinal < 0 && heading.meaning != SC_MEANS_NOTHING &&
                               count_non_marks(grid->table, grid->first_row, grid->end_row, column) >
                                   (names_a_vertex ? sc_grid_rows(grid) / 2 : 0);
        if (!describes)
            grid->columns.items[kept++] = column;
        else if (heading.meaning == SC_MEANS_LEARNER)
            about_rows = heading;
    }
    grid->columns.count = kept;
    const sc_heading remarks = sc_read_heading(sc_grid_heading(grid, grid->remarks));
    return is_of_people(remarks.meaning) && about_rows.meaning <= SC_MEANS_ID ? remarks : about_rows;
}

static bool is_mostly_ones(const sc_grid *grid) {
    int64_t ones = 0, others = 0;
    for (int32_t row = grid->first_row; row < grid->end_row; row++)
        for (int64_t i = 0; i < grid->columns.count; i++) {
            const sc_cell_kind kind = sc_kind(grid->table, row, grid->columns.items[i]);
            ones += kind == SC_CELL_ONE || kind == SC_CELL_YES;
            others += kind >= SC_CELL_WHOLE;
        }
    return ones > 0 && 5 * others <= ones;
}

static bool is_evident(const sc_grid *grid, const sc_heading *about_rows, bool transposed) {
    if (grid->top < 0 || grid->bad_row >= 0 || grid->columns.count < 2 || !is_mostly_ones(grid))
        return false;
    const sc_span first_column = sc_grid_heading(grid, grid->columns.items[0]);
    const sc_heading column = sc_read_heading(first_column),
                     remarks = sc_read_heading(sc_grid_heading(grid, grid->remarks));
    if (transposed)
        return sc_is_student_id(first_column);
    if (sc_means_taken(remarks.meaning) || (remarks.meaning == about_rows->meaning && remarks.ordinal >= 0))
        return false;
    return about_rows->meaning == SC_MEANS_LEARNER ||
           (is_of_people(about_rows->meaning) && grid->remarks < 0 && grid->columns.count > 2 &&
            sc_grid_rows(grid) != grid->columns.count) ||
           (grid->side && sc_is_student_id(sc_cell_text(grid->table, grid->first_row, 0))) ||
           (column.meaning == SC_MEANS_COURSE && grid->remarks < 0);
}

static sumcolor_status name_line(sc_reader *reader, const sc_grid *grid, bool row, int32_t index,
                                 int32_t *vertex) {
    char number[16];
    snprintf(number, sizeof number, "%d", index + 1);
    const sc_lines place = sc_place_of_row(grid->table, row ? grid->first_row + index : SC_MAX(grid->top, 0));
    const sc_span name = row             ? sc_cell_text(grid->table, grid->first_row + index, 0)
                         : grid->top < 0 ? sc_span_of(number)
                                         : sc_grid_heading(grid, grid->columns.items[index]);
    const sumcolor_status status = sc_name_vertex(reader, &place, name, vertex);
    return status || *vertex == index ? status
                                      : sc_unexpected(&place, "a name that has not come before", name);
}

static sumcolor_status collect(sc_reader *reader, const sc_grid *grid, const sc_heading *about_rows,
                               bool transposed) {
    const int32_t rows = sc_grid_rows(grid), columns = (int32_t)grid->columns.count;
    sumcolor_status status =
        grid->bad_row >= 0 ? sc_grid_explain_bad_cell(grid, "0, 1 or a mark") : SUMCOLOR_OK;
    for (int32_t i = 0, vertex = 0; i < (transposed ? rows : columns) && !status; i++)
        status = name_line(reader, grid, transposed, i, &vertex);
    for (int32_t i = 0; i < rows && !status; i++)
        for (int32_t j = 0; j < columns; j++)
            if (!sc_means_no(sc_kind(grid->table, grid->first_row + i, grid->columns.items[j])))
                sc_enrol(reader, transposed ? j : i, transposed ? i : j);
    for (int32_t i = 0; (transposed || grid->side) && i < (transposed ? columns : rows); i++) {
        const sc_span name = transposed ? sc_grid_heading(grid, grid->columns.items[i])
                                        : sc_cell_text(grid->table, grid->first_row + i, 0);
        if (sc_names_add(&reader->group_names, name.begin, sc_span_length(name)) != i) {
            sc_names_free(&reader->group_names); /* namesakes are told apart by their numbers */
            break;
        }
    }
    reader->format = sc_format_names[SC_FORMAT_INCIDENCE];
    const bool named_people = sc_means_people(about_rows->meaning);
    sc_say_enrolments(reader,
                      transposed                                ? about_rows->nouns
                      : about_rows->meaning == SC_MEANS_LEARNER ? "courses"
                                                                : "vertices",
                      transposed     ? "columns"
                      : named_people ? about_rows->nouns
                                     : "rows");
    return status;
}

sumcolor_status sc_read_incidence(sc_reader *reader, const sc_table *table, bool asked, bool *found) {
    int32_t first = 0;
    while (first < MAX_TITLES && first + 1 < table->rows && 2 * sc_filled(table, first) < table->widest &&
           sc_kind(table, first, 0) == SC_CELL_WORD &&
           !sc_is_mark(sc_kind(table, first, sc_width(table, first) - 1)))
        first++;
    bool top = reader->settings->header == SC_HEADER_YES;
    for (int32_t column = 1; reader->settings->header == SC_HEADER_AUTO && column < sc_width(table, first);
         column++)
        top |=
            sc_kind(table, first, column) == SC_CELL_WORD || sc_kind(table, first, column) >= SC_CELL_WHOLE;
    sc_grid grid;
    sc_grid_lay(&grid, table, first, top,
                count_non_marks(table, first + top, table->rows, 0) > 0 ||
                    (top && sc_cell(table, first, 0) == SC_NO_TEXT));
    const sc_heading about_rows = drop_descriptions(&grid);
    const bool transposed = about_rows.meaning == SC_MEANS_COURSE;
    *found = asked || is_evident(&grid, &about_rows, transposed);
    const sumcolor_status status = grid.columns.failed ? SC_NO_MEMORY(table->error)
                                   : *found            ? collect(reader, &grid, &about_rows, transposed)
                                                       : SUMCOLOR_OK;
    sc_int_list_free(&grid.columns);
    return status;
}
