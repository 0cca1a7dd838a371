#include "cli/job.h"
#include "output/json.h"

#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A signal handler can reach the job no other way. */
static sumcolor_control *_Atomic signalled_control;

sumcolor_status cli_fail(cli_job *job, sumcolor_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(job->error.message, sizeof job->error.message, format, arguments);
    va_end(arguments);
    return status;
}

sumcolor_status cli_fail_at(cli_job *job, sumcolor_status status, const char *place) {
    const sumcolor_error cause = job->error;
    return status ? cli_fail(job, status, "%s: %s", place, cause.message) : status;
}

double cli_parameter(const cli_job *job, const char *key) {
    double value = 0;
    sumcolor_params_get(job->params, key, &value, NULL);
    return value;
}

json_t *cli_rule_paths(const cli_job *job, const char *rule) {
    json_t *params = sc_json_params(job->params),
           *value = json_object_get(json_object_get(params, "rules"), rule);
    json_t *paths = json_is_array(value)    ? json_incref(value)
                    : json_is_string(value) ? json_pack("[O]", value)
                                            : json_array();
    json_decref(params);
    return paths;
}

/* From a second after a signal, an alarm keeps interrupting any wait for a pipe that nobody reads. */
static void on_alarm(int number) {
    (void)number;
    alarm(1);
}

static void on_signal(int number) {
    (void)number;
    alarm(1);
    sumcolor_control_cancel(signalled_control); // NOLINT(bugprone-signal-handler): one atomic store
}

static void route_signals(sumcolor_control *control) {
    signalled_control = control;
    struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    /* Under nohup, a hangup stays ignored. */
    static const int UNLESS_IGNORED[] = {SIGHUP, SIGXCPU};
    for (size_t i = 0; i < sizeof UNLESS_IGNORED / sizeof *UNLESS_IGNORED; i++) {
        struct sigaction inherited;
        if (sigaction(UNLESS_IGNORED[i], NULL, &inherited) == 0 && inherited.sa_handler != SIG_IGN)
            sigaction(UNLESS_IGNORED[i], &action, NULL);
    }
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_alarm}, NULL);
    /* A closed pipe or a file size limit must not end the search; the failed write is reported instead. */
    action.sa_handler = SIG_IGN;
    sigaction(SIGPIPE, &action, NULL);
    sigaction(SIGXFSZ, &action, NULL);
}

sumcolor_status cli_read_graph(cli_job *job, bool timed) {
    if (timed) {
        route_signals(job->control);
        sumcolor_control_limit_reading(job->control, cli_parameter(job, "time_limit"));
    }
    enum { AUTO = 3 }; /* its place among the objectives */
    /* Bounds and certificates are for the sum, so they name that. */
    if ((job->command == BOUNDS || job->certificate) && cli_parameter(job, "objective") == AUTO)
        sumcolor_params_set(job->params, "objective", "sum", NULL);
    return sumcolor_graph_read_with(job->operands[0], job->params, job->control, &job->graph, &job->error);
}

sumcolor_status cli_read_coloring(cli_job *job, const char *path, int64_t *sum, int32_t *color_count) {
    job->colors = calloc((size_t)sumcolor_graph_coloring_length(job->graph) + 1, sizeof *job->colors);
    if (!job->colors)
        return cli_fail(job, SUMCOLOR_NO_MEMORY, "out of memory");
    if (job->command == SOLVE && cli_parameter(job, "rules.repair") != 0)
        return sumcolor_coloring_read_partial(job->graph, path, job->control, job->colors, &job->error);
    const sumcolor_status status =
        sumcolor_coloring_read(job->graph, path, job->control, job->colors, &job->error);
    return status
               ? status
               : cli_fail_at(job,
                             sumcolor_coloring_check(job->graph, job->colors, sum, color_count, &job->error),
                             path);
}

const int32_t *cli_former_coloring(const cli_job *job) {
    return cli_parameter(job, "rules.repair") != 0 ? job->colors : NULL;
}

void cli_note_no_coloring(cli_job *job) {
    const sumcolor_summary *summary = sumcolor_result_summary(job->result);
    job->found_none = true;
    const bool has_slots = sumcolor_graph_max_colors(job->graph) > 0 && job->command == SOLVE;
    const bool is_competition = strcmp(sumcolor_graph_format(job->graph), "itc2007") == 0 &&
                                strcmp(summary->objective, "spread") == 0;
    const char *advice =
        has_slots && cli_parameter(job, "rules.clash") + cli_parameter(job, "rules.fewest_clashes") == 0 &&
                !sumcolor_graph_has_jobs(job->graph) && !is_competition
            ? "If conflicts are in the way, --clash gives the schedule with the fewest.\n"
            : "";
    job->advice = advice;
    if (summary->reason)
        cli_fail(job, SUMCOLOR_OK, "no coloring within the rules exists: %s", summary->reason);
    else
        cli_fail(job, SUMCOLOR_OK,
                 "no coloring within the rules was found before the run stopped (%s); one may still exist",
                 sumcolor_stop_reason_name(summary->stop_reason));
}

void cli_job_free(cli_job *job) {
    signalled_control = NULL;
    sumcolor_saver_free(job->saver);
    sumcolor_result_free(job->result);
    free(job->colors);
    sumcolor_graph_free(job->graph);
    sumcolor_params_free(job->params);
    sumcolor_control_free(job->control);
}
