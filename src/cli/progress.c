#include "cli/progress.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/summary.h"
#include "cli/timetable.h"

static const char ERASE_LINE[] = "\r\033[K";

static bool on_terminal(void) {
    const char *kind = getenv("TERM");
    return isatty(STDERR_FILENO) && !(kind && strcmp(kind, "dumb") == 0);
}

void cli_log(void *job, sumcolor_log_level level, const char *message) {
    const bool warning = level == SUMCOLOR_LOG_WARNING;
    if (warning || !((const cli_job *)job)->quiet)
        fprintf(stderr, "%s%s%s\n", on_terminal() ? ERASE_LINE : "", warning ? "warning: " : "", message);
}

cli_progress cli_progress_begin(const cli_job *job) {
    if (!job->quiet)
        fprintf(stderr, "%s: %s (%s, %d vertices, %lld edges)\n", job->operands[0],
                sumcolor_graph_description(job->graph), sumcolor_graph_format(job->graph),
                sumcolor_graph_vertices(job->graph), (long long)sumcolor_graph_edges(job->graph));
    if (!job->quiet)
        cli_print_first_names(stderr, job->graph);
    return (cli_progress){.job = job, .terminal = on_terminal(), .drawn_at = -1};
}

static void draw_live_line(cli_progress *progress, const sumcolor_summary *summary, const char *engine) {
    if (summary->stop_reason != SUMCOLOR_RUNNING) {
        fputs(ERASE_LINE, stderr);
    } else if (summary->seconds - progress->drawn_at >= 0.1) {
        progress->drawn_at = summary->seconds;
        const double left = fmax(0, cli_parameter(progress->job, "time_limit") - summary->seconds);
        fprintf(stderr, "%s%.1f s %s  ", ERASE_LINE, isinf(left) ? summary->seconds : left,
                isinf(left) ? "so far" : "left");
        cli_print_score(summary);
        fprintf(stderr, "  %s", engine);
    }
}

static void print_colors_needed(const cli_progress *progress, int32_t ubs) {
    if (!sumcolor_graph_has_rules(progress->job->graph))
        fprintf(stderr, "  at most %d colors needed", ubs);
}

/* Bounds can creep up hundreds of times a second, so they get two lines a second at most. */
static void log_bounds(cli_progress *progress, const sumcolor_summary *summary) {
    const sumcolor_bounds *bounds = summary->bounds;
    if ((bounds->ubs == progress->ubs && bounds->sum_lower == progress->bound) ||
        summary->seconds < progress->bound_shown_at + 0.5)
        return;
    fprintf(stderr, "%8.3f s  ", summary->seconds);
    cli_print_score(summary);
    print_colors_needed(progress, bounds->ubs);
    fprintf(stderr, "  bound by %s\n", summary->bound_source);
    progress->ubs = bounds->ubs;
    progress->bound = bounds->sum_lower;
    progress->bound_shown_at = summary->seconds;
}

void cli_progress_show(cli_progress *progress, const sumcolor_result *so_far) {
    if (progress->job->quiet)
        return;
    const sumcolor_summary *summary = sumcolor_result_summary(so_far);
    for (const sumcolor_improvement *step; (step = sumcolor_result_improvement(so_far, progress->shown));
         progress->shown++) {
        progress->ubs = step->ubs;
        progress->bound = step->sum_lower;
        if (progress->terminal)
            continue;
        if (sc_gap_of(summary).by_cost) {
            fprintf(stderr, "%8.3f s  cost %.15g  %s\n", step->seconds, step->cost, step->engine);
            continue;
        }
        fprintf(stderr, "%8.3f s  sum %lld  colors %d  bound %lld  gap %.2f%%", step->seconds,
                (long long)step->sum, step->colors, (long long)step->sum_lower,
                sc_gap_percent((double)step->sum, (double)step->sum_lower));
        print_colors_needed(progress, step->ubs);
        fprintf(stderr, "  %s\n", step->engine);
    }
    if (progress->terminal)
        draw_live_line(progress, summary,
                       progress->shown ? sumcolor_result_improvement(so_far, progress->shown - 1)->engine
                                       : "");
    else if (summary->feasible && !sc_gap_of(summary).by_cost)
        log_bounds(progress, summary);
}
