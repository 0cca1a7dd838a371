#include <string.h>

#include "cli/moves.h"
#include "cli/outputs.h"
#include "cli/progress.h"
#include "cli/stream.h"
#include "cli/summary.h"
#include "cli/timetable.h"
#include "output/result_json.h"

typedef struct watcher {
    cli_job *job;
    cli_progress progress;
    size_t streamed; /* improvements */
} watcher;

static void on_progress(void *context, const sumcolor_result *so_far) {
    watcher *self = context;
    sumcolor_saver_update(self->job->saver, so_far);
    if (self->job->stream && !cli_stream_improvements(so_far, &self->streamed))
        sumcolor_control_cancel(self->job->control);
    cli_progress_show(&self->progress, so_far);
}

static sumcolor_status prepare(cli_job *job) {
    bool replaceable = false;
    if (job->output && strcmp(job->output, "-") == 0)
        job->output = NULL;
    /* Standard output then holds only lines of JSON. */
    job->json |= job->stream && !job->output;
    job->stdout_taken |= job->stream;
    sumcolor_status status =
        job->output ? cli_check_output(job, "--output", job->output, SUMCOLOR_SOLUTION_FILE, &replaceable)
                    : SUMCOLOR_OK;
    if (!status && job->certificate && cli_wants_spread(job))
        status =
            cli_fail(job, SUMCOLOR_BAD_INPUT, "--certificate bounds the sum or the colors, not the spread");
    if (!status)
        status = cli_prepare_certificate(job);
    if (!status && job->report)
        status = cli_check_output(job, "--report", job->report, SUMCOLOR_REPORT_FILE, &replaceable);
    if (!status)
        status = cli_read_graph(job, true);
    if (!status)
        status = cli_check_views(job);
    int64_t sum = 0;
    int32_t colors = 0;
    if (!status && job->initial)
        status = cli_read_coloring(job, job->initial, &sum, &colors);
    return status == SUMCOLOR_WRONG ? SUMCOLOR_BAD_INPUT : status;
}

static sumcolor_status print_result(cli_job *job) {
    const sumcolor_summary *summary = sumcolor_result_summary(job->result);
    if (!job->quiet)
        cli_print_summary(job->graph, job->result);
    if (job->json)
        return sc_write_result_json(stdout, job->graph, job->result, cli_former_coloring(job), !job->output)
                   ? SUMCOLOR_OK
                   : cli_fail(job, SUMCOLOR_NO_MEMORY, "out of memory");
    if (!summary->feasible)
        return SUMCOLOR_OK;
    FILE *beside = job->output && !job->stdout_taken ? stdout : stderr;
    if (cli_former_coloring(job))
        cli_print_moves(job, beside);
    if (summary->spread)
        cli_print_burden(beside, job->graph, summary->spread);
    if (summary->spread && summary->spread->clashes)
        cli_print_clashes(beside, job->graph, sumcolor_result_coloring(job->result), false);
    if (!job->output)
        return sumcolor_coloring_print(job->graph, sumcolor_result_coloring(job->result), stdout,
                                       &job->error);
    const sc_gap gap = sc_gap_of(summary);
    if (gap.by_cost && summary->spread)
        fprintf(beside, "cost %.15g, %.4f for each %s, in %d slots%s\n", gap.value,
                summary->spread->per_group,
                sumcolor_graph_groups(job->graph) ? sumcolor_graph_words(job->graph)->group[0] : "edge",
                summary->colors, summary->optimal ? ", optimal" : "");
    else if (sumcolor_graph_has_jobs(job->graph))
        fprintf(beside, "sum %lld, last finish %d, lower bound %.0f%s\n", (long long)summary->sum,
                summary->last_color, gap.bound,
                !summary->optimal ? ""
                : gap.by_colors   ? ", optimal in last finish"
                                  : ", optimal");
    else
        fprintf(beside, "sum %lld, %d colors, lower bound %.0f%s\n", (long long)summary->sum, summary->colors,
                gap.bound,
                !summary->optimal ? ""
                : gap.by_colors   ? ", optimal in colors"
                                  : ", optimal");
    return SUMCOLOR_OK;
}

sumcolor_status cli_solve(cli_job *job) {
    watcher self = {.job = job};
    sumcolor_status status = prepare(job);
    if (status)
        return status;
    self.progress = cli_progress_begin(job);
    job->saver = sumcolor_saver_new(job->graph, job->output, job->params, job->control);
    if (!job->saver)
        return cli_fail(job, SUMCOLOR_NO_MEMORY, "out of memory");
    for (sumcolor_view view = SUMCOLOR_BY_VERTEX; view <= SUMCOLOR_BY_FURTHER_GROUP; view++)
        if (job->views[view])
            sumcolor_saver_expect_view(job->saver, view, job->views[view]);
    sumcolor_control_on_progress(job->control, on_progress, &self);
    status = sumcolor_solve(job->graph, job->params, job->colors, job->control, &job->result, &job->error);
    sumcolor_control_on_progress(job->control, NULL, NULL);
    if (status || (status = sumcolor_saver_finish(job->saver, job->result, &job->error)))
        return status;
    if (sumcolor_result_summary(job->result)->feasible)
        status = cli_write_certificate(job);
    else
        cli_note_no_coloring(job);
    if (!status && !job->found_none)
        status = cli_write_views(job, sumcolor_result_coloring(job->result));
    if (!status && job->report)
        status = cli_write_report(job);
    const sumcolor_status printed = print_result(job);
    return status ? status : printed;
}
