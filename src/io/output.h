/* Files that appear whole or not at all: composed in memory, written and synced beside their target, then
 * renamed over it. */
#ifndef SC_IO_OUTPUT_H
#define SC_IO_OUTPUT_H

#include "core/error.h"

typedef struct sc_output {
    FILE *stream;
    const char *path;
    char *data;
    size_t size;
} sc_output;

sumcolor_status sc_output_open(sc_output *output, const char *path, sumcolor_error *error);
/* Closes the stream and puts the file in place. After a failure the old file is as it was. */
sumcolor_status sc_output_commit(sc_output *output, sumcolor_error *error);
/* Prints `before` and a number, several times faster than fprintf. */
void sc_print_number(FILE *stream, const char *before, int64_t number);

#endif
