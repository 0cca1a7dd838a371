#include "cli/summary.h"

#include <string.h>

void cli_print_score(const sumcolor_summary *summary) {
    const sc_gap gap = sc_gap_of(summary);
    if (!summary->feasible) {
        fputs("no coloring within the rules", stderr);
        return;
    }
    if (gap.by_cost)
        fprintf(stderr, "cost %.15g  per group %.4f", gap.value, summary->spread->per_group);
    else
        fprintf(stderr, "sum %lld  colors %d  bound %.0f  gap %.2f%%", (long long)summary->sum,
                summary->colors, gap.bound, gap.percent);
}

static void print_range(FILE *stream, const char *what, int32_t lower, int32_t upper) {
    if (lower == upper)
        fprintf(stream, "%s: exactly %d", what, lower);
    else
        fprintf(stream, "%s: %d to %d", what, lower, upper);
}

void cli_print_bounds(FILE *stream, const sumcolor_graph *graph, const sumcolor_summary *summary) {
    const sumcolor_bounds *bounds = summary->bounds;
    fprintf(stream, "lower bound: %lld, by %s", (long long)bounds->sum_lower, summary->bound_source);
    if (summary->uncertified)
        fprintf(stream, "; a certificate covers only %lld, since %s", (long long)bounds->certified,
                summary->uncertified);
    if (sumcolor_graph_has_rules(graph)) {
        fprintf(stream, "\n%s: at least %d\n",
                sumcolor_graph_has_jobs(graph) ? "last finish" : "colors needed", bounds->colors_lower);
        return;
    }
    print_range(stream, "\nlargest stable set", bounds->alpha_lower, bounds->alpha_upper);
    print_range(stream, "\nstrength", bounds->strength_lower, bounds->strength_upper);
    fprintf(stream, " (hmt %d, UBa %d, UBs %d; UBs pruned %d color counts)\n", bounds->hmt, bounds->uba,
            bounds->ubs, bounds->pruned);
}

static void print_engine(const sumcolor_engine_report *engine) {
    fprintf(stderr, "%-12s %6d %9.2f", engine->name, engine->copies, engine->seconds);
    if (engine->prover)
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

/* It improved the coloring or a bound, or it had a noticeable part of the time. */
static bool mattered(const sumcolor_engine_report *engine, const sumcolor_summary *summary) {
    static const double NOTICEABLE_PART = 0.05;
    return !engine->skipped &&
           (engine->improvements > 0 || strcmp(engine->name, summary->bound_source) == 0 ||
            engine->seconds > NOTICEABLE_PART * summary->seconds * summary->threads);
}

void cli_print_summary(const sumcolor_graph *graph, const sumcolor_result *result) {
    const sumcolor_summary *summary = sumcolor_result_summary(result);
    fprintf(stderr, "\n%-12s %6s %9s %11s %12s %8s\n", "engine", "copies", "seconds", "own best",
            "improvements", "imports");
    const sumcolor_engine_report *engine = NULL;
    int others = 0;
    for (size_t i = 0; (engine = sumcolor_result_engine(result, i)); i++)
        if (mattered(engine, summary))
            print_engine(engine);
        else
            others += !engine->skipped;
    if (others > 0)
        fprintf(stderr, "%d more had little time and brought nothing; --json and --report list them all.\n",
                others);
    fputc('\n', stderr);
    if (!summary->reason && !sc_gap_of(summary).by_cost)
        cli_print_bounds(stderr, graph, summary);
    cli_print_score(summary);
    fprintf(stderr, "%s\nstopped: %s after %.2f s on %d thread%s", summary->optimal ? "  (optimal)" : "",
            sumcolor_stop_reason_name(summary->stop_reason), summary->seconds, summary->threads,
            summary->threads == 1 ? "" : "s");
    if (summary->feasible)
        fprintf(stderr, "; best found at %.2f s", summary->seconds_to_best);
    fputc('\n', stderr);
    sc_print_doubling(stderr, result, "", "\n");
}
