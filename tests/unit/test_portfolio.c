/* The scheduler, with fake engines and with real ones, and the library's promises about threads. */
#include "support/support.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/machine.h"
#include "solve/solve.h"

static void create_nothing(void *state, sc_view *view) {
    (void)state;
    (void)view;
}

static bool step_claiming(sc_view *view, int64_t sum) {
    sc_charge(&view->meter, 10000);
    sc_ledger_of(view)->unaided = (sc_score){.sum = sum, .colors = 9};
    return true;
}

static bool step_well(void *state, sc_view *view) {
    (void)state;
    return step_claiming(view, 1000);
}

static bool step_badly(void *state, sc_view *view) {
    (void)state;
    return step_claiming(view, 1300);
}

static bool quit_unless_first(void *state, sc_view *view) {
    (void)state;
    sc_charge(&view->meter, 10000);
    return view->index == 0;
}

static bool cheat_and_quit(void *state, sc_view *view) {
    sc_offer(view, state); /* all zeros: one class for everyone */
    assert_int_equal(sc_ledger_of(view)->unaided.sum, INT64_MAX);
    return false;
}

static const sc_engine FICKLE = {
    .name = "fickle", .create = create_nothing, .state_size = 1, .step = quit_unless_first};
static const sc_engine GOOD = {.name = "good", .create = create_nothing, .state_size = 1, .step = step_well};
static const sc_engine BAD = {.name = "bad", .create = create_nothing, .state_size = 1, .step = step_badly};
static const sc_engine CHEAT = {
    .name = "cheat", .create = create_nothing, .state_size = 4096, .step = cheat_and_quit};

static sumcolor_result *run_fakes(const sc_engine *first, const sc_engine *second, const char *json) {
    sumcolor_graph *graph = generated("myciel", 4, 0, 1);
    sumcolor_params *params = params_from(json, NULL);
    sc_request request = {.graph = graph,
                          .params = *params,
                          .trusted = SC_NOTHING_PROVEN,
                          .methods = (const sc_method[]){{.engine = first}, {.engine = second}},
                          .method_count = 2};
    request.params.objective = SC_OBJECTIVE_SUM;
    request.params.methods[0].weight = 1;
    request.params.methods[1].weight = 3;
    sumcolor_result *result = NULL;
    sumcolor_control control;
    sc_control_init(&control);
    assert_int_equal(sc_solve(&request, &control, &result, NULL), SUMCOLOR_OK);
    sumcolor_params_free(params);
    sumcolor_graph_free(graph);
    return result;
}

static int64_t first_engines_permille(const char *json) {
    sumcolor_result *result = run_fakes(&GOOD, &BAD, json);
    const int64_t permille =
        1000 * sumcolor_result_engine(result, 0)->work / sumcolor_result_summary(result)->work;
    sumcolor_result_free(result);
    return permille;
}

TEST(fixed_weights_divide_the_work) {
    assert_in_range(
        first_engines_permille(
            "{\"threads\": 1, \"deterministic\": true, \"work_limit\": 1e7, \"scheduler.adaptive\": false}"),
        245, 255);
    assert_in_range(
        first_engines_permille(
            "{\"threads\": 8, \"deterministic\": true, \"work_limit\": 1e7, \"scheduler.adaptive\": false}"),
        245, 255);
}

TEST(an_adaptive_schedule_favours_the_better_engine_and_keeps_a_floor) {
    assert_in_range(
        first_engines_permille(
            "{\"threads\": 2, \"deterministic\": true, \"work_limit\": 1e8, \"scheduler.floor\": 0.05}"),
        930, 955);
}

TEST(a_worker_that_runs_out_of_work_leaves_its_fellows_running) {
    sumcolor_result *result = run_fakes(
        &FICKLE, &FICKLE,
        "{\"threads\": 4, \"deterministic\": true, \"work_limit\": 1e6, \"scheduler.adaptive\": false}");
    assert_int_equal(sumcolor_result_summary(result)->stop_reason, SUMCOLOR_STOP_WORK_LIMIT);
    assert_true(sumcolor_result_engine(result, 1)->copies > 1 &&
                sumcolor_result_engine(result, 1)->work > 400000);
    sumcolor_result_free(result);
}

static sc_score fetch_three_colors(void *context, int32_t *color, int32_t length, const char **maker) {
    *maker = context;
    SC_COPY(color, ((int32_t[]){0, 1, 2}), length);
    return (sc_score){.sum = 6, .colors = 3};
}

TEST(a_polished_import_is_no_own_best) {
    static const char NAME[] = "mine";
    const char *const makers[] = {NAME, SC_GREEDY, "other", NULL};
    sumcolor_graph *graph = NULL;
    assert_int_equal(sumcolor_graph_from_edges(3, 2, (int32_t[]){0, 1, 1, 2}, &graph, NULL), SUMCOLOR_OK);
    const sc_problem problem = {.graph = graph, .vertices = 3, .color_capacity = 3};
    for (size_t i = 0; i < SC_LENGTH(makers); i++) {
        sc_ledger ledger;
        int32_t color[3];
        assert_true(sc_ledger_init(&ledger, &problem, NULL, 0, (sc_random){1}));
        ledger.name = NAME;
        ledger.fetch_incumbent = fetch_three_colors;
        ledger.context = (void *)makers[i];
        ledger.view.snapshot = (sc_snapshot){.best = {.sum = 6, .colors = 3}, .author = NAME};
        sc_import(&ledger.view, color);
        sc_offer(&ledger.view, (int32_t[]){0, 1, 0});
        assert_true(ledger.has_found);
        assert_int_equal(ledger.best_sum, i < 2 ? 4 : INT64_MAX);
        sc_ledger_free(&ledger);
    }
    sumcolor_graph_free(graph);
}

TEST(only_what_rests_on_an_engines_own_work_counts_as_unaided) {
    sumcolor_graph *path = drawn(3, "12 23");
    const sc_problem problem = {.graph = path, .vertices = 3, .color_capacity = 3};
    for (int own = 0; own < 2; own++) {
        sc_ledger ledger;
        int32_t color[3];
        assert_true(sc_ledger_init(&ledger, &problem, NULL, 0, (sc_random){1}));
        ledger.fetch_incumbent = fetch_three_colors;
        ledger.view.snapshot =
            (sc_snapshot){.best = fetch_three_colors(NULL, color, 3, &(const char *){NULL}),
                          .author = own ? ledger.name : "other"};
        sc_import(&ledger.view, color);
        assert_int_equal(sc_offer(&ledger.view, (int32_t[]){0, 1, 0}).sum, 4);
        assert_int_equal(ledger.unaided.sum, own ? 4 : INT64_MAX);
        assert_true(ledger.has_found && ledger.found_unaided == own);
        sc_ledger_free(&ledger);
    }
    sumcolor_graph_free(path);
}

TEST(an_improper_offer_is_discarded) {
    sumcolor_result *result = run_fakes(&CHEAT, &CHEAT, "{\"threads\": 3}");
    assert_int_equal(sumcolor_result_summary(result)->stop_reason, SUMCOLOR_STOP_FINISHED);
    assert_true(sumcolor_result_summary(result)->sum >= 45);
    assert_int_equal(sumcolor_result_engine(result, 0)->best, -1);
    sumcolor_result_free(result);
}

TEST(any_number_of_threads_works_and_every_engine_is_heard) {
    sumcolor_graph *graph = generated("gnp", 100, 0.5, 1);
    sumcolor_params *params = params_from("{\"work_limit\": 1500000, \"time_limit\": 200}", NULL);
    static const int THREADS[] = {1, 3, 64, 256};
    for (size_t i = 0; i < SC_LENGTH(THREADS); i++) {
        params->threads = THREADS[i];
        params->deterministic = THREADS[i] <= 3;
        sumcolor_result *result = solve_checked(graph, params);
        assert_int_equal(sumcolor_result_summary(result)->threads, THREADS[i]);
        for (size_t e = 0; params->deterministic && sumcolor_result_engine(result, e); e++)
            assert_true(sumcolor_result_engine(result, e)->work > 0 ||
                        sumcolor_result_engine(result, e)->skipped);
        sumcolor_result_free(result);
    }
    sumcolor_params_free(params);
    sumcolor_graph_free(graph);
}

/* Inside another parallel region OpenMP grants each solve one thread, not the four that it asks for. */
TEST(deterministic_solves_agree_side_by_side_and_on_any_team) {
    enum { N = 150 };
    sumcolor_graph *graph = generated("gnp", N, 0.5, 1);
    sumcolor_params *params = params_from(
        "{\"threads\": 4, \"deterministic\": true, \"work_limit\": 1000000, \"time_limit\": 200}", NULL);
    sumcolor_result *alone = solve_checked(graph, params), *nested[2] = {NULL, NULL};
#pragma omp parallel for num_threads(2) default(none) shared(graph, params, nested)
    for (int i = 0; i < 2; i++)
        sumcolor_solve(graph, params, NULL, NULL, &nested[i], NULL);
    params->seed++;
    sumcolor_result *reseeded = solve_checked(graph, params);
    for (int i = 0; i < 2; i++) {
        assert_memory_equal(sumcolor_result_coloring(alone), sumcolor_result_coloring(nested[i]),
                            N * sizeof(int32_t));
        assert_int_equal(sumcolor_result_summary(alone)->work, sumcolor_result_summary(nested[i])->work);
        sumcolor_result_free(nested[i]);
    }
    assert_memory_not_equal(sumcolor_result_coloring(alone), sumcolor_result_coloring(reseeded),
                            N * sizeof(int32_t));
    sumcolor_result_free(reseeded);
    sumcolor_result_free(alone);
    sumcolor_params_free(params);
    sumcolor_graph_free(graph);
}

/* Whether helpers join depends on timing, and nothing else may. */
TEST(a_divided_engine_gives_one_coloring_with_or_without_helpers) {
    enum { N = 3000 };
    sumcolor_graph *graph = generated("gnp", N, 0.005, 1);
    sumcolor_params *params = params_from("{\"threads\": 3, \"deterministic\": true, \"work_limit\": 500000, "
                                          "\"time_limit\": 200, \"bounds.share\": 0}",
                                          "ramp-lists");
    sumcolor_result *helped = solve_checked(graph, params), *alone = NULL;
#pragma omp parallel num_threads(2) default(none) shared(graph, params, alone)
#pragma omp single
    sumcolor_solve(graph, params, NULL, NULL, &alone, NULL);
    assert_true(sumcolor_result_engine(helped, 0)->improvements > 0);
    assert_memory_equal(sumcolor_result_coloring(helped), sumcolor_result_coloring(alone),
                        N * sizeof(int32_t));
    params->deterministic = false;
    sumcolor_result *free_running = solve_checked(graph, params);
    assert_true(sumcolor_result_engine(free_running, 0)->improvements > 0);
    sumcolor_result_free(free_running);
    sumcolor_result_free(alone);
    sumcolor_result_free(helped);
    sumcolor_params_free(params);
    sumcolor_graph_free(graph);
}

typedef struct canceller {
    sumcolor_control *control;
    int calls_left;
    int64_t last_sum;
    bool worsened;
} canceller;

static void cancel_later(void *context, const sumcolor_result *so_far) {
    canceller *self = context;
    self->worsened |= sumcolor_result_summary(so_far)->sum > self->last_sum;
    self->last_sum = sumcolor_result_summary(so_far)->sum;
    if (--self->calls_left == 0)
        sumcolor_control_cancel(self->control);
}

TEST(cancelling_at_any_report_leaves_the_last_reported_coloring) {
    sumcolor_graph *graph = generated("gnp", 200, 0.5, 1);
    sumcolor_params *params = params_from("{\"threads\": 3}", NULL);
    for (int calls = 1; calls < 12; calls++) {
        canceller self = {sumcolor_control_new(), calls, INT64_MAX, false};
        sumcolor_control_on_progress(self.control, cancel_later, &self);
        params->deterministic = calls % 2;
        sumcolor_result *result = NULL;
        assert_int_equal(sumcolor_solve(graph, params, NULL, self.control, &result, NULL), SUMCOLOR_OK);
        assert_int_equal(sumcolor_result_summary(result)->stop_reason, SUMCOLOR_STOP_INTERRUPTED);
        assert_int_equal(sorted_sum(sumcolor_result_coloring(result), 200), self.last_sum);
        assert_false(self.worsened);
        sumcolor_result_free(result);
        sumcolor_control_free(self.control);
    }
    sumcolor_params_free(params);
    sumcolor_graph_free(graph);
}

static void write_text(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    fputs(text, file);
    fclose(file);
}

TEST(the_tightest_cgroup_limit_on_the_path_counts) {
    char root[] = "cgroup-XXXXXX";
    assert_non_null(mkdtemp(root));
    assert_int_equal(chdir(root) | mkdir("job", 0700), 0);
    write_text("job/cpu.max", "max 100000\n");
    assert_int_equal(sc_cgroup_processors(".", "/job"), INT64_MAX);
    write_text("cpu.max", "250000 100000\n");
    assert_int_equal(sc_cgroup_processors(".", "/job"), 3);
    write_text("job/cpu.cfs_quota_us", "200000\n");
    write_text("job/cpu.cfs_period_us", "100000\n");
    assert_int_equal(sc_cgroup_processors(".", "/job"), 2);
    write_text("job/memory.max", "max\n");
    assert_int_equal(sc_cgroup_memory(".", "/job"), INT64_MAX);
    write_text("memory.max", "8589934592\n");
    assert_int_equal(sc_cgroup_memory(".", "/job"), 8589934592);
    write_text("job/memory.limit_in_bytes", "1048576\n");
    assert_int_equal(sc_cgroup_memory(".", "/job"), 1048576);
    static const char *const MADE[] = {"memory.max",
                                       "job/memory.max",
                                       "job/memory.limit_in_bytes",
                                       "job/cpu.max",
                                       "job/cpu.cfs_quota_us",
                                       "job/cpu.cfs_period_us",
                                       "job",
                                       "cpu.max"};
    for (size_t i = 0; i < SC_LENGTH(MADE); i++)
        remove(MADE[i]);
    assert_int_equal(chdir(".."), 0);
    remove(root);
}

TEST(only_a_positive_number_in_omp_num_threads_is_a_choice) {
    static const char *const IGNORED[] = {NULL, "", " ", "0", "-2", "four", "4x"}, *const CHOSEN[] = {
                                                                                       "4", " 4 ", "4,2"};
    for (size_t i = 0; i < SC_LENGTH(IGNORED); i++)
        assert_false(sc_is_thread_count(IGNORED[i]));
    for (size_t i = 0; i < SC_LENGTH(CHOSEN); i++)
        assert_true(sc_is_thread_count(CHOSEN[i]));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fixed_weights_divide_the_work),
        cmocka_unit_test(an_adaptive_schedule_favours_the_better_engine_and_keeps_a_floor),
        cmocka_unit_test(a_worker_that_runs_out_of_work_leaves_its_fellows_running),
        cmocka_unit_test(a_polished_import_is_no_own_best),
        cmocka_unit_test(only_what_rests_on_an_engines_own_work_counts_as_unaided),
        cmocka_unit_test(an_improper_offer_is_discarded),
        cmocka_unit_test(any_number_of_threads_works_and_every_engine_is_heard),
        cmocka_unit_test(deterministic_solves_agree_side_by_side_and_on_any_team),
        cmocka_unit_test(a_divided_engine_gives_one_coloring_with_or_without_helpers),
        cmocka_unit_test(cancelling_at_any_report_leaves_the_last_reported_coloring),
        cmocka_unit_test(only_a_positive_number_in_omp_num_threads_is_a_choice),
        cmocka_unit_test(the_tightest_cgroup_limit_on_the_path_counts)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
