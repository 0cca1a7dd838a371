/* The slots of a timetable, numbered from 0 as colors are. */
#ifndef SC_MODEL_CALENDAR_H
#define SC_MODEL_CALENDAR_H

#include "core/arena.h"
#include "core/error.h"
#include "model/names.h"

enum { SC_MINUTES_IN_DAY = 1440, SC_ANY_LENGTH = INT32_MAX };

typedef struct sc_calendar {
    sc_names names, day_names;
    const sumcolor_slot *slots;
    const int32_t *day;   /* of each slot, among `day_names`; NULL if there are none */
    const int64_t *seats; /* NULL if no slot has a limit */
    bool counts_vertices; /* some slot limits their number */
    bool dated, timed;
    /* In minutes, from 1970 if it is dated. Without times, a day's slots divide its working hours. */
    const int64_t *begin, *end;
    const int32_t *longest; /* the minutes that a vertex may take in each; NULL if that is not known */
    /* A moment is a time at which a slot begins. Each slot has its first and its last; NULL if no two slots
     * overlap. */
    const int32_t *first_moment, *last_moment;
} sc_calendar;

/* It lives in the arena. With `as_listed`, the times are only for show: any order is taken, and no slots
 * overlap. */
sumcolor_status sc_make_calendar(sc_arena *arena, int32_t count, const sumcolor_slot *slots, bool as_listed,
                                 const sc_calendar **made, sumcolor_error *error);

/* The days since 1970, or INT32_MIN if there is no such date. */
int32_t sc_day_number(int32_t year, int32_t month, int32_t day);

/* From 1 for Monday. */
static inline int32_t sc_weekday_of(int32_t day_number) {
    return (day_number % 7 + 10) % 7 + 1;
}

/* From Monday at 1. */
extern const char *const sc_weekday_names[8];

/* Here and below `calendar` may be NULL, and a slot outside it. Returns -1 if it does not say. */
static inline int32_t sc_day_of(const sc_calendar *calendar, int32_t slot) {
    return calendar && calendar->day && slot >= 0 && slot < calendar->names.count ? calendar->day[slot] : -1;
}

static inline bool sc_on_one_day(const sc_calendar *calendar, int32_t first, int32_t second) {
    return sc_day_of(calendar, first) >= 0 && sc_day_of(calendar, first) == sc_day_of(calendar, second);
}

static inline bool sc_has_overlaps(const sc_calendar *calendar) {
    return calendar && calendar->first_moment;
}

/* True if they are one slot, or overlap. */
static inline bool sc_slots_clash(const sc_calendar *calendar, int32_t a, int32_t b) {
    const int32_t early = a < b ? a : b, late = a < b ? b : a;
    return a == b || (sc_has_overlaps(calendar) && early >= 0 && late < calendar->names.count &&
                      calendar->first_moment[late] <= calendar->last_moment[early]);
}

/* For a slot inside it. There are no more moments than slots. */
static inline int32_t sc_first_moment(const sc_calendar *calendar, int32_t slot) {
    return sc_has_overlaps(calendar) ? calendar->first_moment[slot] : slot;
}

static inline int32_t sc_last_moment(const sc_calendar *calendar, int32_t slot) {
    return sc_has_overlaps(calendar) ? calendar->last_moment[slot] : slot;
}

#endif
