/* A number of a workbook as its cell shows it, where that matters for a name (ECMA-376, 18.8.30 and 18.8.31).
 */
#ifndef SC_IO_PACKED_NUMBER_FORMAT_H
#define SC_IO_PACKED_NUMBER_FORMAT_H

#include "core/list.h"
#include "io/text/xml.h"
#include "model/names.h"

enum { SC_SHOWN_SIZE = 64 };

typedef struct sc_cell_styles {
    sc_names codes;      /* of the formats */
    sc_int_list code_of; /* each style */
    bool from_1904;
} sc_cell_styles;

sumcolor_status sc_read_styles(const sc_file *part, sc_cell_styles *styles, sumcolor_error *error);
/* `stored` is a number, or a date as ISO 8601 has it. Dates and times are shown in that way too, whatever the
 * format, unless that has just a weekday or a month. */
sc_span sc_show_number(const sc_cell_styles *styles, int64_t style, sc_span stored,
                       char shown[SC_SHOWN_SIZE]);

#endif
