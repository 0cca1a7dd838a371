/* A number of a workbook as its cell shows it, where that matters for a name (ECMA-376, 18.8.30 and 18.8.31).
 */
#ifndef SC_IO_PACKED_NUMBER_FORMAT_H
#define SC_IO_PACKED_NUMBER_FORMAT_H

#include "core/list.h"
#include "io/text/xml.h"

enum { SC_SHOWN_SIZE = 64 };
/* How a style shows a number. Any other value is the least number of digits. */
enum { SC_SHOWS_GENERAL = 0, SC_SHOWS_DATE = -1, SC_SHOWS_TIME = -2, SC_SHOWS_DATE_AND_TIME = -3 };

/* Gives one of those for each style of a cell. */
sumcolor_status sc_read_styles(const sc_file *part, sc_int_list *styles, sumcolor_error *error);
/* Dates and times are written as in ISO 8601, whatever the format. */
sc_span sc_show_number(sc_span stored, int32_t style, bool from_1904, char shown[SC_SHOWN_SIZE]);

#endif
