/* The report: one HTML page with inline SVG. It has no script and loads nothing. */
#ifndef SC_OUTPUT_REPORT_REPORT_H
#define SC_OUTPUT_REPORT_REPORT_H

#include <sumcolor/sumcolor.h>

/* Returns the page for the caller to free, or NULL when out of memory. `former` is the coloring that a repair
 * mended, or NULL. */
char *sc_report_text(const sumcolor_graph *graph, const sumcolor_result *result, const int32_t *former,
                     const char *path);

#endif
