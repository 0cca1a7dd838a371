/* The calendar: a row for each slot. Dates and times give the order, and otherwise the rows do. */
#include <stdarg.h>
#include <stdlib.h>
#include <strings.h>

#include "core/control.h"
#include "io/text/spelling.h"
#include "io/timetable/slot_columns.h"
#include "io/timetable/tables.h"

typedef struct row_of_slot {
    sumcolor_slot slot;
    int64_t cost, order;
    int32_t row, week; /* the second is 0 unless its weekday has come before */
} row_of_slot;

typedef struct reading {
    sc_side_table side;
    sc_slot_columns at;
    sc_slot_rows *rows;
    sc_moment *moments;
    row_of_slot *read;
} reading;

enum { TEXT_SIZE = 2 * SUMCOLOR_NAME_SIZE + 64 };

SC_PRINTF(2, 3) static const char *keep_text(reading *self, const char *format, ...) {
    char text[TEXT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    char *kept = SC_NEW(&self->rows->arena, char, strlen(text) + 1);
    return kept ? SC_COPY(kept, text, strlen(text) + 1) : "";
}

static const char *cell_of(const reading *self, int32_t slot, int32_t column) {
    return sc_cell_text(&self->side.table, self->read[slot].row, column).begin;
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

static int32_t earlier_namesake(const reading *self, int32_t slot, bool of_day) {
    const sumcolor_slot *own = &self->read[slot].slot;
    int32_t other = slot - 1;
    while (other >= 0 && (of_day ? !is_same_day(self->read[other].slot.day, own->day)
                                 : strcmp(self->read[other].slot.name, own->name) != 0))
        other--;
    return other;
}

static sumcolor_status read_number(const reading *self, int32_t row, int32_t column, const char *noun,
                                   int64_t *number) {
    return sc_kind(&self->side.table, row, column) <= SC_CELL_MISSING
               ? SUMCOLOR_OK
               : sc_read_amount(&self->side, row, column, noun, number);
}

static sumcolor_status read_row(reading *self, int32_t slot) {
    const sc_table *table = &self->side.table;
    const sc_slot_columns *at = &self->at;
    const sc_moment *moment = &self->moments[slot];
    const int32_t row = self->side.header.first_row + slot;
    row_of_slot *read = &self->read[slot];
    *read =
        (row_of_slot){{sc_cell_text(table, row, at->name).begin, NULL, moment->date.year, moment->date.month,
                       moment->date.day, moment->weekday, moment->start,
                       moment->end < 0 ? 0 : moment->end - moment->start, .seats = -1, .most_vertices = -1},
                      .row = row};
    if (at->name >= 0 && !read->slot.name[0])
        return SC_BAD_ROW(table, row, "%s", "the slot has no name");
    int64_t minutes = read->slot.minutes;
    if (sc_kind(table, row, at->length) > SC_CELL_MISSING &&
        sc_read_minutes(&self->side, row, at->length, moment->start >= 0, &minutes))
        return SUMCOLOR_BAD_INPUT;
    if (read->slot.minutes && read->slot.minutes != minutes)
        return SC_BAD_ROW(table, row,
                          "the slot has %d minutes from its start to its end, but a length of %lld",
                          read->slot.minutes, (long long)minutes);
    read->slot.minutes = (int32_t)minutes;
    return (sc_width(table, row) == SC_MAX(at->seats, at->cost) + 2 && sc_check_row_end(&self->side, row)) ||
                   read_number(self, row, at->cost, "cost", &read->cost) ||
                   read_number(self, row, at->seats, "number of seats", &read->slot.seats) ||
                   read_number(self, row, at->rooms, "number of rooms", &read->slot.most_vertices)
               ? SUMCOLOR_BAD_INPUT
               : SUMCOLOR_OK;
}

/* From its own column, or else from what the other columns say. It is empty if they say nothing. */
static const char *label_of_day(reading *self, int32_t slot) {
    const sc_moment *moment = &self->moments[slot];
    const sc_date date = moment->date;
    const char *own = cell_of(self, slot, self->at.day), *name = self->read[slot].slot.name;
    sc_moment in_own;
    sc_parse_moment(sc_span_of(own), SC_ANY_ORDER, &in_own);
    if (self->at.day >= 0 &&
        (date.month ? in_own.date.month && in_own.start < 0 : in_own.start < 0 || !in_own.weekday))
        return own;
    if (date.month)
        return date.year ? keep_text(self, "%d-%02d-%02d", date.year, date.month, date.day)
                         : keep_text(self, "%02d-%02d", date.month, date.day);
    const sc_span before = sc_span_trim((sc_span){name, moment->time_at ? moment->time_at : name});
    return sc_mentions(before, "day week")
               ? keep_text(self, "%.*s", (int)sc_span_length(before), before.begin)
               : keep_text(self, "%.3s", sc_weekday_names[moment->weekday]);
}

/* A date or a numbered day is one day wherever it stands. A weekday that comes again is in a later week. */
static sumcolor_status name_day(reading *self, int32_t slot, const char **last_label, int32_t *week) {
    row_of_slot *read = &self->read[slot];
    const char *label = label_of_day(self, slot), *stated_week = cell_of(self, slot, self->at.week);
    const bool dated = read->slot.month,
               new_week = slot > 0 && stated_week[0] &&
                          strcmp(stated_week, cell_of(self, slot - 1, self->at.week)) != 0 &&
                          sc_cell(&self->side.table, read->row - 1, self->at.week) != SC_NO_TEXT;
    if (slot == 0 && !label[0])
        return SC_BAD_ROW(&self->side.table, read->row, "%s", "the first slot has no day");
    if (slot > 0 && (dated ? sc_same_date(self->moments[slot].date, self->moments[slot - 1].date)
                           : !new_week && (!label[0] || is_same_day(label, *last_label)))) {
        read->slot.day = read[-1].slot.day;
        read->order = read[-1].order;
        read->week = read[-1].week;
        return SUMCOLOR_OK;
    }
    *week += slot > 0 && (new_week || (self->at.week < 0 && read->slot.weekday <= read[-1].slot.weekday));
    read->slot.day = *last_label = label;
    int32_t before = dated ? slot - 1 : earlier_namesake(self, slot, true);
    while (dated && before >= 0 && !sc_same_date(self->moments[slot].date, self->moments[before].date))
        before--;
    const bool again = before >= 0 && !dated && (self->at.week >= 0 || !strpbrk(label, "0123456789"));
    if (again && !read->slot.weekday && self->at.week < 0)
        return SC_BAD_ROW(&self->side.table, read->row,
                          "the day %s comes again after another, and could be the same day or a later one; "
                          "give dates, or number the days",
                          sc_quote_span(sc_span_of(label)).text);
    read->week = again ? *week : 0;
    read->slot.day = again         ? keep_text(self, "%s (week %d)", label, *week)
                     : before >= 0 ? self->read[before].slot.day
                                   : label;
    read->order = before >= 0 && !again ? self->read[before].order : slot;
    return SUMCOLOR_OK;
}

static bool has_namesakes(const reading *self) {
    bool found = false;
    for (int32_t slot = 0; self->at.name >= 0 && !found && slot < self->rows->count; slot++)
        found = earlier_namesake(self, slot, false) >= 0;
    return found;
}

static int by_order(const void *first, const void *second) {
    const row_of_slot *a = first, *b = second;
    return a->order != b->order ? (a->order > b->order) - (a->order < b->order) : a->row - b->row;
}

/* Dates without a year that lie over half a year apart are on both sides of a new year. */
static void sort_by_time(reading *self) {
    int32_t first_month = 12, last_month = 0;
    for (int32_t slot = 0; slot < self->rows->count; slot++) {
        first_month = SC_MIN(first_month, self->read[slot].slot.month);
        last_month = SC_MAX(last_month, self->read[slot].slot.month);
    }
    for (int32_t slot = 0; slot < self->rows->count; slot++) {
        const sc_moment *moment = &self->moments[slot];
        const sc_date date = moment->date;
        const int64_t year = date.year ? date.year : last_month - first_month > 6 && date.month <= 6;
        const int64_t day = date.month ? (year * 13 + date.month) * 32 + date.day : self->read[slot].order;
        self->read[slot].order =
            day * SC_MINUTES_IN_DAY + (moment->start >= 0 ? moment->start : (int32_t)moment->session);
    }
    qsort(self->read, (size_t)self->rows->count, sizeof *self->read, by_order);
}

/* Where each day has its "AM", the day becomes part of the name. */
static sumcolor_status name_slots(reading *self) {
    const sc_table *table = &self->side.table;
    const bool repeats = self->read->slot.day && has_namesakes(self);
    for (int32_t slot = 0; slot < self->rows->count; slot++) {
        row_of_slot *read = &self->read[slot];
        sc_moment own;
        sc_parse_moment(sc_span_of(read->slot.name), SC_ANY_ORDER, &own);
        read->slot.name = self->at.name < 0 ? keep_text(self, "%d", slot + 1)
                          : repeats && (!own.weekday || read->slot.month)
                              ? keep_text(self, "%s %s", read->slot.day, read->slot.name)
                          : repeats && read->week
                              ? keep_text(self, "%s (week %d)", read->slot.name, read->week)
                              : keep_text(self, "%s", read->slot.name);
        read->slot.day = read->slot.day ? keep_text(self, "%s", read->slot.day) : NULL;
        const int32_t other = earlier_namesake(self, slot, false);
        if (other >= 0 && !self->rows->arena.failed)
            return SC_BAD_ROW(table, read->row, "the slot %s comes a second time, after line %lld",
                              sc_quote_span(sc_span_of(cell_of(self, slot, self->at.name))).text,
                              (long long)sc_place_of_row(table, self->read[other].row).number);
    }
    return self->rows->arena.failed ? SC_NO_MEMORY(table->error) : SUMCOLOR_OK;
}

static sumcolor_status read_rows(reading *self) {
    const int32_t count = self->rows->count;
    sumcolor_status status =
        sc_read_slot_times(&self->side, &self->at, self->moments, &self->rows->date_order);
    for (int32_t slot = 0; slot < count && !status; slot++)
        status = read_row(self, slot);
    if (status)
        return status;
    const bool timed = self->moments->start >= 0, dated = self->moments->date.month;
    const bool has_days =
        self->at.day >= 0 || dated || ((timed || has_namesakes(self)) && label_of_day(self, 0)[0]);
    const char *last_label = "";
    for (int32_t slot = 0, week = 1; has_days && slot < count && !status; slot++)
        status = name_day(self, slot, &last_label, &week);
    if (!status && has_days && (timed || dated))
        sort_by_time(self);
    return status ? status : name_slots(self);
}

static void describe(const reading *self) {
    const sc_slot_rows *rows = self->rows;
    const sumcolor_slot *first = rows->slots;
    sc_account_for_columns(&self->side);
    sc_log(self->side.file.control, SUMCOLOR_LOG_INFO,
           "%s: %d slots from %s to %s, with%s%s and with%s seats%s", self->side.file.name, rows->count,
           sc_quote_span(sc_span_of(first->name)).text,
           sc_quote_span(sc_span_of(first[rows->count - 1].name)).text,
           first->month ? " dates"
           : first->day ? " days"
                        : "out days",
           first->start >= 0 ? ", with times" : "", self->at.seats >= 0 ? "" : "out",
           rows->costs ? ", and with costs" : "");
}

sumcolor_status sc_read_slots(const char *path, sc_slot_rows *rows, sumcolor_control *control,
                              sumcolor_error *error) {
    reading self = {.rows = rows};
    sumcolor_status status = sc_find_slot_columns(&self.side, path, &self.at, control, error);
    rows->count = self.side.header.end_row - self.side.header.first_row;
    if (!status && (rows->count < 1 || rows->count > SUMCOLOR_MAX_SLOTS))
        status = SC_BAD_TABLE(&self.side.table, "it lists %d slots, and a calendar has 1 to %d", rows->count,
                              SUMCOLOR_MAX_SLOTS);
    if (!status) {
        self.moments = SC_NEW(&rows->arena, sc_moment, rows->count);
        self.read = SC_NEW(&rows->arena, row_of_slot, rows->count);
        rows->slots = SC_NEW(&rows->arena, sumcolor_slot, rows->count);
        rows->costs = self.at.cost >= 0 ? SC_NEW(&rows->arena, int64_t, rows->count) : NULL;
        status = rows->arena.failed ? SC_NO_MEMORY(error) : read_rows(&self);
    }
    for (int32_t slot = 0; !status && slot < rows->count; slot++) {
        rows->slots[slot] = self.read[slot].slot;
        if (rows->costs)
            rows->costs[slot] = self.read[slot].cost;
    }
    if (!status)
        describe(&self);
    sc_side_table_free(&self.side);
    return status;
}
