#include "output/standing.h"

#include <string.h>

double sc_gap_percent(double value, double bound) {
    return value > 0 ? 100 * (value - bound) / value : 0;
}

sc_gap sc_gap_of(const sumcolor_summary *summary) {
    sc_gap gap = {.by_colors = strcmp(summary->objective, "colors") == 0,
                  .by_cost = strcmp(summary->objective, "spread") == 0};
    gap.value = gap.by_cost && summary->spread ? summary->spread->cost
                : gap.by_colors                ? summary->last_color
                                               : (double)summary->sum;
    gap.bound = gap.by_cost     ? summary->bounds->cost_lower
                : gap.by_colors ? summary->bounds->colors_lower
                                : (double)summary->bounds->sum_lower;
    gap.percent = sc_gap_percent(gap.value, gap.bound);
    return gap;
}

sc_doubling sc_last_doubling(const sumcolor_result *result) {
    const sumcolor_summary *summary = sumcolor_result_summary(result);
    const sc_gap end = sc_gap_of(summary);
    const sumcolor_improvement *found = NULL;
    const sumcolor_bound_step *step = NULL;
    double value = -1, bound = 0;
    for (size_t i = 0;
         (found = sumcolor_result_improvement(result, i)) && found->seconds <= summary->seconds / 2; i++)
        value = end.by_cost ? found->cost : end.by_colors ? found->colors : (double)found->sum;
    for (size_t i = 0;
         (step = sumcolor_result_bound_step(result, i)) && step->seconds <= summary->seconds / 2; i++)
        bound = end.by_colors ? step->colors_lower : (double)step->sum_lower;
    if (value < 0 || end.value == 0)
        return (sc_doubling){0};
    return (sc_doubling){true, 100 * (value - end.value) / end.value,
                         end.by_cost ? 0 : 100 * (end.bound - bound) / end.value};
}

void sc_print_doubling(FILE *stream, const sumcolor_result *result, const char *opening,
                       const char *closing) {
    const sumcolor_summary *summary = sumcolor_result_summary(result);
    const sc_doubling gain = sc_last_doubling(result);
    const sc_gap end = sc_gap_of(summary);
    /* A repair may pay for fewer moves with a higher objective. */
    if (!gain.known || gain.objective < 0 || summary->optimal ||
        summary->stop_reason == SUMCOLOR_STOP_FINISHED)
        return;
    fprintf(stream, "%sThe last doubling of the time took %.2f%% off the %s", opening, gain.objective,
            end.by_cost     ? "cost"
            : end.by_colors ? "colors"
                            : "sum");
    if (!end.by_cost)
        fprintf(stream, ", and raised the bound by %.2f%% of it", gain.bound);
    fprintf(stream, ".%s", closing);
}

int64_t sc_moved_heads(const sumcolor_graph *graph, const int32_t *former, const int32_t *colors) {
    int64_t heads = 0;
    for (int32_t v = 0; v < sumcolor_graph_vertices(graph); v++)
        heads += former[v] && former[v] != colors[v] ? sumcolor_graph_head_count(graph, v) : 0;
    return heads;
}

static bool is_skipped_for(const sumcolor_result *result, size_t index, const char *reason) {
    const char *own = sumcolor_result_engine(result, index)->skipped;
    return own && strcmp(own, reason) == 0;
}

void sc_print_skipped(FILE *stream, const sumcolor_result *result, const char *opening, const char *closing) {
    const sumcolor_engine_report *engine = NULL;
    for (size_t i = 0; (engine = sumcolor_result_engine(result, i)); i++) {
        bool first = engine->skipped && !sc_gap_of(sumcolor_result_summary(result)).by_cost;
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
