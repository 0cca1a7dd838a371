/* Slots as people name them: by name, by number, by day, date or time, and in ranges of any of those. */
#ifndef SC_IO_TIMETABLE_SLOT_NAMES_H
#define SC_IO_TIMETABLE_SLOT_NAMES_H

#include "io/timetable/moments.h"
#include "model/calendar.h"

typedef struct sc_slot_query {
    const sc_calendar *calendar;
    sc_date_order order;
    bool within;      /* a slot must lie inside a stretch of time; otherwise it need only touch it */
    bool *chosen;     /* gets the slots; may be NULL */
    sc_date doubtful; /* a date that was refused since its order is not known */
} sc_slot_query;

/* The one slot of that name, in any letter case, or -1. */
int32_t sc_find_slot(const sc_calendar *calendar, sc_span name);
/* Takes a list such as `Mon, Tue AM - Wed`. A date may lie outside the calendar. Returns false, with the part
 * in `unknown`, if some part means nothing. */
bool sc_parse_slots(sc_slot_query *query, sc_span text, sc_span *unknown);
/* Takes both ends and all between them. Returns false if they are no range. */
bool sc_take_slot_range(sc_slot_query *query, sc_span from, sc_span to);

#endif
