#include <errno.h>
#include <string.h>

#include "cli/arguments.h"
#include "cli/progress.h"

enum { NO_COLORING = 4 };

static int exit_code(sumcolor_status status) {
    static const int CODES[] = {
        [SUMCOLOR_OK] = 0,        [SUMCOLOR_WRONG] = 1,        [SUMCOLOR_BAD_INPUT] = 2,
        [SUMCOLOR_NO_MEMORY] = 3, [SUMCOLOR_WRITE_FAILED] = 3, [SUMCOLOR_STOPPED] = 2};
    return CODES[status];
}

static sumcolor_status run(cli_job *job, int count, char **words) {
    if (count < 1) {
        cli_print_overview(stderr);
        return cli_fail(job, SUMCOLOR_BAD_INPUT, "no command was given");
    }
    if (strcmp(words[0], "--help") == 0 || strcmp(words[0], "-h") == 0 || strcmp(words[0], "help") == 0) {
        cli_print_overview(stdout);
        return SUMCOLOR_OK;
    }
    if (strcmp(words[0], "--version") == 0) {
        printf("sumcolor %s, %s\n", sumcolor_version(), sumcolor_features());
        return SUMCOLOR_OK;
    }
    while (job->command < COMMAND_COUNT && strcmp(cli_commands[job->command].name, words[0]) != 0)
        job->command++;
    if (job->command == COMMAND_COUNT)
        return cli_fail(job, SUMCOLOR_BAD_INPUT, "unknown command '%s'; see 'sumcolor --help'", words[0]);
    const sumcolor_status status = cli_parse_arguments(job, count - 1, words + 1);
    if (!status && job->help)
        cli_print_help(job->command, job->help_all);
    return status || job->help ? status : cli_commands[job->command].run(job);
}

int main(int argc, char **argv) {
    cli_job job = {.control = sumcolor_control_new(), .params = sumcolor_params_new()};
    sumcolor_control_on_log(job.control, cli_log, &job);
    sumcolor_status status = job.control && job.params ? run(&job, argc - 1, argv + 1)
                                                       : cli_fail(&job, SUMCOLOR_NO_MEMORY, "out of memory");
    if ((fflush(stdout) != 0 || ferror(stdout)) && !status)
        status =
            cli_fail(&job, SUMCOLOR_WRITE_FAILED, "cannot write to standard output: %s", strerror(errno));
    if (status || job.found_none)
        fprintf(stderr, "%ssumcolor: %s\n", job.advice ? job.advice : "", job.error.message);
    for (size_t i = 0; status == SUMCOLOR_BAD_INPUT && !job.graph && sumcolor_control_reading(job.control, i);
         i++)
        if (!strstr(job.error.message, sumcolor_control_reading(job.control, i)->description))
            fprintf(stderr, "  %s\n", sumcolor_control_reading(job.control, i)->description);
    cli_job_free(&job);
    return !status && job.found_none ? NO_COLORING : exit_code(status);
}
