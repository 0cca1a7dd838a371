/* What the ending of an output's name asks for. */
#ifndef SC_IO_OUTPUT_FORMAT_H
#define SC_IO_OUTPUT_FORMAT_H

#include "core/error.h"

typedef enum sc_output_format {
    SC_AS_USUAL, /* the name promises nothing */
    SC_AS_CSV,
    SC_AS_TSV,
    SC_AS_JSON,
    SC_AS_XLSX,
    SC_AS_HTML,
    SC_AS_FOREIGN /* a format that is never written */
} sc_output_format;

sc_output_format sc_output_format_of(const char *path);

#endif
