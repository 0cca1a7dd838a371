/* The slots of a timetable, numbered from 0 as colors are. */
#ifndef SC_MODEL_CALENDAR_H
#define SC_MODEL_CALENDAR_H

#include "model/names.h"

typedef struct sc_calendar {
    sc_names names, day_names;
    const int32_t *day;   /* of each slot, among `day_names`; NULL if there are none */
    const int64_t *seats; /* NULL if no slot has a limit */
} sc_calendar;

/* `calendar` may be NULL. Returns -1 if it does not say. */
static inline int32_t sc_day_of(const sc_calendar *calendar, int32_t slot) {
    return calendar && calendar->day && slot >= 0 && slot < calendar->names.count ? calendar->day[slot] : -1;
}

static inline bool sc_on_one_day(const sc_calendar *calendar, int32_t first, int32_t second) {
    return sc_day_of(calendar, first) >= 0 && sc_day_of(calendar, first) == sc_day_of(calendar, second);
}

#endif
