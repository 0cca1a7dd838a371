#include "io/readings/flags.h"

#include "io/tables/header.h"

static const struct {
    const char *word;
    char character;
} SPELT[] = {{"blank", ' '},
             {"tab", '\t'},
             {"newline", SC_NO_SEPARATOR},
             {"none", SC_NO_SEPARATOR},
             {"punctuation", SC_PUNCTUATION}};

static bool is_range(sc_span text) {
    const size_t digits = strspn(text.begin, "0123456789");
    return digits > 0 && digits < sc_span_length(text) && text.begin[digits] == '-' &&
           digits + 1 + strspn(text.begin + digits + 1, "0123456789") >= sc_span_length(text);
}

static void split_columns(const char *columns, sc_span parts[2]) {
    const char *close = *columns == '"' ? strchr(columns + 1, '"') : NULL,
               *end = close ? close + 1 : columns + strcspn(columns, ",");
    parts[0] = (sc_span){columns, end};
    parts[1] = sc_span_of(end + (*end == ','));
    for (int32_t i = 0; i < 2; i++) {
        parts[i] = sc_span_trim(parts[i]);
        const bool quoted = sc_span_length(parts[i]) >= 2 && *parts[i].begin == '"';
        parts[i] = (sc_span){parts[i].begin + quoted, parts[i].end - quoted};
    }
}

bool sc_has_steps(const sc_input_settings *settings) {
    sc_span parts[2];
    split_columns(settings->columns, parts);
    return settings->skip || settings->skip_last || settings->records || settings->vertices ||
           settings->fill || settings->separator[0] || settings->split[0] || settings->ignore[0] ||
           settings->path[0] || is_range(parts[0]) || is_range(parts[1]) ||
           sc_span_among(parts[0], "line0 line1");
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

/* Sets `headed` if it finds them by a heading. */
static bool parse_columns(const sc_table *table, sc_span text, sc_columns *columns, bool *headed) {
    const char *dash = is_range(text) ? strchr(text.begin, '-') : text.end;
    int64_t first = 0, last = SC_LAST_COLUMN;
    if (sc_span_among(text, "line0 line1")) {
        columns->first = columns->last = text.end[-1] == '0' ? SC_LINES_FROM_0 : SC_LINES_FROM_1;
        return true;
    }
    if (!sc_span_integer((sc_span){text.begin, dash}, &first)) {
        columns->first = columns->last = sc_column_headed(table, 0, text);
        *headed = true;
        return columns->first >= 0;
    }
    last = dash == text.end                                                               ? first
           : dash + 1 < text.end && sc_span_integer((sc_span){dash + 1, text.end}, &last) ? last
                                                                                          : SC_LAST_COLUMN;
    if (first < 1 || first > table->margin + table->widest || last < first || last <= table->margin)
        return false;
    *columns = (sc_columns){(int32_t)SC_MAX(first - 1 - table->margin, 0),
                            last >= SC_LAST_COLUMN ? SC_LAST_COLUMN : (int32_t)last - 1 - table->margin};
    return true;
}

sumcolor_status sc_parse_reading(const sc_input_settings *settings, const sc_table *table, bool headed,
                                 sc_reading *reading) {
    const bool groups = settings->format == SC_FORMAT_GROUPS;
    const char split = spelt_character(settings->split);
    sc_span parts[2];
    split_columns(settings->columns, parts);
    reading->format = (sc_format)settings->format;
    reading->header = headed || settings->header == SC_HEADER_YES;
    reading->sides[0] = groups ? (sc_columns){SC_NO_COLUMN, SC_NO_COLUMN} : (sc_columns){0, 0};
    reading->sides[1] = (sc_columns){!groups, settings->format == SC_FORMAT_EDGE_LIST ? 1 : SC_LAST_COLUMN};
    for (int32_t i = 0; settings->columns[0] && i < 2 - groups; i++)
        if (!parse_columns(table, parts[i], &reading->sides[i + groups], &reading->header) ||
            reading->sides[1].first < 0 || (groups && *parts[1].begin))
            return SC_BAD_TABLE(table, "--columns takes %s among its %d columns, such as %s; not '%.60s'",
                                groups ? "one range" : "two headings, numbers or ranges",
                                table->margin + table->widest, groups ? "2-" : "1,2-", settings->columns);
    if (reading->sides[0].first >= 0 && reading->sides[0].first <= reading->sides[1].last &&
        reading->sides[1].first <= reading->sides[0].last)
        return SC_BAD_TABLE(table, "--columns %.60s names a column twice", settings->columns);
    reading->first_row = SC_MIN(reading->header, table->rows);
    reading->end_row = (int32_t)SC_MAX(table->rows - settings->skip_last, reading->first_row);
    reading->fill = settings->fill;
    reading->vertices = (int32_t)settings->vertices;
    snprintf(reading->split, sizeof reading->split, "%.99s", split ? (char[]){split, '\0'} : settings->split);
    snprintf(reading->ignore, sizeof reading->ignore, "%.99s", settings->ignore);
    return SUMCOLOR_OK;
}

static void spell_character(char character, bool between_cells, char *text) {
    memcpy(text, (char[]){character, '\0'}, 2);
    for (size_t i = 0; i < SC_LENGTH(SPELT); i++)
        if (SPELT[i].character == character && strcmp(SPELT[i].word, between_cells ? "newline" : "none") != 0)
            memcpy(text, SPELT[i].word, strlen(SPELT[i].word) + 1);
}

static void spell_columns(const sc_table *table, sc_columns columns, char *text) {
    enum { ROOM = 32 };
    text += strlen(text);
    if (columns.first < SC_NO_COLUMN)
        snprintf(text, ROOM, "line%d", columns.first == SC_LINES_FROM_1);
    else if (columns.last == SC_LAST_COLUMN || columns.last == columns.first)
        snprintf(text, ROOM, columns.last == columns.first ? "%d" : "%d-",
                 sc_column_number(table, columns.first));
    else
        snprintf(text, ROOM, "%d-%d", sc_column_number(table, columns.first),
                 sc_column_number(table, columns.last));
}

void sc_write_reading(const sc_reading *reading, const sc_table *table, bool headed,
                      sc_input_settings *settings) {
    const sc_steps *steps = &reading->steps;
    const int32_t top = reading->first_row - reading->header;
    const bool by_lines = reading->sides[0].first < SC_NO_COLUMN;
    *settings =
        (sc_input_settings){.format = reading->format,
                            .index = settings->index,
                            .rules = settings->rules,
                            .header = headed            ? SC_HEADER_AUTO
                                      : reading->header ? SC_HEADER_YES
                                                        : SC_HEADER_NO,
                            .skip = top == 0 || by_lines ? steps->skip : table->line_numbers.items[top] - 1,
                            .skip_last = table->rows - reading->end_row,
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
