/* The steps that only the cells can show: where they hold lists, and which words stand for nothing. */
#ifndef SC_IO_READINGS_DETAILS_H
#define SC_IO_READINGS_DETAILS_H

#include "io/readings/pairs.h"

/* What divides the names in the cells of `column`, or 0 if they are no lists. They belong to those in
 * `owner`, and with `alike` are the same kind of thing. */
char sc_find_split(const sc_table *table, const sc_header *header, int32_t column, int32_t owner, bool alike);
/* Sets `split`, `ignore` and `fill` for the reading's layout, except those that `given` has. */
void sc_find_details(const sc_table *table, const sc_input_settings *given, sc_reading *reading);

#endif
