#include "io/timetable/moments.h"

#include <math.h>

#include "core/ascii.h"
#include "core/numbers.h"
#include "model/calendar.h"

enum { NOON = 12 * 60, LEAP_YEAR = 2004, LAST_SMALL_HOUR = 6 };

typedef enum leniency { MARKED_TIMES, BARE_TIMES, BARE_HOURS } leniency;

/* Each of these moves `text` on only if it succeeds. */
static bool take_mark(sc_span *text, const char *marks) {
    const bool found = text->begin < text->end && strchr(marks, *text->begin);
    text->begin += found;
    return found;
}

static void skip(sc_span *text, const char *marks) {
    for (bool more = true; more;) {
        const size_t length = sc_span_length(*text);
        /* Spreadsheets put a space that does not break before AM and PM. */
        const size_t wide = length >= 2 && sc_begins_with(text->begin, "\xc2\xa0")       ? 2
                            : length >= 3 && sc_begins_with(text->begin, "\xe2\x80\xaf") ? 3
                                                                                         : 0;
        text->begin += wide;
        more = wide || take_mark(text, marks);
    }
}

/* Returns the number of digits, which is 0 if there are too many. */
static int32_t take_digits(sc_span *text, int32_t most, int32_t *value) {
    int32_t count = 0, number = 0;
    for (; count <= most && text->begin + count < text->end && sc_is_digit(text->begin[count]); count++)
        number = 10 * number + (text->begin[count] - '0');
    if (count > most)
        return 0;
    text->begin += count;
    *value = count ? number : *value;
    return count;
}

static sc_span word_at(sc_span text) {
    const char *end = text.begin;
    while (end < text.end && sc_is_letter(*end) && (unsigned char)*end < 0x80)
        end++;
    return (sc_span){text.begin, end};
}

static bool take_word(sc_span *text, const char *words) {
    const sc_span word = word_at(*text);
    const bool found = word.begin < word.end && sc_span_among(word, words);
    text->begin = found ? word.end : text->begin;
    return found;
}

/* One of the names from 1 to `count`, or its first letters; or 0. */
static int32_t take_name(sc_span *text, const char *const *names, int32_t count, size_t least) {
    const sc_span word = word_at(*text);
    for (int32_t i = 1; sc_span_length(word) >= least && i <= count; i++) {
        size_t same = 0;
        while (same < sc_span_length(word) && sc_lower(word.begin[same]) == sc_lower(names[i][same]))
            same++;
        if (same == sc_span_length(word)) {
            text->begin = word.end;
            take_mark(text, ".");
            return i;
        }
    }
    return 0;
}

static int32_t take_month(sc_span *text) {
    static const char *const MONTHS[] = {"",        "January",  "February", "March",  "April",
                                         "May",     "June",     "July",     "August", "September",
                                         "October", "November", "December"};
    return take_name(text, MONTHS, 12, 3);
}

static bool exists(sc_date date) {
    return sc_day_number(date.year ? date.year : LEAP_YEAR, date.month, date.day) != INT32_MIN;
}

static bool take_numeric_date(sc_span *text, sc_date_order order, sc_moment *moment) {
    sc_span rest = *text;
    int32_t numbers[3] = {0}, digits[3] = {take_digits(&rest, 8, &numbers[0])};
    const char mark[] = {rest.begin < rest.end && strchr("-/.:", *rest.begin) ? *rest.begin : '-', '\0'};
    for (int32_t i = 1; i < 3 && digits[0] < 8 && digits[i - 1] && take_mark(&rest, mark); i++) {
        skip(&rest, *mark == '.' ? " " : "");
        digits[i] = take_digits(&rest, 4, &numbers[i]);
    }
    const bool year_last =
        digits[0] <= 2 && digits[1] <= 2 && (digits[2] == 4 || (digits[2] == 2 && *mark != ':'));
    const int32_t year = digits[2] == 2 ? 2000 + numbers[2] : numbers[2];
    const sc_date day_first = {year, numbers[1], numbers[0]}, month_first = {year, numbers[0], numbers[1]};
    /* Nobody who puts the month first writes points. */
    const bool open = year_last && strchr("-/", *mark),
               swapped = open && (order == SC_MONTH_FIRST || (order == SC_ANY_ORDER && !exists(day_first)));
    const sc_date date = digits[0] == 8
                             ? (sc_date){numbers[0] / 10000, numbers[0] / 100 % 100, numbers[0] % 100}
                         : digits[0] == 4 ? (sc_date){numbers[0], numbers[1], numbers[2]}
                         : !year_last     ? (sc_date){0}
                         : swapped        ? month_first
                                          : day_first;
    if (!date.year || !exists(date))
        return false;
    moment->date = date;
    moment->order = !open || exists(day_first) == exists(month_first) ? SC_ANY_ORDER
                    : swapped                                         ? SC_MONTH_FIRST
                                                                      : SC_DAY_FIRST;
    moment->in_doubt = open && order == SC_ANY_ORDER && !moment->order && date.day != date.month;
    *text = rest;
    return true;
}

static bool take_worded_date(sc_span *text, sc_moment *moment) {
    sc_span rest = *text;
    sc_date date = {.month = take_month(&rest)};
    skip(&rest, " -");
    if (!take_digits(&rest, 2, &date.day))
        return false;
    take_word(&rest, "st nd rd th");
    if (!date.month) {
        skip(&rest, " -./");
        take_word(&rest, "of");
        skip(&rest, " ");
        date.month = take_month(&rest);
    }
    sc_span after = rest;
    int32_t year = 0;
    const bool joined = take_mark(&after, "-/");
    skip(&after, " ,");
    const int32_t digits = take_digits(&after, 4, &year);
    const bool short_year = digits == 2 && joined && (after.begin == after.end || *after.begin == ' ');
    date.year = short_year ? 2000 + year : digits == 4 && year >= 1970 ? year : 0;
    if (!exists(date))
        return false;
    moment->date = date;
    *text = date.year ? after : rest;
    return true;
}

typedef struct clock_reading {
    int32_t hour, minute;
    char half;   /* 'a', 'p' or 0 */
    bool marked; /* it can only be a time */
    bool lone;   /* it is one or two digits and no more */
    bool padded;
} clock_reading;

static bool take_clock(sc_span *text, clock_reading *clock) {
    sc_span rest = *text;
    *clock = (clock_reading){.padded = rest.begin < rest.end && *rest.begin == '0'};
    if (take_word(text, "noon midday")) {
        *clock = (clock_reading){12, .half = 'p', .marked = true};
        return true;
    }
    const int32_t digits = take_digits(&rest, 4, &clock->hour);
    clock->lone = digits <= 2;
    if (digits > 2)
        *clock = (clock_reading){clock->hour / 100, clock->hour % 100, .padded = true};
    sc_span after = rest;
    if (clock->lone && take_mark(&after, ":.hH") && take_digits(&after, 2, &clock->minute) == 2) {
        clock->marked = *rest.begin != '.';
        clock->lone = false;
        rest = after;
        if (take_mark(&after, ":") && take_digits(&after, 2, &(int32_t){0}) == 2 &&
            (!take_mark(&after, ".") || take_digits(&after, 6, &(int32_t){0})))
            rest = after;
    }
    after = rest;
    skip(&after, " ");
    const char letter = (char)(after.begin < after.end ? sc_lower(*after.begin) : 0);
    const bool dotted = sc_span_length(after) >= 3 &&
                        (sc_begins_with(after.begin, "a.m") || sc_begins_with(after.begin, "p.m"));
    after.begin += dotted ? 3 : 0;
    clock->half = (char)(dotted || take_word(&after, "am pm") ? letter : 0);
    if (clock->half || take_word(&after, "h hrs uhr z")) {
        clock->marked = true;
        take_mark(&after, dotted ? "." : "");
        rest = after;
    }
    const bool valid = digits > 0 && clock->minute < 60 &&
                       60 * clock->hour + clock->minute <= SC_MINUTES_IN_DAY &&
                       (clock->half != 'a' || clock->hour <= 12);
    *text = valid ? rest : *text;
    return valid;
}

static int32_t minutes_of(clock_reading clock, sc_moment *moment) {
    moment->small_hour |= !clock.half && !clock.padded && clock.hour >= 1 && clock.hour <= LAST_SMALL_HOUR;
    moment->round_clock |= clock.half || clock.hour > 12 || clock.hour == 0;
    return 60 * (clock.half && clock.hour <= 12 ? clock.hour % 12 + 12 * (clock.half == 'p') : clock.hour) +
           clock.minute;
}

static bool take_link(sc_span *text) {
    skip(text, " ");
    const bool dash = sc_span_length(*text) >= 3 && (sc_begins_with(text->begin, "\xe2\x80\x93") ||
                                                     sc_begins_with(text->begin, "\xe2\x80\x94"));
    text->begin += dash ? 3 : 0;
    const bool found = dash || take_mark(text, "-") || take_word(text, "to until");
    skip(text, " ");
    return found;
}

static bool take_times(sc_span *text, leniency lenient, sc_moment *moment) {
    sc_span rest = *text;
    clock_reading first, second;
    if (!take_clock(&rest, &first))
        return false;
    sc_span after = rest;
    const bool range = take_link(&after) && take_clock(&after, &second);
    const bool marked = first.marked || (range && (second.marked || (!first.lone && !second.lone))) ||
                        (!first.lone && (moment->date.month || moment->weekday));
    if (!marked && (lenient == MARKED_TIMES || (lenient == BARE_TIMES && first.lone && !range)))
        return false;
    /* 2-5 pm, and 11-1 pm. */
    if (range && second.half && !first.half)
        first.half = (char)(first.hour % 12 <= second.hour % 12 || first.hour > 12 ? second.half : 'a');
    moment->time_at = text->begin;
    moment->start = minutes_of(first, moment);
    moment->end = range ? minutes_of(second, moment) : -1;
    *text = range ? after : rest;
    return true;
}

static sc_session take_session(sc_span *text) {
    return take_word(text, "am morning forenoon") ? SC_MORNING
           : take_word(text, "afternoon")         ? SC_AFTERNOON
           : take_word(text, "pm")                ? SC_AFTER_NOON
           : take_word(text, "evening eve")       ? SC_EVENING
                                                  : SC_NO_SESSION;
}

static bool take_part(sc_span *text, sc_date_order order, leniency lenient, sc_moment *moment) {
    if (!moment->date.month && (take_numeric_date(text, order, moment) || take_worded_date(text, moment)))
        return true;
    if (moment->start < 0 && take_times(text, lenient, moment))
        return true;
    if (!moment->weekday && (moment->weekday = take_name(text, sc_weekday_names, 7, 2)))
        return true;
    if (!moment->session && (moment->session = take_session(text)))
        return true;
    return take_word(text, moment->date.month ? "t at the from" : "at on the from");
}

static bool parse(sc_span text, sc_date_order order, leniency lenient, sc_moment *moment) {
    bool whole = text.begin < text.end;
    *moment = (sc_moment){.start = -1, .end = -1};
    for (skip(&text, " \t\n,()@_'"); text.begin < text.end; skip(&text, " \t\n,()@_'")) {
        if (take_part(&text, order, lenient, moment))
            continue;
        whole = false;
        const bool digit = sc_is_digit(*text.begin), letter = sc_is_letter(*text.begin);
        for (text.begin++; text.begin < text.end && (digit ? strchr("0123456789.:/", *text.begin) != NULL
                                                           : letter && sc_is_letter(*text.begin));)
            text.begin++;
    }
    return whole && (moment->date.month || moment->weekday || moment->session || moment->start >= 0);
}

bool sc_parse_moment(sc_span text, sc_date_order order, sc_moment *moment) {
    return parse(text, order, MARKED_TIMES, moment);
}

bool sc_parse_time(sc_span text, sc_date_order order, bool hours, sc_moment *moment) {
    return parse(text, order, hours ? BARE_HOURS : BARE_TIMES, moment);
}

/* With a point or a comma before its decimals. */
static bool take_decimal(sc_span *text, double *number) {
    int32_t whole = 0, decimals = 0;
    const bool found = take_digits(text, 8, &whole);
    const int32_t places = found && take_mark(text, ".,") ? take_digits(text, 8, &decimals) : 0;
    *number = whole + decimals / pow(10, places);
    skip(text, " ");
    return found;
}

int64_t sc_parse_minutes(sc_span text, double unit) {
    double number = 0, minutes = 0;
    take_word(&text, "pt");
    if (!take_decimal(&text, &number))
        return -1;
    const bool clock = take_mark(&text, ":");
    if (clock || take_word(&text, "h hr hrs hour hours")) {
        skip(&text, " .");
        if (!take_decimal(&text, &minutes) && clock)
            return -1;
        text.begin += clock && sc_span_is(text, ":00") ? 3 : 0;
        number = 60 * number + minutes;
        unit = 1;
    }
    number *= take_word(&text, "m min mins minute minutes") ? 1 : unit;
    return text.begin == text.end && fabs(number - round(number)) < 0.25 * (unit > 1) + 1e-9 ? llround(number)
                                                                                             : -1;
}
