/* Whole engines, alone and together. */
#include "support/support.h"

static const char *const SUM_ENGINES[] = {"exscol", "hesa", "dbg-ga", "pmm-ea", "strength", "anneal", "ramp"};

static sumcolor_summary summary_of(const sumcolor_graph *graph, const sumcolor_params *params) {
    sumcolor_result *result = solve_checked(graph, params);
    const sumcolor_summary summary = *sumcolor_result_summary(result);
    sumcolor_result_free(result);
    return summary;
}

/* DBG-GA commits to its first class, so it need not reach the optimum. */
TEST(the_searches_reach_the_brute_force_optimum) {
    static const char *const ENGINES[][2] = {
        {"hesa", "sum"},    {"pmm-ea", "sum"},       {"strength", "sum"},    {"anneal", "sum"},
        {"ramp", "sum"},    {"exscol", "sum"},       {"pmm-ea", "colors"},   {"strength", "colors"},
        {"duet", "colors"}, {"anneal-lists", "sum"}, {"conflict", "colors"},
#ifdef SC_HAVE_CLP
        {"refit", "sum"},
#endif
    };
    for (uint64_t seed = 0; seed < 60; seed++) {
        sumcolor_graph *graph =
            generated("gnp", 8 + (double)(seed % 6), 0.15 + 0.15 * (double)(seed % 5), seed);
        const truth known = brute_force(graph);
        for (size_t i = 0; i < SC_LENGTH(ENGINES); i++) {
            sumcolor_params *params = params_from(
                "{\"threads\": 1, \"deterministic\": true, \"work_limit\": 3000000, \"bounds.share\": 0}",
                ENGINES[i][0]);
            assert_int_equal(sumcolor_params_set(params, "objective", ENGINES[i][1], NULL), SUMCOLOR_OK);
            const bool by_colors = params->objective == SC_OBJECTIVE_COLORS;
            params->target = by_colors ? known.colors : known.sum;
            const sumcolor_summary summary = summary_of(graph, params);
            if ((by_colors ? summary.colors : summary.sum) != params->target)
                fail_msg("%s misses the least %s of graph %d", ENGINES[i][0], ENGINES[i][1], (int)seed);
            sumcolor_params_free(params);
        }
        sumcolor_graph_free(graph);
    }
}

TEST(each_engine_alone_beats_the_greedy_start) {
    sumcolor_graph *graph = generated("gnp", 120, 0.5, 1);
    for (size_t i = 0; i < SC_LENGTH(SUM_ENGINES); i++) {
        sumcolor_params *params =
            params_from("{\"threads\": 2, \"deterministic\": true, \"work_limit\": 300000}", SUM_ENGINES[i]);
        sumcolor_result *result = solve_checked(graph, params);
        const sumcolor_engine_report *report = sumcolor_result_engine(result, 0);
        assert_string_equal(report->name, SUM_ENGINES[i]);
        assert_true(report->copies == 2 && report->improvements > 0);
        assert_int_equal(report->best, sumcolor_result_summary(result)->sum);
        assert_true(report->best < sumcolor_result_improvement(result, 0)->sum);
        sumcolor_result_free(result);
        sumcolor_params_free(params);
    }
    sumcolor_graph_free(graph);
}

TEST(the_published_engines_take_in_the_incumbent) {
    sumcolor_graph *graph = generated("gnp", 70, 0.5, 1);
    sumcolor_params *params = params_from(
        "{\"threads\": 1, \"deterministic\": true, \"work_limit\": 3000000, \"scheduler.adaptive\": false,"
        "\"bounds.share\": 0, \"engines.pmm-ea.generations\": 20, \"engines.dbg-ga.patience\": 1,"
        "\"engines.exscol.pool_size\": 1, \"engines.exscol.weight\": 0.05}",
        "exscol,hesa,dbg-ga,pmm-ea,strength");
    sumcolor_result *result = solve_checked(graph, params);
    for (size_t i = 0; i < 5; i++)
        if (sumcolor_result_engine(result, i)->imports == 0)
            fail_msg("%s imported nothing", sumcolor_result_engine(result, i)->name);
    sumcolor_result_free(result);
    sumcolor_params_free(params);
    sumcolor_graph_free(graph);
}

static sc_score fetch_fixed(void *context, int32_t *color, int32_t length, const char **maker) {
    (void)length;
    const sc_ledger *ledger = context;
    *maker = SC_GREEDY;
    int32_t classes = 0;
    sc_arena arena = {0};
    const sc_score score = sc_sort_classes(&ledger->view.sorter,
                                           random_coloring(ledger->view.problem->matrix, &arena, 1, &classes),
                                           ledger->view.problem->vertices, color);
    sc_arena_free(&arena);
    return score;
}

/* An engine that is stepped by hand, with a greedy coloring for its incumbent. */
typedef struct lone_engine {
    sumcolor_graph *graph;
    sumcolor_params *params;
    sc_arena arena;
    sc_matrix matrix;
    sc_problem problem;
    sc_ledger ledger;
    const sc_engine *engine;
    void *state;
} lone_engine;

/* UBs is `below_greedy` under the incumbent's count of colors. */
static void start_alone(lone_engine *self, sc_method_id id, int32_t below_greedy) {
    *self = (lone_engine){.graph = generated("gnp", 80, 0.5, 1),
                          .params = params_from("{}", NULL),
                          .engine = sc_registry[id].engine};
    self->matrix = matrix_of(self->graph, &self->arena);
    self->problem = (sc_problem){.graph = self->graph,
                                 .matrix = &self->matrix,
                                 .kernels = sc_kernels_get(SC_KERNELS_AUTO),
                                 .vertices = 80,
                                 .color_capacity = 60};
    sc_ledger *ledger = &self->ledger;
    sc_view *view = &ledger->view;
    assert_true(sc_ledger_init(ledger, &self->problem, self->params->methods[id].own, 0, (sc_random){1}));
    ledger->fetch_incumbent = fetch_fixed;
    ledger->context = ledger;
    view->ticks_left = view->run_ticks_left = INT32_MAX;
    view->snapshot.best = fetch_fixed(ledger, ledger->found, 0, &(const char *){NULL});
    view->snapshot.bounds = (sumcolor_bounds){
        .colors_lower = 2, .alpha_upper = 80, .ubs = view->snapshot.best.colors - below_greedy};
    self->state = sc_arena_take(&view->arena, 1, self->engine->state_size);
    self->engine->create(self->state, view);
}

static void free_alone(lone_engine *self) {
    sc_ledger_free(&self->ledger);
    sc_arena_free(&self->arena);
    sumcolor_params_free(self->params);
    sumcolor_graph_free(self->graph);
}

static int32_t peak_colors_reported(sc_method_id id, int32_t below_greedy, int32_t *cap) {
    lone_engine lone;
    start_alone(&lone, id, below_greedy);
    *cap = lone.ledger.view.snapshot.bounds.ubs;
    while (lone.ledger.view.meter.ticks < 20000000)
        assert_true(lone.engine->step(lone.state, &lone.ledger.view));
    int32_t most = lone.problem.color_capacity;
    while (most > 0 && lone.ledger.sum_with_colors[most] == 0)
        most--;
    free_alone(&lone);
    return most;
}

TEST(ubs_prunes_the_searches_over_color_counts) {
    static const sc_method_id SWEEPERS[] = {SC_DBG_GA, SC_STRENGTH};
    for (size_t i = 0; i < SC_LENGTH(SWEEPERS); i++) {
        int32_t loose = 0, tight = 0;
        const int32_t unpruned = peak_colors_reported(SWEEPERS[i], -20, &loose);
        const int32_t pruned = peak_colors_reported(SWEEPERS[i], 6, &tight);
        assert_in_range(pruned, 1, tight);
        assert_true(unpruned > tight);
    }
}

TEST(degenerate_graphs_are_solved_and_proven) {
    sumcolor_graph *graphs[] = {generated("gnp", 0, 0, 1), generated("gnp", 1, 0, 1),
                                generated("gnp", 70, 0, 1), generated("gnp", 70, 1, 1),
                                drawn(7, "12 13 23 45")};
    const int64_t sums[] = {0, 1, 70, 2485, 11};
    for (size_t i = 0; i < SC_LENGTH(graphs); i++) {
        const sumcolor_summary summary = summary_of(graphs[i], NULL);
        assert_true(summary.sum == sums[i] && summary.optimal &&
                    summary.stop_reason == SUMCOLOR_STOP_OPTIMAL);
        sumcolor_graph_free(graphs[i]);
    }
}

TEST(the_extremes_of_the_ranges_run) {
    static const char *const SETTINGS[] = {
        "{\"engines\": {\"exscol\": {\"pool_size\": 1, \"repeat_limit\": 0, \"ats_iterations\": 1, "
        "\"packings\": 1, \"pass_growth\": 1, \"team\": 1},"
        "\"hesa\": {\"population\": 2, \"start_effort\": 0, \"rounds\": 1, \"return_period\": 1, "
        "\"repair_patience\": 0},"
        "\"dbg-ga\": {\"population\": 2, \"repair_iterations\": 0, \"descent_effort\": 0, \"patience\": 0},"
        "\"pmm-ea\": {\"population\": 1, \"generations\": 1}, \"strength\": {\"effort\": 1, \"growth\": 1},"
        "\"anneal\": {\"hot\": 0.01, \"warm\": 10000}, \"ramp\": {\"temperature\": 10000}, \"expand\": "
        "{\"pool_size\": 1, \"backward_share\": 0}}}",
        "{\"engines\": {\"exscol\": {\"fit_to_time\": false, \"ats_iterations\": 100, \"enumerate_density\": "
        "0}, \"anneal\": {\"hot\": 10000},"
        "\"ramp\": {\"temperature\": 0.01, \"degree_weight\": 100}, \"expand\": {\"rebuilds\": 1000000, "
        "\"backward_share\": 0.99}}}"};
    for (uint64_t seed = 0; seed < 8; seed++) {
        sumcolor_graph *graph = generated("gnp", seed < 4 ? 30 : 60, 0.1 + 0.25 * (double)(seed % 4), seed);
        sumcolor_params *params = params_from(SETTINGS[seed / 2 % 2], NULL);
        assert_int_equal(sumcolor_params_parse(params,
                                               "{\"threads\": 2, \"work_limit\": 300000, "
                                               "\"scheduler.adaptive\": false, \"bounds.share\": 0}",
                                               NULL),
                         SUMCOLOR_OK);
        assert_int_equal(summary_of(graph, params).stop_reason, SUMCOLOR_STOP_WORK_LIMIT);
        sumcolor_params_free(params);
        sumcolor_graph_free(graph);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_searches_reach_the_brute_force_optimum),
                                       cmocka_unit_test(each_engine_alone_beats_the_greedy_start),
                                       cmocka_unit_test(the_published_engines_take_in_the_incumbent),
                                       cmocka_unit_test(ubs_prunes_the_searches_over_color_counts),
                                       cmocka_unit_test(degenerate_graphs_are_solved_and_proven),
                                       cmocka_unit_test(the_extremes_of_the_ranges_run)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
