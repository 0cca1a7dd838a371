/* The parameter files that come with the program. */
#ifndef SC_CLI_PRESETS_H
#define SC_CLI_PRESETS_H

#include "cli/job.h"

/* Reads the file `name`, or the preset of that name if there is no such file. */
sumcolor_status cli_read_params(cli_job *job, const char *name);
sumcolor_status cli_list_presets(cli_job *job);
/* One line for the help, or none if there are no presets. */
void cli_describe_presets(void);

#endif
