/* Colors a five-cycle with a tail, or the graph in a file. */
#include <sumcolor/sumcolor.h>

static void on_progress(void *context, const sumcolor_result *so_far) {
    int64_t *shown = context;
    const sumcolor_summary *now = sumcolor_result_summary(so_far);
    if (now->sum != *shown)
        fprintf(stderr, "%.3f s: sum %lld\n", now->seconds, (long long)now->sum);
    *shown = now->sum;
}

int main(int argc, char **argv) {
    const int32_t ends[] = {0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 4, 5};
    sumcolor_params *params = sumcolor_params_new();
    sumcolor_control *control = sumcolor_control_new(); /* starts the clock */
    sumcolor_graph *graph = NULL;
    sumcolor_result *result = NULL;
    sumcolor_error error = {"out of memory"};
    int64_t shown = -1;
    sumcolor_control_on_progress(control, on_progress, &shown);

    const bool failed = !params || !control ||
                        (argc > 1 ? sumcolor_graph_read(argv[1], control, &graph, &error)
                                  : sumcolor_graph_from_edges(6, 6, ends, &graph, &error)) ||
                        sumcolor_params_set(params, "time_limit", "5", &error) ||
                        sumcolor_solve(graph, params, NULL, control, &result, &error);
    if (failed) {
        fprintf(stderr, "%s\n", error.message);
    } else {
        const sumcolor_summary *best = sumcolor_result_summary(result);
        printf("sum %lld, at least %lld:", (long long)best->sum, (long long)best->bounds->sum_lower);
        for (int32_t v = 0; v < sumcolor_graph_vertices(graph); v++)
            printf(" %d", sumcolor_result_coloring(result)[v]);
        printf("\n");
    }
    sumcolor_result_free(result);
    sumcolor_graph_free(graph);
    sumcolor_control_free(control);
    sumcolor_params_free(params);
    return failed;
}
