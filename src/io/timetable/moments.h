/* Dates, times and lengths of time as people and spreadsheets write them. */
#ifndef SC_IO_TIMETABLE_MOMENTS_H
#define SC_IO_TIMETABLE_MOMENTS_H

#include "io/text/lines.h"

/* Of the first two numbers in a date such as 02/06/2031. */
typedef enum sc_date_order { SC_ANY_ORDER, SC_DAY_FIRST, SC_MONTH_FIRST } sc_date_order;
typedef enum sc_session { SC_NO_SESSION, SC_MORNING, SC_AFTERNOON, SC_AFTER_NOON, SC_EVENING } sc_session;

/* All is 0 if there is none, and the year may be 0 alone. */
typedef struct sc_date {
    int32_t year, month, day;
} sc_date;

/* What a text says, of "Mon 2 June 2031, 9:00-12:00" or any part of that. */
typedef struct sc_moment {
    sc_date date;
    int32_t weekday;     /* from 1 for Monday, or 0 */
    sc_session session;  /* the third is "pm", which takes in the evening */
    int32_t start, end;  /* in minutes from midnight, or -1 */
    const char *time_at; /* where the first of those stands in the text */
    sc_date_order order; /* the only one in which its date exists */
    bool in_doubt;       /* it was read day first, and is another date the other way */
    bool small_hour;     /* such as 2:00, which may be meant for the afternoon */
    bool round_clock;    /* such as 14:00 or 2 pm, so its writer tells the two apart */
} sc_moment;

/* Each returns false if some of the text is something else, and still gives the rest. */
bool sc_parse_moment(sc_span text, sc_date_order order, sc_moment *moment);
/* For a text that should be a time, so that 9.30, 0930 and 9-12 are. With `hours`, so is 9. */
bool sc_parse_time(sc_span text, sc_date_order order, bool hours, sc_moment *moment);

/* Such as 90, 1:30, 1h30 or "1.5 hours". A number alone counts `unit` minutes. Returns -1 unless it is a
 * whole number of minutes. */
int64_t sc_parse_minutes(sc_span text, double unit);

static inline bool sc_same_date(sc_date a, sc_date b) {
    return a.month == b.month && a.day == b.day && (a.year == b.year || !a.year || !b.year);
}

#endif
