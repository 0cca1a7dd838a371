/* The calendar: a row for each slot, with its name and perhaps its day, its seats and its cost. */
#include <strings.h>

#include "core/control.h"
#include "io/amounts.h"
#include "io/costs_read.h"
#include "io/side_table.h"
#include "io/tables/unused.h"
#include "io/tables/vocabulary.h"
#include "io/text/spelling.h"
#include "io/timetable/tables.h"

enum { MAX_TITLES = 10 };
enum { COST, SEATS, DAY, NAME, ROLES };
/* Without headings, a row has a name, a day and seats at most. */
enum { UNHEADED_COLUMNS = 3 };

typedef struct layout {
    int32_t header, column[ROLES]; /* each is -1 if there is none */
} layout;

/* "Slot 1" and "Day 2" are names, not headings. */
static int32_t column_headed(const sc_table *table, int32_t row, const char *words, const layout *taken) {
    for (int32_t column = 0; column < SC_MIN(sc_width(table, row), SC_JUDGED_COLUMNS); column++) {
        const sc_span text = sc_cell_text(table, row, column);
        if (column != taken->column[COST] && column != taken->column[SEATS] && column != taken->column[DAY] &&
            !strpbrk(text.begin, "0123456789") && sc_mentions(text, words))
            return column;
    }
    return -1;
}

static bool lay_by_headings(const sc_table *table, int32_t row, layout *found) {
    /* The surer words come first: a weekday comes round again, and a date does not. */
    static const char *const WORDS[ROLES][4] = {[COST] = {SC_COST_WORDS},
                                                [SEATS] = {"seat capacity places size pl\xc3\xa4tze"},
                                                [DAY] = {"date datum", "day weekday tag jour"},
                                                [NAME] = {"name label",
                                                          "slot timeslot period sitting session",
                                                          "time start", "id code color colour"}};
    *found = (layout){row, {-1, -1, -1, -1}};
    int32_t known = 0;
    for (int32_t role = 0; role < ROLES; role++) {
        for (size_t i = 0; i < SC_LENGTH(WORDS[role]) && WORDS[role][i] && found->column[role] < 0; i++)
            found->column[role] = column_headed(table, row, WORDS[role][i], found);
        known += found->column[role] >= 0;
    }
    if (found->column[NAME] < 0 && found->column[DAY] != 0 && found->column[SEATS] != 0 &&
        found->column[COST] != 0)
        found->column[NAME] = 0;
    const sc_heading first = sc_read_heading(sc_cell_text(table, row, 0));
    const bool lone_heading =
        table->widest == 1
            ? sc_span_among(sc_span_of(first.text),
                            "slot slots name slotname timeslot period periods session sitting")
            : sc_filled(table, row) > 1 &&
                  (found->column[COST] >= 0 || found->column[SEATS] >= 0 || found->column[DAY] >= 0);
    return known >= 2 || (known == 1 && lone_heading);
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

static layout find_layout(const sc_table *table) {
    layout found;
    for (int32_t row = 0; row < SC_MIN(table->rows, MAX_TITLES); row++) {
        if (lay_by_headings(table, row, &found))
            return found;
        if (2 * sc_filled(table, row) > table->widest)
            break;
    }
    const int32_t last = SC_MIN(table->widest, UNHEADED_COLUMNS) - 1;
    const bool headed =
        table->rows > 1 && last > 0 && sc_is_wordy(sc_kind(table, 0, last)) && holds_seats(table, 1, last);
    const bool seats = last == 2 || (last == 1 && holds_seats(table, headed, 1));
    return (layout){headed ? 0 : -1,
                    {[COST] = -1, [SEATS] = seats ? last : -1, [DAY] = last > seats ? 1 : -1, [NAME] = 0}};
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

static sumcolor_status read_row(const sc_table *table, const layout *at, sc_slot_rows *rows, int32_t slot) {
    const int32_t row = at->header + 1 + slot;
    const sc_lines place = sc_place_of_row(table, row);
    const char *name = sc_cell_text(table, row, at->column[NAME]).begin,
               *day = sc_cell_text(table, row, at->column[DAY]).begin;
    char number[16];
    snprintf(number, sizeof number, "%d", slot + 1);
    if (at->column[NAME] >= 0 && !name[0])
        return SC_BAD_LINE(&place, "the slot has no name");
    if (rows->days && !day[0] && slot == 0)
        return SC_BAD_LINE(&place, "the first slot has no day");
    rows->names[slot] = keep_text(rows, name[0] ? name : number, "");
    if (rows->days) {
        rows->days[slot] = slot == 0 || (day[0] && !is_same_day(day, rows->days[slot - 1]))
                               ? keep_text(rows, day, "")
                               : rows->days[slot - 1];
        if (earlier_namesake(rows->days, slot) >= 0 && earlier_namesake(rows->days, slot) < slot - 1)
            sc_log(table->file->control, SUMCOLOR_LOG_WARNING,
                   "%s:%lld: the day %s comes again after another, and counts as the same day; if it is not, "
                   "give dates",
                   table->file->name, (long long)place.number, sc_quote_span(sc_span_of(day)).text);
    }
    rows->seats[slot] = -1;
    const int32_t last_number = SC_MAX(at->column[SEATS], at->column[COST]);
    if (sc_width(table, row) > (at->header < 0 ? UNHEADED_COLUMNS : sc_width(table, at->header)) &&
        last_number == sc_width(table, row) - 2)
        return sc_unexpected(&place,
                             last_number == at->column[SEATS] ? "the row to end after the seats"
                                                              : "the row to end after the cost",
                             sc_cell_text(table, row, last_number + 1));
    if (rows->costs && sc_kind(table, row, at->column[COST]) > SC_CELL_MISSING &&
        sc_parse_amount(&place, sc_cell_text(table, row, at->column[COST]), "cost", &rows->costs[slot]))
        return SUMCOLOR_BAD_INPUT;
    return sc_kind(table, row, at->column[SEATS]) <= SC_CELL_MISSING
               ? SUMCOLOR_OK
               : sc_parse_amount(&place, sc_cell_text(table, row, at->column[SEATS]), "number of seats",
                                 &rows->seats[slot]);
}

/* Where each day has its "AM", the day becomes part of the name. */
static sumcolor_status tell_apart(const sc_table *table, const layout *at, sc_slot_rows *rows) {
    bool repeats = false;
    for (int32_t slot = 0; rows->days && !repeats && slot < rows->count; slot++)
        repeats = earlier_namesake(rows->names, slot) >= 0;
    for (int32_t slot = 0; slot < rows->count; slot++) {
        rows->names[slot] =
            repeats ? keep_text(rows, rows->days[slot], rows->names[slot]) : rows->names[slot];
        const int32_t other = earlier_namesake(rows->names, slot);
        if (other >= 0 && !rows->arena.failed)
            return SC_BAD_ROW(
                table, at->header + 1 + slot, "the slot %s comes a second time, after line %lld",
                sc_quote_span(sc_cell_text(table, at->header + 1 + slot, at->column[NAME])).text,
                (long long)sc_place_of_row(table, at->header + 1 + other).number);
    }
    return rows->arena.failed ? SC_NO_MEMORY(table->error) : SUMCOLOR_OK;
}

static sumcolor_status read_rows(const sc_table *table, sc_slot_rows *rows) {
    const layout at = find_layout(table);
    rows->count = table->rows - at.header - 1;
    rows->count -= rows->count > 1 && sc_says_total(sc_cell_text(table, table->rows - 1, 0));
    if (rows->count < 1 || rows->count > SUMCOLOR_MAX_SLOTS)
        return SC_BAD_TABLE(table, "it lists %d slots, and a calendar has 1 to %d", rows->count,
                            SUMCOLOR_MAX_SLOTS);
    rows->names = SC_NEW(&rows->arena, const char *, rows->count);
    rows->days = at.column[DAY] >= 0 ? SC_NEW(&rows->arena, const char *, rows->count) : NULL;
    rows->seats = SC_NEW(&rows->arena, int64_t, rows->count);
    rows->costs = at.column[COST] >= 0 ? SC_NEW(&rows->arena, int64_t, rows->count) : NULL;
    sumcolor_status status = rows->arena.failed ? SC_NO_MEMORY(table->error) : SUMCOLOR_OK;
    for (int32_t slot = 0; slot < rows->count && !status; slot++)
        status = read_row(table, &at, rows, slot);
    if (status || (status = tell_apart(table, &at, rows)))
        return status;
    sc_column_set used = 0;
    for (int32_t role = 0; role < ROLES; role++)
        used |= at.column[role] >= 0 ? sc_column_bit(at.column[role]) : 0;
    sc_note_unused_columns(table, at.header, 0, used);
    sc_log(table->file->control, SUMCOLOR_LOG_INFO,
           "%s: %d slots from %s to %s, with%s days and with%s seats%s", table->file->name, rows->count,
           sc_quote_span(sc_span_of(rows->names[0])).text,
           sc_quote_span(sc_span_of(rows->names[rows->count - 1])).text, rows->days ? "" : "out",
           at.column[SEATS] >= 0 ? "" : "out", rows->costs ? ", and with costs" : "");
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
    if (whole_lines && find_layout(table).header < 0 && !holds_seats(table, 0, 1)) {
        sc_table_free(&side.table);
        status =
            sc_table_load(&side.table, &side.file, (sc_dialect){.separator = SC_NO_SEPARATOR}, true, error);
    }
    if (!status)
        status = read_rows(table, rows);
    sc_side_table_free(&side);
    return status;
}
