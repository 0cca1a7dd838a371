/* What a repair changed. */
#ifndef SC_CLI_MOVES_H
#define SC_CLI_MOVES_H

#include "cli/job.h"

/* For a job whose `colors` hold the coloring that its result mends. */
void cli_print_moves(const cli_job *job, FILE *stream);

#endif
