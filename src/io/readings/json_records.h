/* The collections in a JSON document, each as a table. */
#ifndef SC_IO_READINGS_JSON_RECORDS_H
#define SC_IO_READINGS_JSON_RECORDS_H

#include <jansson.h>

#include "io/file.h"
#include "model/names.h"

/* Writes CSV with headings, and a row for each item of the collections at `path`. Its first column has the
 * item's key, or its place from 0. A list becomes one cell. */
sumcolor_status sc_write_json_records(json_t *root, const char *path, sc_file *text, sumcolor_error *error);
/* Adds the paths of the first few dozen collections. */
void sc_list_json_paths(json_t *root, sc_names *paths);

#endif
