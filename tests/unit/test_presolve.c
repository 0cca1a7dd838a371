/* Setting vertices aside changes no optimum, and every figure is still about the whole graph. */
#include "support/support.h"

#include "portfolio/presolve.h"

TEST(the_optimum_of_the_remainder_lifts_to_that_of_the_graph) {
    int reduced[2] = {0, 0};
    for (uint64_t seed = 0; seed < 600; seed += SEED_STEP) {
        const sc_objective objective = seed % 2 ? SC_OBJECTIVE_COLORS : SC_OBJECTIVE_SUM;
        sumcolor_graph *graph =
            generated("gnp", 13, (seed % 2 ? 0.25 : 0.1) + 0.05 * (double)(seed % 3), seed);
        const truth known = brute_force(graph);
        int32_t singles[13];
        for (int32_t v = 0; v < 13; v++)
            singles[v] = v;
        sc_presolve presolve;
        sc_meter meter = sc_meter_unlimited();
        assert_true(sc_presolve_run(&presolve, graph, objective, singles, 1, &meter));
        reduced[objective] += presolve.reduced && presolve.remainder.vertices > 0;
        if (presolve.reduced && objective == SC_OBJECTIVE_SUM)
            assert_int_equal(brute_force(&presolve.remainder).sum + presolve.settled_score.sum, known.sum);
        if (presolve.reduced && objective == SC_OBJECTIVE_COLORS)
            assert_int_equal(SC_MAX(brute_force(&presolve.remainder).colors, presolve.clique), known.colors);
        sc_arena_free(&presolve.arena);

        sumcolor_params *params = params_from(
            "{\"threads\": 2, \"deterministic\": true, \"work_limit\": 3000000, \"bounds.share\": 0}", NULL);
        params->objective = objective;
        params->target = objective == SC_OBJECTIVE_SUM ? known.sum : known.colors;
        sumcolor_result *result = solve_checked(graph, params);
        const sumcolor_summary *summary = sumcolor_result_summary(result);
        assert_int_equal(objective == SC_OBJECTIVE_SUM ? summary->sum : summary->colors, params->target);
        assert_true(summary->bounds->colors_lower <= known.colors && summary->bounds->sum_lower <= known.sum);
        for (size_t e = 0; sumcolor_result_engine(result, e); e++)
            assert_true(sumcolor_result_engine(result, e)->best < 0 ||
                        sumcolor_result_engine(result, e)->best >= known.sum);
        for (int32_t colors = 1; colors <= 13; colors++)
            assert_true(
                sumcolor_result_sum_with_colors(result, colors) < 0 ||
                (colors >= known.colors && sumcolor_result_sum_with_colors(result, colors) >= known.sum));
        sumcolor_result_free(result);
        sumcolor_params_free(params);
        sumcolor_graph_free(graph);
    }
    assert_true(reduced[SC_OBJECTIVE_SUM] > 0 && reduced[SC_OBJECTIVE_COLORS] > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_optimum_of_the_remainder_lifts_to_that_of_the_graph)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
