/* --report: one HTML page with inline SVG. It has no script and loads nothing. */
#ifndef SC_CLI_REPORT_REPORT_H
#define SC_CLI_REPORT_REPORT_H

#include "cli/job.h"

sumcolor_status cli_write_report(cli_job *job);

#endif
