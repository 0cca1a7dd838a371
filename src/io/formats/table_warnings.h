/* Signs that the vertices of a table are not the ones that its author meant. */
#ifndef SC_IO_FORMATS_TABLE_WARNINGS_H
#define SC_IO_FORMATS_TABLE_WARNINGS_H

#include "io/formats/reader.h"

void sc_warn_of_doubtful_vertices(const sc_reader *reader);

#endif
