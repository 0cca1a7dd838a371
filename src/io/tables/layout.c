#include "io/tables/layout.h"

static sumcolor_status by_named_columns(const sc_profile *profile, sc_format asked, const char *names,
                                        sc_layout *layout) {
    int32_t columns[2] = {0, 1};
    const sumcolor_status status = sc_find_named_columns(profile->table, profile->header, names, columns);
    const sc_heading *first = sc_heading_of(profile->header, columns[0]),
                     *second = sc_heading_of(profile->header, columns[1]);
    const bool open = asked == SC_FORMAT_AUTO || asked == SC_FORMAT_CSV || asked == SC_FORMAT_TSV;
    if (open && sc_heads_enrolments(second, first))
        sc_swap(&columns[0], &columns[1]);
    const bool enrolments =
        asked == SC_FORMAT_MEMBERSHIPS || asked == SC_FORMAT_GROUPS ||
        (open && (sc_heads_enrolments(first, second) || sc_heads_enrolments(second, first)));
    sc_set_layout(layout,
                  enrolments                          ? SC_FORMAT_MEMBERSHIPS
                  : asked == SC_FORMAT_ADJACENCY_LIST ? asked
                                                      : SC_FORMAT_EDGE_LIST,
                  columns[0], columns[1], 0);
    return status;
}

/* The reading is given; the headings may still say which columns it applies to. */
static sumcolor_status as_asked(const sc_profile *profile, sc_format asked, sc_layout *layout) {
    const sc_header *header = profile->header;
    const bool unnamed_first = header->row >= 0 && profile->widest > 2 &&
                               (header->shift || sc_cell(profile->table, header->row, 0) == SC_NO_TEXT);
    const int32_t first = unnamed_first && (asked == SC_FORMAT_EDGE_LIST || asked == SC_FORMAT_GROUPS ||
                                            !sc_is_unique(&profile->columns[1]));
    const sumcolor_status status = header->row >= 0 ? sc_layout_by_headings(profile, layout) : SUMCOLOR_OK;
    const bool two_columns = layout->members == 0 || layout->members == sc_column_bit(layout->other);
    if (status && layout->reading == asked)
        return status;
    if (!status && (layout->reading == asked ||
                    (asked == SC_FORMAT_GROUPS && layout->reading == SC_FORMAT_MEMBERSHIPS && !two_columns)))
        return SUMCOLOR_OK;
    if (!status && layout->reading && two_columns && asked != SC_FORMAT_GROUPS) {
        layout->reading = asked;
        return SUMCOLOR_OK;
    }
    layout->key_is_vertex = false;
    if (asked == SC_FORMAT_GROUPS)
        sc_set_layout(layout, asked, -1, first, sc_columns_from(first));
    else if (asked == SC_FORMAT_EDGE_LIST ||
             (asked == SC_FORMAT_MEMBERSHIPS && !sc_is_unique(&profile->columns[first])))
        sc_set_layout(layout, asked, first, first + 1, 0);
    else
        sc_set_layout(layout, asked, first, first + 1, sc_columns_from(first + 1));
    return SUMCOLOR_OK;
}

static void find_lists(const sc_profile *profile, sc_layout *layout) {
    if (layout->key < 0 || (layout->members && layout->members != sc_column_bit(layout->other) &&
                            profile->widest > layout->other + 1))
        return;
    const bool enrolments = layout->reading == SC_FORMAT_MEMBERSHIPS;
    layout->member_separator = sc_list_separator(profile, layout->other, layout->key, !enrolments);
    if (enrolments && !layout->member_separator && sc_heading_of(profile->header, layout->key)->plural)
        layout->key_separator = sc_list_separator(profile, layout->key, layout->other, false);
    if (layout->member_separator && layout->reading == SC_FORMAT_EDGE_LIST)
        layout->reading = SC_FORMAT_ADJACENCY_LIST;
}

/* The further column of counts or of truth values. A time or an id of 0 cancels nothing. */
static int32_t find_values(const sc_profile *profile, const sc_layout *layout) {
    int32_t found = -1;
    for (int32_t column = SC_MIN(profile->widest, SC_JUDGED_COLUMNS) - 1; column >= 0; column--) {
        const sc_column *own = &profile->columns[column];
        const sc_heading *heading = sc_heading_of(profile->header, column);
        const bool counts = heading->meaning == SC_MEANS_COUNT || heading->meaning == SC_MEANS_NEIGHBOUR ||
                            heading->meaning == SC_MEANS_LEARNER;
        const bool unnamed = heading->meaning == SC_MEANS_NOTHING &&
                             column > SC_MAX(layout->key, layout->other) && !own->counts_rows;
        const bool better =
            counts ||
            (unnamed && (found < 0 || sc_heading_of(profile->header, found)->meaning == SC_MEANS_NOTHING));
        if (column != layout->key && column != layout->other && own->filled > 0 &&
            (own->words == 0 || own->marks == own->filled) && better)
            found = column;
    }
    return found;
}

static void find_switch(const sc_profile *profile, sc_layout *layout) {
    const int32_t column = find_values(profile, layout), ends[2] = {layout->key, layout->other};
    if (column < 0 || layout->key < 0 || layout->member_separator ||
        (layout->members && layout->members != sc_column_bit(layout->other)))
        return;
    const int64_t possible =
        (int64_t)sc_column_of(profile, ends[0])->distinct * sc_column_of(profile, ends[1])->distinct;
    layout->needs_every_row |= 8 * (int64_t)profile->rows >= possible;
    int32_t zeros = 0;
    for (int32_t row = profile->header->first_row; row < profile->header->end_row; row++)
        zeros += sc_cell(profile->table, row, column) != SC_NO_TEXT &&
                 sc_cell(profile->table, row, layout->other) != SC_NO_TEXT &&
                 sc_means_no(sc_kind(profile->table, row, column));
    const sc_heading *heading = sc_heading_of(profile->header, column);
    const sc_column *own = &profile->columns[column];
    const bool yes_or_no =
        own->marks == own->filled && (heading->meaning == SC_MEANS_NEIGHBOUR ||
                                      sc_span_among(sc_span_of(heading->text), "enrolled registered taken"));
    if (yes_or_no || (zeros > 0 && sc_lists_every_pair(profile, ends)))
        layout->switch_column = column;
    else if (zeros > 0 && heading->meaning != SC_MEANS_NOTHING && !strstr(heading->text, "weight"))
        snprintf(layout->warning, sizeof layout->warning,
                 "rows with 0 under %s still count, since the table does not list every pair; remove them if "
                 "they mean no conflict",
                 sc_name_column(profile->table, profile->header, column).text);
}

static void warn_of_default_header(const sc_profile *profile, sc_layout *layout) {
    const sc_table *table = profile->table;
    if (profile->header->row < 0 && table->dialect.separator != SC_BLANKS && profile->rows > 2 &&
        sc_is_default_header(table, 0, 0) && table->whole && !sc_cell_recurs(table, 0, 0))
        snprintf(layout->warning, sizeof layout->warning,
                 "the first row was read as an edge; if 0 and 1 are the headings that pandas writes, use "
                 "--header yes");
}

sumcolor_status sc_choose_layout(const sc_profile *profile, sc_format asked, const char *columns,
                                 sc_layout *layout) {
    const bool any_table = asked == SC_FORMAT_CSV || asked == SC_FORMAT_TSV,
               open = any_table || asked == SC_FORMAT_AUTO;
    sumcolor_status status = SUMCOLOR_OK;
    *layout = (sc_layout){.switch_column = -1};
    if (columns[0])
        status = by_named_columns(profile, asked, columns, layout);
    else if (!open)
        status = as_asked(profile, asked, layout);
    else if (profile->header->row >= 0)
        status = sc_layout_by_headings(profile, layout);
    if (!status && !layout->reading)
        status = sc_layout_by_contents(profile, layout);
    if (status && any_table && !columns[0] && layout->reading != SC_FORMAT_MEMBERSHIPS)
        status = as_asked(profile, SC_FORMAT_EDGE_LIST, layout);
    if (status)
        return status;
    if (asked != SC_FORMAT_EDGE_LIST)
        find_lists(profile, layout);
    if (open && layout->reading == SC_FORMAT_EDGE_LIST)
        warn_of_default_header(profile, layout);
    find_switch(profile, layout);
    return SUMCOLOR_OK;
}
