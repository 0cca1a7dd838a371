/* The command line and its help. */
#ifndef SC_CLI_ARGUMENTS_H
#define SC_CLI_ARGUMENTS_H

#include "cli/job.h"

/* Fills in the job from the words after the command. Flags override a parameter file wherever they stand. */
sumcolor_status cli_parse_arguments(cli_job *job, int count, char **words);
void cli_print_overview(FILE *stream);
void cli_print_help(cli_command_id id, bool all);

#endif
