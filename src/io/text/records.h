/* Goes through the records and fields of a text, with the quoting of RFC 4180, or of a file of cells. Empty
 * records are passed over. */
#ifndef SC_IO_TEXT_RECORDS_H
#define SC_IO_TEXT_RECORDS_H

#include "io/text/dialect.h"

enum { SC_LONGEST_NAME = SUMCOLOR_NAME_SIZE - 1, SC_LONGEST_ESCAPED_FIELD = 1 << 15 };

typedef struct sc_records {
    sc_lines lines;
    sc_dialect dialect;
    bool more;        /* the record has another field */
    bool quoted;      /* the last field was */
    const char *link; /* where it is in this record, until it has been passed */
    char unquoted[SC_LONGEST_ESCAPED_FIELD];
} sc_records;

void sc_records_open(sc_records *records, const sc_file *file, sc_dialect dialect, sumcolor_error *error);
/* False at the end, or with lines.status set. */
bool sc_next_record(sc_records *records);
/* Trimmed, and valid until the next call. It is empty past the last field, or with lines.status set. */
sc_span sc_next_field(sc_records *records);

#endif
