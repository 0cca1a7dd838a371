/* The calendar: a row for each slot, with its name and perhaps its day, its seats and its cost. */
#include <strings.h>

#include "core/control.h"
#include "io/side_table.h"
#include "io/text/spelling.h"
#include "io/timetable/tables.h"

/* Without headings, a row has a name, a day and seats at most. */
enum { UNHEADED_COLUMNS = 3 };

/* Each is a column, or -1. */
typedef struct layout {
    int32_t name, day, seats, cost;
} layout;

/* A weekday comes round again, and a date does not. */
static const sc_role SEATS = {"seats", "seats capacity", {SC_MEANING(SIZE)}},
                     DAY = {"days", "date", {SC_MEANING(DATE), SC_MEANING(DAY)}},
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

static sumcolor_status lay_by_headings(sc_side_table *side, layout *at) {
    sumcolor_status status = sc_take_column(side, &sc_cost_role, &at->cost);
    status = status ? status : sc_take_column(side, &SEATS, &at->seats);
    status = status ? status : sc_take_column(side, &DAY, &at->day);
    at->name = sc_use_column(side, find_names(side));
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

static sumcolor_status find_layout(sc_side_table *side, layout *at) {
    const sc_table *table = &side->table;
    const int32_t headings = find_headings(table), last = SC_MIN(table->widest, UNHEADED_COLUMNS) - 1;
    const bool unfamiliar =
        table->rows > 1 && last > 0 && sc_is_wordy(sc_kind(table, 0, last)) && holds_seats(table, 1, last);
    sc_begin_data(side, headings >= 0 ? headings + 1 : unfamiliar);
    const sumcolor_status status = headings < 0 ? SUMCOLOR_OK : lay_by_headings(side, at);
    bool known = false;
    for (int32_t column = 1; column <= last; column++)
        known |= side->header.headings[column].meaning != SC_MEANS_NOTHING;
    if (status || (headings >= 0 && (known || !unfamiliar)))
        return status;
    const bool seats = last == 2 || (last == 1 && holds_seats(table, side->header.first_row, 1));
    *at = (layout){.name = 0, .day = last > seats ? 1 : -1, .seats = seats ? last : -1, .cost = -1};
    side->used = ~sc_columns_from(last + 1);
    return SUMCOLOR_OK;
}

static const char *keep_text(sc_slot_rows *rows, const char *first, const char *second) {
    const size_t size = strlen(first) + strlen(second) + 2;
    char *text = SC_NEW(&rows->arena, char, size);
    if (text)
        snprintf(text, size, "%s%s%s", first, first[0] && second[0] ? " " : "", second);
    return text ? text : "";
}

static int32_t earlier_namesake(const char **names, int32_t slot) {
    int32_t other = slot - 1;
    while (other >= 0 && strcmp(names[other], names[slot]) != 0)
        other--;
    return other;
}

/* "Mon", "mon" and "Mon." are one day, but "1.11" and "11.1" are two. */
static bool is_same_day(const char *first, const char *second) {
    char buffers[2][SUMCOLOR_NAME_SIZE];
    sc_span days[2] = {sc_canonical(sc_span_of(first), false, buffers[0]),
                       sc_canonical(sc_span_of(second), false, buffers[1])};
    for (int32_t i = 0; i < 2; i++)
        days[i].end -= days[i].end > days[i].begin && days[i].end[-1] == '.';
    return sc_span_length(days[0]) == sc_span_length(days[1]) &&
           strncasecmp(days[0].begin, days[1].begin, sc_span_length(days[0])) == 0;
}

static sumcolor_status read_row(const sc_side_table *side, const layout *at, sc_slot_rows *rows,
                                int32_t slot) {
    const sc_table *table = &side->table;
    const int32_t row = side->header.first_row + slot;
    const sc_lines place = sc_place_of_row(table, row);
    const char *name = sc_cell_text(table, row, at->name).begin,
               *day = sc_cell_text(table, row, at->day).begin;
    char number[16];
    snprintf(number, sizeof number, "%d", slot + 1);
    if (at->name >= 0 && !name[0])
        return SC_BAD_LINE(&place, "the slot has no name");
    if (rows->days && !day[0] && slot == 0)
        return SC_BAD_LINE(&place, "the first slot has no day");
    rows->names[slot] = keep_text(rows, name[0] ? name : number, "");
    if (rows->days) {
        rows->days[slot] = slot == 0 || (day[0] && !is_same_day(day, rows->days[slot - 1]))
                               ? keep_text(rows, day, "")
                               : rows->days[slot - 1];
        const int32_t before = earlier_namesake(rows->days, slot);
        if (before >= 0 && before < slot - 1 && !strpbrk(day, "0123456789"))
            return SC_BAD_LINE(&place,
                               "the day %s comes again after another, and could be the same day or a later "
                               "one; give dates, or number the days",
                               sc_quote_span(sc_span_of(day)).text);
    }
    rows->seats[slot] = -1;
    if (sc_width(table, row) == SC_MAX(at->seats, at->cost) + 2 && sc_check_row_end(side, row))
        return SUMCOLOR_BAD_INPUT;
    if (sc_kind(table, row, at->cost) > SC_CELL_MISSING &&
        sc_read_amount(side, row, at->cost, "cost", &rows->costs[slot]))
        return SUMCOLOR_BAD_INPUT;
    return sc_kind(table, row, at->seats) <= SC_CELL_MISSING
               ? SUMCOLOR_OK
               : sc_read_amount(side, row, at->seats, "number of seats", &rows->seats[slot]);
}

/* Where each day has its "AM", the day becomes part of the name. */
static sumcolor_status tell_apart(const sc_side_table *side, const layout *at, sc_slot_rows *rows) {
    const sc_table *table = &side->table;
    bool repeats = false;
    for (int32_t slot = 0; rows->days && !repeats && slot < rows->count; slot++)
        repeats = earlier_namesake(rows->names, slot) >= 0;
    for (int32_t slot = 0; slot < rows->count; slot++) {
        rows->names[slot] =
            repeats ? keep_text(rows, rows->days[slot], rows->names[slot]) : rows->names[slot];
        const int32_t other = earlier_namesake(rows->names, slot);
        if (other >= 0 && !rows->arena.failed)
            return SC_BAD_ROW(
                table, side->header.first_row + slot, "the slot %s comes a second time, after line %lld",
                sc_quote_span(sc_cell_text(table, side->header.first_row + slot, at->name)).text,
                (long long)sc_place_of_row(table, side->header.first_row + other).number);
    }
    return rows->arena.failed ? SC_NO_MEMORY(table->error) : SUMCOLOR_OK;
}

static sumcolor_status read_rows(sc_side_table *side, sc_slot_rows *rows) {
    const sc_table *table = &side->table;
    layout at;
    if (find_layout(side, &at))
        return SUMCOLOR_BAD_INPUT;
    rows->count = side->header.end_row - side->header.first_row;
    if (rows->count < 1 || rows->count > SUMCOLOR_MAX_SLOTS)
        return SC_BAD_TABLE(table, "it lists %d slots, and a calendar has 1 to %d", rows->count,
                            SUMCOLOR_MAX_SLOTS);
    rows->names = SC_NEW(&rows->arena, const char *, rows->count);
    rows->days = at.day >= 0 ? SC_NEW(&rows->arena, const char *, rows->count) : NULL;
    rows->seats = SC_NEW(&rows->arena, int64_t, rows->count);
    rows->costs = at.cost >= 0 ? SC_NEW(&rows->arena, int64_t, rows->count) : NULL;
    sumcolor_status status = rows->arena.failed ? SC_NO_MEMORY(table->error) : SUMCOLOR_OK;
    for (int32_t slot = 0; slot < rows->count && !status; slot++)
        status = read_row(side, &at, rows, slot);
    if (status || (status = tell_apart(side, &at, rows)))
        return status;
    sc_account_for_columns(side);
    sc_log(table->file->control, SUMCOLOR_LOG_INFO,
           "%s: %d slots from %s to %s, with%s days and with%s seats%s", table->file->name, rows->count,
           sc_quote_span(sc_span_of(rows->names[0])).text,
           sc_quote_span(sc_span_of(rows->names[rows->count - 1])).text, rows->days ? "" : "out",
           at.seats >= 0 ? "" : "out", rows->costs ? ", and with costs" : "");
    return SUMCOLOR_OK;
}

sumcolor_status sc_read_slots(const char *path, sc_slot_rows *rows, sumcolor_control *control,
                              sumcolor_error *error) {
    sc_side_table side;
    sumcolor_status status = sc_side_table_read(&side, NULL, path, control, error);
    /* Blanks alone, as in "Mon AM", are more likely inside names than between columns. */
    const sc_table *table = &side.table;
    bool whole_lines =
        !status && table->dialect.separator == SC_BLANKS && table->widest > 1 && !strchr(side.file.data, '"');
    for (int32_t row = 0; whole_lines && row < table->rows; row++)
        whole_lines = sc_width(table, row) != UNHEADED_COLUMNS ||
                      !sc_is_numeric(sc_kind(table, row, UNHEADED_COLUMNS - 1));
    if (whole_lines && find_headings(table) < 0 && !holds_seats(table, 0, 1)) {
        sc_table_free(&side.table);
        status =
            sc_table_load(&side.table, &side.file, (sc_dialect){.separator = SC_NO_SEPARATOR}, true, error);
    }
    if (!status)
        status = read_rows(&side, rows);
    sc_side_table_free(&side);
    return status;
}
