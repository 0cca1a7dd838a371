/* The collections in a JSON document, each as a table. */
#ifndef SC_IO_READINGS_JSON_RECORDS_H
#define SC_IO_READINGS_JSON_RECORDS_H

#include <jansson.h>

#include "io/file.h"
#include "model/names.h"

/* Fills a file of cells with headings, and a row for each item of the collections at `path`. Its first column
 * has the item's key, or its place from 0. A list in a record becomes one cell. */
sumcolor_status sc_tabulate_json(json_t *root, const char *path, sc_file *cells, sumcolor_error *error);
/* The same for the whole document as people see it: only records have headings, and only an object has keys.
 * With `numbered`, a list has its places. */
sumcolor_status sc_tabulate_plain_json(json_t *root, bool numbered, sc_file *cells, sumcolor_error *error);
/* Adds a line for each collection, with its size and its fields. */
void sc_show_json_members(json_t *root, char *text, size_t size);
/* Adds the paths of the first few dozen collections. */
void sc_list_json_paths(json_t *root, sc_names *paths);

#endif
