#include "support/support.h"

#include <stdlib.h>

#include "model/builder.h"
#include "search/greedy.h"

sumcolor_graph *generated(const char *family, double first, double second, uint64_t seed) {
    const bool two = !strcmp(family, "queen") || !strcmp(family, "gnp") || !strcmp(family, "geometric");
    sumcolor_graph *graph = NULL;
    assert_int_equal(
        sumcolor_graph_generate(family, (const double[]){first, second}, two ? 2 : 1, seed, &graph, NULL),
        SUMCOLOR_OK);
    return graph;
}

sumcolor_graph *planted(int32_t vertices, int32_t colors, int32_t degree, uint64_t seed) {
    sc_random random = {seed};
    sc_builder builder = {0};
    for (int32_t v = 0; v < vertices; v++)
        for (int32_t u = v - v % colors; u < v; u++)
            sc_builder_add(&builder, u, v);
    while (builder.edges < (int64_t)vertices * degree / 2) {
        const int32_t u = sc_random_below(&random, vertices), v = sc_random_below(&random, vertices);
        if (u % colors != v % colors)
            sc_builder_add(&builder, u, v);
    }
    sumcolor_graph *graph = NULL;
    assert_int_equal(sc_builder_finish(&builder, vertices, 0, NULL, &graph, NULL), SUMCOLOR_OK);
    return graph;
}

sumcolor_graph *drawn(int32_t vertices, const char *edges) {
    int32_t ends[256], count = 0;
    for (; *edges; edges++)
        if (*edges != ' ')
            ends[count++] = *edges - (*edges >= 'A' ? 'A' : '1');
    sumcolor_graph *graph = NULL;
    assert_int_equal(sumcolor_graph_from_edges(vertices, count / 2, ends, &graph, NULL), SUMCOLOR_OK);
    return graph;
}

sc_matrix matrix_of(const sumcolor_graph *graph, sc_arena *arena) {
    sc_matrix matrix;
    sc_matrix_init(&matrix, arena, graph->vertices);
    for (int32_t v = 0; v < graph->vertices; v++)
        sc_matrix_fill_row(graph, v, &matrix);
    return matrix;
}

int32_t *random_coloring(const sc_matrix *matrix, sc_arena *arena, uint64_t seed, int32_t *classes) {
    int32_t *color = SC_NEW(arena, int32_t, matrix->vertices);
    sc_meter meter = sc_meter_unlimited();
    sc_fill(color, matrix->vertices, SC_NONE);
    *classes = sc_complete_greedily(matrix, color, 0, &(sc_random){seed}, &meter);
    return color;
}

int32_t count_conflicts(const sumcolor_graph *graph, const int32_t *color) {
    int32_t ends = 0;
    for (int32_t v = 0; v < graph->vertices; v++)
        for (int64_t i = graph->start[v]; i < graph->start[v + 1]; i++)
            ends += color[v] != SC_NONE && color[graph->adjacent[i]] == color[v];
    return ends / 2;
}

static int descending(const void *a, const void *b) {
    return *(const int32_t *)b - *(const int32_t *)a;
}

int64_t sorted_sum(const int32_t *color, int32_t vertices) {
    sc_arena arena = {0};
    const int32_t labels = 2 * vertices + 64;
    int32_t *size = SC_NEW(&arena, int32_t, labels);
    for (int32_t v = 0; v < vertices; v++)
        size[color[v]]++;
    qsort(size, (size_t)labels, sizeof *size, descending);
    int64_t sum = 0;
    for (int32_t c = 0; c < labels; c++)
        sum += (int64_t)(c + 1) * size[c];
    sc_arena_free(&arena);
    return sum;
}

sumcolor_params *params_from(const char *json, const char *engines) {
    sumcolor_params *params = sumcolor_params_new();
    sumcolor_error error;
    if (sumcolor_params_parse(params, json, &error) ||
        (engines && sumcolor_params_select_engines(params, engines, &error)))
        fail_msg("%s", error.message);
    return params;
}

static void count_warning(void *warnings, sumcolor_log_level level, const char *message) {
    if (level == SUMCOLOR_LOG_WARNING) {
        fprintf(stderr, "%s\n", message);
        ++*(int *)warnings;
    }
}

sumcolor_result *solve_checked(const sumcolor_graph *graph, const sumcolor_params *params) {
    int warnings = 0;
    sumcolor_control *control = sumcolor_control_new();
    sumcolor_control_on_log(control, count_warning, &warnings);
    sumcolor_result *result = NULL;
    assert_int_equal(sumcolor_solve(graph, params, NULL, control, &result, NULL), SUMCOLOR_OK);
    sumcolor_control_free(control);
    assert_int_equal(warnings, 0);
    const int32_t *colors = sumcolor_result_coloring(result);
    int64_t sum = 0;
    for (int32_t v = 0; v < graph->vertices; v++)
        sum += colors[v];
    assert_int_equal(count_conflicts(graph, colors), 0);
    assert_int_equal(sum, sumcolor_result_summary(result)->sum);
    assert_int_equal(sum, sorted_sum(colors, graph->vertices));
    return result;
}
