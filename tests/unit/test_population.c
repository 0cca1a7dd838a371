/* Replicas within a worker, and workers that resample among each other. */
#include "support/support.h"

#include "engines/shared/population.h"

enum { WORKERS = 32 };

typedef struct company {
    sc_problem problem;
    sc_view view;
    void *levels;
} company;

static void found(company *self, double team) {
    *self = (company){.problem.vertices = 1,
                      .view = {.problem = &self->problem, .due = 1, .engine_threads = team}};
    self->levels = sc_create_levels(&self->problem, NULL, &self->view.arena, WORKERS);
}

/* A state is one number, and that is its cost. */
static bool arrive(company *self, int32_t level, int32_t *cost) {
    return sc_resample(self->levels, &self->view, &(sc_arrival){level, cost, cost, {*cost}, {1}, false});
}

TEST(about_a_sixth_are_replaced_and_only_by_better_ones_of_their_level) {
    company all;
    found(&all, WORKERS);
    sc_random random = {1};
    int32_t replaced = 0;
    for (int32_t level = 0; level < SC_RESAMPLING_LEVELS; level++)
        for (int32_t worker = 0; worker < WORKERS; worker++) {
            const int32_t before = 1000 * level + sc_random_below(&random, 1000);
            int32_t cost = before;
            const bool culled = arrive(&all, level, &cost);
            assert_true(culled ? cost < before && cost >= 1000 * level : cost == before);
            replaced += culled;
        }
    assert_in_range(replaced, WORKERS * SC_RESAMPLING_LEVELS / 7, WORKERS * SC_RESAMPLING_LEVELS / 5);
    sc_arena_free(&all.view.arena);
}

TEST(runs_that_are_due_at_other_times_and_lone_workers_keep_apart) {
    const double teams[] = {WORKERS, WORKERS, 1}, dues[] = {0.5, 3, 1};
    for (size_t i = 0; i < SC_LENGTH(teams); i++) {
        company all;
        found(&all, WORKERS);
        for (int32_t cost = 9; cost > 0; cost--)
            assert_false(arrive(&all, 4, &cost));
        assert_true(arrive(&all, 4, &(int32_t){50}));
        all.view.engine_threads = teams[i];
        all.view.due = dues[i];
        assert_false(arrive(&all, 4, &(int32_t){100}));
        sc_arena_free(&all.view.arena);
    }
}

TEST(a_greedy_arrival_always_gets_the_best_so_far) {
    company all;
    found(&all, WORKERS);
    sc_random random = {1};
    for (int32_t i = 0, least = INT32_MAX; i < 100; i++) {
        int32_t cost = sc_random_below(&random, 1000);
        least = SC_MIN(least, cost);
        sc_resample(all.levels, &all.view, &(sc_arrival){0, &cost, &cost, {cost}, {1}, true});
        assert_int_equal(cost, least);
    }
    sc_arena_free(&all.view.arena);
}

TEST(selection_spreads_better_replicas_and_keeps_the_best) {
    sc_arena arena = {0};
    sc_random random = {1};
    sc_replicas replicas;
    sc_replicas_init(&replicas, &arena, WORKERS, 1);
    for (replicas.count = 0; replicas.count < WORKERS; replicas.count++)
        replicas.cost[replicas.count] = *sc_replica(&replicas, replicas.count) = 7 * replicas.count % WORKERS;
    for (int32_t level = 0; level < 100; level++) {
        sc_select_replicas(&replicas, 0.2, &random);
        assert_int_equal(*sc_replica(&replicas, sc_cheapest_replica(&replicas)), 0);
    }
    for (int32_t i = 0; i < WORKERS; i++)
        assert_int_equal(*sc_replica(&replicas, i), 0);
    sc_arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_greedy_arrival_always_gets_the_best_so_far),
        cmocka_unit_test(selection_spreads_better_replicas_and_keeps_the_best),
        cmocka_unit_test(about_a_sixth_are_replaced_and_only_by_better_ones_of_their_level),
        cmocka_unit_test(runs_that_are_due_at_other_times_and_lone_workers_keep_apart)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
