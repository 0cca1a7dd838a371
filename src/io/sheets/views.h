/* A coloring as sheets to hand out. */
#ifndef SC_IO_SHEETS_VIEWS_H
#define SC_IO_SHEETS_VIEWS_H

#include "io/sheets/sheet_writer.h"
#include "model/graph.h"

/* A sumcolor_view, or one of those that only a workbook has. */
typedef int32_t sc_view_id;

enum { SC_GRID_VIEW = SUMCOLOR_BY_FURTHER_GROUP + 1, SC_MOVES_VIEW, SC_ALTERNATIVES_VIEW, SC_VIEWS };

/* A set of views, with a bit for each. */
typedef unsigned sc_views;

/* All that the graph has something for. */
sc_views sc_workbook_views(const sumcolor_graph *graph, bool repairs);
/* A sheet that is `postponed` holds only a line that says how to get it. */
sumcolor_status sc_write_views(const sumcolor_graph *graph, const int32_t *colors, const int32_t *former,
                               sc_views views, sc_views postponed, const char *path, sumcolor_error *error);
/* Of the view of any coloring. The clashes and the moves count as none. */
int64_t sc_cells_in_view(const sumcolor_graph *graph, sc_view_id view);

#endif
