/* Collects the graph from the rows of a table whose layout is settled. */
#ifndef SC_IO_TABLES_ROWS_H
#define SC_IO_TABLES_ROWS_H

#include "io/formats/reader.h"
#include "io/tables/layout.h"

/* Goes through the file itself, so the table may hold only its first rows. It stops with `overruled` at a row
 * that is wider than all of those. */
sumcolor_status sc_collect_edges(sc_reader *reader, const sc_profile *profile, const sc_layout *layout,
                                 bool *overruled);
/* Adjacency lists, memberships and groups, from a whole table. */
sumcolor_status sc_collect_lists(sc_reader *reader, const sc_profile *profile, const sc_layout *layout);

#endif
