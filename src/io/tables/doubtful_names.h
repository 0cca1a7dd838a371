/* What the names of a table's vertices leave in doubt: those that it counts but never names, and those that
 * are nearly the same. */
#ifndef SC_IO_TABLES_DOUBTFUL_NAMES_H
#define SC_IO_TABLES_DOUBTFUL_NAMES_H

#include "io/formats/reader.h"

/* By --vertices, or by the counts in the comments of SNAP and KONECT. */
sumcolor_status sc_add_unnamed_vertices(sc_reader *reader);
/* Merges, keeps or refuses names that differ only in case, width, blanks or a full stop. */
sumcolor_status sc_settle_similar_names(sc_reader *reader);

#endif
