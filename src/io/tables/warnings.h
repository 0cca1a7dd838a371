/* Signs that the vertices of a table are not the ones that its author meant. */
#ifndef SC_IO_TABLES_WARNINGS_H
#define SC_IO_TABLES_WARNINGS_H

#include "io/formats/reader.h"

/* Also notes the count of edges that a comment of SNAP or KONECT declares. */
void sc_compare_with_comments(sc_reader *reader);
void sc_warn_of_doubtful_vertices(const sc_reader *reader);

#endif
