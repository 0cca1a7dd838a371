/* A program written against the header beside it. It prints a field from the end of each public struct. */
#include <stdlib.h>

#include "sumcolor.h"

static void count_report(void *count, const sumcolor_result *so_far) {
    *(int *)count += sumcolor_result_summary(so_far)->sum > 0;
}

static void print_result(const sumcolor_result *result) {
    const sumcolor_summary *summary = sumcolor_result_summary(result);
    const sumcolor_bounds *bounds = summary->bounds;
    printf("sum %lld colors %d optimal %d threads %d stop %s source %s\n", (long long)summary->sum,
           summary->colors, summary->optimal, summary->threads,
           sumcolor_stop_reason_name(summary->stop_reason), summary->bound_source);
    printf("bound %lld alpha %d strength %d to %d\n", (long long)bounds->sum_lower, bounds->alpha_upper,
           bounds->strength_lower, bounds->strength_upper);
    printf("first %s, %s, %s counting %s\n", sumcolor_result_improvement(result, 0)->engine,
           sumcolor_result_bound_step(result, 0)->source, sumcolor_result_engine(result, 0)->name,
           sumcolor_result_engine(result, 0)->counter_name);
}

int main(int argc, char **argv) {
    sumcolor_params *params = sumcolor_params_new();
    sumcolor_control *control = sumcolor_control_new();
    sumcolor_graph *graph = NULL;
    sumcolor_result *result = NULL;
    sumcolor_error error = {"give a graph"};
    int64_t sum = 0;
    int32_t colors = 0;
    int reports = 0;
    sumcolor_control_on_progress(control, count_report, &reports);
    const bool failed =
        argc < 2 || sumcolor_graph_read(argv[1], control, &graph, &error) ||
        sumcolor_params_parse(params, "{\"threads\": 2, \"deterministic\": true}", &error) ||
        sumcolor_params_set(params, "engines.hesa.population", "10", &error) ||
        sumcolor_solve(graph, params, NULL, control, &result, &error) ||
        sumcolor_coloring_check(graph, sumcolor_result_coloring(result), &sum, &colors, &error);
    if (failed) {
        puts(error.message);
    } else {
        print_result(result);
        printf("checked %lld reported %d refusal %d\n", (long long)sum, reports > 0,
               sumcolor_params_set(params, "no such key", "1", &error) == SUMCOLOR_BAD_INPUT);
    }
    sumcolor_result_free(result);
    sumcolor_graph_free(graph);
    sumcolor_control_free(control);
    sumcolor_params_free(params);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
