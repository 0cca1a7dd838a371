/* A coloring as sheets to hand out. */
#ifndef SC_IO_SHEETS_VIEWS_H
#define SC_IO_SHEETS_VIEWS_H

#include "io/sheets/sheet_writer.h"
#include "model/graph.h"

/* The sheets by vertex, by color and, if there are any, by group and of the clashes. */
sumcolor_status sc_write_workbook(const sumcolor_graph *graph, const int32_t *colors, const char *path,
                                  sumcolor_error *error);
/* In any letter case. */
bool sc_has_extension(const char *path, const char *extension);

#endif
