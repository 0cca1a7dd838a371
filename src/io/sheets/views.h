/* A coloring as sheets to hand out. */
#ifndef SC_IO_SHEETS_VIEWS_H
#define SC_IO_SHEETS_VIEWS_H

#include "io/sheets/sheet_writer.h"
#include "model/graph.h"

/* A set of views, with a bit for each. */
typedef unsigned sc_views;

/* By vertex, by color and, if there are any, by group and of the clashes. */
sc_views sc_workbook_views(const sumcolor_graph *graph);
/* A sheet that is `postponed` holds only a line that says how to get it. */
sumcolor_status sc_write_views(const sumcolor_graph *graph, const int32_t *colors, sc_views views,
                               sc_views postponed, const char *path, sumcolor_error *error);
/* Of the view of any coloring. The clashes count as none. */
int64_t sc_cells_in_view(const sumcolor_graph *graph, sumcolor_view view);

#endif
