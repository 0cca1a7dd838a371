/* The steps that turn a text, a sheet or JSON into records of cells. */
#ifndef SC_IO_READINGS_RECORDS_H
#define SC_IO_READINGS_RECORDS_H

#include <jansson.h>

#include "io/readings/reading.h"

typedef struct sc_record_table {
    sc_table table;
    sc_file text; /* what the table was loaded from, if that is not the file itself */
    bool always_headed;
} sc_record_table;

/* `root` is the file as JSON, or NULL. Rows of text are only sampled, unless `whole`. The caller frees the
 * records even after a failure. */
sumcolor_status sc_load_records(sc_record_table *records, const sc_file *file, json_t *root,
                                const sc_steps *steps, bool whole, sumcolor_error *error);
void sc_free_records(sc_record_table *records);

#endif
