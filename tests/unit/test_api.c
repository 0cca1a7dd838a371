/* The public interface, used as a program with threads of its own would use it. */
#include "support/support.h"

#include <math.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <time.h>

#include "solve/bound_history.h"

typedef struct call {
    const sumcolor_graph *graph;
    const sumcolor_params *params;
    sumcolor_control *control;
    sumcolor_result *result;
    sumcolor_status status;
    atomic_int reports;
    pthread_t thread;
} call;

static void count_report(void *context, const sumcolor_result *so_far) {
    (void)so_far;
    ((call *)context)->reports++;
}

static void *solve_in_thread(void *context) {
    call *self = context;
    self->status = sumcolor_solve(self->graph, self->params, NULL, self->control, &self->result, NULL);
    return NULL;
}

static void start(call *self) {
    self->control = sumcolor_control_new();
    sumcolor_control_on_progress(self->control, count_report, self);
    assert_int_equal(pthread_create(&self->thread, NULL, solve_in_thread, self), 0);
}

static void await_reports(call *self, int more) {
    for (const int wanted = self->reports + more; self->reports < wanted;)
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
}

static void cancel_and_check(call *self) {
    sumcolor_control_cancel(self->control);
    pthread_join(self->thread, NULL);
    assert_int_equal(self->status, SUMCOLOR_OK);
    const int32_t *colors = sumcolor_result_coloring(self->result);
    assert_int_equal(sumcolor_result_summary(self->result)->stop_reason, SUMCOLOR_STOP_INTERRUPTED);
    assert_int_equal(count_conflicts(self->graph, colors), 0);
    assert_int_equal(sorted_sum(colors, self->graph->vertices), sumcolor_result_summary(self->result)->sum);
    sumcolor_result_free(self->result);
    sumcolor_control_free(self->control);
}

TEST(of_two_solves_at_once_only_the_cancelled_one_stops) {
    sumcolor_graph *graph = generated("gnp", 200, 0.5, 1);
    sumcolor_params *params = params_from("{\"threads\": 2, \"time_limit\": 200}", NULL);
    call first = {.graph = graph, .params = params}, second = {.graph = graph, .params = params};
    start(&first);
    start(&second);
    await_reports(&first, 5);
    cancel_and_check(&first);
    await_reports(&second, 5);
    cancel_and_check(&second);
    sumcolor_params_free(params);
    sumcolor_graph_free(graph);
}

TEST(a_restarted_control_forgets_its_cancellation) {
    sumcolor_graph *graph = generated("myciel", 3, 0, 1);
    sumcolor_control *control = sumcolor_control_new();
    sumcolor_control_cancel(control);
    for (int round = 0; round < 2; round++) {
        sumcolor_result *result = NULL;
        assert_int_equal(sumcolor_solve(graph, NULL, NULL, control, &result, NULL), SUMCOLOR_OK);
        assert_int_equal(sumcolor_result_summary(result)->stop_reason,
                         round ? SUMCOLOR_STOP_OPTIMAL : SUMCOLOR_STOP_INTERRUPTED);
        sumcolor_result_free(result);
        sumcolor_control_restart(control);
    }
    sumcolor_control_free(control);
    sumcolor_graph_free(graph);
}

TEST(numbers_are_set_within_their_ranges_or_not_at_all) {
    sumcolor_params *params = sumcolor_params_new();
    sumcolor_error error;
    double value = 0;
    assert_int_equal(sumcolor_params_set_number(params, "threads", 3, &error), SUMCOLOR_OK);
    static const double WRONG[] = {2.5, 0, 257, NAN, INFINITY};
    for (size_t i = 0; i < SC_LENGTH(WRONG); i++) {
        assert_int_equal(sumcolor_params_set_number(params, "threads", WRONG[i], &error), SUMCOLOR_BAD_INPUT);
        assert_non_null(strstr(error.message, "threads must be"));
    }
    assert_int_equal(sumcolor_params_get(params, "threads", &value, &error), SUMCOLOR_OK);
    assert_true(value == 3);
    sumcolor_params_free(params);
}

TEST(common_slips_are_refused) {
    sumcolor_graph *graph = NULL, *edge = drawn(2, "AB"), *path = drawn(3, "AB BC");
    sumcolor_result *result = NULL;
    int32_t degree = 1;
    char name[] = "x";
    assert_int_equal(sumcolor_graph_from_edges(2, 1, (const int32_t[]){1, 2}, &graph, NULL),
                     SUMCOLOR_BAD_INPUT);
    assert_int_equal(sumcolor_graph_from_edges(2, 1, NULL, &graph, NULL), SUMCOLOR_BAD_INPUT);
    assert_int_equal(sumcolor_solve(graph, NULL, NULL, NULL, &result, NULL), SUMCOLOR_BAD_INPUT);
    assert_null(sumcolor_graph_neighbours(edge, 2, &degree));
    assert_int_equal(degree + sumcolor_graph_vertex_name(edge, -1, name, sizeof name) + name[0], 0);
    assert_int_equal(sumcolor_solve(edge, NULL, NULL, NULL, &result, NULL), SUMCOLOR_OK);
    sumcolor_graph_free(edge);
    assert_int_equal(sumcolor_result_summary(result)->sum, 3);
    assert_int_equal(sumcolor_certificate_write(path, result, "unwritten.cert", NULL), SUMCOLOR_BAD_INPUT);
    sumcolor_result_free(result);
    sumcolor_graph_free(path);
}

TEST(a_long_bound_history_keeps_its_ends_and_its_early_detail) {
    enum { RISES = 1000000 };
    sc_bound_history history = {0};
    for (int64_t i = 1; i <= RISES; i++) {
        sc_bound_history_add(&history, (sumcolor_bound_step){0.01 * (double)i, i, 1, "test"});
        sc_bound_history_add(&history, (sumcolor_bound_step){0.01 * (double)i + 0.005, i, 1, "no news"});
    }
    assert_in_range(history.count, 100, SC_MAX_BOUND_STEPS - 1);
    assert_int_equal(history.steps[history.count - 1].sum_lower, RISES);
    for (size_t i = 0; i < history.count; i++) {
        assert_string_equal(history.steps[i].source, "test");
        assert_true(i > 9 ? history.steps[i].sum_lower > history.steps[i - 1].sum_lower
                          : history.steps[i].sum_lower == (int64_t)i + 1);
    }
    sc_bound_history_add(&history, (sumcolor_bound_step){0.01 * RISES, RISES, 2, "another prover"});
    assert_string_equal(history.steps[history.count - 2].source, "test");
    assert_int_equal(history.steps[history.count - 2].sum_lower, RISES);
}

static void another_thread_may_offer_a_coloring(void **state) {
    (void)state;
    sumcolor_graph *graph = generated("gnp", 200, 0.5, 1);
    sumcolor_params *params = sumcolor_params_new();
    sumcolor_result *good = NULL;
    assert_int_equal(sumcolor_params_parse(params, "{\"work_limit\": 500000, \"threads\": 2}", NULL),
                     SUMCOLOR_OK);
    assert_int_equal(sumcolor_solve(graph, params, NULL, NULL, &good, NULL), SUMCOLOR_OK);
    const int64_t sum = sumcolor_result_summary(good)->sum;
    assert_int_equal(sumcolor_params_set(params, "work_limit", "null", NULL), SUMCOLOR_OK);
    assert_int_equal(sumcolor_params_set_number(params, "target", (double)sum, NULL), SUMCOLOR_OK);
    assert_int_equal(sumcolor_params_select_engines(params, "pmm-ea", NULL), SUMCOLOR_OK);
    call running = {.graph = graph, .params = params};
    start(&running);
    while (running.reports == 0)
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    int32_t ones[200];
    sc_fill(ones, 200, 1);
    assert_int_equal(sumcolor_control_offer(running.control, graph, ones, "mine", NULL), SUMCOLOR_WRONG);
    assert_int_equal(
        sumcolor_control_offer(running.control, graph, sumcolor_result_coloring(good), "a b", NULL),
        SUMCOLOR_BAD_INPUT);
    assert_int_equal(
        sumcolor_control_offer(running.control, graph, sumcolor_result_coloring(good), "mine", NULL),
        SUMCOLOR_OK);
    pthread_join(running.thread, NULL);
    assert_int_equal(sumcolor_result_summary(running.result)->sum, sum);
    assert_int_equal(sumcolor_result_summary(running.result)->stop_reason, SUMCOLOR_STOP_TARGET);
    sumcolor_result_free(running.result);
    sumcolor_control_free(running.control);
    sumcolor_result_free(good);
    sumcolor_params_free(params);
    sumcolor_graph_free(graph);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(of_two_solves_at_once_only_the_cancelled_one_stops),
        cmocka_unit_test(a_restarted_control_forgets_its_cancellation),
        cmocka_unit_test(numbers_are_set_within_their_ranges_or_not_at_all),
        cmocka_unit_test(common_slips_are_refused),
        cmocka_unit_test(another_thread_may_offer_a_coloring),
        cmocka_unit_test(a_long_bound_history_keeps_its_ends_and_its_early_detail)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
