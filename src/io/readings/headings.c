#include "io/readings/headings.h"

#include "io/readings/details.h"

/* How surely two headings name a layout. Enrolments rank further by who takes what. */
enum { UNNAMED, BY_SERIES, BY_FORM, BY_ENROLMENTS, BY_NEIGHBOURS = BY_ENROLMENTS + 10, BY_ENDS };

typedef struct headed {
    const sc_column_census *census;
    const sc_heading *headings;
    sc_column_set series[SC_JUDGED_COLUMNS];
} headed;

int32_t sc_rank_as_people(const sc_heading *heading) {
    return heading->meaning == SC_MEANS_LEARNER  ? 4
           : heading->meaning == SC_MEANS_PERSON ? 3
           : heading->meaning == SC_MEANS_LABEL && strstr(heading->text, "name")
               ? 2
               : heading->ordinal < 0 &&
                     sc_mentions(sc_span_of(heading->text), "class classid group cohort batch");
}

bool sc_heads_enrolments(const sc_heading *people, const sc_heading *taken) {
    /* Authors and papers, or users and events, are as often the two sides of a graph. */
    return taken->meaning == SC_MEANS_COURSE
               ? sc_rank_as_people(people) > 0 &&
                     (sc_rank_as_people(people) > 1 || strcmp(people->nouns, taken->nouns) != 0)
               : taken->meaning == SC_MEANS_ACTIVITY &&
                     (people->meaning == SC_MEANS_LEARNER || strcmp(people->nouns, "speakers") == 0);
}

/* The column with those numbered like it, with the same heading, or with values from the same set; and with
 * any that its rows spill into. */
static sc_column_set series_of(const sc_column_census *census, int32_t column) {
    const sc_heading *headings = census->header->headings, *own = &headings[column];
    const int32_t row = census->header->first_row;
    sc_column_set series = sc_column_bit(column);
    for (int32_t c = 0; c < census->width && own->text[0]; c++) {
        const sc_heading *other = &headings[c];
        const bool spills = c > column && !other->text[0] && series & sc_column_bit(c - 1);
        const bool akin = (other->meaning == own->meaning || !other->meaning || !own->meaning ||
                           (sc_means_taken(own->meaning) && sc_means_taken(other->meaning))) &&
                          other->text[0] && census->columns[c].words > census->columns[c].marks &&
                          sc_cell(census->table, row, c) != sc_cell(census->table, row, column);
        const bool first_is_unnumbered = other->ordinal >= 0 && strlen(own->text) == other->stem_length &&
                                         sc_begins_with(other->text, own->text);
        if (sc_same_series(own, other) || first_is_unnumbered || strcmp(other->text, own->text) == 0 ||
            (spills && own->plural && sc_means_taken(own->meaning)) ||
            ((spills || akin) &&
             sc_columns_overlap(census, series, spills ? sc_columns_from(c) : sc_column_bit(c)) &&
             (other->meaning == own->meaning || spills ||
              !sc_find_split(census->table, census->header, SC_MIN(c, column), c && column ? 0 : -1, false))))
            series |= sc_column_bit(c);
    }
    return series;
}

static sc_columns columns_of(sc_column_set set) {
    const int32_t last = SC_JUDGED_COLUMNS - 1 - __builtin_clz(set), first = __builtin_ctz(set);
    return (sc_columns){first, last == SC_JUDGED_COLUMNS - 1 ? SC_LAST_COLUMN : last,
                        ~set & sc_columns_from(first) & ~sc_columns_from(last)};
}

static bool is_single(sc_column_set set) {
    return !(set & (set - 1));
}

/* True if `other` names the same things as `column` and tells more of them apart, or as many and comes first.
 * An id tells namesakes apart, unless it only numbers the rows of a table with one course in each. */
static bool is_finer(const headed *self, int32_t other, int32_t column, bool of_lists) {
    const sc_column *columns = self->census->columns;
    const sc_heading *a = &self->headings[other], *b = &self->headings[column];
    const int32_t lead = columns[other].distinct - columns[column].distinct;
    const bool same_kind = a->meaning == b->meaning &&
                           (lead == 0 || sc_means_people(a->meaning) || strcmp(a->nouns, b->nouns) == 0);
    const bool identifies = a->meaning == SC_MEANS_ID && a->text[0] && strstr(b->text, "name") && lead > 0 &&
                            (of_lists || !sc_is_unique(&columns[other]));
    /* The id of a record names it better than its place. */
    if (column == 0 && sc_means_taken(b->meaning) && a->meaning == SC_MEANS_ID && lead == 0 &&
        columns[0].words == 0 && sc_is_unique(&columns[0]))
        return columns[other].words > 0;
    /* One code may have two spellings of its name. */
    if (a->meaning == b->meaning && strcmp(a->nouns, b->nouns) == 0 && a->says_id != b->says_id &&
        a->says_name != b->says_name && a->says_id != a->says_name)
        return a->says_id;
    return !(self->series[column] & sc_column_bit(other)) &&
           (identifies || (same_kind && (lead > 0 || (lead == 0 && other < column)))) &&
           sc_determines(self->census, other, column);
}

static int32_t finest(const headed *self, int32_t column, bool of_lists) {
    for (int32_t other = 0; is_single(self->series[column]) && other < self->census->width; other++)
        column = is_finer(self, other, column, of_lists) ? other : column;
    return column;
}

static int32_t rank_enrolments(const headed *self, int32_t people, int32_t taken, sc_layout *layout) {
    const sc_column_census *census = self->census;
    const sc_heading *who = &self->headings[people], *what = &self->headings[taken];
    const sc_column_set series = self->series[taken];
    const bool named = sc_heads_enrolments(who, what), one_each = sc_is_unique(&census->columns[taken]);
    /* A learner, then answers under any headings, as a form exports them. */
    const bool form = who->meaning == SC_MEANS_LEARNER && !is_single(series) &&
                      what->meaning < SC_MEANS_NEIGHBOUR && what->meaning != SC_MEANS_LABEL &&
                      !sc_means_people(what->meaning) &&
                      census->columns[taken].words > census->columns[taken].marks;
    const bool counts =
        sc_counts_people(who) && census->columns[people].words == 0 && (one_each || !is_single(series));
    /* "student 1, student 2, course" is an edge between students. */
    const bool pairs = __builtin_popcount(self->series[people]) == 2 && is_single(series) && !one_each;
    if ((!named && !form) || counts || pairs ||
        (sc_rank_as_people(who) == 1 && sc_columns_overlap(census, sc_column_bit(people), series)))
        return UNNAMED;
    const bool of_lists = !is_single(series) || sc_find_split(census->table, census->header, taken,
                                                              finest(self, people, true), false);
    const sc_column_set groups = is_single(self->series[people]) || !one_each
                                     ? sc_column_bit(finest(self, people, of_lists))
                                     : self->series[people];
    *layout = (sc_layout){SC_FORMAT_MEMBERSHIPS,
                          {columns_of(groups), columns_of(self->series[finest(self, taken, false)])}};
    return named ? BY_ENROLMENTS + 2 * sc_rank_as_people(who) + (what->meaning == SC_MEANS_COURSE) : BY_FORM;
}

static bool lists_neighbours_of(const headed *self, int32_t key, int32_t column) {
    const sc_column_census *census = self->census;
    const sc_column *own = &census->columns[column];
    const bool row_numbers = key == 0 && column > 1 && sc_has_row_numbers(census) &&
                             !sc_is_unique(&census->columns[1]) &&
                             sc_columns_overlap(census, sc_column_bit(1), self->series[column]);
    return self->headings[column].meaning == SC_MEANS_NEIGHBOUR &&
           (own->marks < own->filled || column == 1) && !row_numbers &&
           self->headings[key].meaning < SC_MEANS_DETAIL &&
           (key < column || (column == 0 && self->headings[key].text[0])) &&
           (key + column == 1 ||
            sc_columns_overlap(census, sc_column_bit(key), self->series[column] & ~sc_column_bit(key)) ||
            sc_find_split(census->table, census->header, column, key, true));
}

/* "Exam 1, Exam 2" are the ends of an edge, and with "Exam 3" a group. */
static int32_t rank_series(const headed *self, int32_t a, int32_t b, sc_layout *layout) {
    const sc_column_census *census = self->census;
    const sc_heading *heading = &self->headings[a];
    sc_column_set series = sc_column_bit(a);
    for (int32_t c = 0; c < census->width; c++)
        if (sc_same_series(heading, &self->headings[c]) ||
            (heading->meaning && strcmp(heading->text, self->headings[c].text) == 0))
            series |= sc_column_bit(c);
    if (__builtin_ctz(series) != a || is_single(series) || __builtin_ctz(series & (series - 1)) != b)
        return UNNAMED;
    if (__builtin_popcount(series) > 2) {
        *layout = (sc_layout){SC_FORMAT_GROUPS, {sc_one_column(SC_NO_COLUMN), columns_of(series)}};
        return sc_means_taken(heading->meaning) ? BY_SERIES : UNNAMED;
    }
    /* "f1, f2" after two unnamed ends are features of the edge. */
    const bool after_ends = a >= 2 && sc_columns_overlap(census, 1, 2) && !sc_has_row_numbers(census);
    return (heading->meaning ? heading->meaning < SC_MEANS_NEIGHBOUR
                             : !after_ends && sc_columns_overlap(census, sc_column_bit(a), sc_column_bit(b)))
               ? BY_SERIES
               : UNNAMED;
}

static int32_t rank_pair(const headed *self, int32_t a, int32_t b, sc_layout *layout) {
    const sc_header *header = self->census->header;
    const sc_column_set others = self->series[b] & ~sc_column_bit(a);
    *layout = (sc_layout){SC_FORMAT_EDGE_LIST, {sc_one_column(SC_MIN(a, b)), sc_one_column(SC_MAX(a, b))}};
    if (header->source == a && header->target == b)
        return BY_ENDS;
    if (__builtin_ctz(others) == b && lists_neighbours_of(self, a, b)) {
        *layout = (sc_layout){is_single(others) ? SC_FORMAT_EDGE_LIST : SC_FORMAT_ADJACENCY_LIST,
                              {sc_one_column(a), columns_of(others)}};
        return BY_NEIGHBOURS;
    }
    const int32_t rank = __builtin_ctz(self->series[a]) == a && __builtin_ctz(self->series[b]) == b &&
                                 !(self->series[a] & self->series[b]) && self->census->columns[a].filled > 0
                             ? rank_enrolments(self, a, b, layout)
                             : UNNAMED;
    return rank ? rank : rank_series(self, a, b, layout);
}

int32_t sc_list_headed_layouts(const sc_column_census *census, sc_layout layouts[SC_MAX_LAYOUTS]) {
    headed self = {.census = census, .headings = census->header->headings};
    const int32_t width = census->header->row < 0 ? 0 : SC_MAX(census->width, 2);
    int32_t count = 0, best = BY_SERIES;
    for (int32_t column = 0; column < width; column++)
        self.series[column] = series_of(census, column);
    for (int32_t i = 0; i < width * width; i++) {
        sc_layout layout;
        const int32_t rank =
            i / width == i % width ? UNNAMED : rank_pair(&self, i / width, i % width, &layout);
        count = rank > best ? 0 : count;
        best = SC_MAX(best, rank);
        bool fresh = rank == best && count < SC_MAX_LAYOUTS && (rank != BY_SERIES || count == 0);
        for (int32_t earlier = 0; fresh && earlier < count; earlier++)
            fresh = memcmp(&layouts[earlier], &layout, sizeof layout) != 0;
        if (fresh)
            layouts[count++] = layout;
    }
    return count;
}
