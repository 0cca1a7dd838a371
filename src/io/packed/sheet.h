/* The cells of one sheet of a workbook. */
#ifndef SC_IO_PACKED_SHEET_H
#define SC_IO_PACKED_SHEET_H

#include "core/list.h"
#include "io/file.h"

/* The texts that cells refer to by number. */
typedef struct sc_shared_strings {
    sc_file text;
    sc_int_list ends; /* in `text` */
} sc_shared_strings;

/* Each takes a part of the workbook, as XML. */
sumcolor_status sc_read_shared_strings(const sc_file *part, sc_shared_strings *strings,
                                       sumcolor_error *error);
/* Appends a line to `table` for each row up to the last with a value. */
sumcolor_status sc_read_sheet(const sc_file *part, const sc_shared_strings *strings, sc_file *table,
                              sumcolor_error *error);

#endif
