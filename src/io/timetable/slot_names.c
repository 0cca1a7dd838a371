#include "io/timetable/slot_names.h"

#include <stdlib.h>

#include "core/ascii.h"
#include "core/numbers.h"
#include "io/text/spelling.h"

/* No name of a slot, or range of two, has more words. */
enum { MOST_WORDS = 16 };
enum { NOON = 12 * 60, EVENING = 17 * 60, WEEK = 7 * SC_MINUTES_IN_DAY };

/* The slots that a name stands for lie from `first` to `last`. */
typedef struct extent {
    int32_t first, last;
} extent;

/* In minutes: on the calendar's own axis, or within each week or day if `period` is not 0. */
typedef struct stretch {
    int64_t begin, end, period;
} stretch;

static bool begins_alike(const char *name, sc_span text) {
    for (const char *at = text.begin; at < text.end; at++, name++)
        if (sc_lower(*at) != sc_lower(*name))
            return false;
    return true;
}

static bool is_alike(const char *name, sc_span text) {
    return strlen(name) == sc_span_length(text) && begins_alike(name, text);
}

int32_t sc_find_slot(const sc_calendar *calendar, sc_span name) {
    int32_t found = sc_names_find(&calendar->names, name.begin, sc_span_length(name));
    for (int32_t c = 0; found < 0 && c < calendar->names.count; c++)
        found = is_alike(sc_name(&calendar->names, c), name) ? c : found;
    return found;
}

/* By the slot's day, which may follow the word "day", or by the rest of a name that begins with the day. */
static bool belongs_to(const sc_calendar *calendar, int32_t slot, sc_span text) {
    const char *day = sc_name(&calendar->day_names, calendar->day[slot]),
               *name = sc_name(&calendar->names, slot);
    const bool numbered = sc_span_length(text) > strlen("day") && sc_begins_with(text.begin, "day");
    return is_alike(day, text) ||
           (numbered && is_alike(day, sc_span_trim((sc_span){text.begin + strlen("day"), text.end}))) ||
           (begins_alike(name, sc_span_of(day)) && name[strlen(day)] == ' ' &&
            is_alike(name + strlen(day) + 1, text));
}

static void choose(bool *chosen, int32_t slot) {
    if (chosen)
        chosen[slot] = true;
}

/* A number is a slot's before it is a day's. `first` is -1 if it names none. */
static extent look_up(const sc_calendar *calendar, sc_span text, bool *chosen) {
    int64_t number = 0;
    int32_t slot = sc_find_slot(calendar, text);
    if (slot < 0 && sc_whole_number(text, &number) && number >= 1 && number <= calendar->names.count)
        slot = (int32_t)number - 1;
    extent found = {slot, slot};
    if (slot >= 0)
        choose(chosen, slot);
    for (int32_t c = 0; slot < 0 && calendar->day && c < calendar->names.count; c++)
        if (belongs_to(calendar, c, text)) {
            found = (extent){found.first < 0 ? c : found.first, c};
            choose(chosen, c);
        }
    return found;
}

/* Where the date or the calendar has no year, it is the one that brings them nearest. */
static int64_t midnight_of(const sc_calendar *calendar, sc_date date) {
    const int64_t middle = calendar->begin[calendar->names.count / 2] / SC_MINUTES_IN_DAY;
    const bool stated = date.year && calendar->slots->year;
    const int32_t year = stated ? date.year : 1970 + (int32_t)(middle * 400 / 146097);
    int64_t nearest = INT32_MIN;
    for (int32_t y = year - !stated; y <= year + !stated; y++) {
        const int64_t day = (int64_t)sc_day_number(y, date.month, 1) + date.day - 1;
        nearest = llabs(day - middle) < llabs(nearest - middle) ? day : nearest;
    }
    return nearest * SC_MINUTES_IN_DAY;
}

/* Returns false if the text is no moment, or says more than the calendar knows. */
static bool stretch_of(sc_slot_query *query, sc_span text, stretch *found, sc_moment *moment) {
    const sc_calendar *calendar = query->calendar;
    if (!sc_parse_moment(text, query->order, moment) || (moment->start >= 0 && !calendar->timed))
        return false;
    const sc_date date = moment->date;
    query->doubtful = moment->in_doubt ? date : query->doubtful;
    if (date.month ? !calendar->dated || moment->in_doubt : moment->weekday && !calendar->slots->weekday)
        return false;
    if (date.year && moment->weekday &&
        moment->weekday != sc_weekday_of(sc_day_number(date.year, date.month, date.day)))
        return false;
    const sc_session session = moment->session;
    const int64_t midnight =
        date.month ? midnight_of(calendar, date) : SC_MINUTES_IN_DAY * SC_MAX(moment->weekday - 1, 0);
    const int32_t begin = moment->start >= 0      ? moment->start
                          : session == SC_EVENING ? EVENING
                          : session > SC_MORNING  ? NOON
                                                  : 0,
                  end = moment->start >= 0        ? SC_MAX(moment->end, moment->start)
                        : session == SC_MORNING   ? NOON
                        : session == SC_AFTERNOON ? EVENING
                                                  : SC_MINUTES_IN_DAY;
    *found = (stretch){midnight + begin, midnight + end,
                       date.month        ? 0
                       : moment->weekday ? WEEK
                                         : SC_MINUTES_IN_DAY};
    return (moment->end < 0 || moment->end > moment->start) && (!moment->small_hour || moment->round_clock);
}

/* A slot without times has those of the session in its name, or else its whole day. Returns false if that is
 * too coarse for the stretch. */
static bool stretch_of_slot(const sc_slot_query *query, int32_t c, stretch wanted, stretch *found) {
    const sc_calendar *calendar = query->calendar;
    const sumcolor_slot *slot = &calendar->slots[c];
    const int64_t midnight = calendar->begin[c] / SC_MINUTES_IN_DAY * SC_MINUTES_IN_DAY;
    const int64_t base = wanted.period == 0      ? midnight
                         : wanted.period == WEEK ? SC_MINUTES_IN_DAY * (slot->weekday - 1)
                                                 : 0;
    const bool whole_days = wanted.begin % SC_MINUTES_IN_DAY == 0 && wanted.end % SC_MINUTES_IN_DAY == 0;
    sc_moment named = {0};
    if (!calendar->timed && !whole_days)
        sc_parse_moment(sc_span_of(slot->name), SC_DAY_FIRST, &named);
    const int64_t start = calendar->timed               ? slot->start
                          : named.session == SC_EVENING ? EVENING
                          : named.session > SC_MORNING  ? NOON
                                                        : 0;
    const int64_t length =
        calendar->timed && (slot->minutes || !query->within) ? calendar->end[c] - calendar->begin[c] : 1;
    *found = (stretch){base + start, base + start + length, 0};
    return calendar->timed || whole_days || named.session;
}

static bool take_stretch(const sc_slot_query *query, stretch wanted) {
    const int32_t count = query->calendar->names.count;
    stretch slot;
    wanted.end += wanted.end < wanted.begin || (wanted.end == wanted.begin && wanted.period == WEEK &&
                                                wanted.end % SC_MINUTES_IN_DAY == 0)
                      ? wanted.period
                      : 0;
    bool known = wanted.end >= wanted.begin;
    for (int32_t c = 0; known && c < count; c++)
        known = stretch_of_slot(query, c, wanted, &slot);
    for (int32_t c = 0; known && c < count; c++) {
        stretch_of_slot(query, c, wanted, &slot);
        for (int64_t shift = -wanted.period, turn = 0; turn < 3; turn++, shift += wanted.period) {
            const int64_t begin = slot.begin + shift, end = slot.end + shift;
            const bool starts_inside = begin == wanted.begin || (begin > wanted.begin && begin < wanted.end);
            if (query->within ? starts_inside && (end <= wanted.end || wanted.begin == wanted.end)
                              : starts_inside || (begin < wanted.begin && end > wanted.begin))
                choose(query->chosen, c);
        }
    }
    return known;
}

static bool has_several_weeks(const sc_calendar *calendar) {
    unsigned seen = 0;
    for (int32_t c = 0; calendar->slots->weekday && c < calendar->names.count; c++) {
        const unsigned bit = 1U << calendar->slots[c].weekday;
        if (seen & bit && (calendar->dated ? calendar->begin[c] / SC_MINUTES_IN_DAY !=
                                                 calendar->begin[c - 1] / SC_MINUTES_IN_DAY
                                           : !sc_on_one_day(calendar, c, c - 1) && calendar->day))
            return true;
        seen |= bit;
    }
    return false;
}

/* A name goes before a moment. But a weekday stands for every week, and an absence for all the slots that it
 * touches. */
static bool goes_by_time(const sc_slot_query *query, sc_span text, stretch wanted) {
    const sc_calendar *calendar = query->calendar;
    return wanted.period == WEEK ? has_several_weeks(calendar)
                                 : calendar->timed && !query->within && wanted.end > wanted.begin &&
                                       sc_find_slot(calendar, text) < 0;
}

bool sc_take_slot_range(sc_slot_query *query, sc_span from, sc_span to) {
    const sc_calendar *calendar = query->calendar;
    const extent first = look_up(calendar, from, NULL), last = look_up(calendar, to, NULL);
    stretch early, late;
    sc_moment moment;
    const bool has_early = stretch_of(query, from, &early, &moment),
               has_late = stretch_of(query, to, &late, &moment);
    const bool by_time = has_early && has_late &&
                         (early.period == WEEK ? has_several_weeks(calendar)
                                               : early.begin == early.end && late.begin == late.end);
    if (first.first >= 0 && last.first >= 0 && !by_time) {
        for (int32_t c = first.first; c <= last.last; c++)
            choose(query->chosen, c);
        return last.last >= first.first;
    }
    if (!has_early && first.first >= 0 && calendar->dated)
        early = (stretch){calendar->begin[first.first], 0, 0};
    else if (!has_early)
        return false;
    if (!has_late && last.first >= 0 && calendar->dated)
        late = (stretch){0, calendar->end[last.last], 0};
    else if (!has_late)
        return false;
    /* A time alone ends the day on which the range begins. */
    const bool same_day = late.period == SC_MINUTES_IN_DAY && early.period != late.period;
    return (same_day || early.period == late.period) &&
           take_stretch(
               query,
               (stretch){early.begin,
                         late.end + (same_day ? early.begin / SC_MINUTES_IN_DAY * SC_MINUTES_IN_DAY : 0),
                         early.period});
}

/* A name may have a dash of its own, as a date has, so each is tried as the middle of a range. */
static bool take_item(sc_slot_query *query, sc_span text) {
    static const char *const LINKS[] = {"-", "..", "\xe2\x80\x93", " to ", " until "};
    stretch wanted;
    sc_moment moment;
    /* In "Mon, 2 June" the comma is part of a date, but "Mon, pm" is a list. */
    const bool is_moment = stretch_of(query, text, &wanted, &moment) &&
                           (moment.date.month || !memchr(text.begin, ',', sc_span_length(text)));
    if (is_moment && goes_by_time(query, text, wanted) && take_stretch(query, wanted))
        return true;
    if (look_up(query->calendar, text, query->chosen).first >= 0 ||
        (is_moment && take_stretch(query, wanted)))
        return true;
    for (const char *at = text.begin + 1; at < text.end; at++)
        for (size_t i = 0; i < SC_LENGTH(LINKS); i++)
            if ((size_t)(text.end - at) > strlen(LINKS[i]) && sc_begins_with(at, LINKS[i]) &&
                sc_take_slot_range(query, sc_span_trim((sc_span){text.begin, at}),
                                   sc_span_trim((sc_span){at + strlen(LINKS[i]), text.end})))
                return true;
    return false;
}

static bool is_gap(char c) {
    return strchr(" \t\n,;|[]{}'\"", c);
}

bool sc_parse_slots(sc_slot_query *query, sc_span text, sc_span *unknown) {
    for (;;) {
        while (text.begin < text.end && is_gap(*text.begin))
            text.begin++;
        const char *ends[MOST_WORDS];
        int32_t words = 0;
        for (const char *at = text.begin; at < text.end && words < MOST_WORDS; at++)
            if (!is_gap(*at) && (at + 1 == text.end || is_gap(at[1])))
                ends[words++] = at + 1;
        if (words == 0)
            return true;
        /* The longest run of words that names something: "Mon AM" is one slot, not a day and every morning.
         */
        while (words > 0 && !take_item(query, (sc_span){text.begin, ends[words - 1]}))
            words--;
        if (words == 0) {
            *unknown = text;
            return false;
        }
        text.begin = ends[words - 1];
    }
}
