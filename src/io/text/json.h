/* JSON from and to text, with errors that name the place. */
#ifndef SC_IO_TEXT_JSON_H
#define SC_IO_TEXT_JSON_H

#include <jansson.h>

#include "core/error.h"

/* json_loadb and json_dumps in the C locale. Reals get the fewest digits, from 15, that read back the same.
 */
json_t *sc_json_load(const char *text, size_t size, size_t flags, json_error_t *fault);
char *sc_json_dump(const json_t *value, size_t flags);

sumcolor_status sc_json_parse(const char *text, size_t size, const char *name, json_t **root,
                              sumcolor_error *error);
/* Both look at errno, which must have been cleared before the parse. */
bool sc_json_ran_out_of_memory(const json_error_t *fault);
sumcolor_status sc_json_explain(const char *name, const json_error_t *fault, sumcolor_error *error);
sumcolor_status sc_json_read(const char *path, json_t **root, sumcolor_error *error);

#endif
