/* Every combination of rules on small problems, against a search through all their colorings. */
#include "support/support.h"

enum { MAX_VERTICES = 12, COLORS = 40, LISTED_COLORS = 7 };
enum { WEIGHTS = 1, LIMIT = 2, LISTS = 4, CAPACITY = 8, SIZES = 16, COMBINATIONS = 32 };
static const int64_t NONE = INT64_MAX / 2, MOVE = 1000000000;

typedef struct problem {
    sumcolor_graph *graph;
    int32_t n, max_colors, home[MAX_VERTICES];
    int64_t weight[MAX_VERTICES], size[MAX_VERTICES], capacity;
    uint64_t allowed[MAX_VERTICES];
} problem;

static problem random_problem(uint64_t seed, int32_t most_vertices) {
    sc_random random = sc_random_stream(seed, 13);
    const uint64_t rules = seed % COMBINATIONS;
    problem p = {.n = 1 + sc_random_below(&random, most_vertices)};
    p.graph = generated("gnp", p.n, 0.7 * sc_random_unit(&random), seed);
    p.max_colors = rules & LIMIT ? 1 + sc_random_below(&random, 6) : 0;
    p.capacity = rules & CAPACITY ? 1 + sc_random_below(&random, rules & SIZES ? 20 : 4) : 0;
    int32_t pairs[2 * MAX_VERTICES * LISTED_COLORS], count = 0;
    for (int32_t v = 0; v < p.n; v++) {
        p.weight[v] = rules & WEIGHTS ? sc_random_below(&random, seed % 3 ? 50 : 3) : 1;
        p.size[v] = rules & SIZES ? sc_random_below(&random, 7) : 1;
        const uint64_t list =
            seed % 5 ? sc_random_bits(&random) % (1 << LISTED_COLORS) : 1U << sc_random_below(&random, 4);
        p.allowed[v] = rules & LISTS && list && sc_random_chance(&random, 0.5) ? list : UINT64_MAX;
        for (int32_t c = 0; p.allowed[v] != UINT64_MAX && c < LISTED_COLORS; c++)
            if (p.allowed[v] >> c & 1) {
                pairs[count++] = v;
                pairs[count++] = c + 1;
            }
    }
    assert_int_equal(sumcolor_graph_set_weights(p.graph, p.weight, NULL) |
                         sumcolor_graph_set_max_colors(p.graph, p.max_colors, NULL) |
                         sumcolor_graph_set_capacity(p.graph, p.capacity, p.size, NULL) |
                         sumcolor_graph_set_allowed(p.graph, count / 2, pairs, NULL),
                     SUMCOLOR_OK);
    return p;
}

/* What a set costs as the class of a color from 1, or NONE. */
static int64_t class_cost(const problem *p, uint32_t set, int32_t color) {
    int64_t cost = 0, load = 0;
    for (int32_t v = 0; v < p->n; v++) {
        if (!(set >> v & 1))
            continue;
        for (const int32_t *u = sc_neighbours(p->graph, v); u < sc_neighbours_end(p->graph, v); u++)
            if (set >> *u & 1)
                return NONE;
        if (!(p->allowed[v] >> (color - 1) & 1) || (p->max_colors && color > p->max_colors))
            return NONE;
        cost += p->weight[v] * color + (p->home[v] && p->home[v] != color ? MOVE : 0);
        load += p->size[v];
    }
    return p->capacity && load > p->capacity ? NONE : cost;
}

/* By dynamic programming over subsets, one color after another. */
static int64_t least_cost(const problem *p, int32_t *fewest_colors) {
    static int64_t best[1 << MAX_VERTICES], cost[1 << MAX_VERTICES];
    const uint32_t all = (1U << p->n) - 1;
    for (uint32_t set = 0; set <= all; set++)
        best[set] = set ? NONE : 0;
    *fewest_colors = 0;
    for (int32_t color = 1; color <= p->n + LISTED_COLORS; color++) {
        for (uint32_t set = 0; set <= all; set++)
            cost[set] = class_cost(p, set, color);
        for (uint32_t set = all; set > 0; set--)
            for (uint32_t part = set; part; part = (part - 1) & set)
                if (cost[part] != NONE && best[set ^ part] != NONE)
                    best[set] = SC_MIN(best[set], best[set ^ part] + cost[part]);
        *fewest_colors = *fewest_colors || best[all] == NONE ? *fewest_colors : color;
    }
    return best[all];
}

static int64_t cost_of(const problem *p, const int32_t *colors) {
    int64_t total = 0;
    uint32_t classes[COLORS] = {0};
    for (int32_t v = 0; v < p->n; v++) {
        assert_in_range(colors[v], 1, COLORS - 1);
        classes[colors[v]] |= 1U << v;
    }
    for (int32_t color = 1; color < COLORS; color++) {
        assert_true(class_cost(p, classes[color], color) != NONE);
        total += class_cost(p, classes[color], color);
    }
    return total;
}

static void fail_on_warning(void *warned, sumcolor_log_level level, const char *message) {
    if (level == SUMCOLOR_LOG_WARNING)
        *(bool *)warned = fprintf(stderr, "%s\n", message);
}

/* Checks every claim. Returns whether the solve reached the truth, and with `proving` knew it. */
static bool solve_soundly(const problem *p, const sumcolor_params *params, bool proving) {
    const bool repair = params->input.rules.repair, for_sum = params->objective != SC_OBJECTIVE_COLORS;
    int32_t fewest_colors = 0;
    const int64_t least = least_cost(p, &fewest_colors);
    bool warned = false;
    sumcolor_control *control = sumcolor_control_new();
    sumcolor_control_on_log(control, fail_on_warning, &warned);
    sumcolor_result *result = NULL;
    assert_int_equal(sumcolor_solve(p->graph, params, repair ? p->home : NULL, control, &result, NULL),
                     SUMCOLOR_OK);
    const sumcolor_summary *s = sumcolor_result_summary(result);
    assert_false(warned);
    assert_int_equal(s->reason != NULL, s->stop_reason == SUMCOLOR_STOP_INFEASIBLE);
    assert_true(least == NONE ? !s->feasible && !sumcolor_result_coloring(result) : !s->reason);
    bool reached = least == NONE && (s->reason || !proving);
    if (least != NONE)
        assert_true(s->bounds->sum_lower <= least % MOVE && s->bounds->colors_lower <= fewest_colors);
    if (s->feasible) {
        assert_int_equal(cost_of(p, sumcolor_result_coloring(result)), s->moves * MOVE + s->sum);
        reached = for_sum ? s->moves * MOVE + s->sum == least : s->last_color == fewest_colors;
        assert_true(reached || (!s->optimal && !s->best_repair));
        /* Without rules, no exact search serves the objective colors. */
        proving &= for_sum || sumcolor_graph_has_rules(p->graph);
        reached &= !proving || s->optimal || s->best_repair;
        assert_certificate_holds(p->graph, result);
    }
    sumcolor_result_free(result);
    sumcolor_control_free(control);
    return reached;
}

static sumcolor_params *small_params(const char *more) {
    sumcolor_params *params = params_from(
        "{\"threads\": 1, \"deterministic\": true, \"work_limit\": 5000000, \"bounds.linger\": 0}", NULL);
    assert_int_equal(sumcolor_params_parse(params, more, NULL), SUMCOLOR_OK);
    return params;
}

static void try_problems(const char *settings, uint64_t first, uint64_t count, int32_t most_vertices,
                         bool proving, uint64_t may_miss) {
    sumcolor_params *params = small_params(settings);
    uint64_t missed = 0;
    for (uint64_t seed = first; seed < first + count; seed += SEED_STEP) {
        problem p = random_problem(seed, most_vertices);
        sc_random random = {seed};
        for (int32_t v = 0; params->input.rules.repair && v < p.n; v++)
            p.home[v] = sc_random_below(&random, 5);
        if (!solve_soundly(&p, params, proving) && ++missed > may_miss)
            fail_msg("seed %llu was not settled", (unsigned long long)seed);
        sumcolor_graph_free(p.graph);
    }
    sumcolor_params_free(params);
}

TEST(every_small_problem_is_proven_or_proven_impossible) {
    try_problems("{}", 0, 2560, 9, true, 0);
    try_problems("{}", 10000, 160, MAX_VERTICES, true, 0);
}

TEST(so_is_its_least_number_of_colors) {
    try_problems("{\"objective\": \"colors\"}", 20000, 960, 9, true, 0);
}

TEST(a_repair_moves_the_fewest_vertices_and_then_has_the_least_sum) {
    try_problems("{\"rules.repair\": true}", 30000, 960, 9, true, 0);
}

/* The exact finish would hide a bound that is too high, and an engine that is too weak. */
TEST(the_other_bounds_are_sound_and_the_engines_reach_the_optimum_alone) {
    try_problems("{\"bounds\": {\"exact-rules.enabled\": false, \"share\": 0.4}, \"work_limit\": 40000}",
                 40000, 1280, 9, false, 25);
    try_problems("{\"bounds.share\": 0, \"work_limit\": 40000, \"rules.repair\": true}", 50000, 320, 9, false,
                 10);
    try_problems("{\"bounds.share\": 0, \"work_limit\": 20000, \"objective\": \"colors\"}", 60000, 320, 9,
                 false, 3);
}

TEST(a_rule_that_is_refused_changes_nothing) {
    sumcolor_graph *graph = drawn(3, "12 23");
    sumcolor_error error;
    assert_int_equal(sumcolor_graph_set_weights(graph, (int64_t[]){1, -2, 3}, &error), SUMCOLOR_BAD_INPUT);
    assert_non_null(strstr(error.message, "weight -2"));
    assert_int_equal(sumcolor_graph_set_allowed(graph, 1, (int32_t[]){3, 1}, NULL), SUMCOLOR_BAD_INPUT);
    assert_int_equal(sumcolor_graph_set_allowed(graph, 1, (int32_t[]){0, 0}, NULL), SUMCOLOR_BAD_INPUT);
    assert_int_equal(sumcolor_graph_set_capacity(graph, -1, NULL, NULL), SUMCOLOR_BAD_INPUT);
    assert_false(sumcolor_graph_has_rules(graph));
    sumcolor_graph_free(graph);
}

TEST(rules_in_the_parameters_hold_for_that_solve_alone) {
    sumcolor_graph *graph = drawn(4, "12 23 34");
    sumcolor_params *params = small_params("{\"rules.capacity\": 1}");
    sumcolor_result *result = NULL;
    assert_int_equal(sumcolor_solve(graph, params, NULL, NULL, &result, NULL), SUMCOLOR_OK);
    assert_int_equal(sumcolor_result_summary(result)->sum, 10);
    assert_false(sumcolor_graph_has_rules(graph));
    sumcolor_result_free(result);
    sumcolor_params_free(params);
    sumcolor_graph_free(graph);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_small_problem_is_proven_or_proven_impossible),
        cmocka_unit_test(so_is_its_least_number_of_colors),
        cmocka_unit_test(a_repair_moves_the_fewest_vertices_and_then_has_the_least_sum),
        cmocka_unit_test(the_other_bounds_are_sound_and_the_engines_reach_the_optimum_alone),
        cmocka_unit_test(a_rule_that_is_refused_changes_nothing),
        cmocka_unit_test(rules_in_the_parameters_hold_for_that_solve_alone)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
