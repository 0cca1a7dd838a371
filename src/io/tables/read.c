/* Any table. A large one is judged by its first rows if they leave no doubt, and otherwise by all. */
#include "io/tables/grid.h"
#include "io/tables/rows.h"
#include "io/tables/warnings.h"
#include "model/graph.h"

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
    return SC_BAD_TABLE(table, "%s", "it looks like a matrix, but not a square of zeros and ones");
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

static sc_columns span_of_columns(int32_t first, sc_column_set members) {
    const int32_t last = members ? SC_JUDGED_COLUMNS - 1 - __builtin_clz(members) : first;
    return (sc_columns){members ? SC_MIN(first, __builtin_ctz(members)) : first,
                        last == SC_JUDGED_COLUMNS - 1 ? SC_LAST_COLUMN : last};
}

/* The layout comes from rules of thumb, so the data get their say as they do on any other reading. */
static sumcolor_status check_against_data(attempt *a, const sc_layout *layout) {
    sc_reader *reader = a->reader;
    const sc_columns key = {layout->key, layout->key},
                     others = span_of_columns(layout->other, layout->members);
    sc_reading reading = {
        .first_row = a->header.first_row,
        .end_row = a->header.end_row,
        .format = layout->reading,
        .header = a->header.row >= 0 && a->header.row + 1 == a->header.first_row && !a->header.shift,
        .sides = {layout->key_is_vertex ? others : key, layout->key_is_vertex ? key : others},
        .split = {(char)(layout->member_separator ? layout->member_separator : layout->key_separator)},
        .fill = layout->reading != SC_FORMAT_EDGE_LIST && others.first == others.last &&
                !layout->member_separator && layout->key < layout->other};
    sc_cell_names names = {0};
    const bool numbered = sc_column_of(&a->profile, SC_MAX(layout->key, 0))->words +
                              sc_column_of(&a->profile, layout->other)->words ==
                          0;
    if (reader->trusting || reader->settings->format != SC_FORMAT_AUTO || reader->settings->columns[0] ||
        sc_is_among(others, layout->key) || layout->switch_column >= 0)
        return SUMCOLOR_OK;
    if (layout->reading != SC_FORMAT_EDGE_LIST || numbered)
        snprintf(reading.ignore, sizeof reading.ignore,
                 "NA,NaN,nan,<NA>,NULL,null,Null,N/A,n/a,#N/A,\\N,None%s",
                 layout->reading == SC_FORMAT_EDGE_LIST ? "" : ",-,[],{}");
    const bool judged = sc_judge_reading(&a->table, &reading, NULL, &names, &reader->doubt);
    sc_free_cell_names(&names);
    if (!reader->doubt.flaw && reader->doubt.declared_vertices && a->table.rows <= SC_JUDGED_ROWS) {
        reader->doubt.flaw = "it seems to count more vertices than it names";
        reader->doubt.score -= 5;
    }
    reader->doubted_format = layout->reading;
    a->done = reader->doubt.flaw;
    return !judged              ? SC_NO_MEMORY(a->table.error)
           : reader->doubt.flaw ? SC_BAD_TABLE(&a->table, "%s", reader->doubt.flaw)
                                : SUMCOLOR_OK;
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
    if ((status = check_against_data(a, &layout)))
        return status;
    status = layout.reading == SC_FORMAT_EDGE_LIST
                 ? sc_collect_edges(reader, &a->profile, &layout, &overruled)
                 : sc_collect_lists(reader, &a->profile, &layout);
    a->done = !overruled;
    if (status || overruled)
        return status;
    warn_of_skipped_rows(a);
    sc_note_unused_columns(&a->table, a->header.row, a->header.shift,
                           layout.members | sc_column_bit(layout.other) |
                               sc_column_bit(SC_MAX(layout.key, layout.key < 0 ? layout.other : 0)) |
                               sc_column_bit(layout.switch_column < 0 ? layout.other : layout.switch_column));
    if (layout.warning[0])
        SC_WARN(reader, "%s", layout.warning);
    sc_compare_with_comments(reader);
    return sc_sort_numbered_vertices(reader);
}

/* A matrix of numbers alone, or else one with names. */
static sumcolor_status read_columns(attempt *a) {
    const sc_table *table = &a->table;
    bool numbers = true;
    for (int32_t text = 0; text < table->texts.count; text++)
        numbers &= sc_is_numeric((sc_cell_kind)table->kinds[text]);
    if (!table->whole || !numbers || a->reader->settings->header == SC_HEADER_YES)
        return table->whole ? sc_read_incidence(a->reader, table, true, &a->done) : SUMCOLOR_OK;
    for (int32_t row = 0; row < table->rows; row++) {
        if (sc_filled(table, row) != table->widest)
            return SC_BAD_ROW(table, row, "the row has %d numbers, and others of the matrix have %d",
                              sc_filled(table, row), table->widest);
        for (int32_t column = 0; column < table->widest; column++)
            if (sc_kind(table, row, column) != SC_CELL_ZERO)
                sc_enrol(a->reader, row, column);
    }
    a->reader->vertices = table->widest;
    a->reader->format = sc_format_names[SC_FORMAT_MATRIX];
    sc_say_enrolments(a->reader, "columns", "rows");
    return SUMCOLOR_OK;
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
    if (settings->rules.subject == SC_COLOR_COLUMNS)
        return read_columns(a);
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
