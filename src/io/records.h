/* Splits text into records and fields, with the quoting of RFC 4180. Empty records are passed over. */
#ifndef SC_IO_RECORDS_H
#define SC_IO_RECORDS_H

#include "io/lines.h"

enum { SC_BLANKS = ' ', SC_LONGEST_FIELD = SUMCOLOR_NAME_SIZE - 1 };

typedef struct sc_records {
    sc_lines lines;
    char separator; /* SC_BLANKS for any run of them */
    bool more;      /* the record has another field */
    bool quoted;    /* the last field was */
    char unquoted[SC_LONGEST_FIELD];
} sc_records;

/* The separator that splits the first lines most evenly. It obeys a first line such as "sep=;", and then
 * skips it. */
void sc_records_open(sc_records *records, const sc_file *file, sumcolor_error *error);
/* False at the end, or with lines.status set. */
bool sc_next_record(sc_records *records);
/* Trimmed, and valid until the next call. It is empty past the last field, or with lines.status set. */
sc_span sc_next_field(sc_records *records);

#endif
