/* Finds the columns of a calendar. */
#ifndef SC_IO_TIMETABLE_SLOT_COLUMNS_H
#define SC_IO_TIMETABLE_SLOT_COLUMNS_H

#include "io/timetable/slot_times.h"

/* Reads the table too. The caller frees it even after a failure. */
sumcolor_status sc_find_slot_columns(sc_side_table *side, const char *path, sc_slot_columns *at,
                                     sumcolor_control *control, sumcolor_error *error);

#endif
