#include "io/readings/flags.h"

#include <stdlib.h>

static const struct {
    const char *word;
    char character;
} SPELT[] = {{"blank", ' '},
             {"tab", '\t'},
             {"newline", SC_NO_SEPARATOR},
             {"none", SC_NO_SEPARATOR},
             {"punctuation", SC_PUNCTUATION}};

/* Such as 2-, 2-4 or 2+4+6-. */
static bool is_range(sc_span text) {
    return text.begin < text.end && sc_is_digit(*text.begin) &&
           strspn(text.begin, "0123456789+-") >= sc_span_length(text) &&
           strspn(text.begin, "0123456789") < sc_span_length(text);
}

bool sc_has_steps(const sc_input_settings *settings) {
    sc_span parts[2];
    sc_split_columns(settings->columns, parts);
    return settings->skip || settings->skip_last || settings->records || settings->vertices ||
           settings->fill || settings->separator[0] || settings->split[0] || settings->ignore[0] ||
           settings->path[0] || is_range(parts[0]) || is_range(parts[1]) ||
           sc_span_among(parts[0], "line0 line1");
}

bool sc_is_exact(const sc_input_settings *settings) {
    return sc_is_list_format(settings->format) && sc_has_steps(settings);
}

static char spelt_character(const char *text) {
    for (size_t i = 0; i < SC_LENGTH(SPELT); i++)
        if (strcmp(text, SPELT[i].word) == 0)
            return SPELT[i].character;
    return '\0';
}

sumcolor_status sc_parse_steps(const sc_input_settings *settings, sc_steps *steps, sumcolor_error *error) {
    *steps = (sc_steps){.skip = settings->skip,
                        .records = settings->records,
                        .separator = spelt_character(settings->separator)};
    if (!steps->separator && (strlen(settings->separator) > 1 || settings->separator[0] == '"'))
        return SC_BAD_INPUT(
            error, "--separator takes one character, or tab, blank, punctuation or none; not '%.40s'",
            settings->separator);
    if (strlen(settings->path) >= SC_PATH_SIZE || strlen(settings->split) >= SC_SHORT_TEXT_SIZE ||
        strlen(settings->ignore) >= SC_SHORT_TEXT_SIZE)
        return SC_BAD_INPUT(error, "--path takes under %d bytes, and --split and --ignore under %d",
                            SC_PATH_SIZE, SC_SHORT_TEXT_SIZE);
    steps->separator = (char)(steps->separator ? steps->separator : settings->separator[0]);
    memcpy(steps->path, settings->path, strlen(settings->path));
    return SUMCOLOR_OK;
}

static bool parse_ranges(const sc_table *table, sc_span text, sc_columns *columns) {
    *columns = sc_one_column(SC_NO_COLUMN);
    for (char *at = (char *)text.begin; at < text.end; at += *at == '+') {
        const int64_t first = sc_is_digit(*at) ? strtoll(at, &at, 10) - 1 - table->margin : INT64_MAX;
        const int64_t last = *at != '-'           ? first
                             : sc_is_digit(*++at) ? strtoll(at, &at, 10) - 1 - table->margin
                                                  : SC_LAST_COLUMN;
        if (first < -table->margin || first >= table->widest || last < SC_MAX(first, 0) ||
            (columns->first >= 0 && (first <= columns->last || first >= SC_JUDGED_COLUMNS)))
            return false;
        columns->gaps |=
            columns->first < 0 ? 0 : sc_columns_from(columns->last + 1) & ~sc_columns_from((int32_t)first);
        columns->first = columns->first < 0 ? (int32_t)SC_MAX(first, 0) : columns->first;
        columns->last = (int32_t)SC_MIN(last, SC_LAST_COLUMN);
    }
    return true;
}

static bool parse_columns(const sc_table *table, const sc_header *header, sc_span text, sc_columns *columns) {
    const int32_t headed = sc_column_headed(table, header->row, text);
    if (sc_span_among(text, "line0 line1"))
        *columns = sc_one_column(text.end[-1] == '0' ? SC_LINES_FROM_0 : SC_LINES_FROM_1);
    else if (!((is_range(text) || sc_span_integer(text, &(int64_t){0})) &&
               parse_ranges(table, text, columns)))
        *columns = sc_one_column(headed < 0 ? SC_NO_COLUMN : headed + header->shift);
    return columns->first != SC_NO_COLUMN;
}

sumcolor_status sc_parse_sides(const sc_input_settings *settings, const sc_table *table,
                               sc_reading *reading) {
    const sc_columns *sides = reading->sides;
    sc_span parts[2];
    sc_split_columns(settings->columns, parts);
    const bool one = settings->format == SC_FORMAT_GROUPS && !*parts[1].begin;
    if (!one && (!*parts[1].begin || (parts[1].begin[-1] != '"' && strchr(parts[1].begin, ','))))
        return SC_BAD_TABLE(
            table,
            "--columns takes two headings, numbers or ranges, as in 'student,exam' or '1,2-', not '%.60s'",
            settings->columns);
    reading->sides[0] = sc_one_column(SC_NO_COLUMN);
    for (int32_t i = 0; i < 2 - one; i++)
        if (!parse_columns(table, &reading->header, parts[i], &reading->sides[i + one]) ||
            (i + one == 1 && sides[1].first < 0))
            return SC_BAD_TABLE(table, "--columns: it has no column '%s'; its %d columns go from %s to %s",
                                sc_quote_span(parts[i]).text, table->widest,
                                sc_name_column(table, &reading->header, 0).text,
                                sc_name_column(table, &reading->header, SC_MAX(table->widest - 1, 0)).text);
    return sc_is_among(sides[0], sides[1].first) || sc_is_among(sides[1], sides[0].first)
               ? SC_BAD_TABLE(table, "--columns %.60s names a column twice", settings->columns)
               : SUMCOLOR_OK;
}

void sc_parse_split(const sc_input_settings *settings, sc_reading *reading) {
    const char split = spelt_character(settings->split);
    snprintf(reading->split, sizeof reading->split, "%.99s", split ? (char[]){split, '\0'} : settings->split);
}

/* Without --columns, the place of an item in a JSON list is no vertex of a group or an edge. */
sumcolor_status sc_parse_reading(const sc_input_settings *settings, const sc_table *table, bool headed,
                                 sc_reading *reading) {
    const bool groups = settings->format == SC_FORMAT_GROUPS, edges = settings->format == SC_FORMAT_EDGE_LIST;
    const int32_t first =
        headed && (groups || (edges && table->widest > 2)) && sc_span_is(sc_cell_text(table, 1, 0), "0");
    sc_span parts[2];
    sc_split_columns(settings->columns, parts);
    for (int32_t i = 0; i < 2; i++)
        headed |= *parts[i].begin && !is_range(parts[i]) && !sc_span_integer(parts[i], &(int64_t){0}) &&
                  !sc_span_among(parts[i], "line0 line1");
    sc_adopt_headings(table, table->rows > 0 && (headed || settings->header == SC_HEADER_YES) ? 0 : -1,
                      &reading->header);
    reading->header.familiar = true;
    reading->header.end_row = (int32_t)SC_MAX(table->rows - settings->skip_last, reading->header.first_row);
    reading->format = (sc_format)settings->format;
    reading->sides[0] = sc_one_column(groups ? SC_NO_COLUMN : first);
    reading->sides[1] = edges ? sc_one_column(first + 1) : sc_all_columns_from(groups ? first : 1);
    reading->fill = settings->fill;
    reading->vertices = (int32_t)settings->vertices;
    sc_parse_split(settings, reading);
    snprintf(reading->ignore, sizeof reading->ignore, "%.99s", settings->ignore);
    const sumcolor_status status =
        settings->columns[0] ? sc_parse_sides(settings, table, reading) : SUMCOLOR_OK;
    reading->format =
        groups && reading->sides[0].first != SC_NO_COLUMN ? SC_FORMAT_MEMBERSHIPS : reading->format;
    return status;
}

static void spell_character(char character, bool between_cells, char *text) {
    memcpy(text, (char[]){character, '\0'}, 2);
    for (size_t i = 0; i < SC_LENGTH(SPELT); i++)
        if (SPELT[i].character == character && strcmp(SPELT[i].word, between_cells ? "newline" : "none") != 0)
            memcpy(text, SPELT[i].word, strlen(SPELT[i].word) + 1);
}

static void spell_columns(const sc_table *table, sc_columns columns, char *text) {
    enum { ROOM = 32 };
    if (columns.first < SC_NO_COLUMN)
        snprintf(text + strlen(text), ROOM, "line%d", columns.first == SC_LINES_FROM_1);
    for (int32_t first = columns.first, last; first >= 0; first = last < columns.last ? last + 1 : -1) {
        while (!sc_is_among(columns, first))
            first++;
        const sc_column_set later_gaps = columns.gaps & sc_columns_from(first);
        last = later_gaps ? __builtin_ctz(later_gaps) - 1 : columns.last;
        snprintf(text + strlen(text), ROOM, "%s%d%s", first > columns.first ? "+" : "",
                 sc_column_number(table, first), last > first ? "-" : "");
        if (last > first && last < SC_LAST_COLUMN)
            snprintf(text + strlen(text), ROOM, "%d", sc_column_number(table, last));
    }
}

void sc_write_reading(const sc_reading *reading, const sc_table *table, bool headed,
                      sc_input_settings *settings) {
    const sc_steps *steps = &reading->steps;
    const bool has_headings = reading->header.row >= 0 && !reading->header.shift;
    const int32_t top = reading->header.first_row - has_headings;
    const bool by_lines = reading->sides[0].first < SC_NO_COLUMN;
    *settings =
        (sc_input_settings){.format = reading->format,
                            .index = settings->index,
                            .rules = settings->rules,
                            .for_spread = settings->for_spread,
                            .keeps_zeros = settings->keeps_zeros,
                            .edges = settings->edges,
                            .spellings = settings->spellings,
                            .header = headed         ? SC_HEADER_AUTO
                                      : has_headings ? SC_HEADER_YES
                                                     : SC_HEADER_NO,
                            .skip = top == 0 || by_lines ? steps->skip : table->line_numbers.items[top] - 1,
                            .skip_last = table->rows - reading->header.end_row,
                            .records = headed ? SC_RECORDS_AUTO : SC_MAX(steps->records, SC_RECORDS_ROWS),
                            .vertices = reading->vertices,
                            .fill = reading->fill};
    spell_character(steps->separator, true, settings->separator);
    spell_character(reading->split[0], false, settings->split);
    if (strlen(reading->split) > 1)
        memcpy(settings->split, reading->split, sizeof reading->split);
    memcpy(settings->ignore, reading->ignore, sizeof reading->ignore);
    memcpy(settings->path, steps->path, sizeof steps->path);
    if (reading->format != SC_FORMAT_GROUPS) {
        spell_columns(table, reading->sides[0], settings->columns);
        settings->columns[strlen(settings->columns)] = ',';
    }
    spell_columns(table, reading->sides[1], settings->columns);
}

typedef struct speller {
    sc_offered_reading *offered;
    size_t words, used;
} speller;

static void add_word(speller *self, const char *word) {
    sc_offered_reading *offered = self->offered;
    const bool plain =
        word[strspn(word, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_,./:")] == '\0' &&
        strlen(word) + sc_is_digit(*word) > 1;
    size_t length = strlen(offered->description);
    if (self->used + strlen(word) >= sizeof offered->words ||
        length + 4 * strlen(word) + 4 >= sizeof offered->description)
        return;
    offered->flags[self->words++] = memcpy(offered->words + self->used, word, strlen(word) + 1);
    self->used += strlen(word) + 1;
    length += (size_t)snprintf(offered->description + length, 3, "%s%s", length ? " " : "", plain ? "" : "'");
    for (; *word; word++)
        length += (size_t)snprintf(offered->description + length, 5, *word == '\'' ? "'\\''" : "%c", *word);
    snprintf(offered->description + length, 2, "%s", plain ? "" : "'");
}

static void add_flag(speller *self, const char *flag, const char *value) {
    if (!value[0])
        return;
    add_word(self, flag);
    add_word(self, value);
}

static void add_number(speller *self, const char *flag, int64_t number) {
    char digits[24];
    snprintf(digits, sizeof digits, "%lld", (long long)number);
    add_flag(self, flag, number ? digits : "");
}

void sc_spell_flags(const sc_input_settings *settings, sc_offered_reading *offered) {
    speller self = {.offered = memset(offered, 0, sizeof *offered)};
    offered->shown = (sumcolor_reading){.flags = offered->flags, .description = offered->description};
    add_flag(&self, "--format", settings->format ? sc_format_names[settings->format] : "");
    add_flag(&self, "--path", settings->path);
    add_flag(&self, "--columns", settings->columns);
    add_flag(&self, "--records", settings->records ? sc_record_names[settings->records] : "");
    add_flag(&self, "--separator", settings->separator);
    add_flag(&self, "--split", settings->split);
    add_flag(&self, "--header",
             settings->header == SC_HEADER_AUTO  ? ""
             : settings->header == SC_HEADER_YES ? "yes"
                                                 : "no");
    add_number(&self, "--skip", settings->skip);
    add_number(&self, "--skip-last", settings->skip_last);
    add_flag(&self, "--ignore", settings->ignore);
    add_number(&self, "--vertices", settings->vertices);
    if (settings->fill)
        add_word(&self, "--fill");
}
