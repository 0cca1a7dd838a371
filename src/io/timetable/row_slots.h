/* The colors that a row of a table gives to its vertex, person or room. */
#ifndef SC_IO_TIMETABLE_ROW_SLOTS_H
#define SC_IO_TIMETABLE_ROW_SLOTS_H

#include "io/vertex_table.h"

/* Adds them to `entries` in the form that sc_make_allowed takes. Under a calendar several columns may speak
 * of time, and each narrows the others. */
sumcolor_status sc_read_row_colors(const sc_vertex_table *s, int32_t row, int32_t owner,
                                   sc_int_list *entries);

#endif
