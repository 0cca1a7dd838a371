#include "cli/summary.h"

#include <string.h>

double cli_gap_percent(double value, double bound) {
    return value > 0 ? 100 * (value - bound) / value : 0;
}

cli_gap cli_gap_of(const sumcolor_summary *summary) {
    cli_gap gap = {.by_colors = strcmp(summary->objective, "colors") == 0,
                   .by_cost = strcmp(summary->objective, "spread") == 0};
    gap.value = gap.by_cost && summary->spread ? summary->spread->cost
                : gap.by_colors                ? summary->last_color
                                               : (double)summary->sum;
    gap.bound = gap.by_cost     ? summary->bounds->cost_lower
                : gap.by_colors ? summary->bounds->colors_lower
                                : (double)summary->bounds->sum_lower;
    gap.percent = cli_gap_percent(gap.value, gap.bound);
    return gap;
}

void cli_print_score(const sumcolor_summary *summary) {
    const cli_gap gap = cli_gap_of(summary);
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
        fprintf(stream, "\ncolors needed: at least %d\n", bounds->colors_lower);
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

static bool is_skipped_for(const sumcolor_result *result, size_t index, const char *reason) {
    const char *own = sumcolor_result_engine(result, index)->skipped;
    return own && strcmp(own, reason) == 0;
}

void cli_print_skipped(FILE *stream, const sumcolor_result *result, const char *opening,
                       const char *closing) {
    const sumcolor_engine_report *engine = NULL;
    for (size_t i = 0; (engine = sumcolor_result_engine(result, i)); i++) {
        bool first = engine->skipped && !cli_gap_of(sumcolor_result_summary(result)).by_cost;
        for (size_t earlier = 0; first && earlier < i; earlier++)
            first = !is_skipped_for(result, earlier, engine->skipped);
        if (!first)
            continue;
        fprintf(stream, "%sSkipped %s", opening, engine->name);
        for (size_t later = i + 1; sumcolor_result_engine(result, later); later++)
            if (is_skipped_for(result, later, engine->skipped))
                fprintf(stream, ", %s", sumcolor_result_engine(result, later)->name);
        fprintf(stream, ": %s.%s", engine->skipped, closing);
    }
}

void cli_print_summary(const sumcolor_graph *graph, const sumcolor_result *result) {
    const sumcolor_summary *summary = sumcolor_result_summary(result);
    fprintf(stderr, "\n%-12s %6s %9s %11s %12s %8s\n", "engine", "copies", "seconds", "own best",
            "improvements", "imports");
    const sumcolor_engine_report *engine = NULL;
    for (size_t i = 0; (engine = sumcolor_result_engine(result, i)); i++)
        if (!engine->skipped)
            print_engine(engine);
    cli_print_skipped(stderr, result, "", "\n");
    fputc('\n', stderr);
    if (!summary->reason && !cli_gap_of(summary).by_cost)
        cli_print_bounds(stderr, graph, summary);
    cli_print_score(summary);
    fprintf(stderr, "%s\nstopped: %s after %.2f s on %d thread%s", summary->optimal ? "  (optimal)" : "",
            sumcolor_stop_reason_name(summary->stop_reason), summary->seconds, summary->threads,
            summary->threads == 1 ? "" : "s");
    if (summary->feasible)
        fprintf(stderr, "; best found at %.2f s", summary->seconds_to_best);
    fputc('\n', stderr);
}
