/* What a timetable means for its people, in words. */
#ifndef SC_CLI_TIMETABLE_H
#define SC_CLI_TIMETABLE_H

#include "cli/job.h"

/* True if the cost of the spread is what the job minimizes. */
bool cli_wants_spread(const cli_job *job);
/* A line about the groups, and one for each of the first clashes. */
void cli_print_burden(FILE *stream, const sumcolor_graph *graph, const int32_t *colors,
                      const sumcolor_spread *spread);

typedef struct cli_name {
    char text[SUMCOLOR_NAME_SIZE];
} cli_name;

/* Each is safe for a terminal. A slot without a name gets its number. */
cli_name cli_vertex_name(const sumcolor_graph *graph, int32_t vertex);
cli_name cli_slot_name(const sumcolor_graph *graph, int32_t color);

/* A line that shows what the vertices are, if they have names. */
void cli_print_first_names(FILE *stream, const sumcolor_graph *graph);

#endif
