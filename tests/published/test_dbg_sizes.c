/* The X_DBG column of Table 1 in Douiri and Elbernoussi. */
#include "support/support.h"

#include <stdlib.h>

#include "engines/published/dbg_ga/dbg.h"
#include "model/builder.h"

static void assert_dbg_size(sumcolor_graph *graph, int32_t expected) {
    sc_arena arena = {0};
    sc_meter meter = sc_meter_unlimited();
    int32_t *color = SC_NEW(&arena, int32_t, graph->vertices);
    assert_int_equal(sc_dbg(graph, SC_NEW(&arena, int32_t, graph->vertices), color, &meter), expected);
    assert_int_equal(count_conflicts(graph, color), 0);
    sc_arena_free(&arena);
    sumcolor_graph_free(graph);
}

TEST(sizes_on_the_benchmark_files) {
    static const struct {
        const char *name;
        int32_t size;
    } ROWS[] = {{"3-Insertions_3", 27}, {"david", 36},       {"fpsol2.i.1", 307}, {"games120", 22},
                {"inithx.i.3", 360},    {"mulsol.i.1", 100}, {"mulsol.i.5", 88},  {"mug88_1", 29},
                {"myciel3", 5},         {"myciel5", 23},     {"queen13_13", 12},  {"zeroin.i.1", 120},
                {"zeroin.i.3", 123}};
    const char *data = getenv("SUMCOLOR_DATA");
    assert_non_null(data);
    for (size_t i = 0; i < SC_LENGTH(ROWS); i++) {
        char path[4096];
        snprintf(path, sizeof path, "%s/graphs/%s.col.gz", data, ROWS[i].name);
        sumcolor_graph *graph = NULL;
        assert_int_equal(sumcolor_graph_read(path, NULL, &graph, NULL), SUMCOLOR_OK);
        assert_dbg_size(graph, ROWS[i].size);
    }
}

/* k-Insertions_level and k-FullIns_level: Mycielski's construction with k more layers. In the full form each
 * new layer has an apex of its own as well, and the apexes form a clique. */
static sumcolor_graph *insertions(int32_t k, int32_t level, bool full, int32_t vertices, int64_t edges) {
    sc_builder builder = {0};
    int32_t n = 2;
    sc_builder_add(&builder, 0, 1);
    for (const int32_t layers = k + 2; level > 1; level--) {
        for (int64_t e = 0, count = builder.edges; e < count; e++)
            for (int32_t layer = 1; layer < layers; layer++) {
                const int32_t u = builder.ends[2 * e], v = builder.ends[2 * e + 1];
                sc_builder_add(&builder, (layer - 1) * n + u, layer * n + v);
                sc_builder_add(&builder, (layer - 1) * n + v, layer * n + u);
            }
        const int32_t apexes = full ? layers : 1;
        for (int32_t a = 0; a < apexes; a++) {
            for (int32_t v = 0; v < n; v++)
                sc_builder_add(&builder, layers * n + a, (a ? a : layers - 1) * n + v);
            for (int32_t b = 0; b < a; b++)
                sc_builder_add(&builder, layers * n + a, layers * n + b);
        }
        n = layers * n + apexes;
    }
    sumcolor_graph *graph = NULL;
    assert_int_equal(sc_builder_finish(&builder, n, 0, NULL, &graph, NULL), SUMCOLOR_OK);
    assert_int_equal(graph->vertices, vertices);
    assert_int_equal(graph->edges, edges);
    return graph;
}

TEST(sizes_on_the_four_graphs_that_are_built_here) {
    assert_dbg_size(insertions(2, 4, false, 149, 541), 74);
    assert_dbg_size(insertions(4, 3, false, 79, 156), 39);
    assert_dbg_size(insertions(1, 5, true, 282, 3247), 138);
    assert_dbg_size(insertions(3, 4, true, 405, 3524), 193);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(sizes_on_the_benchmark_files),
                                       cmocka_unit_test(sizes_on_the_four_graphs_that_are_built_here)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
