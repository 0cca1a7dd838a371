/* Setting vertices aside changes no optimum, and every figure is still about the whole graph. */
#include "support/support.h"

#include "solve/remainder.h"
#include "solve/start.h"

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
        sc_presolve_free(&presolve);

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

TEST(an_improper_coloring_of_the_remainder_does_not_reach_the_incumbent) {
    enum { CYCLE = 301, N = 2 * CYCLE };
    int32_t ends[2 * CYCLE];
    for (int32_t v = 0; v < CYCLE; v++) {
        ends[2 * v] = v;
        ends[2 * v + 1] = (v + 1) % CYCLE;
    }
    sumcolor_graph *graph = NULL;
    assert_int_equal(sumcolor_graph_from_edges(N, CYCLE, ends, &graph, NULL), SUMCOLOR_OK);
    sumcolor_params *params = params_from("{}", NULL);
    sumcolor_control control;
    sc_control_init(&control);
    sc_problem problem = {.graph = graph, .vertices = N};
    sc_stop stop = {.params = params, .control = &control, .problem = &problem};
    sc_arena arena = {0};
    sc_incumbent whole;
    sc_certificate cover = {0};
    sc_remainder remainder = {0};
    assert_int_equal(sc_start_incumbent(&whole, &problem, &cover, NULL, &stop, &arena, NULL), SUMCOLOR_OK);
    assert_int_equal(sc_remainder_start(&remainder, &problem, &whole, &stop, NULL), SUMCOLOR_OK);
    assert_int_equal(remainder.sub.problem.vertices, CYCLE);
    /* One under the optimum, with the first and last vertices in one class. */
    int32_t color[CYCLE];
    for (int32_t v = 0; v < CYCLE; v++)
        color[v] = v == 1 ? 2 : v % 2;
    sc_subproblem_submit(&remainder.sub, color, (sc_score){.sum = CYCLE + CYCLE / 2 + 1, .colors = 3},
                         (sc_credit){.method = "test", .unaided = true});
    assert_int_equal(count_conflicts(graph, whole.color), 0);
    sc_remainder_free(&remainder);
    sc_incumbent_free(&whole);
    sc_certificate_free(&cover);
    sc_arena_free(&arena);
    sumcolor_params_free(params);
    sumcolor_graph_free(graph);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_optimum_of_the_remainder_lifts_to_that_of_the_graph),
        cmocka_unit_test(an_improper_coloring_of_the_remainder_does_not_reach_the_incumbent)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
