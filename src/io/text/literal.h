/* Data as JSON, or as Python and NumPy print it. */
#ifndef SC_IO_TEXT_LITERAL_H
#define SC_IO_TEXT_LITERAL_H

#include <jansson.h>

#include "io/text/lines.h"

/* Its first line opens a list, a tuple or an object, and is not a row of bracketed names. */
bool sc_looks_like_literal(const sc_file *file);
/* The caller takes over `root`, an array or an object. */
sumcolor_status sc_parse_literal(const sc_file *file, json_t **root, sumcolor_error *error);
/* The name that a value stands for, which may be in `buffer`; a tuple is written as Python would. It is empty
 * for null and for objects. */
sc_span sc_literal_name(const json_t *value, char buffer[SUMCOLOR_NAME_SIZE]);

#endif
