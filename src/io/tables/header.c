#include "io/tables/header.h"

#include "io/settings.h"

enum { NEARBY_ROWS = 60 };

bool sc_cell_recurs(const sc_table *table, int32_t row, int32_t column) {
    const int32_t text = sc_cell(table, row, column);
    for (int32_t other = 0; text != SC_NO_TEXT && other < table->rows; other++)
        for (int32_t c = 0; other != row && c < sc_width(table, other); c++)
            /* Files that were joined together repeat their header. */
            if (sc_cell(table, other, c) == text && (c < 2 || sc_is_wordy(sc_kind(table, row, column))) &&
                !sc_rows_equal(table, row, other))
                return true;
    return false;
}

static bool row_recurs(const sc_table *table, int32_t row) {
    return sc_cell_recurs(table, row, 0) || sc_cell_recurs(table, row, 1);
}

/* The same for the rows that were not loaded. */
static bool recurs_further_on(const sc_table *table, int32_t row) {
    sc_records records;
    sc_records_open(&records, table->file, table->dialect, NULL);
    for (int64_t i = 0; !table->whole && sc_next_record(&records); i++)
        for (int32_t column = 0; i >= table->rows && column < 2; column++) {
            const sc_span name = sc_next_field(&records);
            const int32_t text = sc_names_find(&table->texts, name.begin, sc_span_length(name));
            if (text >= 0 && (text == sc_cell(table, row, 0) || text == sc_cell(table, row, 1)))
                return true;
        }
    return false;
}

bool sc_is_default_header(const sc_table *table, int32_t row, int32_t column) {
    for (int32_t c = column; c < sc_width(table, row); c++) {
        int64_t number = 0;
        if (!sc_span_integer(sc_cell_text(table, row, c), &number) || number != c - column)
            return false;
    }
    return sc_width(table, row) >= column + 2;
}

/* How many of the rows just under `row` have a number in the column, and how many a word. */
static void count_below(const sc_table *table, int32_t row, int32_t column, int32_t end_row,
                        int32_t count[2]) {
    count[0] = count[1] = 0;
    for (int32_t later = row + 1; later < SC_MIN(end_row, row + NEARBY_ROWS); later++) {
        count[0] += sc_is_numeric(sc_kind(table, later, column));
        count[1] += sc_is_wordy(sc_kind(table, later, column));
    }
}

static int32_t numbers_below(const sc_table *table, const sc_header *header, int32_t row, int32_t column) {
    int32_t count[2];
    count_below(table, row, column, header->end_row, count);
    return count[1] == 0 ? count[0] : 0;
}

/* R writes no heading over the row names. */
static bool lacks_corner(const sc_table *table, int32_t row) {
    const int32_t width = sc_width(table, row), end = SC_MIN(table->rows, row + NEARBY_ROWS);
    int64_t last = INT64_MIN, number = 0;
    for (int32_t later = row + 1; later < end; last = number, later++)
        if (sc_width(table, later) != width + 1 || !sc_span_integer(sc_cell_text(table, later, 0), &number) ||
            number <= last)
            return false;
    return width >= 2 && end > row + 1 &&
           (table->first_cells_quoted || sc_is_wordy(sc_kind(table, row + 1, 1)));
}

static void find_ends(const sc_table *table, sc_header *header) {
    const int32_t width = SC_MIN(sc_width(table, header->row) + header->shift, SC_JUDGED_COLUMNS);
    /* Where blanks separate, a heading of several words would put the later ones over the wrong columns. */
    const bool aligned = table->dialect.separator != SC_BLANKS ||
                         (header->row + 1 < table->rows && sc_width(table, header->row + 1) == width);
    for (int32_t a = 0; a < width; a++)
        for (int32_t b = 0; b < width; b++)
            if (header->source < 0 && (aligned || a + b == 1) &&
                sc_names_both_ends(&header->headings[a], &header->headings[b])) {
                header->source = a;
                header->target = b;
            }
}

void sc_shift_headings(sc_header *header) {
    memmove(header->headings + 1, header->headings, (SC_JUDGED_COLUMNS - 1) * sizeof *header->headings);
    header->headings[0] = header->headings[SC_JUDGED_COLUMNS];
    header->shift = 1;
}

void sc_adopt_headings(const sc_table *table, int32_t row, sc_header *header) {
    header->row = row;
    header->first_row = row + 1;
    header->shift = 0;
    header->source = header->target = -1;
    for (int32_t column = 0; column <= SC_JUDGED_COLUMNS; column++)
        header->headings[column] =
            sc_read_heading(sc_cell_text(table, column < SC_JUDGED_COLUMNS ? row : -1, column));
    if (row >= 0 && lacks_corner(table, row))
        sc_shift_headings(header);
    if (row >= 0)
        find_ends(table, header);
}

/* "Exam 1" over "Exam 7", or "K1" over "K5", is a vertex like the other. */
static bool resembles_data(const sc_table *table, const sc_header *header, int32_t column) {
    const int32_t nearby = header->row + 1 < table->rows ? header->row + 1 : header->row - 1;
    const sc_heading *own = &header->headings[column],
                     below = sc_read_heading(sc_cell_text(table, nearby, column));
    const bool same_words = own->meaning != SC_MEANS_NOTHING && own->meaning == below.meaning &&
                            strcmp(own->nouns, below.nouns) == 0;
    const bool same_stem = own->stem_length > 0 && strncmp(own->text, below.text, own->stem_length) == 0;
    return (own->ordinal >= 0 && (same_stem || same_words || (column < 2 && own->ordinal > 2))) ||
           (!own->pure && same_words);
}

static bool has_familiar_words(const sc_table *table, const sc_header *header) {
    int32_t known = 0, pure = 0, telling = 0, series = 0;
    for (int32_t column = 0; column < SC_JUDGED_COLUMNS; column++) {
        const sc_heading *heading = &header->headings[column];
        if (heading->text[0] == '\0' || resembles_data(table, header, column))
            continue;
        known += heading->meaning != SC_MEANS_NOTHING;
        pure += heading->meaning != SC_MEANS_NOTHING && heading->pure;
        telling +=
            heading->pure && (heading->meaning == SC_MEANS_LEARNER ||
                              (heading->meaning == SC_MEANS_NEIGHBOUR && column == 1 && heading->plural));
        for (int32_t other = 0; other < column; other++)
            series +=
                sc_same_series(heading, &header->headings[other]) &&
                heading->ordinal + header->headings[other].ordinal <= 3 &&
                (heading->stem_length > 2 ||
                 sc_span_among((sc_span){heading->text, heading->text + heading->stem_length}, "v x id"));
    }
    const int32_t filled = sc_filled(table, header->row);
    const bool prose = table->dialect.separator == SC_BLANKS && header->row + 1 < table->rows &&
                       filled > table->widest - (filled == table->widest) &&
                       filled > sc_width(table, header->row + 1);
    if (filled == 1)
        return pure == 1 && sc_width(table, header->row) == 2;
    return !prose && (series > 0 || telling > 0 || (known >= 2 && pure > 0));
}

/* As in "Vertices: 4", whose number may well be a vertex too. */
static bool ends_in_colon(sc_span text) {
    return text.begin < text.end && text.end[-1] == ':';
}

static bool could_be_titles(const sc_table *table, int32_t count) {
    for (int32_t row = 0; row < count; row++)
        if (ends_in_colon(sc_cell_text(table, row, 0)) ? sc_cell_recurs(table, row, 0)
                                                       : row_recurs(table, row))
            return false;
    return true;
}

int32_t sc_column_headed(const sc_table *table, int32_t row, sc_span name) {
    const int32_t exact = sc_names_find(&table->texts, name.begin, sc_span_length(name));
    const sc_heading wanted = sc_read_heading(name);
    int32_t found = -1;
    for (int32_t column = row < 0 ? -1 : sc_width(table, row) - 1; column >= 0; column--) {
        const bool alike = wanted.text[0] &&
                           strcmp(sc_read_heading(sc_cell_text(table, row, column)).text, wanted.text) == 0;
        if ((exact >= 0 && sc_cell(table, row, column) == exact) ||
            (alike && (found < 0 || sc_cell(table, row, found) != exact)))
            found = column;
    }
    return found;
}

/* A heading with a comma in it is written in quotes. */
void sc_split_columns(const char *columns, sc_span parts[2]) {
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

static bool is_named_by(const sc_table *table, int32_t row, const char *columns) {
    sc_span parts[2];
    sc_split_columns(columns, parts);
    for (int32_t i = 0; i < 2; i++)
        if (!sc_span_integer(parts[i], &(int64_t){0}) && sc_column_headed(table, row, parts[i]) >= 0)
            return true;
    return false;
}

static bool find_familiar_row(const sc_table *table, const char *columns, sc_header *header) {
    for (int32_t row = 0; row < SC_MIN(table->rows, SC_MAX_TITLES); row++) {
        /* Edges of numbers, once begun, are never titles. */
        if (sc_is_numeric(sc_kind(table, row, 0)) && sc_is_numeric(sc_kind(table, row, 1)))
            return false;
        sc_adopt_headings(table, row, header);
        if (is_named_by(table, row, columns))
            return true;
        const bool fixed_words = header->source >= 0;
        if (!fixed_words && !has_familiar_words(table, header))
            continue;
        if ((fixed_words && row == 0) || (could_be_titles(table, row) && !row_recurs(table, row)))
            return true;
    }
    return false;
}

/* 101A is a name, though it is no number. */
static bool could_be_title_word(const sc_table *table, int32_t row, int32_t column) {
    const char *text = sc_cell_text(table, row, column).begin;
    return sc_is_wordy(sc_kind(table, row, column)) &&
           (!sc_is_digit(*text) || sc_filled(table, row) != sc_filled(table, table->rows - 1));
}

/* The rows of words above a table of numbers. They must be few beside it, or they may be vertices too. */
static int32_t rows_above_numbers(const sc_table *table, const sc_header *header) {
    int32_t count = 0;
    for (int32_t row = 0; row < SC_MIN(header->end_row, SC_MAX_TITLES); row++)
        if (could_be_title_word(table, row, 0) || could_be_title_word(table, row, 1))
            count = row + 1;
    const int32_t numbers =
        SC_MIN(numbers_below(table, header, count - 1, 0), numbers_below(table, header, count - 1, 1));
    const bool few = numbers >= count || (numbers > 0 && sc_filled(table, 0) != 2);
    return count > 0 && few && could_be_titles(table, count) ? count : 0;
}

static bool stands_out(const sc_table *table, const sc_header *header, int32_t row) {
    enum { ENOUGH_ROWS = 3 };
    int32_t below[2];
    count_below(table, row, 1, header->end_row, below);
    if (sc_cell(table, row, 0) == SC_NO_TEXT && sc_width(table, row) >= 3 &&
        sc_cell(table, row + 1, 0) != SC_NO_TEXT)
        return true;
    if (sc_is_default_header(table, row, 0) && below[0] == 0 && below[1] > 0)
        return !sc_cell_recurs(table, row, 0) || sc_is_numeric(sc_kind(table, row + 1, 0));
    for (int32_t column = 0; column < SC_MIN(sc_width(table, row), SC_JUDGED_COLUMNS); column++)
        if (could_be_title_word(table, row, column) &&
            numbers_below(table, header, row, column) >= (column < 2 ? ENOUGH_ROWS : 1))
            return !row_recurs(table, row);
    return lacks_corner(table, row);
}

static sumcolor_status ask_for_header(const sc_table *table, const char *alternatives) {
    return SC_BAD_TABLE(table, "its first row could be %s", alternatives);
}

/* A lone name at the top is a title if it reads like one, and a vertex if others stand alone too. */
static sumcolor_status judge_lone_names(const sc_table *table, int32_t count, sc_header *header) {
    bool others_alone = false, others_have_blanks = false;
    for (int32_t row = count; row < header->end_row; row++) {
        others_alone |= sc_filled(table, row) == 1;
        others_have_blanks |= strchr(sc_cell_text(table, row, 0).begin, ' ') != NULL;
    }
    const sc_span first = sc_cell_text(table, 0, 0);
    const sc_heading words = sc_read_heading(first);
    if ((strchr(first.begin, ' ') && !others_have_blanks) || strchr(first.begin, ':') ||
        words.meaning == SC_MEANS_NEIGHBOUR ||
        (words.meaning && words.pure && words.ordinal < 0 && !others_alone))
        header->first_row = count;
    else if (!others_alone && !sc_is_numeric(sc_kind(table, 0, 0)))
        return ask_for_header(table, "a vertex with no edge or a title");
    return SUMCOLOR_OK;
}

/* The few rows above a table's only blank line, if their names do not come again. */
static int32_t rows_set_apart(const sc_table *table) {
    const int32_t *line = table->line_numbers.items;
    int32_t count = 0;
    for (int32_t row = 1; row < table->rows; row++)
        if (line[row] > line[row - 1] + 1)
            count = count || row > SC_MAX_TITLES || 2 * row > table->rows ? -1 : row;
    return count > 0 && !sc_is_numeric(sc_kind(table, 0, 0)) && could_be_titles(table, count) ? count : 0;
}

static bool has_digits(const sc_table *table, int32_t row, int32_t column) {
    return strpbrk(sc_cell_text(table, row, column).begin, "0123456789") &&
           sc_is_wordy(sc_kind(table, row, column));
}

static sumcolor_status judge_unfamiliar_rows(const sc_table *table, int64_t wanted, sc_header *header) {
    const bool by_blanks = table->dialect.separator == SC_BLANKS || table->dialect.link;
    int32_t row = 0;
    while (row < SC_MAX_TITLES && row + 1 < header->end_row && sc_filled(table, row) == 1 &&
           sc_cell(table, row, 0) != SC_NO_TEXT &&
           (!by_blanks || (table->dialect.link && !strstr(table->dialect.link, ":"))) &&
           !row_recurs(table, row))
        row++;
    const int32_t above = rows_above_numbers(table, header);
    const bool found = above > 0 || stands_out(table, header, row);
    if (above > 0 && wanted != SC_HEADER_YES && has_digits(table, above - 1, 0) &&
        has_digits(table, above - 1, 1) && sc_filled(table, above - 1) == sc_filled(table, above))
        return ask_for_header(table, "an edge or the names of the columns");
    if (found || wanted == SC_HEADER_YES) {
        sc_adopt_headings(table,
                          above > 0                          ? above - 1
                          : found || !row_recurs(table, row) ? row
                                                             : SC_MAX(row - 1, 0),
                          header);
        header->familiar = wanted == SC_HEADER_YES || sc_cell(table, header->row, 0) == SC_NO_TEXT ||
                           sc_is_default_header(table, header->row, 0);
        return SUMCOLOR_OK;
    }
    const bool words = !sc_is_numeric(sc_kind(table, row, 0)) && !sc_is_numeric(sc_kind(table, row, 1));
    if (rows_set_apart(table) > row)
        return ask_for_header(table, "an edge or a title");
    if (words && !by_blanks && !sc_is_digit(*sc_cell_text(table, row, 0).begin) &&
        row + 1 < header->end_row && !row_recurs(table, row) && !recurs_further_on(table, row))
        return ask_for_header(table, "an edge or the names of the columns");
    return row > 0 ? judge_lone_names(table, row, header) : SUMCOLOR_OK;
}

sumcolor_status sc_find_header(const sc_table *table, int64_t wanted, const char *columns,
                               sc_header *header) {
    const int32_t last = table->rows - 1;
    const bool ends_in_totals = table->whole && last > 1 && sc_says_total(sc_cell_text(table, last, 0)) &&
                                !sc_is_wordy(sc_kind(table, last, 1)) && !sc_cell_recurs(table, last, 0);
    header->end_row = table->rows - (ends_in_totals && wanted != SC_HEADER_NO);
    header->familiar = wanted != SC_HEADER_NO && find_familiar_row(table, columns, header);
    if (header->familiar)
        return SUMCOLOR_OK;
    sc_adopt_headings(table, -1, header);
    return wanted == SC_HEADER_NO || table->rows == 0 ? SUMCOLOR_OK
                                                      : judge_unfamiliar_rows(table, wanted, header);
}

sc_quote sc_name_column(const sc_table *table, const sc_header *header, int32_t column) {
    sc_quote name;
    const sc_span text = sc_cell_text(table, header->row, column - header->shift);
    if (sc_span_length(text) > 0 && !sc_is_numeric(sc_kind_of_text(text)))
        snprintf(name.text, sizeof name.text, "'%.60s'", sc_quote_span(text).text);
    else
        snprintf(name.text, sizeof name.text, "column %d", sc_column_number(table, column));
    return name;
}
