/* How long sheets take to write, so that a solve can leave the time for it. */
#ifndef SC_IO_SHEETS_WRITING_TIME_H
#define SC_IO_SHEETS_WRITING_TIME_H

#include "io/sheets/views.h"

/* About how long they take in the format of `path`, by a trial of some milliseconds. */
double sc_writing_seconds(const sumcolor_graph *graph, sc_views views, const char *path);
/* Those sheets after the first that would take a workbook past `seconds`. */
sc_views sc_views_to_postpone(const sumcolor_graph *graph, double seconds);

#endif
