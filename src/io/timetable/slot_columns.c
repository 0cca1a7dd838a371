#include "io/timetable/slot_columns.h"

#include "io/text/spelling.h"

/* Without headings, a row has a name, a day and seats at most. */
enum { UNHEADED_COLUMNS = 3 };

static const sc_slot_columns NO_COLUMNS = {-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1};

/* A weekday comes round again, and a date does not. */
static const sc_role SEATS = {"seats", "seats capacity", {SC_MEANING(SIZE)}},
                     DAY = {"days", "date", {SC_MEANING(DATE), SC_MEANING(DAY)}},
                     LENGTH = {"lengths", "length duration minutes", {SC_MEANING(DURATION)}},
                     SLOTS = {"slots", "slot", {0}};

/* Several columns may name a slot, and the plainest is taken. */
static int32_t find_names(const sc_side_table *side) {
    static const char *const WORDS[] = {"name label", "slot timeslot period sitting session", "time start",
                                        "id code color colour", NULL};
    for (size_t i = 0; i < SC_LENGTH(WORDS); i++)
        for (int32_t column = 0; column < (WORDS[i] ? SC_JUDGED_COLUMNS : 1); column++) {
            const sc_meaning meaning = side->header.headings[column].meaning;
            const bool of_another = !((SC_MEANING(NOTHING) | SC_MEANING(ID) | SC_MEANING(LABEL) |
                                       SC_MEANING(ACTIVITY) | SC_MEANING(TIME) | SC_MEANING(COLOR)) >>
                                          meaning &
                                      1);
            if (!(side->used & sc_column_bit(column)) && !of_another &&
                (!WORDS[i] || sc_mentions(sc_cell_text(&side->table, side->header.row, column), WORDS[i])))
                return column;
        }
    return -1;
}

/* The first free column whose heading has one of the words, and one of the `also` unless that is NULL. */
static int32_t take_mention(sc_side_table *side, const char *words, const char *also) {
    for (int32_t column = 0; column < SC_MIN(side->table.widest, SC_JUDGED_COLUMNS); column++) {
        const sc_span heading = sc_cell_text(&side->table, side->header.row, column - side->header.shift);
        if (!(side->used & sc_column_bit(column)) && sc_mentions(heading, words) &&
            (!also || sc_mentions(heading, also)))
            return sc_use_column(side, column);
    }
    return -1;
}

/* "Room" and "room number" name one. */
static int32_t take_room_count(sc_side_table *side) {
    const int32_t column = take_mention(side, "rooms tracks", NULL);
    return column >= 0 ? column : take_mention(side, "room exam track", "count max maximum available num");
}

static sumcolor_status lay_by_headings(sc_side_table *side, sc_slot_columns *at) {
    sumcolor_status status = sc_take_column(side, &sc_cost_role, &at->cost);
    status = status ? status : sc_take_column(side, &SEATS, &at->seats);
    at->end_date = take_mention(side, SC_END_WORDS, "date");
    at->end = take_mention(side, SC_END_WORDS, NULL);
    at->end = at->end < 0 ? at->end_date : at->end;
    at->rooms = take_room_count(side);
    status = status ? status : sc_take_column(side, &LENGTH, &at->length);
    status = status ? status : sc_take_column(side, &DAY, &at->day);
    at->weekday = take_mention(side, "day weekday", NULL);
    at->week = take_mention(side, "week", NULL);
    at->name = find_names(side);
    at->start = take_mention(side, SC_START_WORDS, NULL);
    at->start = at->start < 0 ? take_mention(side, "time datetime when zeit uhrzeit", NULL) : at->start;
    at->name = sc_use_column(side, at->name < 0 ? at->start : at->name);
    at->session = take_mention(side, "slot timeslot period sitting session", NULL);
    const sc_heading *first = &side->header.headings[0];
    const bool of_rooms = first->meaning == SC_MEANS_ROOM && at->day < 0 &&
                          (at->name < 0 || side->header.headings[at->name].meaning <= SC_MEANS_LABEL);
    if (!status && of_rooms)
        return SC_BAD_ROW(&side->table, side->header.row, "%s",
                          "these are rooms; --slots takes a row for each time at which exams can be held");
    return status || at->name >= 0 || at->day >= 0 || side->used & 1 ? status : sc_refuse_lack(side, &SLOTS);
}

/* Days are counted off in order, and seats seldom are. */
static bool holds_seats(const sc_table *table, int32_t first_row, int32_t column) {
    int64_t last = 0, number = 0;
    bool counts_days = true;
    for (int32_t row = first_row; row < table->rows; row++, last = number) {
        if (sc_kind(table, row, column) > SC_CELL_MISSING && !sc_is_numeric(sc_kind(table, row, column)))
            return false;
        counts_days &= sc_whole_number(sc_cell_text(table, row, column), &number) && number >= last &&
                       (row > first_row || number <= 1) && number <= last + 3;
    }
    return !counts_days;
}

/* The last row of headings, under any titles and further headings; or -1. */
static int32_t find_headings(const sc_table *table) {
    int32_t found = -1;
    for (int32_t row = 0; row < SC_MIN(table->rows, SC_MAX_TITLES); row++) {
        const bool title = 2 * sc_filled(table, row) <= table->widest;
        if (!title && !sc_has_headings(table, row))
            break;
        found = title ? found : row;
        if (sc_filled(table, row) == table->widest && row + 1 < table->rows &&
            sc_width(table, row + 1) == table->widest)
            break;
    }
    return found;
}

static bool holds_a_time(const sc_table *table, int32_t column) {
    sc_moment moment;
    return sc_parse_moment(sc_cell_text(table, 0, column), SC_ANY_ORDER, &moment) && moment.start >= 0 &&
           !moment.date.month && !moment.weekday;
}

/* Rows of a day, a start and perhaps an end need no headings. */
static bool lay_by_times(sc_side_table *side, sc_slot_columns *at) {
    const sc_table *table = &side->table;
    if (table->widest < 2 || holds_a_time(table, 0) || !holds_a_time(table, 1) ||
        table->widest > 2 + holds_a_time(table, 2))
        return false;
    sc_begin_data(side, 0);
    side->used = ~sc_columns_from(table->widest);
    at->day = 0;
    at->name = at->start = 1;
    at->end = table->widest > 2 ? 2 : -1;
    return true;
}

static sumcolor_status find_layout(sc_side_table *side, sc_slot_columns *at) {
    const sc_table *table = &side->table;
    *at = NO_COLUMNS;
    if (lay_by_times(side, at))
        return SUMCOLOR_OK;
    const int32_t headings = find_headings(table), last = SC_MIN(table->widest, UNHEADED_COLUMNS) - 1;
    const bool unfamiliar =
        table->rows > 1 && last > 0 && sc_is_wordy(sc_kind(table, 0, last)) && holds_seats(table, 1, last);
    sc_begin_data(side, headings >= 0 ? headings + 1 : unfamiliar);
    const sumcolor_status status = headings < 0 ? SUMCOLOR_OK : lay_by_headings(side, at);
    bool known = at->start >= 0 || at->end >= 0;
    for (int32_t column = 1; column <= last; column++)
        known |= side->header.headings[column].meaning != SC_MEANS_NOTHING;
    if (status || (headings >= 0 && (known || !unfamiliar)))
        return status;
    const bool seats = last == 2 || (last == 1 && holds_seats(table, side->header.first_row, 1));
    *at = NO_COLUMNS;
    at->name = 0;
    at->day = last > seats ? 1 : -1;
    at->seats = seats ? last : -1;
    side->used = ~sc_columns_from(last + 1);
    return SUMCOLOR_OK;
}

sumcolor_status sc_find_slot_columns(sc_side_table *side, const char *path, sc_slot_columns *at,
                                     sumcolor_control *control, sumcolor_error *error) {
    sumcolor_status status = sc_side_table_read(side, NULL, path, control, error);
    /* Blanks alone, as in "Mon AM", are more likely inside names than between columns. */
    const sc_table *table = &side->table;
    bool whole_lines = !status && table->dialect.separator == SC_BLANKS && table->widest > 1 &&
                       !strchr(side->file.data, '"');
    for (int32_t row = 0; whole_lines && row < table->rows; row++)
        whole_lines = sc_width(table, row) != UNHEADED_COLUMNS ||
                      !sc_is_numeric(sc_kind(table, row, UNHEADED_COLUMNS - 1));
    if (whole_lines && find_headings(table) < 0 && (table->widest > 2 || !holds_seats(table, 0, 1))) {
        sc_table_free(&side->table);
        status =
            sc_table_load(&side->table, &side->file, (sc_dialect){.separator = SC_NO_SEPARATOR}, true, error);
    }
    return status ? status : find_layout(side, at);
}
