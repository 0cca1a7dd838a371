#include "io/readings/candidates.h"

#include "core/random.h"
#include "io/readings/census.h"
#include "io/readings/details.h"
#include "io/readings/flags.h"
#include "io/readings/headings.h"
#include "io/readings/json_records.h"
#include "io/readings/records.h"
#include "io/text/literal.h"
#include "model/labels.h"

enum { MAX_TITLES = 40, PAIRED_COLUMNS = 16, FIRST_COLUMNS = 4, PER_FAMILY = 2, CELLS_TO_JUDGE = 30000000 };

typedef struct search {
    const sc_input_settings *given;
    sc_candidate_readings *found;
    sc_record_table records;
    sc_reading reading;
    int64_t declared[SC_MAX_DECLARED + 1];
    int64_t budget; /* in cells, for each table */
    double handicap, path_handicap;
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
    self->failed = !sc_judge_reading(table, &reading, self->declared, &evidence);
    if (self->failed || evidence.gravity == SC_FATAL)
        return;
    /* Of two that explain as much, the one with fewer steps. */
    evidence.score -= self->handicap + self->path_handicap + 0.3 * (reading.split[0] != '\0') +
                      0.2 * reading.fill + 0.1 * (reading.ignore[0] != '\0') +
                      1.5 * (reading.steps.separator == SC_PUNCTUATION) +
                      0.5 * (reading.steps.records > SC_RECORDS_ROWS);
    const sc_candidate_readings *found = self->found;
    if (found->count == SC_KEPT_CANDIDATES && evidence.score <= found->list[found->count - 1].evidence.score)
        return;
    /* A last line may be a vertex with no neighbours, or part of what follows. */
    const int64_t lines =
        table->line_numbers.items[SC_MIN(reading.header.end_row, table->rows - 1)] - reading.steps.skip - 1;
    const bool by_lines =
        reading.sides[0].first < SC_NO_COLUMN && reading.header.end_row < table->rows && !evidence.counted;
    reading.vertices = self->given->vertices           ? (int32_t)self->given->vertices
                       : !self->whole || !table->whole ? 0
                       : by_lines                      ? (int32_t)lines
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

/* With the details that the cells show, and without. */
static void try_layout(search *self, sc_format format, sc_columns first, sc_columns second) {
    sc_reading *reading = &self->reading;
    if (self->failed || self->budget < 0)
        return;
    reading->format = format;
    reading->sides[0] = first;
    reading->sides[1] = second;
    sc_parse_split(self->given, reading);
    sc_find_details(&self->records.table, self->given, reading);
    judge(self);
    for (int32_t detail = 0; detail < 3; detail++) {
        const sc_reading found = *reading;
        reading->split[0] = (char)(detail == 0 && !self->given->split[0] ? '\0' : found.split[0]);
        reading->ignore[0] = (char)(detail == 1 && !self->given->ignore[0] ? '\0' : found.ignore[0]);
        reading->fill &= detail != 2 || self->given->fill;
        /* The cells spoke against this one. */
        self->handicap = 2;
        if (reading->split[0] != found.split[0] || reading->ignore[0] != found.ignore[0] ||
            reading->fill != found.fill)
            judge(self);
        self->handicap = 0;
        *reading = found;
    }
}

static void try_both_ways(search *self, sc_columns owner, sc_columns rest) {
    const bool one_each = rest.first == rest.last && !self->given->split[0] &&
                          !(self->reading.steps.path[0] && owner.first == 0);
    try_layout(self, one_each ? SC_FORMAT_EDGE_LIST : SC_FORMAT_ADJACENCY_LIST, owner, rest);
    try_layout(self, SC_FORMAT_MEMBERSHIPS, owner, rest);
    try_layout(self, SC_FORMAT_MEMBERSHIPS, rest, owner);
}

static void try_headed_layouts(search *self) {
    sc_column_census columns;
    sc_layout layouts[SC_MAX_LAYOUTS];
    const sc_header header = self->reading.header;
    self->failed |= !sc_count_columns(&columns, &self->records.table, &header);
    self->reading.headed = true;
    for (int32_t i = self->failed ? 0 : sc_list_headed_layouts(&columns, layouts); i-- > 0;)
        try_layout(self, layouts[i].format, layouts[i].sides[0], layouts[i].sides[1]);
    self->reading.headed = false;
    sc_arena_free(&columns.arena);
}

static void try_layouts(search *self) {
    const sc_table *table = &self->records.table;
    sc_reading *reading = &self->reading;
    const sc_header *header = &reading->header;
    const bool headed = header->row >= 0;
    int32_t width = 0;
    for (int32_t row = header->first_row; row < SC_MIN(header->end_row, SC_JUDGED_ROWS); row++)
        width = SC_MAX(width, sc_width(table, row));
    if (self->given->columns[0]) {
        if (!sc_parse_sides(self->given, table, reading))
            try_both_ways(self, reading->sides[0], reading->sides[1]);
        return;
    }
    try_headed_layouts(self);
    for (int32_t first = 0; first < SC_MIN(width, PAIRED_COLUMNS); first++) {
        /* Columns with headings of their own are no list. */
        const bool runs_on = first + 1 < width && (first <= FIRST_COLUMNS || headed);
        const bool keyed = reading->steps.path[0] && sc_kind(table, header->first_row, 0) != SC_CELL_ZERO;
        if ((first + 1 == width || runs_on) && !keyed && (first > 0 || !reading->steps.path[0]))
            try_layout(self, SC_FORMAT_GROUPS, sc_one_column(SC_NO_COLUMN), sc_all_columns_from(first));
        for (int32_t owner = 0; runs_on && owner < SC_MIN(first, FIRST_COLUMNS); owner++)
            try_both_ways(self, sc_one_column(owner), sc_all_columns_from(first));
        for (int32_t owner = 0;
             owner < first && (first < FIRST_COLUMNS || headed || width <= PAIRED_COLUMNS / 2); owner++)
            try_both_ways(self, sc_one_column(owner), sc_one_column(first));
    }
    if (reading->steps.records > SC_RECORDS_ROWS || reading->steps.path[0] || headed)
        return;
    const int64_t skip = reading->steps.skip;
    reading->steps.skip = header->first_row ? table->line_numbers.items[header->first_row - 1] : skip;
    for (int32_t from = SC_LINES_FROM_1;
         sc_is_numeric(sc_kind(table, header->first_row, 0)) && from <= SC_LINES_FROM_0; from++)
        for (int32_t first = 0; first < 2; first++)
            try_layout(self, SC_FORMAT_ADJACENCY_LIST, sc_one_column(from), sc_all_columns_from(first));
    reading->steps.skip = skip;
}

static void try_rows(search *self, int32_t first, int32_t end, bool headed) {
    sc_header *header = &self->reading.header;
    sc_adopt_headings(&self->records.table, headed ? first - 1 : -1, header);
    header->first_row = first;
    header->end_row = end;
    header->familiar = headed;
    /* Under "students", the places of a JSON list stand for them, and are no head counts. */
    header->headings[0].plural &= !self->records.always_headed;
    try_layouts(self);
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
                 !strchr(sc_cell_text(table, row, sc_width(table, row) - 1).begin, ':') &&
                 !sc_cell_recurs(table, row, 0);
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
    const bool free_end = self->whole && table->whole && !given->skip_last && !reading->steps.path[0] &&
                          reading->steps.records != SC_RECORDS_COLUMNS;
    int32_t body_end = free_end ? notes : end;
    while (free_end && body_end > SC_MAX(end - 3, first + 2) &&
           (!is_like_the_body(table, body_end - 1) || sc_is_end_mark(table, body_end - 1) ||
            (sc_width(table, body_end - 1) == 2 &&
             sc_cell(table, body_end - 1, 0) == sc_cell(table, body_end - 1, 1))))
        body_end--;
    /* A section may follow its own count, and a title may be set apart by a blank line. */
    int64_t count = 0;
    if (!fixed && sc_width(table, 0) == 1 && sc_span_integer(sc_cell_text(table, 0, 0), &count) &&
        count > 1 && count + 2 < end) {
        const bool counted_again = sc_width(table, (int32_t)count + 1) == 1;
        if (counted_again)
            try_rows(self, 1, (int32_t)count + 1, false);
        try_rows(self, (int32_t)count + 1 + counted_again, end, false);
    }
    int32_t apart = 1;
    while (apart < SC_MIN(end / 2, MAX_TITLES) &&
           table->line_numbers.items[apart] == table->line_numbers.items[apart - 1] + 1)
        apart++;
    const int32_t starts[] = {first, first + 1, first + 2,
                              0,     1,         apart < SC_MIN(end / 2, MAX_TITLES) ? apart : first};
    for (size_t i = 0; i < (fixed ? 1 : SC_LENGTH(starts)); i++) {
        const int32_t above = starts[i] - 1;
        const bool counts = above >= 0 && above < table->rows && sc_width(table, above) <= 4 &&
                            sc_is_numeric(sc_kind(table, above, sc_width(table, above) - 1));
        const bool headed =
            fixed ? first : reading->steps.records <= SC_RECORDS_ROWS && could_be_headings(table, above);
        bool fresh =
            starts[i] < end && (starts[i] <= first || counts || (i == 1 && headed) || starts[i] == apart);
        for (size_t earlier = 0; earlier < i; earlier++)
            fresh &= starts[earlier] != starts[i] || (earlier == 2 && i == 5 && !counts);
        for (int32_t last = body_end; fresh && last <= end; last += SC_MAX(end - body_end, 1))
            try_rows(self, starts[i], last, headed);
    }
}

static void try_steps(search *self, const sc_file *file, json_t *root, sc_steps steps) {
    self->reading = (sc_reading){.steps = steps, .of_edges = self->given->rules.subject == SC_COLOR_EDGES};
    self->budget = CELLS_TO_JUDGE / (self->whole ? 1 : 8);
    const sumcolor_status status = sc_load_records(&self->records, file, root, &steps, false, NULL);
    self->failed |= status == SUMCOLOR_NO_MEMORY;
    if (!status && self->records.table.rows > 1 + (steps.records > SC_RECORDS_ROWS))
        try_trims(self);
    sc_free_records(&self->records);
}

/* Rooms, slots and the like; or the document itself, if its members are of different kinds. */
static bool is_beside_the_point(json_t *root, const char *path) {
    const sc_heading heading = sc_read_heading(sc_span_of(path));
    uint32_t kinds = 0;
    for (void *at = json_object_iter(root); at && strchr(".*", *path); at = json_object_iter_next(root, at)) {
        json_t *member = json_object_iter_value(at);
        kinds |= json_is_object(member)                      ? 1
                 : json_is_object(json_array_get(member, 0)) ? 2
                 : json_is_array(member)                     ? 4
                 : json_is_null(member)                      ? 0
                                                             : 8;
    }
    return heading.meaning >= SC_MEANS_DETAIL || kinds & (kinds - 1);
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
        self->path_handicap = paths.count > 1 && is_beside_the_point(root, steps.path) ? 8 : 0;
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
        ',', ';', '\t', '|', ':', '=', '#', SC_BLANKS, SC_NO_SEPARATOR, SC_PUNCTUATION, '\0'};
    const survey text = file->of_cells ? (survey){.breaks = 2} : survey_of(file);
    const bool chosen = given.separator || file->of_cells;
    int32_t odd = 0;
    for (const char *c = "()[]{}<>-="; *c; c++)
        odd = SC_MAX(odd, text.with[(int)*c]);
    if (!chosen && !given.records && sc_guess_dialect(file).link)
        try_steps(self, file, NULL, (sc_steps){.skip = given.skip, .records = SC_RECORDS_ROWS});
    for (const char *separator = chosen ? (char[]){(char)(given.separator ? given.separator : ','), '\0'}
                                        : SEPARATORS;
         *separator; separator++) {
        const int32_t with = *separator == SC_PUNCTUATION ? odd
                             : *separator == SC_BLANKS    ? text.with[' '] + text.with['\t']
                                                          : text.with[*separator & 127];
        const bool usual = 3 * with >= text.lines;
        for (int64_t records = SC_RECORDS_ROWS; records <= SC_RECORDS_BLOCKS; records++) {
            const bool plausible =
                records == SC_RECORDS_BLOCKS
                    ? text.breaks >= 2 && (chosen || with > 0 || *separator == SC_NO_SEPARATOR)
                : records == SC_RECORDS_COLUMNS ? chosen || (usual && strchr(",;\t|", *separator)) ||
                                                      (*separator == SC_BLANKS && text.lines == 2)
                                                : chosen || usual;
            sc_steps steps = given;
            steps.separator = (char)(chosen ? given.separator : *separator);
            steps.records = records;
            if (given.records ? records == given.records : plausible)
                try_steps(self, file, NULL, steps);
            /* A title above the headings of columns would become a name in the first. */
            steps.skip = 1;
            if (records == SC_RECORDS_COLUMNS && plausible && !given.skip && !given.records &&
                (with == text.lines - 1 || file->of_cells))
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
    if (!file->of_cells && !steps.separator && (steps.path[0] || sc_looks_like_literal(file)) &&
        !sc_parse_literal(file, &root, NULL))
        try_json(&self, file, root, steps);
    else if (!steps.path[0])
        try_text(&self, file, steps);
    json_decref(root);
    return !self.failed;
}
