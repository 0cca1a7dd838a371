#include "io/readings/candidates.h"

#include "core/random.h"
#include "io/readings/census.h"
#include "io/readings/flags.h"
#include "io/readings/json_records.h"
#include "io/readings/records.h"
#include "io/tables/vocabulary.h"
#include "io/text/literal.h"

enum { MAX_TITLES = 40, PAIRED_COLUMNS = 16, FIRST_COLUMNS = 4, PER_FAMILY = 2, CELLS_TO_JUDGE = 30000000 };

typedef struct search {
    const sc_input_settings *given;
    sc_candidate_readings *found;
    sc_record_table records;
    sc_reading reading;
    sc_cell_names names;
    int64_t declared[SC_MAX_DECLARED + 1];
    int64_t budget; /* in cells, for each table */
    bool whole, failed;
} search;

static void drop_candidate(sc_candidate_readings *found, int32_t place) {
    found->count--;
    memmove(&found->list[place], &found->list[place + 1],
            (size_t)(found->count - place) * sizeof *found->list);
}

void sc_admit_candidate(sc_candidate_readings *found, const sc_candidate_reading *candidate) {
    int32_t place = 0, relatives = 0;
    for (; place < found->count && found->list[place].evidence.score >= candidate->evidence.score; place++) {
        relatives += found->list[place].family == candidate->family;
        if (found->list[place].evidence.digest == candidate->evidence.digest || relatives == PER_FAMILY)
            return;
    }
    for (int32_t later = place; later < found->count; later++)
        if (found->list[later].evidence.digest == candidate->evidence.digest ||
            (found->list[later].family == candidate->family && ++relatives >= PER_FAMILY))
            drop_candidate(found, later--);
    if (place == SC_KEPT_CANDIDATES)
        return;
    found->count += found->count < SC_KEPT_CANDIDATES;
    memmove(&found->list[place + 1], &found->list[place],
            (size_t)(found->count - 1 - place) * sizeof *found->list);
    found->list[place] = *candidate;
}

static void judge(search *self) {
    const sc_table *table = &self->records.table;
    sc_reading reading = self->reading;
    sc_evidence evidence;
    self->budget -= SC_MIN(table->rows, SC_JUDGED_ROWS) * (int64_t)(SC_MIN(table->widest, 32) + 8);
    if (self->failed || self->budget < 0 ||
        (self->failed = !sc_judge_reading(table, &reading, self->declared, &self->names, &evidence)))
        return;
    /* Of two that explain as much, the one with fewer steps. */
    evidence.score -= 0.3 * (reading.split[0] != '\0') + 0.2 * reading.fill +
                      0.1 * (reading.ignore[0] != '\0') + 1.5 * (reading.steps.separator == SC_PUNCTUATION) +
                      0.5 * (reading.steps.records > SC_RECORDS_ROWS);
    const sc_candidate_readings *found = self->found;
    if (found->count == SC_KEPT_CANDIDATES && evidence.score <= found->list[found->count - 1].evidence.score)
        return;
    const int64_t lines = table->line_numbers.items[SC_MIN(reading.end_row, table->rows - 1)] -
                          reading.steps.skip - (reading.end_row < table->rows);
    reading.vertices = self->given->vertices ? (int32_t)self->given->vertices
                       : !self->whole        ? 0
                       : reading.sides[0].first < SC_NO_COLUMN && reading.end_row < table->rows
                           ? (int32_t)lines
                           : evidence.declared_vertices;
    sc_candidate_reading candidate = {
        .settings = *self->given,
        .evidence = evidence,
        .family = sc_mix((uint64_t)reading.format + 32 * (uint64_t)reading.steps.records) +
                  sc_mix((uint64_t)reading.sides[0].first) * 3 +
                  sc_mix((uint64_t)reading.sides[1].first) * 5};
    sc_write_reading(&reading, table, self->records.always_headed, &candidate.settings);
    sc_admit_candidate(self->found, &candidate);
}

static void try_layout(search *self, sc_format format, sc_columns first, sc_columns second) {
    sc_reading *reading = &self->reading;
    const sc_table *table = &self->records.table;
    const int32_t leftmost = first.first < 0 ? second.first : SC_MIN(first.first, second.first);
    bool gaps = false, marks = !reading->split[0] || self->given->split[0];
    for (int32_t row = reading->first_row; row < SC_MIN(reading->end_row, SC_JUDGED_ROWS); row++) {
        gaps |= row > reading->first_row && sc_cell(table, row, leftmost) == SC_NO_TEXT;
        marks = marks || strpbrk(sc_cell_text(table, row, first.first).begin, reading->split) ||
                strpbrk(sc_cell_text(table, row, second.first).begin, reading->split);
    }
    reading->format = format;
    reading->sides[0] = first;
    reading->sides[1] = second;
    for (int32_t fill = self->given->fill; marks && fill <= (self->given->fill || (gaps && first.first >= 0));
         fill++) {
        reading->fill = fill;
        judge(self);
    }
}

static void try_both_ways(search *self, sc_columns owner, sc_columns rest) {
    const bool one_each = rest.first == rest.last && !self->reading.split[0] && !self->reading.steps.path[0];
    try_layout(self, one_each ? SC_FORMAT_EDGE_LIST : SC_FORMAT_ADJACENCY_LIST, owner, rest);
    try_layout(self, SC_FORMAT_MEMBERSHIPS, owner, rest);
    try_layout(self, SC_FORMAT_MEMBERSHIPS, rest, owner);
}

/* The columns from this one on that look alike: all the rest, or up to one that does not. */
static sc_columns run_from(const search *self, int32_t first) {
    const sc_table *table = &self->records.table;
    const int32_t header = self->reading.header ? self->reading.first_row - 1 : -1;
    const sc_heading own = sc_read_heading(sc_cell_text(table, header, first));
    int32_t last = first;
    for (sc_heading next;
         last + 1 < table->widest &&
         (next = sc_read_heading(sc_cell_text(table, header, last + 1)), sc_same_series(&own, &next));)
        last++;
    return (sc_columns){first, last > first && last + 1 < table->widest ? last : SC_LAST_COLUMN};
}

static void try_layouts(search *self) {
    const sc_table *table = &self->records.table;
    const sc_columns none = {SC_NO_COLUMN, SC_NO_COLUMN};
    sc_reading parsed = self->reading;
    int32_t width = 0;
    for (int32_t row = self->reading.first_row; row < SC_MIN(self->reading.end_row, SC_JUDGED_ROWS); row++)
        width = SC_MAX(width, sc_width(table, row));
    if (self->given->columns[0]) {
        if (!sc_parse_reading(self->given, table, false, &parsed))
            try_both_ways(self, parsed.sides[0], parsed.sides[1]);
        return;
    }
    for (int32_t first = 0; first < SC_MIN(width, PAIRED_COLUMNS); first++) {
        const sc_columns own = {first, first}, run = run_from(self, first);
        const bool several = first + 1 < width || self->reading.split[0] || self->reading.steps.path[0];
        if (several && (first < FIRST_COLUMNS || run.last != SC_LAST_COLUMN || self->reading.header))
            try_layout(self, SC_FORMAT_GROUPS, none, run);
        for (int32_t owner = 0;
             first + 1 < width && owner < first && (first <= FIRST_COLUMNS || self->reading.header); owner++)
            if (owner < FIRST_COLUMNS)
                try_both_ways(self, (sc_columns){owner, owner}, run);
        for (int32_t owner = 0;
             owner < first && (first < FIRST_COLUMNS || self->reading.header || width <= PAIRED_COLUMNS / 2);
             owner++)
            try_both_ways(self, (sc_columns){owner, owner}, own);
    }
    if (self->reading.steps.records > SC_RECORDS_ROWS || self->reading.steps.path[0] || self->reading.header)
        return;
    const int64_t skip = self->reading.steps.skip;
    self->reading.steps.skip =
        self->reading.first_row ? table->line_numbers.items[self->reading.first_row - 1] : skip;
    for (int32_t from = SC_LINES_FROM_1;
         sc_is_numeric(sc_kind(table, self->reading.first_row, 0)) && from <= SC_LINES_FROM_0; from++)
        for (int32_t first = 0; first < 2; first++)
            try_layout(self, SC_FORMAT_ADJACENCY_LIST, (sc_columns){from, from},
                       (sc_columns){first, SC_LAST_COLUMN});
    self->reading.steps.skip = skip;
}

/* Words for nothing, or one that ends every row. */
static void find_fillers(const sc_table *table, int32_t first_row, int32_t end_row,
                         char words[SC_SHORT_TEXT_SIZE]) {
    const int32_t ending = sc_cell(table, first_row, sc_width(table, first_row) - 1);
    int32_t ended = 0;
    for (int32_t row = first_row; row < end_row; row++)
        ended += sc_cell(table, row, sc_width(table, row) - 1) == ending;
    words[0] = '\0';
    for (int32_t text = 0; text < table->texts.count; text++) {
        const char *word = sc_name(&table->texts, text);
        if ((sc_is_filler_word(word) ||
             (text == ending && ended == end_row - first_row && ended > 2 && !strchr(word, ','))) &&
            strlen(words) + strlen(word) + 2 < SC_SHORT_TEXT_SIZE)
            snprintf(words + strlen(words), SC_SHORT_TEXT_SIZE - strlen(words), "%s%s", words[0] ? "," : "",
                     word);
    }
}

static void try_cells(search *self) {
    static const char *const SPLITS[] = {"", ",", ";", "|", " ", "\n", "/", "+"};
    const sc_input_settings *given = self->given;
    const sc_table *table = &self->records.table;
    sc_reading *reading = &self->reading, parsed = *reading;
    char fillers[SC_SHORT_TEXT_SIZE];
    find_fillers(table, reading->first_row, reading->end_row, fillers);
    sc_parse_reading(given, table, false, &parsed);
    for (size_t i = 0; i < (given->split[0] ? 1 : SC_LENGTH(SPLITS)); i++) {
        if (i > 0 && !memchr(table->texts.text, *SPLITS[i], table->texts.text_size))
            continue;
        snprintf(reading->split, sizeof reading->split, "%s", given->split[0] ? parsed.split : SPLITS[i]);
        for (int32_t ignoring = given->ignore[0] != '\0'; ignoring <= (fillers[0] || given->ignore[0]);
             ignoring++) {
            snprintf(reading->ignore, sizeof reading->ignore, "%.99s",
                     !ignoring          ? ""
                     : given->ignore[0] ? given->ignore
                                        : fillers);
            try_layouts(self);
        }
        sc_free_cell_names(&self->names);
    }
}

/* A row is like the body if some later row has its first cell's shape and its last one's, and is as wide. */
static bool is_like_the_body(const sc_table *table, int32_t row) {
    enum { ROWS_COMPARED = 60 };
    const int32_t width = sc_width(table, row),
                  from = SC_MAX(table->rows / 4, SC_MIN(table->rows / 2, MAX_TITLES));
    const uint32_t first = sc_shape_of(sc_cell_text(table, row, 0).begin),
                   last = sc_shape_of(sc_cell_text(table, row, width - 1).begin);
    int32_t narrowest = INT32_MAX, widest = 0;
    bool same_first = false, same_last = false;
    for (int32_t other = from; other < SC_MIN(table->rows, from + ROWS_COMPARED); other++) {
        if (other == row)
            continue;
        narrowest = SC_MIN(narrowest, sc_width(table, other));
        widest = SC_MAX(widest, sc_width(table, other));
        same_first |= sc_shape_of(sc_cell_text(table, other, 0).begin) == first;
        same_last |= sc_shape_of(sc_cell_text(table, other, sc_width(table, other) - 1).begin) == last ||
                     strpbrk(sc_cell_text(table, row, width - 1).begin, ",;|");
    }
    return same_first && (same_last || (narrowest == widest && widest > 2)) &&
           (narrowest < widest || width == widest);
}

static bool could_be_headings(const sc_table *table, int32_t row) {
    bool words = row >= 0 && row + 1 < table->rows && sc_filled(table, row) >= SC_MIN(2, table->widest) &&
                 !strchr(sc_cell_text(table, row, sc_width(table, row) - 1).begin, ':');
    for (int32_t column = 0; words && column < sc_width(table, row); column++)
        words = !sc_is_numeric(sc_kind(table, row, column));
    return words &&
           (table->dialect.separator != SC_BLANKS || sc_width(table, row) <= sc_width(table, row + 1));
}

/* The rows that are unlike the body go, and then perhaps headings or counts that look like it. */
static void try_trims(search *self) {
    const sc_input_settings *given = self->given;
    const sc_table *table = &self->records.table;
    sc_reading *reading = &self->reading;
    const bool fixed = given->skip || given->header || self->records.always_headed ||
                       reading->steps.records == SC_RECORDS_COLUMNS;
    int32_t first = self->records.always_headed || given->header == SC_HEADER_YES,
            end = (int32_t)SC_MAX(table->rows - given->skip_last, 0);
    for (int32_t row = 0, run = 0; !fixed && row < SC_MIN(table->rows / 2, MAX_TITLES) && run < 3; row++)
        first = (run = is_like_the_body(table, row) ? run + 1 : 0) ? first : row + 1;
    /* Notes at the end are many rows in a run, each of which begins unlike the first rows. */
    int32_t notes = end;
    while (notes > first + 2 && sc_is_numeric(sc_kind(table, first + 1, 0)) &&
           !sc_is_numeric(sc_kind(table, notes - 1, 0)))
        notes--;
    const bool free_end = self->whole && !given->skip_last && !reading->steps.path[0] &&
                          reading->steps.records != SC_RECORDS_COLUMNS;
    int32_t body_end = free_end ? notes : end;
    while (free_end && body_end > SC_MAX(end - 3, first + 2) &&
           (!is_like_the_body(table, body_end - 1) || sc_is_end_mark(table, body_end - 1) ||
            (sc_width(table, body_end - 1) == 2 &&
             sc_cell(table, body_end - 1, 0) == sc_cell(table, body_end - 1, 1))))
        body_end--;
    const int32_t starts[] = {first, first + 1, first + 2, 0, 1};
    for (size_t i = 0; i < (fixed ? 1 : SC_LENGTH(starts) - (first < 2) - (first == 0)); i++) {
        const int32_t above = starts[i] - 1;
        const bool counts = above >= 0 && above < table->rows && sc_width(table, above) <= 4 &&
                            sc_is_numeric(sc_kind(table, above, sc_width(table, above) - 1));
        reading->first_row = starts[i];
        reading->header =
            fixed ? first : reading->steps.records <= SC_RECORDS_ROWS && could_be_headings(table, above);
        if (starts[i] >= end || (starts[i] > first && !counts && !(i == 1 && reading->header)))
            continue;
        for (reading->end_row = body_end; reading->end_row <= end;
             reading->end_row += SC_MAX(end - body_end, 1))
            try_cells(self);
    }
}

static void try_steps(search *self, const sc_file *file, json_t *root, sc_steps steps) {
    self->reading = (sc_reading){.steps = steps};
    self->budget = CELLS_TO_JUDGE / (self->whole ? 1 : 8);
    const sumcolor_status status = sc_load_records(&self->records, file, root, &steps, NULL);
    self->failed |= status == SUMCOLOR_NO_MEMORY;
    if (!status && self->records.table.rows > 1 + (steps.records > SC_RECORDS_ROWS))
        try_trims(self);
    sc_free_records(&self->records);
}

static void try_json(search *self, const sc_file *file, json_t *root, sc_steps steps) {
    sc_names paths = {0};
    int32_t count = 0;
    for (void *at = json_object_iter(root); at && count < SC_MAX_DECLARED;
         at = json_object_iter_next(root, at))
        count += (self->declared[count] = json_integer_value(json_object_iter_value(at))) > 0;
    self->declared[count] = 0;
    if (steps.path[0])
        sc_names_add(&paths, steps.path, strlen(steps.path));
    else
        sc_list_json_paths(root, &paths);
    for (int32_t i = 0; i < paths.count; i++) {
        snprintf(steps.path, sizeof steps.path, "%s", sc_name(&paths, i));
        try_steps(self, file, root, steps);
    }
    sc_names_free(&paths);
}

/* What the lines of a text have in them. */
typedef struct survey {
    int32_t lines, breaks, with[128];
} survey;

static survey survey_of(const sc_file *file) {
    survey found = {0};
    bool after_blank = false;
    for (sc_lines lines = sc_lines_of(file, NULL); found.lines < SC_JUDGED_ROWS && sc_next_line(&lines);) {
        const sc_span text = sc_span_trim(lines.rest);
        const bool blank = strspn(text.begin, ",;") >= sc_span_length(text);
        bool has[128] = {0};
        for (const char *at = text.begin; at < text.end; at++)
            has[*at & 127] |= !(*at & 128);
        for (size_t c = 0; !blank && c < SC_LENGTH(has); c++)
            found.with[c] += has[c];
        found.breaks += !blank && (after_blank || text.begin > lines.rest.begin || strchr("-*", *text.begin));
        found.lines += !blank;
        after_blank = blank;
    }
    return found;
}

static void try_text(search *self, const sc_file *file, sc_steps given) {
    static const char SEPARATORS[] = {
        ',', ';', '\t', '|', ':', '=', SC_BLANKS, SC_NO_SEPARATOR, SC_PUNCTUATION, '\0'};
    const survey text = survey_of(file);
    int32_t odd = 0;
    for (const char *c = "()[]{}<>-="; *c; c++)
        odd = SC_MAX(odd, text.with[(int)*c]);
    for (const char *separator = given.separator   ? (char[]){given.separator, '\0'}
                                 : file->separator ? (char[]){file->separator, '\0'}
                                                   : SEPARATORS;
         *separator; separator++) {
        const int32_t with = *separator == SC_PUNCTUATION ? odd
                             : *separator == SC_BLANKS    ? text.with[' '] + text.with['\t']
                                                          : text.with[*separator & 127];
        const bool chosen = given.separator || file->separator, usual = 3 * with >= text.lines;
        for (int64_t records = SC_RECORDS_ROWS; records <= SC_RECORDS_BLOCKS; records++) {
            const bool plausible =
                records == SC_RECORDS_BLOCKS
                    ? text.breaks >= 2 && (chosen || with > 0 || *separator == SC_NO_SEPARATOR)
                : records == SC_RECORDS_COLUMNS ? chosen || (usual && strchr(",;\t|", *separator)) ||
                                                      (*separator == SC_BLANKS && text.lines == 2)
                                                : chosen || usual;
            sc_steps steps = given;
            steps.separator = file->separator ? given.separator : *separator;
            steps.records = records;
            if (given.records ? records == given.records : plausible)
                try_steps(self, file, NULL, steps);
            /* A title above the headings of columns would become a name in the first. */
            steps.skip = 1;
            if (records == SC_RECORDS_COLUMNS && plausible && !given.skip && !given.records &&
                with == text.lines - 1)
                try_steps(self, file, NULL, steps);
        }
    }
}

bool sc_list_candidates(const sc_file *file, bool whole, const sc_input_settings *given,
                        sc_candidate_readings *found) {
    search self = {.given = given, .found = found, .whole = whole};
    sc_steps steps;
    json_t *root = NULL;
    if (sc_parse_steps(given, &steps, NULL))
        return true;
    if (!file->separator && !steps.separator && (steps.path[0] || sc_looks_like_literal(file)) &&
        !sc_parse_literal(file, &root, NULL))
        try_json(&self, file, root, steps);
    else if (!steps.path[0])
        try_text(&self, file, steps);
    json_decref(root);
    return !self.failed;
}
