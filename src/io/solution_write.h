/* Solutions as plain text, CSV, TSV, JSON and workbooks. */
#ifndef SC_IO_SOLUTION_WRITE_H
#define SC_IO_SOLUTION_WRITE_H

#include "core/error.h"

/* As sumcolor_coloring_write, but a workbook gets only those sheets after the first that can be written
 * within `seconds`. `whole` becomes false if any was left out. `former` is what a repair mended, or NULL. */
sumcolor_status sc_write_solution(const sumcolor_graph *graph, const int32_t *colors, const int32_t *former,
                                  const char *path, double seconds, bool *whole, sumcolor_error *error);

#endif
