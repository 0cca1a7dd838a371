#include "support/support.h"

#include "model/motif.h"
#include "search/stable_number.h"

/* The cheapest way to split `left` vertices into classes `next` .. `last`, none above `largest`. */
static int64_t cheapest_by_search(int32_t left, int32_t next, int32_t last, int32_t largest) {
    if (next > last)
        return left == 0 ? 0 : INT32_MAX;
    int64_t best = INT32_MAX;
    for (int32_t size = 1; size <= SC_MIN(left, largest); size++) {
        const int64_t sum = (int64_t)next * size + cheapest_by_search(left - size, next + 1, last, size);
        best = SC_MIN(best, sum);
    }
    return best;
}

TEST(the_motif_formula_matches_a_search_over_all_motifs) {
    for (int32_t n = 1; n <= 18; n++)
        for (int32_t largest = 1; largest <= n; largest++)
            for (int32_t k = sc_fewest_classes(n, largest); k <= n; k++)
                assert_int_equal(sc_cheapest_motif(n, k, largest), cheapest_by_search(n, 1, k, largest));
}

TEST(motifs_match_the_papers_table_for_eight_vertices) {
    assert_int_equal(sc_cheapest_motif(8, 2, 7), 9);  /* (7,1) */
    assert_int_equal(sc_cheapest_motif(8, 2, 4), 12); /* (4,4) */
    assert_int_equal(sc_cheapest_motif(8, 3, 6), 11); /* (6,1,1) */
    assert_int_equal(sc_cheapest_motif(8, 3, 4), 13); /* (4,3,1) */
    assert_int_equal(sc_cheapest_motif(8, 3, 3), 15); /* (3,3,2) */
}

TEST(alpha_is_bracketed_at_every_pause_and_exact_at_the_end) {
    for (uint64_t seed = 0; seed < 400; seed++) {
        sumcolor_graph *graph = generated(seed % 4 ? "gnp" : "geometric", 1 + (double)(seed % 13),
                                          0.05 + 0.1 * (double)(seed % 9), seed);
        const int32_t alpha = brute_force(graph).alpha;
        sc_arena arena = {0};
        const sc_matrix matrix = matrix_of(graph, &arena);
        sc_stable_number search;
        sc_parallel_loop parallel = {0};
        sc_stable_number_init(&search, &arena, sc_kernels_get(SC_KERNELS_AUTO), graph->vertices, &parallel,
                              1 + (int32_t)(seed % 3));
        sc_stable_number_start(&search, &matrix, seed % 2);
        for (sc_meter meter = {0}; !sc_stable_number_advance(&search, &meter);
             meter.pause_at = meter.ticks + 1)
            assert_in_range(alpha, search.lower, search.upper);
        assert_int_equal(search.lower, alpha);
        assert_int_equal(search.upper, alpha);
        sc_arena_free(&arena);
        sumcolor_graph_free(graph);
    }
}

static sumcolor_graph *small_graph(uint64_t seed) {
    static const char *const FAMILIES[] = {"gnp", "gnp", "geometric", "gnp", "tree"};
    return generated(FAMILIES[seed % 5], (double)(seed % 13), 0.1 + 0.13 * (double)(seed % 7), seed);
}

/* Each prover runs alone, so that no stronger one hides it, and is stopped both early and late. */
TEST(every_bound_is_sound_on_thousands_of_graphs) {
    static const char *const PROVERS[] = {"alpha",  "partition", "compact",   "master", "exact",
                                          "tiling", "lovasz",    "splitting", NULL};
    static const char *const LIMITS[] = {"1", "500", "5000", "20000"};
    for (size_t p = 0; p < SC_LENGTH(PROVERS); p++) {
        sumcolor_params *params = prover_alone(PROVERS[p]);
        for (uint64_t seed = 1000 * p; seed < 1000 * p + 560; seed += SEED_STEP) {
            sumcolor_graph *graph = small_graph(seed);
            assert_int_equal(sumcolor_params_set(params, "work_limit", LIMITS[seed % 4], NULL), SUMCOLOR_OK);
            sumcolor_result *result = solve_checked(graph, params);
            assert_sound(sumcolor_result_summary(result), brute_force(graph));
            if (seed % 3 == 0)
                assert_certificate_holds(graph, result);
            sumcolor_result_free(result);
            sumcolor_graph_free(graph);
        }
        sumcolor_params_free(params);
    }
}

TEST(the_default_portfolio_settles_sum_and_strength_of_small_graphs) {
    sumcolor_params *params =
        params_from("{\"threads\": 1, \"deterministic\": true, \"work_limit\": 2000000}", NULL);
    for (uint64_t seed = 0; seed < 200; seed += SEED_STEP) {
        sumcolor_graph *graph =
            seed < 150 ? small_graph(seed) : generated("gnp", 20, 0.05 + 0.018 * (double)(seed - 150), seed);
        sumcolor_result *result = solve_checked(graph, params);
        const sumcolor_summary *summary = sumcolor_result_summary(result);
        assert_true(summary->optimal && summary->stop_reason == SUMCOLOR_STOP_OPTIMAL);
        assert_true(summary->bounds->strength_lower == summary->colors &&
                    summary->bounds->strength_upper == summary->colors);
        assert_certificate_holds(graph, result);
        if (graph->vertices <= 16)
            assert_sound(summary, brute_force(graph));
        sumcolor_result_free(result);
        sumcolor_graph_free(graph);
    }
    sumcolor_params_free(params);
}

TEST(the_papers_tree_needs_a_third_color) {
    sumcolor_graph *tree = drawn(8, "12 13 14 15 56 57 58");
    const truth known = brute_force(tree);
    assert_true(known.sum == 11 && known.strength == 3 && known.colors == 2);
    sumcolor_params *params = params_from("{\"work_limit\": 200000}", NULL);
    sumcolor_result *result = solve_checked(tree, params);
    assert_int_equal(sumcolor_result_summary(result)->sum, 11);
    assert_sound(sumcolor_result_summary(result), known);
    sumcolor_result_free(result);
    sumcolor_params_free(params);
    sumcolor_graph_free(tree);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_motif_formula_matches_a_search_over_all_motifs),
        cmocka_unit_test(motifs_match_the_papers_table_for_eight_vertices),
        cmocka_unit_test(alpha_is_bracketed_at_every_pause_and_exact_at_the_end),
        cmocka_unit_test(every_bound_is_sound_on_thousands_of_graphs),
        cmocka_unit_test(the_default_portfolio_settles_sum_and_strength_of_small_graphs),
        cmocka_unit_test(the_papers_tree_needs_a_third_color)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
