/* Gathers the date and the times of each slot from the columns of a calendar. */
#ifndef SC_IO_TIMETABLE_SLOT_TIMES_H
#define SC_IO_TIMETABLE_SLOT_TIMES_H

#include "io/side_table.h"
#include "io/timetable/moments.h"

/* In headings. */
#define SC_START_WORDS "start begin from beginn von"
#define SC_END_WORDS "end finish to until till ende bis"

/* Each is a column, or -1. The name may be in the column of starts. */
typedef struct sc_slot_columns {
    int32_t name, day, weekday, week, session, start, end_date, end, length, seats, rooms, cost;
} sc_slot_columns;

/* Gives each row of the data its moment, with an end that may lie past midnight. A part that some rows have,
 * all have, apart from the end. */
sumcolor_status sc_read_slot_times(const sc_side_table *side, const sc_slot_columns *at, sc_moment *moments,
                                   sc_date_order *order);
/* A cell with a length of time, in the unit that its heading names, or else in minutes. With `wary`, a number
 * that looks like hours is refused. */
sumcolor_status sc_read_minutes(const sc_side_table *side, int32_t row, int32_t column, bool wary,
                                int64_t *minutes);
/* The order of day and month that some cell of those columns shows, or SC_ANY_ORDER. */
sc_date_order sc_find_date_order(const sc_side_table *side, sc_column_set columns);
sumcolor_status sc_refuse_doubtful_date(const sc_lines *place, sc_span text, sc_date day_first);

#endif
