/* How a solve stands, in words. */
#ifndef SC_CLI_SUMMARY_H
#define SC_CLI_SUMMARY_H

#include "cli/job.h"
#include "output/standing.h"

/* Part of a line, on standard error. */
void cli_print_score(const sumcolor_summary *summary);
void cli_print_bounds(FILE *stream, const sumcolor_graph *graph, const sumcolor_summary *summary);
void cli_print_summary(const sumcolor_graph *graph, const sumcolor_result *result);

#endif
