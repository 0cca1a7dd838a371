/* The exact search under every mix of rules, against all colorings as the public checks judge them. */
#include "provers/exact/small_search.h"
#include "support/support.h"

enum { VERTICES = 6, COLORS = 4, ALL_COLORINGS = 1 << 2 * VERTICES };
enum {
    WEIGHTS = 1,
    COLOR_COSTS = 2,
    COSTS = 4,
    CAPACITY = 8,
    RELATED = 16,
    SPREAD = 32,
    LISTS = 64,
    MIXES = 128
};

static sumcolor_graph *random_problem(int32_t mix, sc_random *random) {
    sumcolor_graph *graph = generated("gnp", VERTICES, 0.35, sc_random_bits(random) >> 40);
    int64_t weights[VERTICES], sizes[VERTICES], costs[VERTICES];
    int32_t pairs[2 * VERTICES];
    const int32_t triples[] = {0, SUMCOLOR_BEFORE, 1, 4, SUMCOLOR_BEFORE, 2, 3, SUMCOLOR_TOGETHER, 4};
    for (int32_t v = 0; v < VERTICES; v++) {
        weights[v] = sc_random_below(random, 9);
        sizes[v] = sc_random_below(random, 4);
        costs[v] = sc_random_below(random, 20);
        pairs[2 * v] = v;
        pairs[2 * v + 1] = 1 + sc_random_below(random, COLORS);
    }
    assert_false(sumcolor_graph_set_max_colors(graph, COLORS, NULL) ||
                 (mix & WEIGHTS && sumcolor_graph_set_weights(graph, weights, NULL)) ||
                 (mix & COLOR_COSTS && sumcolor_graph_set_color_costs(graph, COLORS, costs, NULL)) ||
                 (mix & COSTS && sumcolor_graph_set_costs(graph, VERTICES, pairs, costs, NULL)) ||
                 (mix & LISTS && sumcolor_graph_set_forbidden(graph, VERTICES - 2, pairs + 4, NULL)) ||
                 (mix & CAPACITY && sumcolor_graph_set_capacity(graph, 4, sizes, NULL)) ||
                 (mix & RELATED && sumcolor_graph_set_relations(graph, 3, triples, NULL)) ||
                 (mix & SPREAD && sumcolor_graph_set_spread(graph, NULL, 0, 0, mix & WEIGHTS, -1, NULL)));
    return graph;
}

/* Of labels from 0. */
static int64_t stated_cost(const sumcolor_graph *graph, const int32_t *labels, sc_small_goal goal) {
    int32_t colors[VERTICES], count = 0, last = 0;
    int64_t sum = 0;
    sumcolor_spread spread;
    for (int32_t v = 0; v < VERTICES; v++) {
        colors[v] = sc_color_of_label(&graph->rules, labels[v]) + 1;
        last = SC_MAX(last, labels[v] + 1);
    }
    if (sumcolor_coloring_check(graph, colors, &sum, &count, NULL))
        return SC_ENDLESS;
    if (goal != SC_LEAST_COST)
        return goal == SC_FEWEST_COLORS ? last : 0;
    assert_false(sumcolor_coloring_spread(graph, colors, &spread, NULL));
    return graph->rules.spread ? (int64_t)spread.cost * graph->rules.spread->scale : sum;
}

static int64_t least_of_all(const sumcolor_graph *graph, sc_small_goal goal) {
    int64_t least = SC_ENDLESS;
    for (int32_t code = 0; code < ALL_COLORINGS; code++) {
        int32_t labels[VERTICES];
        for (int32_t v = 0; v < VERTICES; v++)
            labels[v] = code >> 2 * v & 3;
        const int64_t cost = stated_cost(graph, labels, goal);
        least = SC_MIN(least, cost);
    }
    return least;
}

/* It pauses as often as it can, so every branch is resumed. */
static int64_t least_by_search(const sumcolor_graph *graph, sc_small_goal goal, sc_arena *arena) {
    sc_small_search *search = SC_NEW(arena, sc_small_search, 1);
    sc_meter meter = sc_meter_unlimited();
    int32_t members[VERTICES] = {0, 1, 2, 3, 4, 5}, labels[VERTICES];
    sc_small_search_init(search, arena, VERTICES);
    assert_true(sc_small_problem_under_rules(&search->problem, SC_NEW(arena, sc_small_table, 1), graph,
                                             members, VERTICES, goal));
    sc_small_search_start(search, SC_ENDLESS, &meter);
    search->meter = &meter;
    for (bool more = !search->problem.hopeless; more; more = search->paused) {
        search->pause_at = meter.ticks + 200;
        search->paused = false;
        (search->problem.by_blocks ? sc_branch_on_blocks
                                   : sc_branch_on_classes)(search, (1U << search->problem.blocks) - 1);
    }
    for (int32_t v = 0; v < VERTICES; v++)
        labels[v] = search->best[search->problem.block_of[v]];
    assert_int_equal(search->found ? stated_cost(graph, labels, goal) : SC_ENDLESS, search->beat);
    return search->beat;
}

TEST(it_finds_the_best_of_all_colorings) {
    int32_t possible = 0, cases = 0;
    for (int32_t round = 0; round < 3 * MIXES; round++) {
        const sc_small_goal goal = round < 2 * MIXES                        ? SC_LEAST_COST
                                   : round & (COLOR_COSTS | COSTS | SPREAD) ? SC_ANY_COLORING
                                                                            : SC_FEWEST_COLORS;
        sc_random random = sc_random_stream((uint64_t)round, 9);
        sumcolor_graph *graph = random_problem(round % MIXES, &random);
        sc_arena arena = {0};
        assert_true(sc_order_colors_by_cost(&graph->rules, &arena));
        const int64_t least = least_of_all(graph, goal);
        assert_int_equal(least_by_search(graph, goal, &arena), least);
        possible += least < SC_ENDLESS;
        cases++;
        sc_arena_free(&arena);
        sumcolor_graph_free(graph);
    }
    assert_in_range(possible, cases / 2, cases - cases / 20);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(it_finds_the_best_of_all_colorings)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
