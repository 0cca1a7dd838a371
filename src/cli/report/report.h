/* --report: one HTML page with inline SVG. It has no script and loads nothing. */
#ifndef SC_CLI_REPORT_REPORT_H
#define SC_CLI_REPORT_REPORT_H

#include "cli/job.h"

/* Returns the page for the caller to free, or NULL when out of memory. `former` is the coloring that a repair
 * mended, or NULL. */
char *cli_report_text(const sumcolor_graph *graph, const sumcolor_result *result, const int32_t *former,
                      const char *path);
sumcolor_status cli_write_report(cli_job *job);

#endif
