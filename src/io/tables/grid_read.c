/* Tells whether a table is a grid, and of which kind. */
#include "io/readings/pairs.h"
#include "io/tables/grid.h"
#include "model/graph.h"

static bool headings_name_ends(const sc_table *table, const sc_header *header) {
    return header->source >= 0 ||
           (header->familiar && sc_same_series(&header->headings[0], &header->headings[1]) &&
            !sc_is_mark(sc_kind(table, header->first_row, 1)));
}

/* A matrix of numbers alone, or else one with names. */
static sumcolor_status read_columns(sc_reader *reader, const sc_table *table) {
    bool numbers = true;
    for (int32_t text = 0; text < table->texts.count; text++)
        numbers &= sc_is_numeric((sc_cell_kind)table->kinds[text]);
    if (!numbers || reader->settings->header == SC_HEADER_YES)
        return sc_read_incidence(reader, table, true, &(bool){false});
    for (int32_t row = 0; row < table->rows; row++) {
        if (sc_filled(table, row) != table->widest)
            return SC_BAD_ROW(table, row, "the row has %d numbers, and others of the matrix have %d",
                              sc_filled(table, row), table->widest);
        for (int32_t column = 0; column < table->widest; column++)
            if (sc_kind(table, row, column) != SC_CELL_ZERO)
                sc_enrol(reader, row, column);
    }
    reader->vertices = table->widest;
    reader->format = sc_format_names[SC_FORMAT_MATRIX];
    sc_say_enrolments(reader, "columns", "rows");
    return SUMCOLOR_OK;
}

sumcolor_status sc_read_grid(sc_reader *reader, sc_table *table, const sc_header *header, bool *found) {
    enum { MAX_ROWS_PER_COLUMN = 6 };
    const sc_format asked = reader->asked;
    const bool by_columns = reader->settings->rules.subject == SC_COLOR_COLUMNS;
    const bool open = asked == SC_FORMAT_AUTO && !reader->settings->columns[0] && !table->dialect.link &&
                      !sc_file_is(table->file, "stu");
    const bool wide = open && table->widest >= 3 && !headings_name_ends(table, header),
               marks = wide && sc_is_mostly_marks(table);
    const bool maybe_matrix =
        open && table->widest >= 3 && (marks || table->rows / MAX_ROWS_PER_COLUMN <= table->widest);
    *found = by_columns || asked == SC_FORMAT_MATRIX || asked == SC_FORMAT_INCIDENCE || maybe_matrix;
    if (!table->whole)
        return SUMCOLOR_OK;
    for (int32_t text = 0; reader->settings->ignore[0] && text < table->texts.count; text++)
        table->kinds[text] = sc_is_listed(sc_name(&table->texts, text), reader->settings->ignore)
                                 ? SC_CELL_NO
                                 : table->kinds[text];
    if (by_columns)
        return read_columns(reader, table);
    *found = false;
    sumcolor_status status =
        maybe_matrix || asked == SC_FORMAT_MATRIX ? sc_read_matrix(reader, table, !open, found) : SUMCOLOR_OK;
    if (!status && !*found && (wide || asked == SC_FORMAT_INCIDENCE))
        status = sc_read_incidence(reader, table, !open, found);
    return status || *found || !marks
               ? status
               : SC_BAD_TABLE(table, "%s", "it looks like a matrix, but not a square of zeros and ones");
}
