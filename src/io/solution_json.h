/* Solutions in JSON or in Python's notation. */
#ifndef SC_IO_SOLUTION_JSON_H
#define SC_IO_SOLUTION_JSON_H

#include "io/file.h"
#include "model/graph.h"

/* Replaces the text by CSV with a line for each vertex. It may be our own result, an object or a list of
 * pairs from vertices to colors, an object or a list of classes, a list of records, or a list of colors in
 * the graph's order. */
/* With `lists`, an array under a key is the colors of a vertex, and not the vertices of a color. */
sumcolor_status sc_json_solution_to_table(sc_file *file, const sumcolor_graph *graph, bool lists,
                                          sumcolor_error *error);

/* The same for any other table: a list of rows, of records or of names, or an object of lists. */
sumcolor_status sc_json_rows_to_table(sc_file *file, sumcolor_error *error);

#endif
