/* Solutions in JSON or in Python's notation. */
#ifndef SC_IO_SOLUTION_JSON_H
#define SC_IO_SOLUTION_JSON_H

#include "io/file.h"
#include "model/graph.h"

/* Replaces the text by cells, with a row for each vertex. It may be our own result, an object or a list of
 * pairs from vertices to colors, an object or a list of classes, a list of records, or a list of colors in
 * the graph's order. */
sumcolor_status sc_json_solution_to_table(sc_file *file, const sumcolor_graph *graph, sumcolor_error *error);

#endif
