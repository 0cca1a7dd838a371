/* What a repair changed. */
#ifndef SC_CLI_MOVES_H
#define SC_CLI_MOVES_H

#include <jansson.h>

#include "cli/job.h"

/* These are for a job whose `colors` hold the coloring that its result mends. */
void cli_print_moves(const cli_job *job, FILE *stream);
/* The members `moves`, `fewest_moves`, `moved` and `placed` of the result, or NULL when out of memory. */
json_t *cli_json_moves(const cli_job *job);

#endif
