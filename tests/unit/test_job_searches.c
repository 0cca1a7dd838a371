/* The searches for jobs keep every rule but the deadlines, and their running totals equal recomputed ones. */
#include "support/support.h"

#include "engines/jobs/reinsertion.h"
#include "engines/jobs/reordering.h"
#include "search/jobs/priority_rules.h"

enum { MOST_JOBS = 300 };

typedef struct fixture {
    sumcolor_graph *graph;
    sc_jobs jobs;
    sc_list_scheduler scheduler;
    sc_job_goal goal;
    sc_arena arena;
    sc_meter meter;
} fixture;

/* Through the public calls. The deadlines are so early that some are always missed. */
static void set_up(fixture *f, uint64_t seed, bool with_capacity) {
    const int32_t n = seed % 2 ? 40 : MOST_JOBS;
    int64_t durations[MOST_JOBS], releases[MOST_JOBS], deadlines[MOST_JOBS], weights[MOST_JOBS],
        sizes[MOST_JOBS];
    int32_t triples[MOST_JOBS][3];
    sc_random random = {seed};
    for (int32_t v = 0; v < n; v++) {
        durations[v] = 1 + sc_random_below(&random, seed % 3 ? 6 : 100000);
        releases[v] = seed & 4 ? sc_random_below(&random, 20) : 0;
        deadlines[v] = v % 3 ? -1 : 25;
        weights[v] = sc_random_below(&random, 5);
        sizes[v] = sc_random_below(&random, 4);
        triples[v][0] = sc_random_below(&random, n - 1);
        triples[v][1] = SUMCOLOR_BEFORE;
        triples[v][2] = triples[v][0] + 1 + sc_random_below(&random, n - 1 - triples[v][0]);
    }
    *f = (fixture){.graph = generated("gnp", n, 8.0 / n, seed), .goal = {SC_NO_DEADLINE, true, 2}};
    assert_false(sumcolor_graph_set_durations(f->graph, durations, NULL) ||
                 sumcolor_graph_set_windows(f->graph, releases, deadlines, NULL) ||
                 sumcolor_graph_set_weights(f->graph, weights, NULL) ||
                 sumcolor_graph_set_capacity(f->graph, with_capacity ? 9 : 0, sizes, NULL) ||
                 sumcolor_graph_set_relations(f->graph, seed & 2 ? n : 0, triples[0], NULL));
    sc_jobs_init(&f->jobs, &f->arena, f->graph);
    sc_jobs_compile(&f->jobs);
    sc_list_scheduler_init(&f->scheduler, &f->arena, &f->jobs);
    assert_true(sc_order_by_priority(&f->scheduler, (sc_priority_rule)(seed % 3)));
    assert_true(sc_schedule_in_order(&f->scheduler, &f->meter));
}

static void tear_down(fixture *f) {
    sc_arena_free(&f->arena);
    sumcolor_graph_free(f->graph);
}

static bool refuse_all_but_lateness(void *context, const char *fault) {
    (void)context;
    assert_non_null(strstr(fault, "deadline"));
    return true;
}

static sc_schedule_cost checked_cost(const fixture *f, const int32_t *start) {
    int32_t colors[MOST_JOBS];
    for (int32_t v = 0; v < f->jobs.count; v++)
        colors[v] = start[v] + 1;
    sumcolor_coloring_faults(f->graph, colors, refuse_all_but_lateness, NULL);
    return sc_cost_of_schedule(&f->jobs, start, SC_NO_DEADLINE);
}

TEST(reinsertion_keeps_the_rules_and_its_totals) {
    int32_t improved = 0;
    for (uint64_t seed = 0; seed < 24; seed++) {
        fixture f;
        sc_reinsertion search;
        int32_t start[MOST_JOBS];
        set_up(&f, seed, false);
        const sc_schedule_cost first = checked_cost(&f, f.scheduler.start);
        sc_reinsertion_init(&search, &f.arena, &f.jobs, f.scheduler.start, seed);
        sc_reinsertion_start(&search, &f.goal, &f.meter);
        for (int32_t round = 60; round > 0; round--) {
            sc_reinsertion_advance(&search, round / 30.0, &f.meter);
            for (int32_t v = 0; v < f.jobs.count; v++)
                start[v] = search.job[v].start;
            const sc_schedule_cost now = checked_cost(&f, start), best = checked_cost(&f, search.best);
            assert_true(now.sum == search.cost.sum && now.lateness == search.cost.lateness);
            assert_true(best.sum == search.best_cost.sum && best.lateness == search.best_cost.lateness);
        }
        improved += sc_costs_less(search.best_cost, first);
        tear_down(&f);
    }
    assert_in_range(improved, 20, 24);
}

TEST(reordering_keeps_the_rules_in_one_window_and_in_many) {
    int32_t improved = 0;
    for (uint64_t seed = 0; seed < 12; seed++) {
        fixture f;
        sc_reordering search;
        int32_t start[MOST_JOBS];
        set_up(&f, seed, true);
        const sc_schedule_cost first = checked_cost(&f, SC_COPY(start, f.scheduler.start, f.jobs.count));
        sc_reordering_init(&search, &f.arena, &f.scheduler, seed);
        assert_true(sc_reordering_start(&search, &f.goal, start, &f.meter));
        for (int32_t round = 1; round <= 400; round++) {
            sc_reordering_advance(&search, 0.1, &f.meter);
            assert_true(sc_reordering_reach(&search, round / 400.0, &f.meter));
        }
        improved += sc_costs_less(checked_cost(&f, f.scheduler.start), first);
        tear_down(&f);
    }
    assert_in_range(improved, 10, 12);
}

TEST(times_that_are_out_of_range_change_nothing) {
    sumcolor_graph *graph = drawn(2, "AB");
    sumcolor_error error;
    assert_int_equal(sumcolor_graph_set_durations(graph, (int64_t[]){3, 0}, &error), SUMCOLOR_BAD_INPUT);
    assert_int_equal(sumcolor_graph_set_windows(graph, (int64_t[]){5, 0}, (int64_t[]){4, -1}, &error),
                     SUMCOLOR_BAD_INPUT);
    assert_false(sumcolor_graph_has_jobs(graph) || sumcolor_graph_has_rules(graph));
    /* Windows are lists of colors at first, and must stop being so once there are durations. */
    assert_int_equal(sumcolor_graph_set_windows(graph, (int64_t[]){5, 0}, (int64_t[]){9, -1}, NULL),
                     SUMCOLOR_OK);
    assert_int_equal(sumcolor_graph_set_durations(graph, (int64_t[]){3, 6}, NULL), SUMCOLOR_OK);
    sumcolor_result *result = NULL;
    assert_int_equal(sumcolor_solve(graph, NULL, NULL, NULL, &result, NULL), SUMCOLOR_OK);
    assert_true(sumcolor_result_summary(result)->optimal && sumcolor_result_summary(result)->sum == 6 + 9);
    assert_true(sumcolor_graph_deadline(graph, 0) == 9 && sumcolor_graph_deadline(graph, 1) == -1);
    sumcolor_result_free(result);
    sumcolor_graph_free(graph);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(reinsertion_keeps_the_rules_and_its_totals),
                                       cmocka_unit_test(reordering_keeps_the_rules_in_one_window_and_in_many),
                                       cmocka_unit_test(times_that_are_out_of_range_change_nothing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
