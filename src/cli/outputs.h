/* The files that a command writes. */
#ifndef SC_CLI_OUTPUTS_H
#define SC_CLI_OUTPUTS_H

#include "cli/job.h"
#include "output/result_fields.h"

/* Refuses, before any work is done, a file that cannot be written or that is one of the job's other files. */
sumcolor_status cli_check_output(cli_job *job, const char *flag, const char *path, sumcolor_output_kind kind,
                                 bool *replaceable);
/* Both do nothing unless a certificate was asked for. */
sumcolor_status cli_prepare_certificate(cli_job *job);
sumcolor_status cli_write_certificate(cli_job *job);

/* The sheets that were asked for. The check needs the graph. */
sumcolor_status cli_check_views(cli_job *job);
sumcolor_status cli_write_views(cli_job *job, const int32_t *colors);
sumcolor_status cli_write_report(cli_job *job);
/* Prints `object` as one line, and takes over the reference. */
sumcolor_status cli_print_json(cli_job *job, json_t *object);

#endif
