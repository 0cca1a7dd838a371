/* The layout that a table's headings show. */
#include "io/tables/layout.h"

static int32_t judged_width(const sc_profile *profile) {
    const sc_header *header = profile->header;
    return SC_MIN(SC_MAX(profile->widest, sc_width(profile->table, header->row) + header->shift),
                  SC_JUDGED_COLUMNS);
}

static int32_t first_of(sc_column_set columns) {
    return __builtin_ctz(columns);
}

static bool is_person(const sc_heading *heading) {
    return heading->meaning == SC_MEANS_LEARNER || heading->meaning == SC_MEANS_PERSON ||
           (heading->meaning == SC_MEANS_LABEL && strstr(heading->text, "name"));
}

bool sc_heads_enrolments(const sc_heading *people, const sc_heading *taken) {
    return (is_person(people) && taken->meaning == SC_MEANS_COURSE) ||
           (people->meaning == SC_MEANS_LEARNER && taken->meaning == SC_MEANS_ACTIVITY);
}

/* The column with those numbered like it, or with the same heading, and with any that its rows spill into. */
static sc_column_set series_of(const sc_profile *profile, int32_t column) {
    const sc_heading *headings = profile->header->headings;
    sc_column_set series = sc_column_bit(column);
    for (int32_t other = 0; other < judged_width(profile); other++) {
        const bool spilled =
            other > column && headings[other].text[0] == '\0' && (series & sc_column_bit(other - 1));
        const bool shares_values = headings[other].meaning == headings[column].meaning &&
                                   profile->columns[other].words > 0 &&
                                   sc_overlap(profile, series, sc_column_bit(other)) > 0 &&
                                   sc_cell(profile->table, profile->header->first_row, other) !=
                                       sc_cell(profile->table, profile->header->first_row, column);
        const bool first_is_unnumbered = headings[other].ordinal >= 0 &&
                                         strlen(headings[column].text) == headings[other].stem_length &&
                                         sc_begins_with(headings[other].text, headings[column].text);
        if (sc_same_series(&headings[column], &headings[other]) || first_is_unnumbered || shares_values ||
            (spilled && sc_overlap(profile, series, sc_columns_from(other)) > 0) ||
            (headings[other].text[0] && strcmp(headings[other].text, headings[column].text) == 0))
            series |= sc_column_bit(other);
    }
    return series;
}

/* "students" over numbers, beside a pair of exams, counts them. */
static bool counts_people(const sc_profile *profile, int32_t column) {
    const sc_heading *heading = &profile->header->headings[column];
    return (heading->plural || sc_begins_with(heading->text, "numberof")) &&
           profile->columns[column].words == 0;
}

/* Of an id and a name, the one that tells most people apart. A number of the row tells nothing. */
static int32_t find_people(const sc_profile *profile) {
    int32_t best = -1;
    int64_t best_rank = 0;
    for (int32_t column = 0; column < judged_width(profile); column++) {
        const sc_heading *heading = &profile->header->headings[column];
        const int64_t rank = ((int64_t)heading->meaning << 32) + profile->columns[column].distinct;
        if (is_person(heading) && rank > best_rank && profile->columns[column].filled > 0) {
            best = column;
            best_rank = rank;
        }
    }
    return best;
}

/* The first of the columns that say most surely, and then most finely, what the people take. */
static int32_t find_taken(const sc_profile *profile, int32_t people) {
    int32_t best = -1;
    int64_t best_rank = 0;
    for (int32_t column = 0; column < judged_width(profile); column++) {
        const sc_heading *heading = &profile->header->headings[column];
        const int64_t rank = ((int64_t)heading->meaning << 32) + profile->columns[column].distinct;
        const bool follows_best = best >= 0 && (series_of(profile, best) & sc_column_bit(column));
        if (sc_heads_enrolments(&profile->header->headings[people], heading) && rank > best_rank &&
            !follows_best) {
            best = column;
            best_rank = rank;
        }
    }
    return best;
}

/* Another column of the same meaning is harmless if it describes the person, or is another name for the same
 * thing. */
static sumcolor_status check_rivals(const sc_profile *profile, const sc_layout *layout) {
    const sc_heading *headings = profile->header->headings, *chosen = &headings[layout->other];
    const bool several_rows_each = !sc_is_unique(&profile->columns[layout->key]);
    for (int32_t rival = 0; rival < judged_width(profile); rival++) {
        if (headings[rival].meaning != chosen->meaning || (layout->members & sc_column_bit(rival)) ||
            layout->members != sc_column_bit(layout->other))
            continue;
        const bool synonym = sc_determines(profile, layout->other, rival) &&
                             (strcmp(headings[rival].nouns, chosen->nouns) == 0 ||
                              sc_determines(profile, rival, layout->other));
        if (!several_rows_each || (!synonym && !sc_determines(profile, layout->key, rival)))
            return SC_BAD_TABLE(profile->table, "both %s and %s could be what is to be scheduled",
                                sc_name_column(profile->table, profile->header, layout->other).text,
                                sc_name_column(profile->table, profile->header, rival).text);
    }
    return SUMCOLOR_OK;
}

static sumcolor_status refuse_list_of_vertices(const sc_profile *profile, int32_t names, int32_t about) {
    return SC_BAD_TABLE(profile->table,
                        "it gives %s for each of %s, and no conflicts; use the file of edges or enrolments",
                        sc_name_column(profile->table, profile->header, about).text,
                        sc_name_column(profile->table, profile->header, names).text);
}

static sumcolor_status as_enrolments(const sc_profile *profile, sc_layout *layout) {
    const int32_t people = find_people(profile), taken = people < 0 ? -1 : find_taken(profile, people);
    if (taken < 0)
        return SUMCOLOR_OK;
    const sc_column_set series = series_of(profile, taken), people_series = series_of(profile, people);
    const bool single = series == sc_column_bit(taken);
    if (counts_people(profile, people) && !single)
        return SUMCOLOR_OK;
    if (counts_people(profile, people) && sc_is_unique(&profile->columns[taken]) &&
        people_series == sc_column_bit(people) && profile->columns[people].fractions == 0)
        return refuse_list_of_vertices(profile, taken, people);
    /* "student 1, student 2, course" is an edge between students. */
    if (single && __builtin_popcount(people_series) == 2 && !sc_is_unique(&profile->columns[taken]))
        return SUMCOLOR_OK;
    if (single && __builtin_popcount(people_series) > 1 && sc_is_unique(&profile->columns[taken])) {
        sc_set_layout(layout, SC_FORMAT_MEMBERSHIPS, taken, first_of(people_series), people_series);
        layout->key_is_vertex = true;
        return SUMCOLOR_OK;
    }
    sc_set_layout(layout, SC_FORMAT_MEMBERSHIPS, people, taken, series);
    return check_rivals(profile, layout);
}

static void as_neighbours(const sc_profile *profile, sc_layout *layout) {
    const sc_heading *headings = profile->header->headings;
    for (int32_t column = 0; column < judged_width(profile) && !layout->reading; column++) {
        const sc_column *own = &profile->columns[column];
        if (headings[column].meaning != SC_MEANS_NEIGHBOUR || (own->marks == own->filled && column > 1))
            continue;
        const sc_column_set series = series_of(profile, column);
        int32_t key = -1, peak_shared = 0;
        const bool row_numbers = column > 1 && profile->columns[0].counts_rows &&
                                 !sc_is_unique(&profile->columns[1]) &&
                                 sc_overlap(profile, sc_column_bit(1), series) > 0;
        for (int32_t other = row_numbers; other < (column ? column : judged_width(profile)); other++) {
            if (series & sc_column_bit(other))
                continue;
            const int32_t shared = sc_overlap(profile, sc_column_bit(other), series) +
                                   (sc_list_separator(profile, column, other, true) ? profile->rows : 0);
            key = shared > 0 && shared >= peak_shared ? other : key;
            peak_shared = SC_MAX(peak_shared, shared);
        }
        if (key >= 0 || column == 1)
            sc_set_layout(layout,
                          series == sc_column_bit(column) ? SC_FORMAT_EDGE_LIST : SC_FORMAT_ADJACENCY_LIST,
                          SC_MAX(key, 0), column, series);
    }
}

static sumcolor_status as_series(const sc_profile *profile, sc_layout *layout) {
    const sc_heading *headings = profile->header->headings;
    for (int32_t column = 0; column < judged_width(profile) && !layout->reading; column++) {
        const sc_heading *heading = &headings[column];
        sc_column_set series = sc_column_bit(column);
        for (int32_t other = column + 1; other < judged_width(profile); other++) {
            const bool namesake = heading->text[0] && heading->meaning != SC_MEANS_NOTHING &&
                                  strcmp(heading->text, headings[other].text) == 0;
            series |= sc_same_series(heading, &headings[other]) || namesake ? sc_column_bit(other) : 0;
        }
        const int count = __builtin_popcount(series),
                  second = count > 1 ? first_of(series & (series - 1)) : 0;
        const bool of_vertices = heading->meaning > SC_MEANS_NOTHING && heading->meaning < SC_MEANS_NEIGHBOUR;
        /* "f1, f2" after two unnamed ends are features of the edge. */
        const bool after_ends =
            column >= 2 && sc_overlap(profile, 1, 2) > 0 && !profile->columns[0].counts_rows;
        if (count == 2 &&
            (of_vertices || (heading->meaning == SC_MEANS_NOTHING && !after_ends &&
                             sc_overlap(profile, sc_column_bit(column), sc_column_bit(second)) > 0)))
            sc_set_layout(layout, SC_FORMAT_EDGE_LIST, column, second, 0);
        else if (count > 2 && (heading->meaning == SC_MEANS_COURSE || heading->meaning == SC_MEANS_ACTIVITY))
            sc_set_layout(layout, SC_FORMAT_GROUPS, -1, column, series);
        else if (count > 2 && of_vertices)
            return SC_BAD_TABLE(profile->table, "%d columns from %s on name vertices", count,
                                sc_name_column(profile->table, profile->header, column).text);
    }
    return SUMCOLOR_OK;
}

/* A learner, then answers under any headings that are drawn from one set, as a form exports them. */
static void as_form(const sc_profile *profile, sc_layout *layout) {
    const int32_t people = find_people(profile);
    if (people < 0 || profile->header->headings[people].meaning != SC_MEANS_LEARNER ||
        counts_people(profile, people))
        return;
    sc_column_set answers = 0;
    for (int32_t column = people + 1; column < judged_width(profile); column++) {
        const sc_column *own = &profile->columns[column];
        const sc_column_set others = sc_columns_from(people + 1) & ~sc_column_bit(column);
        if (own->words > own->marks && sc_overlap(profile, sc_column_bit(column), others) > 0 &&
            sc_overlap(profile, sc_column_bit(column), sc_column_bit(people)) == 0)
            answers |= sc_column_bit(column);
    }
    if (__builtin_popcount(answers) >= 2 &&
        profile->header->headings[first_of(answers)].meaning < SC_MEANS_NEIGHBOUR)
        sc_set_layout(layout, SC_FORMAT_MEMBERSHIPS, people, first_of(answers), answers);
}

sumcolor_status sc_layout_by_headings(const sc_profile *profile, sc_layout *layout) {
    const sc_header *header = profile->header;
    if (header->source >= 0)
        sc_set_layout(layout, SC_FORMAT_EDGE_LIST, header->source, header->target, 0);
    if (!layout->reading)
        as_neighbours(profile, layout);
    sumcolor_status status = layout->reading ? SUMCOLOR_OK : as_enrolments(profile, layout);
    if (!status && !layout->reading)
        as_form(profile, layout);
    if (!status && !layout->reading)
        status = as_series(profile, layout);
    const int32_t first = header->shift || (header->headings[0].text[0] == '\0' && profile->widest > 2);
    const sc_meaning second = header->headings[first + 1].meaning;
    const bool describes =
        header->headings[first + 1].pure && (second == SC_MEANS_LABEL || second >= SC_MEANS_DETAIL);
    if (!status && !layout->reading && describes && sc_is_unique(&profile->columns[first]) &&
        sc_overlap(profile, sc_column_bit(first + 1), sc_columns_from(first + 2)) == 0)
        return refuse_list_of_vertices(profile, first, first + 1);
    return status;
}
