/* Recognizes the headings of the tables that we write, so that reading one back needs no guess, whatever its
 * names look like. */
#ifndef SC_IO_SHEETS_OWN_COLUMNS_H
#define SC_IO_SHEETS_OWN_COLUMNS_H

#include "io/text/dialect.h"
#include "model/graph.h"

/* Each is a column, or -1. */
typedef struct sc_own_columns {
    int32_t vertex; /* the first of two, if the vertices are edges */
    int32_t item;   /* its name, if several have the same ends */
    int32_t color;
    bool clashes; /* it lists pairs of vertices, and is no coloring */
} sc_own_columns;

/* True if the first line of the file has such headings, and no others. */
bool sc_find_own_columns(const sc_file *file, const sumcolor_graph *graph, sc_dialect *dialect,
                         sc_own_columns *columns);

#endif
