/* Slots as people name them: by name, by day, by number, and in ranges of any of those. */
#ifndef SC_IO_TIMETABLE_SLOT_NAMES_H
#define SC_IO_TIMETABLE_SLOT_NAMES_H

#include "core/list.h"
#include "io/text/lines.h"
#include "model/calendar.h"

/* The one slot of that name, in any letter case, or -1. */
int32_t sc_find_slot(const sc_calendar *calendar, sc_span name);
/* Adds the slots of a list such as `Mon, Tue AM - Wed` to `entries`, in the form that sc_make_allowed takes,
 * if that is not NULL. Returns false, with the part in `unknown`, if some part names none. */
bool sc_parse_slots(const sc_calendar *calendar, sc_span text, int32_t vertex, sc_int_list *entries,
                    sc_span *unknown);

#endif
