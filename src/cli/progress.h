/* What a person sees on standard error while a command runs. */
#ifndef SC_CLI_PROGRESS_H
#define SC_CLI_PROGRESS_H

#include "cli/job.h"

typedef struct cli_progress {
    const cli_job *job;
    bool terminal;
    size_t shown; /* improvements */
    double drawn_at;
    int32_t ubs;
    int64_t bound;
    double bound_shown_at;
} cli_progress;

/* A sumcolor_log_fn whose context is the job. */
void cli_log(void *job, sumcolor_log_level level, const char *message);
cli_progress cli_progress_begin(const cli_job *job);
/* On a terminal, redraws the live line; otherwise prints a line for each new improvement. */
void cli_progress_show(cli_progress *progress, const sumcolor_result *so_far);

#endif
