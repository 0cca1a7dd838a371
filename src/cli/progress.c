#include "cli/progress.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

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
        fprintf(stderr, "%s: %s, %d vertices, %lld edges\n", job->operands[0],
                sumcolor_graph_format(job->graph), sumcolor_graph_vertices(job->graph),
                (long long)sumcolor_graph_edges(job->graph));
    return (cli_progress){.job = job, .terminal = on_terminal(), .drawn_at = -1};
}

static double gap_percent(int64_t value, int64_t bound) {
    return value > 0 ? 100.0 * (double)(value - bound) / (double)value : 0;
}

cli_standing cli_standing_of(const sumcolor_summary *summary) {
    const bool by_colors = strcmp(summary->objective, "colors") == 0;
    const int64_t bound = by_colors ? summary->bounds->colors_lower : summary->bounds->sum_lower;
    return (cli_standing){by_colors, bound, gap_percent(by_colors ? summary->colors : summary->sum, bound)};
}

static void print_standing(const sumcolor_summary *summary) {
    const cli_standing standing = cli_standing_of(summary);
    fprintf(stderr, "sum %lld  colors %d  bound %lld  gap %.2f%%", (long long)summary->sum, summary->colors,
            (long long)standing.bound, standing.gap_percent);
}

static void draw_live_line(cli_progress *progress, const sumcolor_summary *summary, const char *engine) {
    if (summary->stop_reason != SUMCOLOR_RUNNING) {
        fputs(ERASE_LINE, stderr);
    } else if (summary->seconds - progress->drawn_at >= 0.1) {
        progress->drawn_at = summary->seconds;
        fprintf(stderr, "%s%.1f s left  ", ERASE_LINE,
                fmax(0, cli_parameter(progress->job, "time_limit") - summary->seconds));
        print_standing(summary);
        fprintf(stderr, "  %s", engine);
    }
}

/* Bounds can creep up hundreds of times a second, so they get two lines a second at most. */
static void log_bounds(cli_progress *progress, const sumcolor_summary *summary) {
    const sumcolor_bounds *bounds = summary->bounds;
    if ((bounds->ubs == progress->ubs && bounds->sum_lower == progress->bound) ||
        summary->seconds < progress->bound_shown_at + 0.5)
        return;
    fprintf(stderr, "%8.3f s  ", summary->seconds);
    print_standing(summary);
    fprintf(stderr, "  UBs %d (prunes %d)  bound by %s\n", bounds->ubs, bounds->pruned,
            summary->bound_source);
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
        if (!progress->terminal)
            fprintf(stderr, "%8.3f s  sum %lld  colors %d  bound %lld  gap %.2f%%  UBs %d (prunes %d)  %s\n",
                    step->seconds, (long long)step->sum, step->colors, (long long)step->sum_lower,
                    gap_percent(step->sum, step->sum_lower), step->ubs, step->pruned, step->engine);
    }
    if (progress->terminal)
        draw_live_line(progress, summary, sumcolor_result_improvement(so_far, progress->shown - 1)->engine);
    else
        log_bounds(progress, summary);
}

static void print_range(FILE *stream, const char *what, int32_t lower, int32_t upper) {
    if (lower == upper)
        fprintf(stream, "%s: exactly %d", what, lower);
    else
        fprintf(stream, "%s: %d to %d", what, lower, upper);
}

void cli_print_bounds(FILE *stream, const sumcolor_summary *summary) {
    const sumcolor_bounds *bounds = summary->bounds;
    fprintf(stream, "lower bound: %lld, by %s", (long long)bounds->sum_lower, summary->bound_source);
    if (bounds->certified < bounds->sum_lower)
        fprintf(stream, "; a certificate covers %lld of it", (long long)bounds->certified);
    print_range(stream, "\nlargest stable set", bounds->alpha_lower, bounds->alpha_upper);
    print_range(stream, "\nstrength", bounds->strength_lower, bounds->strength_upper);
    fprintf(stream, " (hmt %d, UBa %d, UBs %d; UBs pruned %d color counts)\n", bounds->hmt, bounds->uba,
            bounds->ubs, bounds->pruned);
}

static void print_engine(const sumcolor_engine_report *engine) {
    fprintf(stderr, "%-10s %6d %9.2f", engine->name, engine->copies, engine->seconds);
    if (engine->skipped)
        fprintf(stderr, "  skipped: %s", engine->skipped);
    else if (engine->prover)
        fprintf(stderr, " %11s %12lld", "", (long long)engine->improvements);
    else {
        char best[24] = "-";
        if (engine->best >= 0)
            snprintf(best, sizeof best, "%lld", (long long)engine->best);
        fprintf(stderr, " %11s %12lld %8lld  %lld %s", best, (long long)engine->improvements,
                (long long)engine->imports, (long long)engine->counter, engine->counter_name);
    }
    fputc('\n', stderr);
}

void cli_print_summary(const sumcolor_result *result) {
    const sumcolor_summary *summary = sumcolor_result_summary(result);
    fprintf(stderr, "\n%-10s %6s %9s %11s %12s %8s\n", "engine", "copies", "seconds", "own best",
            "improvements", "imports");
    const sumcolor_engine_report *engine = NULL;
    for (size_t i = 0; (engine = sumcolor_result_engine(result, i)); i++)
        print_engine(engine);
    fputc('\n', stderr);
    cli_print_bounds(stderr, summary);
    print_standing(summary);
    fprintf(stderr, "%s\nstopped: %s after %.2f s on %d thread%s; best found at %.2f s\n",
            summary->optimal ? "  (optimal)" : "", sumcolor_stop_reason_name(summary->stop_reason),
            summary->seconds, summary->threads, summary->threads == 1 ? "" : "s", summary->seconds_to_best);
}
