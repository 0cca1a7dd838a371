/* The reading that a table needs no flag for: the one that its headings name, or else what tables with such
 * cells usually are. */
#ifndef SC_IO_READINGS_USUAL_H
#define SC_IO_READINGS_USUAL_H

#include "io/formats/reader.h"
#include "io/tables/columns.h"

/* Completes a reading that has its header. Unless the reader is trusting or has flags that settle it, one
 * with a flaw is refused, and the reader's `doubt` says which. */
sumcolor_status sc_find_usual_reading(sc_reader *reader, const sc_column_census *columns,
                                      sc_reading *reading);

#endif
