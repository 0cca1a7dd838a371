/* The cells of one sheet of a workbook. */
#ifndef SC_IO_PACKED_SHEET_H
#define SC_IO_PACKED_SHEET_H

#include "io/packed/number_format.h"

/* What the sheets of a workbook share. */
typedef struct sc_shared_parts {
    sc_file text;     /* that cells refer to by number */
    sc_int_list ends; /* in `text` */
    sc_cell_styles styles;
    bool uncalculated; /* it asks for its formulas to be calculated when it is opened */
} sc_shared_parts;

/* Each takes a part of the workbook, as XML. */
sumcolor_status sc_read_shared_strings(const sc_file *part, sc_shared_parts *shared, sumcolor_error *error);
/* Adds a row to the file of cells `table` for each up to the last with a value. Merged cells that go down a
 * column each get the value. A cell that has none to give holds SC_BAD_CELL and the cause, which matters only
 * if it is used. */
sumcolor_status sc_read_sheet(const sc_file *part, const sc_shared_parts *shared, sc_file *table,
                              sumcolor_error *error);
void sc_shared_parts_free(sc_shared_parts *shared);

#endif
