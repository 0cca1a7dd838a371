/* The engines' steps, against the papers' worked examples and rules. */
#include "support/support.h"

#include "engines/published/dbg_ga/operators.h"
#include "engines/published/pmm_ea/model.h"
#include "search/extraction.h"
#include "search/memetic/idts.h"
#include "search/memetic/population.h"

/* Figure 1 of Wu and Hao, rebuilt from its eight stable sets: every other pair is an edge. */
static sumcolor_graph *exscol_example(void) {
    static const char *const SETS[] = {"ABF", "ADG", "ADH", "CEG", "CEH", "CFI", "CGI", "DGI"};
    char edges[256] = "";
    for (int u = 'A'; u <= 'I'; u++)
        for (int v = u + 1; v <= 'I'; v++) {
            bool together = false;
            for (size_t i = 0; i < SC_LENGTH(SETS); i++)
                together |= strchr(SETS[i], u) && strchr(SETS[i], v);
            if (!together)
                snprintf(edges + strlen(edges), 3, "%c%c", u, v);
        }
    return drawn(9, edges);
}

TEST(exscol_packs_the_papers_example) {
    sumcolor_graph *graph = exscol_example();
    for (int by_ats = 0; by_ats < 2; by_ats++) {
        sc_arena arena = {0};
        const sc_matrix matrix = matrix_of(graph, &arena);
        sc_extraction x;
        sc_extraction_init(
            &x, &arena, sc_kernels_get(SC_KERNELS_AUTO), &matrix,
            (sc_extraction_settings){2000, 100, 1000, true, 10, .enumerate_density = by_ats ? 2 : 0}, 1);
        sc_extraction_start(&x, 100000000);
        sc_meter meter = sc_meter_unlimited();
        assert_true(sc_extraction_advance(&x, &meter));
        assert_int_equal(x.pool.count, 8);
        assert_int_equal(sorted_sum(x.color, 9), 18);
        assert_true(x.color[0] == x.color[1] && x.color[1] == x.color[5] &&
                    x.color[2] == x.color[7]); /* ABF, CEH */
        sc_arena_free(&arena);
    }
    sumcolor_graph_free(graph);
}

TEST(exscol_counts_each_removed_edge_once) {

    sumcolor_graph *graph = drawn(4, "AC AD BD CD");
    sc_arena arena = {0};
    const sc_matrix matrix = matrix_of(graph, &arena);
    sc_set_pool pool;
    sc_set_pool_init(&pool, &arena, 4, 4);
    assert_true(sc_set_pool_add(&pool, (const int32_t[]){0, 1}, 2));
    assert_false(sc_set_pool_add(&pool, (const int32_t[]){1, 0}, 2));
    assert_true(sc_set_pool_add(&pool, (const int32_t[]){2, 3}, 2));
    const sc_kernels *kernels = sc_kernels_get(SC_KERNELS_AUTO);
    assert_int_equal(sc_removed_edges(kernels, &matrix, &pool, (const int32_t[]){0}, 1), 3);
    assert_int_equal(sc_removed_edges(kernels, &matrix, &pool, (const int32_t[]){0, 1}, 2), 4);
    sc_arena_free(&arena);
    sumcolor_graph_free(graph);
}

TEST(the_hexagon_merges_as_in_the_paper) {
    sumcolor_graph *hexagon = drawn(6, "12 23 34 45 56 61");
    sc_arena arena = {0};
    const sc_matrix matrix = matrix_of(hexagon, &arena);
    sc_merge_table table;
    sc_merge_table_init(&table, &arena, &matrix, 2);
    sc_kernels_get(SC_KERNELS_AUTO)->merge_rows(&table, (const int32_t[]){0, 3, 1, 4, 2, 5});
    assert_true(table.rows == 3 && table.zero_count == 12 && table.constraint_checks == 9);
    sc_kernels_get(SC_KERNELS_AUTO)->merge_rows(&table, (const int32_t[]){0, 2, 4, 1, 3, 5});
    assert_true(table.rows == 2 && table.zero_count == 6 && table.ones[0] == 0x15);
    sc_arena_free(&arena);
    sumcolor_graph_free(hexagon);
}

TEST(pmm_operators_follow_the_paper) {
    int32_t child[6];
    sc_order_crossover((const int32_t[]){0, 3, 2, 1, 5, 4}, (const int32_t[]){4, 1, 3, 5, 0, 2}, 6, 3, child);
    assert_memory_equal(child, ((const int32_t[]){3, 0, 2, 1, 5, 4}), sizeof child);
    const sc_pmm_fitness compact = {{.sum = 30, .colors = 3}, 10}, loose = {{.sum = 20, .colors = 3}, 12};
    assert_true(sc_pmm_fitter(SC_OBJECTIVE_COLORS, 2, compact, loose));
    assert_true(sc_pmm_fitter(SC_OBJECTIVE_SUM, 3, loose, compact));
    /* Without the offset, all colorings that meet the bound rank alike. */
    assert_false(sc_pmm_fitter(SC_OBJECTIVE_COLORS, 3, compact, loose));
}

TEST(dbg_ga_operators_follow_the_paper) {
    int32_t child[5], drawn_first = 0;
    sc_two_point_crossover((const int32_t[]){1, 1, 1, 1, 1}, (const int32_t[]){2, 3, 4, 5, 6}, 5, 1, 3,
                           child);
    assert_memory_equal(child, ((const int32_t[]){1, 3, 4, 1, 1}), sizeof child);
    sc_random random = {1};
    for (int i = 0; i < 10000; i++)
        drawn_first += sc_roulette((const int32_t[]){0, 3}, 2, &random) == 0;
    assert_in_range(drawn_first, 7800, 8200);
}

static sc_individual random_individual(const sc_matrix *matrix, sc_arena *arena, uint64_t seed) {
    int32_t classes = 0, *color = random_coloring(matrix, arena, seed, &classes);
    sc_sorter sorter;
    sc_sorter_init(&sorter, arena, matrix->vertices, classes);
    return (sc_individual){color, sc_sort_classes(&sorter, color, matrix->vertices, color)};
}

TEST(hesa_crossovers_keep_their_promises_and_idts_repairs_the_child) {
    enum { N = 90 };
    sumcolor_graph *graph = generated("gnp", N, 0.3, 1);
    const sc_hesa_settings settings = {
        .rounds = 50, .return_period = 10, .descent_patience = 10, .repair_patience = 5};
    for (uint64_t seed = 0; seed < 40; seed++) {
        sc_arena arena = {0};
        const sc_matrix matrix = matrix_of(graph, &arena);
        const sc_individual a = random_individual(&matrix, &arena, seed),
                            b = random_individual(&matrix, &arena, 99 + seed);
        const sc_individual *more = a.score.colors > b.score.colors ? &a : &b;
        int32_t child[N], scratch[N], differing = 0, from_more = 0;
        sc_random random = {seed};
        sc_ggx(&a, &b, N, &random, child);
        assert_int_equal(count_conflicts(graph, child), 0);
        sc_dgx(&a, &b, N, &random, scratch, child);
        for (int32_t v = 0; v < N; v++) {
            assert_true(child[v] == a.color[v] || child[v] == b.color[v]);
            differing += a.color[v] != b.color[v];
            from_more += a.color[v] != b.color[v] && child[v] == more->color[v];
        }
        assert_in_range(from_more, differing / 3 + 1, 2 * (differing / 3));
        sc_idts idts;
        sc_meter meter = sc_meter_unlimited();
        sc_idts_init(&idts, &arena, sc_kernels_get(SC_KERNELS_AUTO), &matrix, 40, &settings, seed);
        sc_idts_start(&idts, child, &meter);
        assert_int_equal(idts.walk.conflicts, count_conflicts(graph, child));
        assert_true(sc_idts_advance(&idts, &meter));
        assert_int_equal(idts.walk.sum, sorted_sum(idts.walk.table.color, N));
        assert_int_equal(idts.best_sum, sorted_sum(idts.best_color, N));
        assert_int_equal(count_conflicts(graph, idts.best_color), 0);
        sc_arena_free(&arena);
    }
    sumcolor_graph_free(graph);
}

TEST(hesa_updates_by_distance_and_quality) {
    sc_hesa_settings settings = {.population = 2, .min_distance = 0.5};
    sc_arena arena = {0};
    sc_population population;
    sc_random random = {1};
    sc_population_init(&population, &arena, &settings, 4);
#define PLACE_OF(cost, ...)                                                                                  \
    sc_population_update(                                                                                    \
        &population, &(sc_individual){(int32_t[]){__VA_ARGS__}, {.sum = cost, .colors = 2}}, false, &random)
    assert_int_equal(PLACE_OF(10, 0, 0, 0, 0), 0);
    assert_int_equal(PLACE_OF(10, 0, 0, 0, 0), SC_NONE); /* a twin */
    assert_int_equal(PLACE_OF(20, 1, 1, 1, 1), 1);
    assert_int_equal(PLACE_OF(15, 0, 0, 0, 1), SC_NONE); /* near a better member */
    assert_int_equal(PLACE_OF(9, 0, 0, 0, 1), 0);        /* replaces the nearest, not the worst */
    assert_int_equal(PLACE_OF(20, 2, 2, 2, 2), 1);       /* far, and no worse than the worst */
    settings.replace_chance = 1;
    assert_int_equal(PLACE_OF(99, 3, 3, 3, 3), 1);
    sc_arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exscol_packs_the_papers_example),
        cmocka_unit_test(exscol_counts_each_removed_edge_once),
        cmocka_unit_test(the_hexagon_merges_as_in_the_paper),
        cmocka_unit_test(pmm_operators_follow_the_paper),
        cmocka_unit_test(dbg_ga_operators_follow_the_paper),
        cmocka_unit_test(hesa_crossovers_keep_their_promises_and_idts_repairs_the_child),
        cmocka_unit_test(hesa_updates_by_distance_and_quality)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
