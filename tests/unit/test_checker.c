/* The two searches through stable sets, the prover's and the checker's, prune alike. So each is held to a
 * plain enumeration, on graphs that fill several words of a bitset too. */
#include "support/support.h"

#include "checker/check.h"
#include "model/certificate.h"
#include "provers/master/gain_search.h"
#include "provers/master/price_repair.h"

enum { MAX_VERTICES = 200 };

typedef struct priced_graph {
    sumcolor_graph *graph;
    int64_t price[MAX_VERTICES];
    int64_t limit[MAX_VERTICES + 1]; /* the most that a stable set of up to each size is worth */
} priced_graph;

static void enumerate(priced_graph *self, const int32_t *candidates, int32_t count, int32_t size,
                      int64_t worth) {
    self->limit[size] = SC_MAX(self->limit[size], worth);
    for (int32_t i = 0; i < count; i++) {
        bool joined[MAX_VERTICES] = {false};
        int32_t later[MAX_VERTICES], kept = 0;
        const int32_t v = candidates[i];
        for (const int32_t *u = sc_neighbours(self->graph, v); u < sc_neighbours_end(self->graph, v); u++)
            joined[*u] = true;
        for (int32_t j = i + 1; j < count; j++)
            if (!joined[candidates[j]])
                later[kept++] = candidates[j];
        enumerate(self, later, kept, size + 1, worth + self->price[v]);
    }
}

/* Few distinct prices make ties, and many make near misses. */
static priced_graph random_case(uint64_t seed) {
    static const struct {
        int32_t vertices;
        double density;
    } SHAPES[] = {{9, 0.1}, {16, 0.25}, {30, 0.4}, {64, 0.6}, {65, 0.6}, {130, 0.75}, {200, 0.85}};
    const int32_t n = SHAPES[seed % SC_LENGTH(SHAPES)].vertices;
    priced_graph self = {.graph = generated("gnp", n, SHAPES[seed % SC_LENGTH(SHAPES)].density, seed)};
    sc_random random = {seed};
    int32_t all[MAX_VERTICES] = {0};
    for (int32_t v = 0; v < n; v++) {
        self.price[v] = sc_random_below(&random, seed % 3 ? 1000 : 4);
        all[v] = v;
    }
    enumerate(&self, all, n, 0, 0);
    for (int32_t size = 1; size <= n; size++)
        self.limit[size] = SC_MAX(self.limit[size], self.limit[size - 1]);
    return self;
}

static json_t *json_list(const int64_t *numbers, int32_t count) {
    json_t *list = json_array();
    for (int32_t i = 0; i < count; i++)
        json_array_append_new(list, json_integer(numbers[i]));
    return list;
}

typedef struct evidence_kind {
    sumcolor_status (*check)(sc_check *check, int64_t *total);
    const char *member, *complaint;
    int64_t scale;
} evidence_kind;

/* Whether the checker takes the graph's prices with these numbers. A refusal must give the kind's reason. */
static bool passes(evidence_kind kind, const priced_graph *self, const int64_t *numbers, int32_t count) {
    json_t *root = json_pack("{s:o, s:o}", "prices", json_list(self->price, self->graph->vertices),
                             kind.member, json_list(numbers, count));
    sumcolor_error error = {""};
    sc_check evidence = {.graph = self->graph, .root = root, .scale = kind.scale, .error = &error};
    int64_t total = 0;
    const sumcolor_status status = kind.check(&evidence, &total);
    assert_true(!status || strstr(error.message, kind.complaint));
    sc_arena_free(&evidence.arena);
    json_decref(root);
    return !status;
}

/* Whether the checker takes the true limits, with the one for sets of size `lowered` made 1 too small. */
static bool accepts(const priced_graph *self, int32_t lowered) {
    int64_t limits[MAX_VERTICES] = {0};
    for (int32_t size = 1; size <= self->graph->vertices; size++)
        limits[size - 1] = self->limit[size] - (size == lowered);
    return passes((evidence_kind){sc_check_prices, "limits", "worth more than its limit", 1}, self, limits,
                  self->graph->vertices);
}

TEST(the_checker_takes_true_limits_and_none_that_is_one_too_small) {
    for (uint64_t seed = 0; seed < 280; seed += SEED_STEP) {
        const priced_graph self = random_case(seed);
        assert_true(accepts(&self, 0));
        for (int32_t size = 1; size <= self.graph->vertices; size++)
            if (self.limit[size] > self.limit[size - 1])
                assert_false(accepts(&self, size));
        sumcolor_graph_free(self.graph);
    }
}

TEST(the_prover_raises_each_limit_to_the_truth) {
    for (uint64_t seed = 0; seed < 280; seed += SEED_STEP) {
        priced_graph self = random_case(seed);
        const int32_t n = self.graph->vertices;
        sc_random random = {seed};
        int64_t given[MAX_VERTICES + 1] = {0};
        for (int32_t size = 1; seed % 2 && size <= n; size++) {
            given[size] = given[size - 1] + sc_random_below(&random, (int32_t)self.limit[1] + 1);
            self.limit[size] = SC_MAX(self.limit[size], given[size]);
        }
        sc_arena arena = {0};
        const sc_matrix matrix = matrix_of(self.graph, &arena);
        sc_heaviest search;
        sc_meter meter = sc_meter_unlimited();
        sc_parallel_loop parallel = {0};
        sc_heaviest_init(&search, &arena, n, &parallel, 1 + (int32_t)(seed % 3));
        sc_heaviest_start(&search, &matrix, self.price, given, n, &meter);
        for (int32_t found[MAX_VERTICES];
             sc_heaviest_advance(&search, found, &meter) != SC_HEAVIEST_FINISHED;)
            continue;
        assert_memory_equal(search.limits, self.limit, (size_t)(n + 1) * sizeof *self.limit);
        sc_arena_free(&arena);
        sumcolor_graph_free(self.graph);
    }
}

static void assert_valid(const priced_graph *self, sc_valid_prices valid) {
    priced_graph repaired = {.graph = self->graph};
    const int32_t n = self->graph->vertices;
    int32_t all[MAX_VERTICES] = {0};
    for (int32_t v = 0; v < n; v++) {
        assert_in_range(valid.prices[v], 0, self->price[v]);
        repaired.price[v] = valid.prices[v];
        all[v] = v;
    }
    enumerate(&repaired, all, n, 0, 0);
    for (int32_t size = 1; size <= n; size++)
        assert_true(repaired.limit[size] <= valid.limits[SC_MIN(size, valid.limit_count) - 1]);
}

TEST(repaired_prices_hold_for_every_stable_set) {
    int by_prices = 0, by_limits = 0;
    for (uint64_t seed = 0; seed < 280; seed += SEED_STEP) {
        priced_graph self = random_case(seed);
        const int32_t n = self.graph->vertices, largest = seed % 4 ? n : 2;
        int64_t given[MAX_VERTICES + 1] = {0};
        for (int32_t v = 0; v < n; v++) {
            self.price[v] *= SC_PRICE_SCALE / 100;
            given[v + 1] = self.limit[v + 1] * (SC_PRICE_SCALE / (seed % 2 ? 103 : 150));
        }
        sc_arena arena = {0};
        const sc_matrix matrix = matrix_of(self.graph, &arena);
        sc_heaviest search;
        sc_price_repair repair;
        sc_meter meter = sc_meter_unlimited();
        sc_parallel_loop parallel = {0};
        sc_heaviest_init(&search, &arena, n, &parallel, 1 + (int32_t)(seed % 3));
        sc_price_repair_init(&repair, &arena, n);
        sc_heaviest_start(&search, &matrix, self.price, given, largest, &meter);
        sc_price_repair_start(&repair, self.price);
        search.tolerated = seed % 5 ? 6 * n : 3;
        for (int32_t found[MAX_VERTICES], size = 0; size != SC_HEAVIEST_FINISHED;) {
            size = sc_heaviest_advance(&search, found, &meter);
            if (size > 0)
                sc_price_repair_add(&repair, self.price, found, size, search.limits[size]);
        }
        const sc_valid_prices valid =
            sc_price_repair_finish(&repair, self.price, search.limits, search.largest);
        assert_valid(&self, valid);
        by_prices += memcmp(valid.prices, self.price, (size_t)n * sizeof *self.price) != 0;
        by_limits += valid.prices == self.price;
        sc_arena_free(&arena);
        sumcolor_graph_free(self.graph);
    }
    assert_true(by_prices > 0 && by_limits > 0);
}

/* Prices of up to 10 colors, and the true gain of each color. */
static priced_graph case_with_gains(uint64_t seed, int64_t *gains) {
    priced_graph self = random_case(seed);
    const int32_t n = self.graph->vertices;
    int32_t all[MAX_VERTICES] = {0};
    for (int32_t v = 0; v < n; v++) {
        self.price[v] *= seed % 3 ? SC_PRICE_SCALE / 110 : SC_PRICE_SCALE;
        self.limit[v + 1] = 0;
        all[v] = v;
    }
    enumerate(&self, all, n, 0, 0);
    for (int64_t color = 1; color <= n; color++)
        for (int32_t size = 0; size <= n; size++)
            gains[color - 1] = SC_MAX(gains[color - 1], self.limit[size] - color * size * SC_PRICE_SCALE);
    return self;
}

static bool accepts_gains(const priced_graph *self, const int64_t *gains, int32_t colors) {
    return passes((evidence_kind){sc_check_gains, "gains", "gains more than is stated", SC_PRICE_SCALE}, self,
                  gains, colors);
}

TEST(the_checker_takes_true_gains_and_none_that_is_too_small_or_missing) {
    for (uint64_t seed = 0; seed < 140; seed += SEED_STEP) {
        int64_t gains[MAX_VERTICES + 1] = {0};
        const priced_graph self = case_with_gains(seed, gains);
        assert_true(accepts_gains(&self, gains, self.graph->vertices));
        for (int32_t c = 0; gains[c] > 0; c++) {
            gains[c]--;
            assert_false(accepts_gains(&self, gains, self.graph->vertices));
            gains[c]++;
            assert_false(accepts_gains(&self, gains, c));
        }
        sumcolor_graph_free(self.graph);
    }
}

TEST(the_prover_finds_the_gain_of_each_color) {
    for (uint64_t seed = 0; seed < 140; seed += SEED_STEP) {
        int64_t gains[MAX_VERTICES + 1] = {0};
        const priced_graph self = case_with_gains(seed, gains);
        sc_arena arena = {0};
        const sc_matrix matrix = matrix_of(self.graph, &arena);
        sc_heaviest heaviest;
        sc_gain_search search;
        sc_meter meter = sc_meter_unlimited();
        sc_parallel_loop parallel = {0};
        sc_heaviest_init(&heaviest, &arena, matrix.vertices, &parallel, 1 + (int32_t)(seed % 3));
        sc_gain_search_init(&search, &arena, &matrix, &heaviest);
        sc_gain_search_start(&search, self.price, self.limit, (int32_t)(seed % 4), &meter);
        for (int32_t found[MAX_VERTICES];
             sc_gain_search_advance(&search, found, &meter) != SC_HEAVIEST_FINISHED;)
            continue;
        assert_memory_equal(search.gains, gains, (size_t)search.colors * sizeof *gains);
        assert_int_equal(gains[search.colors], 0);
        sc_arena_free(&arena);
        sumcolor_graph_free(self.graph);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_checker_takes_true_limits_and_none_that_is_one_too_small),
        cmocka_unit_test(the_prover_raises_each_limit_to_the_truth),
        cmocka_unit_test(the_checker_takes_true_gains_and_none_that_is_too_small_or_missing),
        cmocka_unit_test(the_prover_finds_the_gain_of_each_color),
        cmocka_unit_test(repaired_prices_hold_for_every_stable_set)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
