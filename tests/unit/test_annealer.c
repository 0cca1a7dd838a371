/* The general annealer's running totals, against a recount and against the rules as they were stated. */
#include <math.h>

#include "engines/anneal_rules/penalties.h"
#include "search/greedy.h"
#include "support/support.h"

enum { VERTICES = 30, COLORS = 16, RELATIONS = 4, ROUNDS = 40 };
enum { WEIGHTS = 1, COLOR_COSTS = 2, COSTS = 4, CAPACITY = 8, RELATED = 16, SPREAD = 32, MIXES = 64 };
/* The further mixes are sessions with dates. */
enum { OVERLAPS = 1, ROOMS = 2, FEW_IN_ROOM = 4, PER_DAY = 8, ROOM_COUNT = 16, SESSIONS = 32 };
enum { STUDENTS = 40, LONGEST_COLORING = 7 * VERTICES };

static sumcolor_graph *random_problem(int32_t mix, sc_random *random) {
    sumcolor_graph *graph = generated("gnp", VERTICES, 0.2, (uint64_t)mix);
    int64_t weights[VERTICES], sizes[VERTICES], costs[VERTICES];
    int32_t pairs[2 * VERTICES];
    const int32_t triples[3 * RELATIONS] = {0, SUMCOLOR_BEFORE,   1, 1, SUMCOLOR_BEFORE, 2,
                                            3, SUMCOLOR_TOGETHER, 4, 5, SUMCOLOR_APART,  6};
    for (int32_t v = 0; v < VERTICES; v++) {
        weights[v] = sc_random_below(random, 9);
        sizes[v] = 1 + sc_random_below(random, 4);
        costs[v] = sc_random_below(random, 40);
        pairs[2 * v] = v;
        pairs[2 * v + 1] = 1 + sc_random_below(random, COLORS);
    }
    const bool related = mix & RELATED && sc_find_neighbour(graph, 3, 4) < 0;
    assert_false(sumcolor_graph_set_max_colors(graph, COLORS, NULL) ||
                 (mix & WEIGHTS && sumcolor_graph_set_weights(graph, weights, NULL)) ||
                 (mix & COLOR_COSTS && sumcolor_graph_set_color_costs(graph, COLORS, costs, NULL)) ||
                 (mix & COSTS && sumcolor_graph_set_costs(graph, VERTICES, pairs, costs, NULL)) ||
                 (mix & CAPACITY && sumcolor_graph_set_capacity(graph, 10, sizes, NULL)) ||
                 (related && sumcolor_graph_set_relations(graph, RELATIONS, triples, NULL)) ||
                 (mix & SPREAD && sumcolor_graph_set_spread(graph, NULL, 0, 0, mix & WEIGHTS, -1, NULL)));
    graph->rules.binding = graph->rules.terms;
    return graph;
}

static sumcolor_graph *random_session(int32_t mix, sc_random *random) {
    static const sumcolor_room HALLS[] = {{"Hall", 5, 3}, {"Gym", 4, 0}, {"Lab", 3, 1}, {"Attic", 2, 0}};
    int32_t pairs[2 * 3 * STUDENTS];
    for (int32_t i = 0, *pair = pairs; i < 3 * STUDENTS; i++, pair += 2) {
        pair[0] = i / 3;
        pair[1] = i < VERTICES ? i : sc_random_below(random, VERTICES);
    }
    sumcolor_slot slots[COLORS];
    char names[COLORS][16];
    for (int32_t s = 0; s < COLORS; s++) {
        snprintf(names[s], sizeof *names, "P%d", s);
        slots[s] = (sumcolor_slot){names[s],
                                   names[s - s % 4],
                                   2031,
                                   6,
                                   5 + s / 4,
                                   .start = 540 + 120 * (s % 4),
                                   .minutes = mix & OVERLAPS && s % 4 == 1 ? 180 : 120,
                                   .seats = -1,
                                   .most_vertices = mix & ROOM_COUNT ? 2 + s % 2 : -1};
    }
    sumcolor_graph *graph = NULL;
    assert_false(sumcolor_graph_from_columns(VERTICES, 3 * STUDENTS, pairs, &graph, NULL) ||
                 sumcolor_graph_set_calendar(graph, COLORS, slots, NULL) ||
                 (mix & ROOMS && sumcolor_graph_set_rooms(graph, SC_LENGTH(HALLS), HALLS, NULL)) ||
                 (mix & ROOMS &&
                  sumcolor_graph_set_absences(graph, SUMCOLOR_ROOM, 2, (int32_t[]){0, 1, 2, 6}, NULL)) ||
                 (mix & ROOMS && mix & FEW_IN_ROOM && sumcolor_graph_set_exams_per_room(graph, 1, NULL)) ||
                 (mix & PER_DAY && sumcolor_graph_set_max_per_day(graph, 1 + mix % 2, NULL)) ||
                 sumcolor_graph_set_spread(graph, NULL, 0, 0, 0, -1, NULL));
    assert_true(sumcolor_graph_coloring_length(graph) <= LONGEST_COLORING);
    graph->rules.binding = graph->rules.terms;
    return graph;
}

/* By the public checks. Returns false if the coloring breaks a rule. */
static bool stated_cost(const sumcolor_graph *graph, const sc_blocks *blocks, double *cost) {
    int32_t colors[LONGEST_COLORING], count = 0;
    int64_t sum = 0;
    sumcolor_spread spread;
    sc_blocks_color(blocks, blocks->state.slot, colors);
    for (int32_t v = 0; v < VERTICES; v++)
        colors[v] = sc_color_of_label(&graph->rules, colors[v]) + 1;
    const bool valid = !sumcolor_coloring_check(graph, colors, &sum, &count, NULL);
    assert_false(sumcolor_coloring_spread(graph, colors, &spread, NULL));
    *cost = graph->rules.spread ? spread.cost : (double)sum;
    return valid;
}

static void assert_recount_agrees(sc_blocks *blocks, sc_meter *meter) {
    const sc_block_state running = blocks->state;
    sc_blocks_count(blocks, meter);
    assert_true(fabs(running.cost - blocks->state.cost) < 0.1);
    assert_true(fabs(running.overload_cost - blocks->state.overload_cost) < 0.1);
    assert_int_equal(running.clash_price, blocks->state.clash_price);
    assert_int_equal(running.broken_precedences, blocks->state.broken_precedences);
    assert_int_equal(running.overloads, blocks->state.overloads);
    assert_int_equal(running.full_days, blocks->state.full_days);
}

/* Returns the number of rounds that ended within the rules. */
static int32_t cool_and_compare(sc_blocks *blocks, sc_penalties *penalties, sc_meter *meter) {
    sc_block_state *search = &blocks->state;
    int32_t valid_rounds = 0;
    double offset = 0, cost = 0;
    for (int32_t round = 0; round < ROUNDS; round++) {
        search->heat = 4 * blocks->hot * powf(0.8F, (float)round);
        sc_penalties_relax(penalties, 1.0 / ROUNDS, meter);
        sc_blocks_count(blocks, meter);
        blocks->problem->kernels->block_moves(search, 20000);
        sc_penalties_raise(penalties, 1.0 / ROUNDS, meter);
        blocks->problem->kernels->block_moves(search, 20000);
        assert_recount_agrees(blocks, meter);
        assert_int_equal(stated_cost(blocks->graph, blocks, &cost), sc_block_keeps_rules(search));
        if (!sc_block_keeps_rules(search))
            continue;
        offset = valid_rounds++ ? offset : cost - search->cost;
        assert_true(fabs(cost - search->cost - offset) < 0.1);
    }
    return valid_rounds;
}

TEST(every_running_total_equals_the_recomputed_one) {
    int32_t valid_rounds[2] = {0};
    for (int32_t mix = 0; mix < MIXES + SESSIONS; mix++) {
        sc_random random = sc_random_stream((uint64_t)mix, 5);
        sumcolor_graph *graph =
            mix < MIXES ? random_problem(mix, &random) : random_session(mix - MIXES, &random);
        sc_arena arena = {0};
        sc_meter meter = sc_meter_unlimited();
        int32_t order[VERTICES], turns[VERTICES], color[LONGEST_COLORING] = {0};
        float warmth[VERTICES];
        assert_true(sc_order_colors_by_cost(&graph->rules, &arena) && sc_order_for_rules(graph, order));
        const sc_problem problem = {.graph = graph,
                                    .kernels = sc_kernels_get(SC_KERNELS_AUTO),
                                    .vertices = VERTICES,
                                    .color_capacity = COLORS,
                                    .placing_order = order};
        sc_window window;
        sc_blocks blocks = {.state = {.random = random,
                                      .ejections = 80,
                                      .chains = 80,
                                      .room_moves = graph->rules.rooms.count ? 24 : 0,
                                      .slack = 3,
                                      .warmth = warmth,
                                      .turns = turns}};
        sc_penalties penalties;
        sc_window_init(&window, &arena, &problem);
        sc_blocks_init(&blocks, &arena, &problem, &window);
        sc_penalties_init(&penalties, &arena, &blocks);
        assert_true(!arena.failed && sc_blocks_build(&blocks, &meter));
        for (int32_t v = 0; v < VERTICES; v++) {
            turns[v] = v;
            warmth[v] = 1;
            color[v] = sc_random_below(&random, COLORS);
        }
        blocks.state.turn_count = blocks.state.blocks;
        blocks.state.makes_room = blocks.state.size;
        sc_blocks_place(&blocks, color, blocks.state.slot);
        sc_penalties_reset(&penalties);
        valid_rounds[mix >= MIXES] += cool_and_compare(&blocks, &penalties, &meter);
        sc_arena_free(&arena);
        sumcolor_graph_free(graph);
    }
    assert_in_range(valid_rounds[0], MIXES * ROUNDS / 4, MIXES * ROUNDS - MIXES);
    assert_in_range(valid_rounds[1], SESSIONS * ROUNDS / 4, SESSIONS * ROUNDS - SESSIONS);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_running_total_equals_the_recomputed_one)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
