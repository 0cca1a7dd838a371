/* How a solve stands: what the closing lines, the JSON result and the report all say of it. */
#ifndef SC_OUTPUT_STANDING_H
#define SC_OUTPUT_STANDING_H

#include <sumcolor/sumcolor.h>

/* The objective against its own lower bound. */
typedef struct sc_gap {
    bool by_colors, by_cost;
    double value, bound, percent;
} sc_gap;

sc_gap sc_gap_of(const sumcolor_summary *summary);
double sc_gap_percent(double value, double bound);
/* What the second half of a solve gained, in percent of the final objective. That is the best guide to what
 * twice the time would bring. */
typedef struct sc_doubling {
    bool known; /* false if the first half found no coloring */
    double objective, bound;
} sc_doubling;

sc_doubling sc_last_doubling(const sumcolor_result *result);
/* One sentence of that, unless the solve has nothing left to gain. */
void sc_print_doubling(FILE *stream, const sumcolor_result *result, const char *opening, const char *closing);
/* The people whose vertices a repair has moved, each once for each vertex. */
int64_t sc_moved_heads(const sumcolor_graph *graph, const int32_t *former, const int32_t *colors);
/* One sentence for each reason why methods did not run. */
void sc_print_skipped(FILE *stream, const sumcolor_result *result, const char *opening, const char *closing);

#endif
