/* JSON objects from text and files, with errors that name the place. */
#ifndef SC_IO_JSON_FILE_H
#define SC_IO_JSON_FILE_H

#include <jansson.h>

#include "core/error.h"

sumcolor_status sc_json_parse(const char *text, size_t size, const char *name, json_t **root,
                              sumcolor_error *error);
sumcolor_status sc_json_read(const char *path, json_t **root, sumcolor_error *error);

#endif
