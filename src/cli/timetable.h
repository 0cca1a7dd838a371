/* What a timetable means for its people, in words. */
#ifndef SC_CLI_TIMETABLE_H
#define SC_CLI_TIMETABLE_H

#include "cli/job.h"

/* True if the cost of the spread is what the job minimizes. */
bool cli_wants_spread(const cli_job *job);
/* A line about the groups. */
void cli_print_burden(FILE *stream, const sumcolor_graph *graph, const sumcolor_spread *spread);
/* A line for each, or for the first few. */
void cli_print_clashes(FILE *stream, const sumcolor_graph *graph, const int32_t *colors, bool all);

typedef struct cli_name {
    char text[SUMCOLOR_NAME_SIZE];
} cli_name;

/* Each is safe for a terminal. A slot without a name gets its number. */
cli_name cli_vertex_name(const sumcolor_graph *graph, int32_t vertex);
cli_name cli_slot_name(const sumcolor_graph *graph, int32_t color);
/* After a comma, if it has any. */
cli_name cli_room_names(const sumcolor_graph *graph, const int32_t *colors, int32_t vertex);

/* A line that shows what the vertices are, if they have names. */
void cli_print_first_names(FILE *stream, const sumcolor_graph *graph);

#endif
