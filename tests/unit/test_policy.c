/* The scheduling policy, with fake workers and a fake clock. */
#include "support/support.h"

#include <math.h>

#include "schedule/rounds.h"

enum { MOST_FAKES = 5 };

typedef struct fake {
    sc_candidate candidate;
    /* A run of s seconds ends at `value` * (1 - `slope` * log10(s)), but not under `limit`. 0 shows nothing.
     */
    double value, slope, limit;
    double work_available; /* seconds; 0 for no end */
    double promised_gain;  /* which it never delivers */
    double worked, run_work, run_began;
} fake;

typedef struct simulation {
    sc_policy policy;
    sc_candidate candidates[MOST_FAKES];
    fake *fakes;
    double now, best;
    double most_bytes, least_threads_used;
} simulation;

#define PRIOR(gap) .prior = {{{1, gap}}, 1}
#define ENGINE(...) .candidate = {.weight = 1, __VA_ARGS__}
#define PROVER(...) .candidate = {.proves = true, .weight = 1, __VA_ARGS__}
#define START(self, fakes, threads) start(self, fakes, SC_LENGTH(fakes), threads)

static void start(simulation *self, fake *fakes, int32_t count, int32_t threads) {
    *self = (simulation){.policy = {.candidates = self->candidates,
                                    .count = count,
                                    .threads = threads,
                                    .adaptive = true,
                                    .floor = 0.003,
                                    .bounds_share = 0.02,
                                    .first_round = 0.002,
                                    .memory_limit = SIZE_MAX,
                                    .memory_goal = SIZE_MAX,
                                    .deadline = INFINITY},
                         .fakes = fakes,
                         .best = INFINITY,
                         .least_threads_used = INFINITY};
    for (int32_t i = 0; i < count; i++) {
        self->candidates[i] = fakes[i].candidate;
        self->candidates[i].usable_workers = fakes[i].candidate.proves ? 1 : threads;
    }
}

static void work(simulation *self, fake *worker, sc_candidate *candidate, double seconds) {
    const double own = candidate->workers > 0 ? sc_worker_share(candidate, 0) * seconds : 0;
    candidate->spent += candidate->threads * seconds;
    candidate->resident_workers =
        SC_MIN(SC_MAX(candidate->resident_workers, candidate->workers), candidate->admitted);
    candidate->promised_gain = worker->promised_gain;
    candidate->promised_seconds = candidate->spent / 4;
    worker->worked += own;
    worker->run_work += own;
    if (worker->work_available > 0 && candidate->spent >= worker->work_available)
        candidate->usable_workers = candidate->resident_workers = 0;
    if (worker->value == 0 || own == 0 || worker->run_work < candidate->least_seconds ||
        self->now < sc_run_due(&self->policy, candidate, worker->run_began))
        return;
    const double value = fmax(worker->limit, worker->value * (1 - worker->slope * log10(worker->run_work)));
    sc_curve_add(&candidate->results, worker->worked, value);
    self->policy.improved_at = value < self->best ? self->now : self->policy.improved_at;
    self->best = fmin(self->best, value);
    worker->run_work = 0;
    worker->run_began = sc_next_run_start(&self->policy, candidate, self->now);
}

static void run_until(simulation *self, double end) {
    while (self->now < end) {
        const double seconds = 1e-5 + self->now / 400;
        double bytes = 0, threads = 0;
        sc_plan(&self->policy, self->now);
        self->now += seconds;
        for (int32_t i = 0; i < self->policy.count; i++) {
            sc_candidate *candidate = &self->candidates[i];
            assert_true(candidate->workers <= SC_MIN(candidate->usable_workers, candidate->admitted));
            threads += candidate->threads;
            work(self, &self->fakes[i], candidate, seconds);
            bytes += (double)candidate->resident_workers * (double)candidate->worker_bytes;
        }
        assert_true(threads < self->policy.threads + 1e-6);
        self->most_bytes = fmax(self->most_bytes, bytes);
        self->least_threads_used = fmin(self->least_threads_used, threads);
    }
}

static int64_t percent_of_time(const simulation *self, int32_t i) {
    return lround(100 * self->candidates[i].spent / self->now / self->policy.threads);
}

TEST(the_prior_gives_the_first_moments_to_the_favourite) {
    fake fakes[] = {{ENGINE(PRIOR(0.03)), .value = 1030, .slope = 0.01},
                    {ENGINE(PRIOR(0)), .value = 1000, .slope = 0.01}};
    simulation self;
    START(&self, fakes, 2);
    run_until(&self, 0.05);
    assert_in_range(percent_of_time(&self, 1), 90, 100);
    assert_true(sc_worker_share(&self.candidates[1], 0) == 1);
}

TEST(results_at_equal_work_overturn_a_wrong_prior) {
    for (int32_t threads = 1; threads <= 64; threads *= 4) {
        fake fakes[] = {{ENGINE(PRIOR(0)), .value = 1020, .slope = 0.01},
                        {ENGINE(PRIOR(0.02)), .value = 1000, .slope = 0.01}};
        simulation self;
        START(&self, fakes, threads);
        run_until(&self, 30);
        assert_in_range(percent_of_time(&self, 1), 85, 100);
        assert_true(self.least_threads_used > threads - 1e-6);
    }
}

TEST(long_runs_overturn_a_prior_even_by_a_narrow_margin) {
    fake fakes[] = {{ENGINE(PRIOR(0)), .value = 1001, .slope = 0.001},
                    {ENGINE(PRIOR(0.013)), .value = 1000, .slope = 0.001}};
    simulation self;
    START(&self, fakes, 2);
    run_until(&self, 0.3);
    assert_ptr_equal(self.policy.leader, &self.candidates[0]);
    run_until(&self, 100);
    assert_ptr_equal(self.policy.leader, &self.candidates[1]);
}

TEST(the_prior_may_favour_one_engine_for_a_short_solve_and_another_for_a_long_one) {
    for (int32_t favourite = 0; favourite < 2; favourite++) {
        fake fakes[] = {{ENGINE(.prior = {{{0.1, 0}, {2, 0.02}}, 2}), .value = 1010, .slope = 0.002},
                        {ENGINE(.prior = {{{0.1, 0.02}, {2, 0}}, 2}), .value = 1000, .slope = 0.033}};
        simulation self;
        START(&self, fakes, 2);
        self.policy.deadline = favourite ? 3 : 0.1;
        run_until(&self, self.policy.deadline);
        assert_in_range(percent_of_time(&self, favourite), 80, 100);
    }
}

TEST(a_slow_starter_leads_once_the_rounds_are_long_enough) {
    fake fakes[] = {{ENGINE(PRIOR(0.01)), .value = 1010, .slope = 0.005},
                    {ENGINE(PRIOR(0), .least_seconds = 1), .value = 1000, .slope = 0.005}};
    simulation self;
    START(&self, fakes, 2);
    run_until(&self, 0.3);
    assert_in_range(percent_of_time(&self, 0), 90, 100);
    assert_true(self.best < 1020);
    run_until(&self, 300);
    assert_in_range(percent_of_time(&self, 1), 85, 100);
    assert_true(self.best < 995);
}

TEST(a_fast_one_that_stalls_is_overtaken) {
    fake fakes[] = {{ENGINE(PRIOR(0)), .value = 1000, .limit = 1000},
                    {ENGINE(PRIOR(0.01)), .value = 995, .slope = 0.01}};
    simulation self;
    START(&self, fakes, 2);
    run_until(&self, 0.02);
    assert_ptr_equal(self.policy.leader, &self.candidates[0]);
    run_until(&self, 100);
    assert_ptr_equal(self.policy.leader, &self.candidates[1]);
    assert_in_range(percent_of_time(&self, 1), 85, 100);
}

TEST(a_favourite_that_shows_nothing_loses_the_lead) {
    fake fakes[] = {{ENGINE(PRIOR(0))}, {ENGINE(PRIOR(0.01)), .value = 1000, .slope = 0.01}};
    simulation self;
    START(&self, fakes, 2);
    run_until(&self, 100);
    assert_in_range(percent_of_time(&self, 1), 60, 100);
}

TEST(a_liar_gets_only_a_part_of_the_time) {
    fake fakes[] = {{ENGINE(PRIOR(0)), .value = 1000, .slope = 0.01},
                    {PROVER(), .promised_gain = 0.9},
                    {ENGINE(PRIOR(0.05)), .promised_gain = 0.9}};
    simulation self;
    START(&self, fakes, 2);
    run_until(&self, 100);
    assert_in_range(percent_of_time(&self, 0), 33, 100);
    assert_in_range(percent_of_time(&self, 1), 20, 33);
    assert_true(self.best < 990);
}

TEST(provers_get_their_share_and_more_for_a_promise_or_a_stuck_search) {
    const struct {
        double gain, limit, seconds;
        int64_t least, most;
    } CASES[] = {{0, 0, 100, 2, 2},
                 {0.2, 0, 0.3, 2, 10},
                 {0.2, 0, 100, 28, 33},
                 {0, 2000, 100, 9, 11},
                 {0.2, 2000, 100, 80, 85}};
    for (size_t i = 0; i < SC_LENGTH(CASES); i++) {
        fake fakes[] = {{ENGINE(PRIOR(0)), .value = 1000, .slope = 0.01, .limit = CASES[i].limit},
                        {PROVER(), .promised_gain = CASES[i].gain}};
        simulation self;
        START(&self, fakes, 1);
        run_until(&self, CASES[i].seconds);
        assert_in_range(percent_of_time(&self, 1), CASES[i].least, CASES[i].most);
    }
}

TEST(a_prover_that_seems_a_little_late_gets_the_time_before_a_hopeless_one) {
    fake fakes[] = {{ENGINE(PRIOR(0)), .value = 1000, .slope = 0.01},
                    {PROVER(.spent = 1, .promised_gain = 0.2)},
                    {PROVER(.spent = 1, .promised_gain = 0.2)}};
    simulation self;
    START(&self, fakes, 1);
    self.policy.bounds_share = 0.85;
    self.policy.deadline = 60;
    const double available = 0.85 * 30;
    self.candidates[1].promised_seconds = 1.05 * available;
    self.candidates[2].promised_seconds = 4 * available;
    sc_plan(&self.policy, 30);
    assert_in_range(lround(100 * self.candidates[1].threads), 84, 85);
    assert_in_range(lround(100 * self.candidates[2].threads), 0, 1);
}

TEST(one_that_runs_out_of_work_leaves_its_time_to_the_others) {
    fake fakes[] = {{ENGINE(PRIOR(0)), .value = 1000, .slope = 0.01, .work_available = 0.5},
                    {ENGINE(PRIOR(0.03)), .value = 1030, .slope = 0.01, .work_available = 20},
                    {PROVER(.divided = true), .work_available = 20}};
    simulation self;
    START(&self, fakes, 4);
    run_until(&self, 10);
    assert_true(self.least_threads_used > 4 - 1e-6);
    assert_true(self.candidates[0].spent < 0.51);
    run_until(&self, 11);
    assert_int_equal(sc_plan(&self.policy, self.now), 0);
}

TEST(weights_alone_decide_unless_it_adapts_and_then_the_floor_holds) {
    for (int adaptive = 0; adaptive < 2; adaptive++) {
        fake fakes[] = {{ENGINE(PRIOR(0)), .value = 1000, .slope = 0.01},
                        {ENGINE(PRIOR(0.05)), .value = 2000}};
        simulation self;
        START(&self, fakes, 4);
        self.candidates[1].weight = 3;
        self.policy.adaptive = adaptive;
        self.policy.floor = 0.1;
        run_until(&self, 10);
        assert_in_range(percent_of_time(&self, 1), adaptive ? 9 : 75, adaptive ? 11 : 75);
    }
}

TEST(the_last_round_ends_at_the_deadline_and_a_long_solve_has_a_result_at_a_third) {
    for (int32_t step = 0; step < 40; step++) {
        const sc_policy told = {.first_round = 0.002, .deadline = 0.001 * pow(1.4, step)};
        double start = 0;
        for (double end; (end = sc_round_end(&told, start)) < 0.95 * told.deadline; start = end)
            assert_true(end >= 2.4 * start && end <= 7.6 * fmax(start, told.first_round));
        assert_true(sc_round_end(&told, start) < told.deadline && start < told.deadline / 3);
        assert_true(told.deadline < 12 || start > 0.3 * told.deadline);
        assert_true(told.deadline > 1 || start < 0.11 * told.deadline);
    }
}

TEST(workers_take_turns_in_memory_and_the_leader_stays) {
    for (size_t limit = 100; limit <= 300; limit += 100) {
        fake fakes[MOST_FAKES];
        for (int32_t i = 0; i < MOST_FAKES; i++)
            fakes[i] = (fake){ENGINE(PRIOR(i ? 0.03 : 0), .worker_bytes = 100), .value = i ? 1030 : 1000,
                              .slope = 0.01};
        simulation self;
        START(&self, fakes, 2);
        self.policy.memory_goal = 50;
        self.policy.memory_limit = limit;
        run_until(&self, 1000);
        assert_true(self.most_bytes == fmin((double)limit, 200));
        assert_in_range(percent_of_time(&self, 0), 50, 100);
        for (int32_t i = 1; i < MOST_FAKES; i++)
            assert_int_equal(self.candidates[i].spent > 0, limit > 100);
    }
}

TEST(a_curve_interpolates_on_a_log_scale_and_never_rises) {
    sc_curve curve = {0};
    sc_curve_add(&curve, 1, 100);
    sc_curve_add(&curve, 100, 80);
    sc_curve_add(&curve, 50, 90);
    assert_true(fabs(sc_curve_at(&curve, 10) - 90) < 1e-9);
    assert_true(sc_curve_at(&curve, 0.1) == 100 && sc_curve_at(&curve, 1e6) == 80);
    for (int32_t i = 0; i < 500; i++)
        sc_curve_add(&curve, 100 * pow(2, i), 80);
    assert_int_equal(curve.count, SC_CURVE_POINTS);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_prior_gives_the_first_moments_to_the_favourite),
        cmocka_unit_test(results_at_equal_work_overturn_a_wrong_prior),
        cmocka_unit_test(long_runs_overturn_a_prior_even_by_a_narrow_margin),
        cmocka_unit_test(the_prior_may_favour_one_engine_for_a_short_solve_and_another_for_a_long_one),
        cmocka_unit_test(a_slow_starter_leads_once_the_rounds_are_long_enough),
        cmocka_unit_test(a_fast_one_that_stalls_is_overtaken),
        cmocka_unit_test(a_favourite_that_shows_nothing_loses_the_lead),
        cmocka_unit_test(a_liar_gets_only_a_part_of_the_time),
        cmocka_unit_test(provers_get_their_share_and_more_for_a_promise_or_a_stuck_search),
        cmocka_unit_test(a_prover_that_seems_a_little_late_gets_the_time_before_a_hopeless_one),
        cmocka_unit_test(one_that_runs_out_of_work_leaves_its_time_to_the_others),
        cmocka_unit_test(weights_alone_decide_unless_it_adapts_and_then_the_floor_holds),
        cmocka_unit_test(the_last_round_ends_at_the_deadline_and_a_long_solve_has_a_result_at_a_third),
        cmocka_unit_test(workers_take_turns_in_memory_and_the_leader_stays),
        cmocka_unit_test(a_curve_interpolates_on_a_log_scale_and_never_rises),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
