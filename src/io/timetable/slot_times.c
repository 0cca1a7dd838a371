#include "io/timetable/slot_times.h"

#include "io/text/spelling.h"

enum { MOST_LIKELY_HOURS = 8 };

sumcolor_status sc_read_minutes(const sc_side_table *side, int32_t row, int32_t column, bool wary,
                                int64_t *minutes) {
    const sc_span text = sc_cell_text(&side->table, row, column),
                  heading = sc_cell_text(&side->table, side->header.row, column - side->header.shift);
    const double unit = sc_mentions(heading, "minute min mins")         ? 1
                        : sc_mentions(heading, "hour hr hrs h stunden") ? 60
                        : sc_mentions(heading, "second sec")            ? 1.0 / 60
                                                                        : 0;
    const sc_lines place = sc_place_of_row(&side->table, row);
    *minutes = sc_parse_minutes(text, unit ? unit : 1);
    if (*minutes < 0 && (unit == 0 || unit == 1) && !sc_whole_number(text, minutes))
        *minutes = -1;
    if (wary && !unit && sc_is_number(text) && *minutes != 0 && sc_parse_minutes(text, 60) >= 0 &&
        sc_parse_minutes(text, 60) <= 60 * MOST_LIKELY_HOURS)
        return SC_BAD_LINE(&place, "the length %s looks like hours; head its column 'hours' or 'minutes'",
                           sc_quote_span(text).text);
    return *minutes > 0 && *minutes <= 7 * SC_MINUTES_IN_DAY
               ? SUMCOLOR_OK
               : sc_unexpected(&place, "a length of up to a week, such as 90, 1:30 or 1h30", text);
}

sc_date_order sc_find_date_order(const sc_side_table *side, sc_column_set columns) {
    sc_moment moment = {0};
    for (int32_t row = side->header.first_row; row < side->header.end_row && !moment.order; row++)
        for (int32_t column = 0;
             column < SC_MIN(sc_width(&side->table, row), SC_JUDGED_COLUMNS) && !moment.order; column++)
            if (columns & sc_column_bit(column))
                sc_parse_moment(sc_cell_text(&side->table, row, column), SC_ANY_ORDER, &moment);
    return moment.order;
}

sumcolor_status sc_refuse_doubtful_date(const sc_lines *place, sc_span text, sc_date day_first) {
    return SC_BAD_LINE(place,
                       "'%s' could be %d-%02d-%02d or %d-%02d-%02d; write the dates like that, with the year "
                       "first, or name the month",
                       sc_quote_span(text).text, day_first.year, day_first.month, day_first.day,
                       day_first.year, day_first.day, day_first.month);
}

typedef struct reading {
    const sc_side_table *side;
    const sc_slot_columns *at;
    sc_moment *moments;
    int32_t count;
    sc_date_order order;
} reading;

typedef enum part { DATE, WEEKDAY, TIME, SESSION } part;

static bool has(const sc_moment *moment, part what) {
    return what == DATE      ? moment->date.month
           : what == WEEKDAY ? moment->weekday
           : what == TIME    ? moment->start >= 0
                             : (int)moment->session;
}

/* A day that is left empty is that of the row above. */
static sc_span text_of(const reading *self, int32_t slot, int32_t column) {
    const int32_t first = self->side->header.first_row;
    int32_t row = first + slot;
    while ((column == self->at->day || column == self->at->weekday) && row > first &&
           sc_cell(&self->side->table, row, column) == SC_NO_TEXT)
        row--;
    return sc_cell_text(&self->side->table, row, column);
}

static sc_moment moment_in(const reading *self, int32_t slot, int32_t column) {
    sc_moment moment;
    if (column == self->at->start || column == self->at->end)
        sc_parse_time(text_of(self, slot, column), self->order, self->at->end >= 0 || self->at->length >= 0,
                      &moment);
    else
        sc_parse_moment(text_of(self, slot, column), self->order, &moment);
    return moment;
}

static sc_lines place_of(const reading *self, int32_t slot) {
    return sc_place_of_row(&self->side->table, self->side->header.first_row + slot);
}

/* The first of the columns in which most rows have that part, or -1. Only dates and times must be in every
 * row. */
static sumcolor_status find_source(const reading *self, part what, int32_t *source) {
    const sc_slot_columns *at = self->at;
    const int32_t columns[] = {what == TIME ? at->start : at->day, what == TIME ? at->day : at->start,
                               at->weekday, at->name, at->session};
    *source = -1;
    for (const int32_t *column = columns; column < columns + SC_LENGTH(columns); column++) {
        int32_t having = 0, lacking = -1;
        for (int32_t slot = self->count - 1; *column >= 0 && slot >= 0; slot--) {
            const sc_moment moment = moment_in(self, slot, *column);
            having += has(&moment, what);
            lacking = has(&moment, what) ? lacking : slot;
        }
        if (having == self->count) {
            *source = *column;
            return SUMCOLOR_OK;
        }
        const sc_lines place = place_of(self, lacking);
        const sc_span odd = text_of(self, lacking, *column);
        const bool mistyped =
            *column != at->name || (sc_span_length(odd) > strlen("9:00") && strpbrk(odd.begin, "0123456789"));
        if (what == TIME && *column == at->start
                ? having > 0
                : (what == DATE || what == TIME) && 2 * having > self->count && mistyped)
            return sc_unexpected(
                &place, what == DATE ? "a date, written as the others are" : "a time, as the other rows have",
                odd);
    }
    return SUMCOLOR_OK;
}

/* A spreadsheet counts days from 1900 or from 1904, and shows that count where a cell has lost its format. */
static sumcolor_status refuse_serial_dates(const reading *self) {
    enum { YEAR_1995 = 34700, YEAR_2100 = 73051 };
    const sc_span text = text_of(self, 0, self->at->day);
    int64_t number = 0;
    return sc_whole_number(text, &number) && number >= YEAR_1995 && number < YEAR_2100
               ? SC_BAD_LINE((sc_lines[]){place_of(self, 0)},
                             "'%s' looks like a spreadsheet's number for a date; format the cells as dates",
                             sc_quote_span(text).text)
               : SUMCOLOR_OK;
}

/* The first slot whose weekday is not that of its date, or -1. */
static int32_t wrong_weekday(const reading *self, int32_t dates, int32_t weekdays) {
    for (int32_t slot = 0; dates >= 0 && weekdays >= 0 && slot < self->count; slot++) {
        const sc_date date = moment_in(self, slot, dates).date;
        if (date.year && sc_weekday_of(sc_day_number(date.year, date.month, date.day)) !=
                             moment_in(self, slot, weekdays).weekday)
            return slot;
    }
    return -1;
}

/* Where no date shows which comes first, the weekdays may. */
static sumcolor_status settle_order(reading *self, int32_t dates, int32_t weekdays) {
    for (int32_t slot = 0; dates >= 0 && !self->order && slot < self->count; slot++) {
        const sc_moment moment = moment_in(self, slot, dates);
        if (!moment.in_doubt)
            continue;
        const bool day_first = wrong_weekday(self, dates, weekdays) < 0;
        self->order = SC_MONTH_FIRST;
        const sc_lines place = place_of(self, slot);
        if (day_first == (wrong_weekday(self, dates, weekdays) < 0))
            return sc_refuse_doubtful_date(&place, text_of(self, slot, dates), moment.date);
        self->order = day_first ? SC_DAY_FIRST : SC_MONTH_FIRST;
    }
    const int32_t wrong = wrong_weekday(self, dates, weekdays);
    return wrong < 0 ? SUMCOLOR_OK
                     : SC_BAD_LINE((sc_lines[]){place_of(self, wrong)}, "'%s' is not a %s",
                                   sc_quote_span(text_of(self, wrong, dates)).text,
                                   sc_weekday_names[moment_in(self, wrong, weekdays).weekday]);
}

static int32_t days_between(sc_date first, sc_date second) {
    return first.year && second.year ? sc_day_number(second.year, second.month, second.day) -
                                           sc_day_number(first.year, first.month, first.day)
                                     : 0;
}

static sumcolor_status read_end(const reading *self, int32_t slot, sc_moment *moment) {
    const sc_slot_columns *at = self->at;
    const sc_lines place = place_of(self, slot);
    const int32_t row = self->side->header.first_row + slot;
    if (sc_kind(&self->side->table, row, at->end) <= SC_CELL_MISSING)
        return SUMCOLOR_OK;
    const sc_moment end = moment_in(self, slot, at->end);
    if (end.start < 0 || moment->start < 0)
        return end.start < 0
                   ? sc_unexpected(&place, "the time at which the slot ends", text_of(self, slot, at->end))
                   : SC_BAD_LINE(&place, "the slot has an end, but no start");
    const int32_t days =
        days_between(moment->date, end.date.month ? end.date : moment_in(self, slot, at->end_date).date);
    if (days < 0 || days > 7)
        return SC_BAD_LINE(&place, "the slot must end within a week after it starts");
    moment->end = end.start + days * SC_MINUTES_IN_DAY;
    moment->small_hour |= end.small_hour;
    moment->round_clock |= end.round_clock;
    return SUMCOLOR_OK;
}

static sumcolor_status settle_clock(const reading *self) {
    enum { LONGEST_NIGHT = 12 * 60 };
    bool round_clock = false;
    for (int32_t slot = 0; slot < self->count; slot++)
        round_clock |= self->moments[slot].round_clock;
    for (int32_t slot = 0; slot < self->count; slot++) {
        sc_moment *moment = &self->moments[slot];
        const sc_lines place = place_of(self, slot);
        if (moment->small_hour && !round_clock)
            return SC_BAD_LINE(&place,
                               "its time could be in the night or the afternoon; write 14:00 or 2 pm");
        const bool overnight = moment->end >= 0 && moment->end <= moment->start;
        moment->end += overnight * SC_MINUTES_IN_DAY;
        if (moment->start >= SC_MINUTES_IN_DAY ||
            (overnight && (moment->start < LONGEST_NIGHT || moment->small_hour ||
                           moment->end - moment->start > LONGEST_NIGHT)))
            return SC_BAD_LINE(&place, "the slot does not end after it starts");
    }
    return SUMCOLOR_OK;
}

sumcolor_status sc_read_slot_times(const sc_side_table *side, const sc_slot_columns *at, sc_moment *moments,
                                   sc_date_order *order) {
    reading self = {side, at, moments, side->header.end_row - side->header.first_row,
                    sc_find_date_order(side, side->used)};
    int32_t sources[SESSION + 1];
    sumcolor_status status = refuse_serial_dates(&self);
    for (part what = DATE; what <= SESSION && !status; what++)
        status = find_source(&self, what, &sources[what]);
    status = status ? status : settle_order(&self, sources[DATE], sources[WEEKDAY]);
    for (int32_t slot = 0; slot < self.count && !status; slot++) {
        moments[slot] =
            sources[TIME] < 0 ? (sc_moment){.start = -1, .end = -1} : moment_in(&self, slot, sources[TIME]);
        moments[slot].time_at = sources[TIME] == at->name ? moments[slot].time_at : NULL;
        moments[slot].date = moment_in(&self, slot, sources[DATE]).date;
        moments[slot].weekday = moment_in(&self, slot, sources[WEEKDAY]).weekday;
        moments[slot].session = moment_in(&self, slot, sources[SESSION]).session;
        status = !moments[slot].date.year == !moments->date.year
                     ? read_end(&self, slot, &moments[slot])
                     : SC_BAD_LINE((sc_lines[]){place_of(&self, slot)},
                                   "some dates have a year, and some have none");
    }
    *order = self.order;
    return status ? status : settle_clock(&self);
}
