/* The layout that a table's cells show, where its headings do not. */
#include "io/tables/layout.h"

static const int32_t FIRST_TWO[2] = {0, 1};

static sumcolor_status refuse_long_rows(const sc_profile *profile, const char *cause) {
    const sc_table *table = profile->table;
    int32_t row = profile->header->first_row;
    while (row + 1 < profile->header->end_row && sc_width(table, row) <= 2)
        row++;
    return SC_BAD_ROW(table, row, "%s", cause);
}

/* Rows of one student's exams are sorted, or at least padded alike, and there are more students than exams.
 */
static bool looks_like_groups(const sc_profile *profile) {
    const sc_column *first = &profile->columns[0];
    return profile->narrowest < profile->widest && profile->widest > 3 &&
           profile->rows > profile->table->texts.count &&
           (sc_rows_ascend(profile) || (first->padded && first->words == 0));
}

static sumcolor_status read_long_rows(const sc_profile *profile, sc_layout *layout) {
    bool from_both_ends = false;
    if (sc_lists_neighbours(profile, &from_both_ends) || sc_file_is(profile->table->file, "adjlist adj"))
        sc_set_layout(layout, SC_FORMAT_ADJACENCY_LIST, 0, 1, sc_columns_from(1));
    else if (looks_like_groups(profile))
        sc_set_layout(layout, SC_FORMAT_GROUPS, -1, 0, sc_columns_from(0));
    else
        return refuse_long_rows(profile, "its rows name more than two vertices");
    return SUMCOLOR_OK;
}

/* "a: b c" lists neighbours, unless what follows the colons is never in front of one. */
static sumcolor_status read_linked_lists(const sc_profile *profile, sc_layout *layout) {
    if (sc_overlap(profile, 1, sc_columns_from(1)) == 0 && profile->rows > 1)
        return SC_BAD_TABLE(profile->table, "no name occurs on both sides of '%s'",
                            profile->table->dialect.link);
    sc_set_layout(layout, SC_FORMAT_ADJACENCY_LIST, 0, 1, sc_columns_from(1));
    return SUMCOLOR_OK;
}

static void read_students(const sc_profile *profile, sc_layout *layout) {
    const bool pairs = profile->widest == 2 && profile->columns[1].filled == profile->rows;
    const sc_column *first = &profile->columns[0], *second = &profile->columns[1];
    const bool two_kinds =
        sc_overlap(profile, 1, 2) == 0 || !sc_rows_ascend(profile) || first->padded != second->padded;
    if (!pairs || !two_kinds) {
        sc_set_layout(layout, SC_FORMAT_GROUPS, -1, 0, sc_columns_from(0));
        return;
    }
    sc_set_layout(layout, SC_FORMAT_MEMBERSHIPS, 0, 1, 0);
    snprintf(layout->warning, sizeof layout->warning,
             "each row was taken for a student and one exam (--format memberships); if it is two exams in "
             "conflict, use --format edge-list");
}

static bool is_row_number(const sc_profile *profile) {
    const sc_column *first = &profile->columns[0];
    const sc_heading *heading = &profile->header->headings[0];
    if (profile->widest < 3 || profile->header->row < 0)
        return profile->widest >= 3 && first->counts_rows && profile->columns[1].words > 0 &&
               profile->columns[2].words > 0;
    const bool unnamed = sc_cell(profile->table, profile->header->row, 0) == SC_NO_TEXT;
    return profile->header->shift || unnamed ||
           (heading->meaning == SC_MEANS_ID && heading->pure && sc_is_unique(first) &&
            profile->header->headings[2].meaning < SC_MEANS_DETAIL);
}

/* Two columns that share many names, and never within a row, are the ends of edges. */
static bool look_like_ends(const sc_profile *profile, int32_t a, int32_t b) {
    const sc_column *first = &profile->columns[a], *second = &profile->columns[b];
    const int32_t shared = sc_overlap(profile, sc_column_bit(a), sc_column_bit(b));
    if (shared < 2 || 3 * shared < SC_MAX(first->distinct, second->distinct) ||
        first->fractions + second->fractions > 0)
        return false;
    int32_t loops = 0;
    for (int32_t row = profile->header->first_row; row < profile->header->end_row; row++)
        loops += sc_cell(profile->table, row, a) == sc_cell(profile->table, row, b);
    return first->words > 0 ? 4 * loops < profile->rows : loops == 0;
}

static sumcolor_status refuse_columns(const sc_profile *profile, const int32_t ends[2], int32_t a,
                                      int32_t b) {
    const int32_t first = sc_column_number(profile->table, 0);
    return SC_BAD_TABLE(profile->table, "the edges could be in columns %d and %d, or in %d and %d",
                        first + ends[0], first + ends[1], first + a, first + b);
}

/* The ends may be elsewhere if the usual two have no name in common, or if the first only counts the rows. */
static sumcolor_status consider_other_ends(const sc_profile *profile, int32_t ends[2]) {
    enum { FURTHEST = 8, TELLING_ROWS = 8 };
    const int32_t width = SC_MIN(profile->widest, FURTHEST);
    const sc_column *columns = profile->columns;
    const bool apart = sc_overlap(profile, sc_column_bit(ends[0]), sc_column_bit(ends[1])) == 0;
    const bool counting = columns[ends[0]].counts_rows && profile->rows >= TELLING_ROWS &&
                          4 * columns[ends[1]].distinct < 3 * profile->rows;
    for (int32_t a = ends[0]; (apart || counting) && a < width; a++)
        for (int32_t b = SC_MAX(a + 1, ends[1] + 1); b < width; b++) {
            const bool numbers = columns[a].words == 0;
            if (!look_like_ends(profile, a, b) || (numbers && a == ends[0] && !apart) ||
                (numbers && !counting && (profile->rows < TELLING_ROWS || columns[a].distinct < 4)))
                continue;
            /* The name of a relation between the two, as in SIF. */
            const bool relation = a == ends[0] && b == a + 2 && columns[a + 1].words > 0 &&
                                  columns[a + 1].distinct <= SC_MAX(1, profile->rows / 6) &&
                                  profile->widest == b + 1;
            if (!relation)
                return refuse_columns(profile, ends, a, b);
            ends[1] = b;
            return SUMCOLOR_OK;
        }
    return SUMCOLOR_OK;
}

static bool has_unmatched_bracket(sc_span name) {
    return name.end > name.begin && (strchr("([{", *name.begin) || strchr(")]}", name.end[-1])) &&
           !strpbrk(name.begin, "([{") != !strpbrk(name.begin, ")]}");
}

/* Signs that the file is no table of names at all. */
static sumcolor_status check_names(const sc_profile *profile, const int32_t ends[2]) {
    const sc_table *table = profile->table;
    int32_t odd = 0, first_odd = 0;
    for (int32_t row = profile->header->end_row - 1; row >= profile->header->first_row; row--)
        for (int32_t end = 0; end < 2; end++) {
            const sc_span name = sc_cell_text(table, row, ends[end]);
            if (!sc_is_wordy(sc_kind(table, row, ends[end])))
                continue;
            if (has_unmatched_bracket(name) || sc_span_among(name, "= := : { } {} -> -- --> ---") ||
                (end == 1 ? sc_begins_with(name.begin, "{'") : sc_span_is(name, "-"))) {
                odd++;
                first_odd = row;
            }
        }
    if (odd > 0 && (odd > 1 || profile->rows < 4) &&
        (10 * odd >= profile->rows || table->dialect.separator == SC_BLANKS))
        return SC_BAD_ROW(table, first_odd,
                          "this looks like code, or data in a format that is not supported");
    const sc_column *first = &profile->columns[ends[0]], *second = &profile->columns[ends[1]];
    const bool points = 2 * (first->fractions + second->fractions) > profile->rows &&
                        first->words + second->words == 0 &&
                        4 * sc_overlap(profile, sc_column_bit(ends[0]), sc_column_bit(ends[1])) <=
                            SC_MIN(first->distinct, second->distinct);
    return points ? SC_BAD_TABLE(table, "%s", "its columns hold measurements or coordinates, not vertices")
                  : SUMCOLOR_OK;
}

/* A later column may hold vertices that the first two never name, as when a person is followed by their
 * courses. */
static bool later_columns_hold_vertices(const sc_profile *profile, const int32_t ends[2]) {
    enum { FURTHEST = 6 };
    for (int32_t column = ends[1] + 1; column < SC_MIN(profile->widest, FURTHEST); column++)
        if (sc_heading_of(profile->header, column)->meaning < SC_MEANS_DETAIL &&
            sc_holds_vertices(profile, column, ends))
            return true;
    return false;
}

static sumcolor_status check_shape(const sc_profile *profile) {
    const sc_table *table = profile->table;
    const bool numbers =
        profile->columns[0].words + profile->columns[1].words + profile->columns[2].words == 0;
    if (profile->header->row >= 0 || !numbers)
        return SUMCOLOR_OK;
    if (profile->rows == 2 && profile->narrowest == profile->widest && profile->widest > 3 &&
        profile->columns[2].fractions == 0)
        return SC_BAD_TABLE(table, "%s", "it has two long rows");
    if (profile->widest > 4 && profile->widest - profile->narrowest > 1 && profile->columns[3].words == 0)
        return refuse_long_rows(profile, "its rows are ragged like METIS, but do not add up as METIS");
    return SUMCOLOR_OK;
}

static sumcolor_status read_edges(const sc_profile *profile, sc_layout *layout) {
    const int32_t first = is_row_number(profile);
    int32_t ends[2] = {first, first + 1};
    sumcolor_status status = check_names(profile, ends);
    const bool pair_first = first == 0 && sc_overlap(profile, 1, 2) > 0;
    if (!status && profile->narrowest == profile->widest)
        status = consider_other_ends(profile, ends);
    if (!status && later_columns_hold_vertices(profile, ends))
        return first == 0 && (pair_first || profile->header->row < 0)
                   ? read_long_rows(profile, layout)
                   : refuse_long_rows(profile, "more than two columns name vertices");
    if (!status)
        status = check_shape(profile);
    sc_set_layout(layout, SC_FORMAT_EDGE_LIST, ends[0], ends[1], 0);
    return status;
}

sumcolor_status sc_layout_by_contents(const sc_profile *profile, sc_layout *layout) {
    const sc_table *table = profile->table;
    const char *link = table->dialect.link;
    bool from_both_ends = false;
    if (sc_file_is(table->file, "stu")) {
        read_students(profile, layout);
        return SUMCOLOR_OK;
    }
    if (link && (*link == ':' ||
                 (strchr(link, '>') && profile->widest > 2 && profile->columns[2].fractions == 0 &&
                  (profile->narrowest < profile->widest || sc_holds_vertices(profile, 2, FIRST_TWO)))))
        return read_linked_lists(profile, layout);
    if (table->whole && (profile->widest > 2 || profile->columns[1].filled < profile->rows) &&
        sc_lists_neighbours_by_position(profile))
        return SC_BAD_TABLE(table, "%s",
                            "each line seems to list the neighbours of the vertex of its number");
    /* One row for each vertex is how lists of neighbours look, and only the whole file can tell. */
    layout->needs_every_row = profile->widest > 2 && sc_is_unique(&profile->columns[0]) &&
                              profile->columns[2].fractions == 0 && !is_row_number(profile);
    const bool neighbours = profile->widest > 2 && sc_lists_neighbours(profile, &from_both_ends);
    if (from_both_ends || (neighbours && profile->columns[1].filled < profile->rows) ||
        sc_file_is(table->file, "adjlist adj"))
        return read_long_rows(profile, layout);
    return read_edges(profile, layout);
}
