/* Any table. A large one is judged by its first rows if they leave no doubt, and otherwise by all. */
#include "io/tables/grid.h"
#include "io/tables/rows.h"
#include "io/tables/warnings.h"

typedef struct attempt {
    sc_reader *reader;
    sc_format asked;
    sc_table table;
    sc_header header;
    sc_profile profile;
    bool done; /* otherwise it must be made again, with every row */
} attempt;

static bool headings_name_ends(const attempt *a) {
    const sc_header *header = &a->header;
    return header->source >= 0 ||
           (header->familiar && sc_same_series(&header->headings[0], &header->headings[1]) &&
            !sc_is_mark(sc_kind(&a->table, header->first_row, 1)));
}

/* Leaves `found` false if the table is a list of some kind. */
static sumcolor_status read_as_grid(attempt *a, bool *found) {
    enum { MAX_ROWS_PER_COLUMN = 6 };
    const sc_table *table = &a->table;
    const bool open = a->asked == SC_FORMAT_AUTO && !a->reader->settings->columns[0] &&
                      !table->dialect.link && !sc_file_is(table->file, "stu");
    const bool marks = open && !headings_name_ends(a) && sc_is_mostly_marks(table);
    const bool maybe_matrix =
        open && table->widest >= 3 && (marks || table->rows / MAX_ROWS_PER_COLUMN <= table->widest);
    *found = a->asked == SC_FORMAT_MATRIX || a->asked == SC_FORMAT_INCIDENCE || maybe_matrix;
    if (!table->whole)
        return SUMCOLOR_OK;
    *found = false;
    sumcolor_status status = SUMCOLOR_OK;
    if (maybe_matrix || a->asked == SC_FORMAT_MATRIX)
        status = sc_read_matrix(a->reader, table, !open, found);
    if (!status && !*found &&
        ((open && table->widest >= 3 && !headings_name_ends(a)) || a->asked == SC_FORMAT_INCIDENCE))
        status = sc_read_incidence(a->reader, table, !open, found);
    a->done = *found;
    if (status || *found || !marks)
        return status;
    return SC_BAD_TABLE(table, "%s",
                        "it looks like a matrix, but not a square of zeros and ones; --format matrix reads "
                        "weights or shows the fault, "
                        "--format incidence makes the marks of a row conflict, and --format edge-list reads "
                        "two columns only");
}

static void warn_of_skipped_rows(const attempt *a) {
    const sc_table *table = &a->table;
    for (int32_t row = 0; row < a->header.first_row; row++)
        if (row != a->header.row || !a->header.familiar)
            SC_WARN(a->reader, "skipped line %d as a title or header; --header no would keep it",
                    table->line_numbers.items[row]);
    if (a->header.end_row < table->rows)
        SC_WARN(a->reader, "skipped line %d as a row of totals",
                table->line_numbers.items[a->header.end_row]);
}

static sumcolor_status read_as_list(attempt *a) {
    sc_reader *reader = a->reader;
    sc_layout layout;
    bool overruled = false;
    sumcolor_status status = sc_profile_make(&a->profile, &a->table, &a->header);
    if (!status)
        status = sc_choose_layout(&a->profile, a->asked, reader->settings->columns, &layout);
    if (status || (!a->table.whole && (layout.needs_every_row || layout.reading != SC_FORMAT_EDGE_LIST)))
        return status;
    status = layout.reading == SC_FORMAT_EDGE_LIST
                 ? sc_collect_edges(reader, &a->profile, &layout, &overruled)
                 : sc_collect_lists(reader, &a->profile, &layout);
    a->done = !overruled;
    if (status || overruled)
        return status;
    warn_of_skipped_rows(a);
    sc_note_unused_columns(&a->table, a->header.row, a->header.shift,
        layout.members | sc_column_bit(layout.other) | sc_column_bit(SC_MAX(layout.key, layout.key < 0 ? layout.other : 0)) |
        sc_column_bit(layout.switch_column < 0 ? layout.other : layout.switch_column));
    if (layout.warning[0])
        SC_WARN(reader, "%s", layout.warning);
    sc_compare_with_comments(reader);
    return sc_sort_numbered_vertices(reader);
}

static sumcolor_status make_attempt(attempt *a, bool whole) {
    const sc_input_settings *settings = a->reader->settings;
    sumcolor_error *error = a->reader->lines.error;
    sumcolor_status status =
        sc_table_load(&a->table, &a->reader->file, sc_guess_dialect(&a->reader->file), whole, error);
    if (!status)
        status = sc_table_merge_spellings(&a->table);
    if (status) {
        a->done = true;
        return status;
    }
    /* A doubt about the header matters only if the table is no grid, which leaves the message alone. */
    const sumcolor_status doubt = sc_find_header(&a->table, settings->header, settings->columns, &a->header);
    bool grid = false;
    status = read_as_grid(a, &grid);
    if (status || grid)
        return status;
    return doubt ? doubt : read_as_list(a);
}

sumcolor_status sc_read_table(sc_reader *reader) {
    for (bool whole = false;; whole = true) {
        attempt a = {.reader = reader, .asked = reader->asked};
        const sumcolor_status status = make_attempt(&a, whole);
        const bool final = a.done || a.table.whole || (status && status != SUMCOLOR_BAD_INPUT);
        sc_arena_free(&a.profile.arena);
        sc_table_free(&a.table);
        if (final)
            return status;
        sc_forget_graph(reader);
    }
}
