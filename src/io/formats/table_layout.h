/* Finds where the edges of a table begin, and which two columns hold them. */
#ifndef SC_IO_FORMATS_TABLE_LAYOUT_H
#define SC_IO_FORMATS_TABLE_LAYOUT_H

#include "io/formats/reader.h"

typedef struct sc_table_layout {
    int32_t skipped; /* records: titles and the header */
    int32_t source, target;
    bool recognized; /* the header's words are familiar, so skipping it needs no warning */
} sc_table_layout;

sumcolor_status sc_find_table_layout(const sc_reader *reader, sc_table_layout *layout);

#endif
