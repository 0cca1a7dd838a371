/* How a solve stands, in words. */
#ifndef SC_CLI_SUMMARY_H
#define SC_CLI_SUMMARY_H

#include "cli/job.h"

/* The objective against its own lower bound. */
typedef struct cli_gap {
    bool by_colors, by_cost;
    double value, bound, percent;
} cli_gap;

cli_gap cli_gap_of(const sumcolor_summary *summary);
double cli_gap_percent(double value, double bound);
/* Part of a line, on standard error. */
void cli_print_score(const sumcolor_summary *summary);
void cli_print_bounds(FILE *stream, const sumcolor_graph *graph, const sumcolor_summary *summary);
/* One sentence for each reason why methods did not run. */
void cli_print_skipped(FILE *stream, const sumcolor_result *result, const char *opening, const char *closing);
void cli_print_summary(const sumcolor_graph *graph, const sumcolor_result *result);

#endif
