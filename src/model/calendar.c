#define _DEFAULT_SOURCE // NOLINT: for timegm
#include "model/calendar.h"

#include <time.h>

#include "core/numbers.h"
#include "model/rules.h"

/* What is assumed of the rest between slots where the calendar is silent. */
enum { WORKING_DAY_BEGINS = 9 * 60, WORKING_MINUTES = 9 * 60, USUAL_MINUTES = 3 * 60 };
enum { LEAP_YEAR = 2004, LONGEST_SLOT = 7 * SC_MINUTES_IN_DAY };

const char *const sc_weekday_names[8] = {"",         "Monday", "Tuesday",  "Wednesday",
                                         "Thursday", "Friday", "Saturday", "Sunday"};

int32_t sc_day_number(int32_t year, int32_t month, int32_t day) {
    if (year < 1970 || year > 4000 || month < 1 || month > 12 || day < 1 || day > 31)
        return INT32_MIN;
    struct tm date = {.tm_year = year - 1900, .tm_mon = month - 1, .tm_mday = day};
    const time_t seconds = timegm(&date);
    return date.tm_mday == day ? (int32_t)(seconds / 60 / SC_MINUTES_IN_DAY) : INT32_MIN;
}

static void free_names(void *context) {
    sc_calendar *calendar = context;
    sc_names_free(&calendar->names);
    sc_names_free(&calendar->day_names);
}

static sumcolor_status add_name(sc_names *names, const char *name, int32_t slot, const char *what,
                                int32_t *place, sumcolor_error *error) {
    if (!name || !name[0] || strlen(name) >= SUMCOLOR_NAME_SIZE)
        return SC_BAD_INPUT(error, "slot %d needs a %s of 1 to %d bytes", slot + 1, what,
                            SUMCOLOR_NAME_SIZE - 1);
    *place = sc_names_add(names, name, strlen(name));
    return *place < 0 ? SC_NO_MEMORY(error) : SUMCOLOR_OK;
}

static sumcolor_status check_slot(const sc_calendar *calendar, sumcolor_slot *slot, int32_t c,
                                  sumcolor_error *error) {
    const int32_t number =
        sc_day_number(slot->year ? slot->year : LEAP_YEAR, slot->month, slot->day_of_month);
    if (calendar->dated ? number == INT32_MIN || !slot->year != !calendar->slots[0].year : slot->month != 0)
        return SC_BAD_INPUT(
            error, "slot %d needs a date from 1970 to 4000 if the first has one, and otherwise none", c + 1);
    if ((slot->start >= 0) != calendar->timed || slot->start >= SC_MINUTES_IN_DAY || slot->minutes < 0 ||
        slot->minutes > LONGEST_SLOT || slot->weekday < 0 || slot->weekday > 7)
        return SC_BAD_INPUT(error,
                            "slot %d needs a start within its day if the first has one, a length of up to a "
                            "week, and a weekday from 0 to 7",
                            c + 1);
    slot->weekday = calendar->dated && slot->year ? sc_weekday_of(number) : slot->weekday;
    return SUMCOLOR_OK;
}

/* Gives each slot the midnight before it. Dates without a year end in a leap year, so that all of them exist.
 */
static void find_midnights(const sc_calendar *calendar, int64_t *begin) {
    const int32_t count = calendar->names.count;
    for (int32_t c = count - 1, year = LEAP_YEAR; calendar->dated && c >= 0; c--) {
        const sumcolor_slot *slot = &calendar->slots[c];
        year -= c + 1 < count && slot->month > slot[1].month && year > 1970;
        const int32_t first = sc_day_number(slot->year ? slot->year : year, slot->month, 1);
        begin[c] = (int64_t)SC_MINUTES_IN_DAY * (first + slot->day_of_month - 1);
    }
    for (int32_t c = 1; !calendar->dated && c < count; c++) {
        const sumcolor_slot *slot = &calendar->slots[c];
        const bool new_day = calendar->day
                                 ? calendar->day[c] != calendar->day[c - 1]
                                 : slot->start < slot[-1].start ||
                                       (slot->start == slot[-1].start && slot->minutes == slot[-1].minutes);
        begin[c] = begin[c - 1] + SC_MINUTES_IN_DAY * new_day;
    }
}

static void divide_days(int32_t count, int64_t *begin, int64_t *end) {
    int32_t most = 1;
    for (int32_t c = 1; c < count; c++) {
        end[c] = begin[c] == begin[c - 1] ? end[c - 1] + 1 : 0;
        most = SC_MAX(most, (int32_t)end[c] + 1);
    }
    for (int32_t c = 0; c < count; c++) {
        begin[c] += WORKING_DAY_BEGINS + end[c] * WORKING_MINUTES / most;
        end[c] = begin[c] + WORKING_MINUTES * 2 / 3 / most;
    }
}

static void apply_times(const sc_calendar *calendar, int64_t *begin, int64_t *end, int32_t *longest) {
    const int32_t count = calendar->names.count;
    for (int32_t c = 0; c < count; c++)
        begin[c] += calendar->slots[c].start;
    int64_t next = INT64_MAX;
    for (int32_t c = count - 1; c >= 0; c--) {
        const int32_t stated = calendar->slots[c].minutes;
        next = c + 1 < count && begin[c + 1] > begin[c] ? begin[c + 1] : next;
        end[c] = stated ? begin[c] + stated : SC_MIN(begin[c] + USUAL_MINUTES, next);
        if (!stated && next / SC_MINUTES_IN_DAY == begin[c] / SC_MINUTES_IN_DAY)
            longest[c] = (int32_t)(next - begin[c]);
    }
}

static void find_moments(sc_calendar *calendar, int32_t *first, int32_t *last) {
    const int32_t count = calendar->names.count;
    for (int32_t c = 1; c < count; c++)
        first[c] = first[c - 1] + (calendar->begin[c] > calendar->begin[c - 1]);
    for (int32_t c = 0; c < count; c++) {
        int32_t later = c;
        while (later + 1 < count && calendar->begin[later + 1] < calendar->end[c])
            later++;
        last[c] = first[later];
        calendar->first_moment = later > c ? first : calendar->first_moment;
    }
    calendar->last_moment = last;
}

static sumcolor_status lay_out_time(sc_calendar *calendar, sc_arena *arena, bool as_listed,
                                    sumcolor_error *error) {
    const int32_t count = calendar->names.count;
    int64_t *begin = SC_NEW(arena, int64_t, count), *end = SC_NEW(arena, int64_t, count);
    int32_t *longest = SC_NEW(arena, int32_t, count), *moments = SC_NEW(arena, int32_t, 2 * count);
    if (arena->failed)
        return SC_NO_MEMORY(error);
    calendar->begin = begin;
    calendar->end = end;
    for (int32_t c = 0; c < count; c++) {
        longest[c] = calendar->slots[c].minutes ? calendar->slots[c].minutes : SC_ANY_LENGTH;
        calendar->longest = calendar->timed || calendar->slots[c].minutes ? longest : calendar->longest;
    }
    find_midnights(calendar, begin);
    if (calendar->timed)
        apply_times(calendar, begin, end, longest);
    else
        divide_days(count, begin, end);
    for (int32_t c = 1; !as_listed && (calendar->dated || calendar->timed) && c < count; c++)
        if (begin[c] < begin[c - 1])
            return SC_BAD_INPUT(error, "slot %d begins before slot %d; list them in the order of time", c + 1,
                                c);
    if (calendar->timed && !as_listed)
        find_moments(calendar, moments, moments + count);
    return SUMCOLOR_OK;
}

sumcolor_status sc_make_calendar(sc_arena *arena, int32_t count, const sumcolor_slot *slots, bool as_listed,
                                 const sc_calendar **made, sumcolor_error *error) {
    if (count < 1 || count > SUMCOLOR_MAX_SLOTS)
        return SC_BAD_INPUT(error, "a calendar has 1 to %d slots, not %d", SUMCOLOR_MAX_SLOTS, count);
    sc_calendar *calendar = SC_NEW(arena, sc_calendar, 1);
    sumcolor_slot *kept = SC_NEW(arena, sumcolor_slot, count);
    int32_t *day = SC_NEW(arena, int32_t, count);
    int64_t *seats = SC_NEW(arena, int64_t, count);
    sc_arena_defer(arena, free_names, calendar);
    if (arena->failed)
        return SC_NO_MEMORY(error);
    *calendar = (sc_calendar){.slots = SC_COPY(kept, slots, count),
                              .day = slots->day ? day : NULL,
                              .dated = slots->month != 0,
                              .timed = slots->start >= 0};
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t c = 0, place = 0; c < count && !status; c++) {
        if (!(status = add_name(&calendar->names, slots[c].name, c, "name", &place, error)) && place != c)
            status = SC_BAD_INPUT(error, "slots %d and %d have the same name", place + 1, c + 1);
        if (!status && (calendar->day || calendar->dated))
            status = add_name(&calendar->day_names, slots[c].day, c, "day", &day[c], error);
        status = status ? status : check_slot(calendar, &kept[c], c, error);
        seats[c] = slots[c].seats >= 0 ? SC_MIN(slots[c].seats, SC_MAX_AMOUNT) : SC_MAX_AMOUNT;
        calendar->seats = seats[c] < SC_MAX_AMOUNT ? seats : calendar->seats;
        calendar->counts_vertices |= slots[c].most_vertices >= 0;
    }
    for (int32_t c = 0; c < count && !status; c++) {
        kept[c].name = sc_name(&calendar->names, c);
        kept[c].day = calendar->day ? sc_name(&calendar->day_names, day[c]) : NULL;
    }
    *made = calendar;
    return status ? status : lay_out_time(calendar, arena, as_listed, error);
}
