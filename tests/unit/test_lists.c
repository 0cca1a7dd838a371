/* The searches on adjacency lists, against brute force and recomputed tables. */
#include "support/support.h"

#include "engines/expand/gas.h"
#include "engines/ramp/belief_ramp.h"
#include "engines/shared/region_pass.h"
#include "engines/textbook/dsatur.h"
#include "graph/peeling.h"
#include "search/conflict.h"
#include "search/greedy.h"

static int32_t *colored_at_random(const sumcolor_graph *graph, sc_arena *arena, uint64_t seed) {
    int32_t classes = 0;
    const sc_matrix matrix = matrix_of(graph, arena);
    return random_coloring(&matrix, arena, seed, &classes);
}

static int64_t plain_sum(const int32_t *color, int32_t vertices) {
    int64_t sum = 0;
    for (int32_t v = 0; v < vertices; v++)
        sum += color[v] + 1;
    return sum;
}

static int32_t classes_of(const int32_t *color, int32_t vertices) {
    int32_t classes = 0;
    for (int32_t v = 0; v < vertices; v++)
        classes = SC_MAX(classes, color[v] + 1);
    return classes;
}

TEST(fusion_finds_the_best_mixture) {
    enum { N = 12 };
    for (uint64_t seed = 0; seed < 300; seed += SEED_STEP) {
        sc_arena arena = {0};
        sc_meter meter = sc_meter_unlimited();
        sumcolor_graph *graph = generated("gnp", N, 0.15 + 0.1 * (double)(seed % 5), seed);
        int32_t *base = colored_at_random(graph, &arena, seed), mixed[N];
        const int32_t *other = colored_at_random(graph, &arena, seed + 1000);
        int64_t least = INT64_MAX;
        for (int32_t choice = 0; choice < 1 << N; choice++) {
            for (int32_t v = 0; v < N; v++)
                mixed[v] = choice >> v & 1 ? other[v] : base[v];
            if (plain_sum(mixed, N) < least && count_conflicts(graph, mixed) == 0)
                least = plain_sum(mixed, N);
        }
        sc_fusion fusion;
        sc_fusion_init(&fusion, &arena, N, graph->edges);
        const int64_t before = plain_sum(base, N);
        assert_int_equal(sc_fuse(&fusion, graph, (sc_fusion_costs){0}, base, other, &meter), before - least);
        assert_int_equal(plain_sum(base, N), least);
        assert_int_equal(count_conflicts(graph, base), 0);
        sc_arena_free(&arena);
        sumcolor_graph_free(graph);
    }
}

TEST(a_piece_too_large_for_the_tables_switches_whole) {
    sc_arena arena = {0};
    sc_meter meter = sc_meter_unlimited();
    sumcolor_graph *star = drawn(5, "12 13 14 15");
    int32_t base[] = {0, 1, 1, 1, 1};
    const int32_t other[] = {1, 0, 0, 0, 0};
    sc_fusion fusion;
    sc_fusion_init(&fusion, &arena, 5, 1);
    assert_int_equal(sc_fuse(&fusion, star, (sc_fusion_costs){0}, base, other, &meter), 3);
    assert_memory_equal(base, other, sizeof base);
    sc_arena_free(&arena);
    sumcolor_graph_free(star);
}

static void assert_tables_true(const sc_region_state *region) {
    const int32_t length = region->row_length, last = sc_region_last_color(length);
    for (int32_t v = 0; v < region->graph.vertices; v++) {
        int32_t count[SC_REGION_COLORS] = {0};
        const int32_t own = sc_region_color(sc_region_row(region, v, length), length);
        for (const int32_t *u = sc_neighbours(&region->graph, v); u < sc_neighbours_end(&region->graph, v);
             u++)
            count[sc_region_color(sc_region_row(region, *u, length), length)]++;
        assert_true(own < last && count[own] == 0 && !(region->barred[v] >> own & 1));
        for (int32_t c = 0; c <= last; c++)
            assert_int_equal(sc_region_count(region->rows, region->spills, (size_t)v * length + c),
                             count[c] + (c == own) + (c < last && region->barred[v] >> c & 1 ? 2 : 0));
    }
}

static int64_t cost_of(const sumcolor_graph *graph, const int32_t *color) {
    int64_t cost = 0;
    for (int32_t v = 0; v < graph->vertices; v++)
        cost += graph->rules.costs.of_color ? graph->rules.costs.of_color[color[v]] : color[v] + 1;
    return cost;
}

/* Sparse graphs have twins, the densest has more colors than a window, and small regions have a boundary. */
TEST(a_pass_keeps_its_tables_true_and_reports_its_gain) {
    enum { N = 220 };
    int64_t costs[2 * N];
    for (int32_t c = 0; c < 2 * N; c++)
        costs[c] = (int64_t)(c / 2) * c;
    for (uint64_t seed = 0; seed < 12; seed++) {
        sc_arena arena = {0};
        sc_meter meter = sc_meter_unlimited();
        sumcolor_graph *graph = generated("gnp", N, (double[]){0.01, 0.2, 0.93}[seed % 3], seed);
        int32_t *color = colored_at_random(graph, &arena, seed);
        assert_false(seed >= 6 && sumcolor_graph_set_color_costs(graph, 2 * N, costs, NULL));
        assert_true(sc_order_colors_by_cost(&graph->rules, &arena));
        sc_twins twins;
        sc_fusion fusion;
        sc_region_pass pass = {.heat = 0.3};
        assert_true(sc_find_twins(&twins, &arena, graph));
        sc_unite_twins(&twins, N, color);
        sc_fusion_init(&fusion, &arena, N, graph->edges);
        sc_region_pass_init(&pass, &arena, sc_kernels_get(SC_KERNELS_AUTO), graph, &twins, &fusion, seed);
        pass.region.capacity = seed % 6 < 3 ? N : 90;
        int64_t sum = cost_of(graph, color);
        const int64_t first_sum = sum;
        sc_region_pass_start(&pass, color, (sc_pass_plan){0, classes_of(color, N), 7, 3000000, 1}, &meter);
        for (sc_pass_news news; (news = sc_region_pass_advance(&pass, color, &meter)) != SC_PASS_DONE;) {
            if (pass.phase != SC_PASS_GATHERING)
                assert_tables_true(&pass.region.state);
            sum -= news == SC_PASS_STORED_REGION ? pass.gain : 0;
            assert_int_equal(cost_of(graph, color), sum);
        }
        assert_int_equal(count_conflicts(graph, color), 0);
        assert_true(sum < first_sum);
        sc_arena_free(&arena);
        sumcolor_graph_free(graph);
    }
}

/* A ring, and three hubs that each have more neighbours of one color than a byte can count. */
static sumcolor_graph *ring_with_hubs(int32_t vertices, int32_t *ends) {
    sumcolor_graph *graph = NULL;
    int64_t count = 0;
    for (int32_t v = 3; v < vertices; v++)
        for (int32_t hub = 0; hub < 3; hub++) {
            ends[count++] = v;
            ends[count++] = hub == v % 3 ? 3 + (v - 2) % (vertices - 3) : hub;
        }
    assert_int_equal(sumcolor_graph_from_edges(vertices, count / 2, ends, &graph, NULL), SUMCOLOR_OK);
    return graph;
}

TEST(a_pass_counts_the_neighbours_of_hubs_alike_on_every_instruction_set) {
    enum { N = 1100 };
    static int32_t ends[6 * N], first[N];
    sumcolor_graph *graph = ring_with_hubs(N, ends);
    for (int32_t classes = 6; classes < SC_REGION_COLORS; classes *= 3)
        for (int choice = SC_KERNELS_PORTABLE; choice < SC_KERNEL_CHOICES; choice++) {
            const sc_kernels *kernels = sc_kernels_get((sc_kernel_choice)choice);
            sc_arena arena = {0};
            sc_meter meter = sc_meter_unlimited();
            sc_fusion fusion;
            sc_region_pass pass = {.heat = 1};
            const sc_twins no_twins = {0};
            int32_t *color = colored_at_random(graph, &arena, 1), most = 0;
            sc_fusion_init(&fusion, &arena, N, graph->edges);
            sc_region_pass_init(&pass, &arena, kernels, graph, &no_twins, &fusion, 1);
            sc_region_pass_start(&pass, color, (sc_pass_plan){0, classes, 0, 2000000, 1}, &meter);
            for (meter.pause_at = 0;
                 kernels && sc_region_pass_advance(&pass, color, &meter) != SC_PASS_DONE;) {
                const sc_region_state *tables = &pass.region.state;
                assert_tables_true(tables);
                for (size_t at = 0; at < (size_t)N * tables->row_length; at += tables->row_length)
                    most = SC_MAX(most, sc_region_count(tables->rows, tables->spills, at));
                meter.pause_at = meter.ticks + 1;
            }
            if (choice == SC_KERNELS_PORTABLE)
                SC_COPY(first, color, N);
            if (kernels) {
                assert_true(most > UINT8_MAX && count_conflicts(graph, color) == 0);
                assert_memory_equal(color, first, sizeof first);
            }
            sc_arena_free(&arena);
        }
    sumcolor_graph_free(graph);
}

TEST(twins_are_exactly_the_vertices_with_equal_neighbours) {
    sc_arena arena = {0};
    sumcolor_graph *graph = drawn(8, "12 13 14 25 35 46 23");
    sc_twins twins;
    assert_true(sc_find_twins(&twins, &arena, graph));
    assert_memory_equal(twins.weight, ((uint8_t[]){1, 1, 1, 1, 1, 1, 2, 0}), 8);
    assert_int_equal(twins.next[6], 7);
    sumcolor_graph_free(graph);
    graph = generated("gnp", 600, 0, 1);
    assert_true(sc_find_twins(&twins, &arena, graph));
    assert_true(twins.weight[0] == 255 && twins.weight[255] == 255 && twins.weight[510] == 90);
    sumcolor_graph_free(graph);
    sc_arena_free(&arena);
}

/* Deletes vertices of degree under k until there are none. */
static void find_core(const sumcolor_graph *graph, int32_t k, bool *inside) {
    for (int32_t v = 0; v < graph->vertices; v++)
        inside[v] = true;
    for (int32_t round = 0; round < graph->vertices; round++)
        for (int32_t v = 0; v < graph->vertices; v++) {
            int32_t degree = 0;
            for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
                degree += inside[*u];
            inside[v] &= degree >= k;
        }
}

TEST(peeling_finds_every_core_and_no_false_clique) {
    enum { N = 14 };
    for (uint64_t seed = 0; seed < 200; seed += SEED_STEP) {
        sc_arena arena = {0};
        sc_meter meter = sc_meter_unlimited();
        sumcolor_graph *graph = generated("gnp", N, 0.1 + 0.1 * (double)(seed % 8), seed);
        sc_peeling peeling;
        sc_peeling_init(&peeling, &arena, graph);
        assert_true(sc_peeling_advance(&peeling, &meter));
        for (int32_t k = 0; k < N; k++) {
            bool inside[N];
            find_core(graph, k, inside);
            for (int32_t place = 0; place < N; place++)
                assert_int_equal(inside[peeling.order[place]], place >= sc_core_start(&peeling, k));
        }
        assert_in_range(sc_clique_in_core(&peeling, SC_NEW(&arena, int32_t, N), SC_NEW(&arena, int32_t, N)),
                        1 + (graph->edges > 0), brute_force(graph).colors);
        sc_arena_free(&arena);
        sumcolor_graph_free(graph);
    }
}

static int32_t dsatur_colors(sumcolor_graph *graph) {
    sc_arena arena = {0};
    sc_meter meter = sc_meter_unlimited();
    sc_dsatur dsatur;
    int32_t *color = SC_NEW(&arena, int32_t, graph->vertices);
    sc_dsatur_init(&dsatur, &arena, graph);
    sc_dsatur_start(&dsatur, color, &meter);
    while (!sc_dsatur_advance(&dsatur, color, &meter))
        continue;
    assert_int_equal(count_conflicts(graph, color), 0);
    const int32_t colors = classes_of(color, graph->vertices);
    sc_arena_free(&arena);
    sumcolor_graph_free(graph);
    return colors;
}

TEST(dsatur_is_exact_on_the_graphs_where_it_is_known_to_be) {
    assert_int_equal(dsatur_colors(generated("tree", 3000, 0, 1)), 2);
    assert_int_equal(dsatur_colors(drawn(8, "14 16 18 32 36 38 52 54 58 72 74 76")), 2);
    assert_int_equal(dsatur_colors(drawn(6, "12 23 34 45 51 61 62 63 64 65")), 4);
    assert_int_equal(dsatur_colors(generated("gnp", 150, 1, 1)), 150);
}

TEST(the_conflict_optimizer_reaches_the_chromatic_number) {
    enum { N = 14 };
    for (uint64_t seed = 0; seed < 100; seed += SEED_STEP) {
        sc_arena arena = {0};
        sc_meter meter = sc_meter_unlimited();
        sumcolor_graph *graph = generated("gnp", N, 0.3 + 0.1 * (double)(seed % 5), seed);
        const int32_t least = brute_force(graph).colors;
        int32_t *color = colored_at_random(graph, &arena, seed);
        sc_peeling peeling;
        sc_conflict search;
        sc_peeling_init(&peeling, &arena, graph);
        sc_peeling_advance(&peeling, &meter);
        int32_t order[N];
        for (int32_t i = 0; i < N; i++)
            order[i] = peeling.order[N - 1 - i];
        sc_conflict_init(&search, &arena, graph, N, seed);
        assert_true(sc_conflict_start(
            &search, (sc_conflict_task){least, order, sc_core_start(&peeling, least), color, seed % 2, false},
            &meter));
        while (!sc_conflict_advance(&search, &meter))
            assert_true(meter.ticks < 100000000);
        sc_conflict_store(&search, color);
        assert_true(count_conflicts(graph, color) == 0 && classes_of(color, N) == least);
        sc_arena_free(&arena);
        sumcolor_graph_free(graph);
    }
}

/* By Gallai and Konig, a forest's largest stable set has all vertices but one for each edge of a largest
 * matching. Taking leaves first finds that. */
static int32_t largest_stable_set_of_forest(const sumcolor_graph *graph, sc_arena *arena) {
    bool *matched = SC_NEW(arena, bool, graph->vertices);
    int32_t *component = SC_NEW(arena, int32_t, graph->vertices),
            *order = SC_NEW(arena, int32_t, graph->vertices);
    int32_t size = graph->vertices;
    sc_label_components(graph, component, order);
    for (int32_t i = graph->vertices - 1; i >= 0; i--)
        for (const int32_t *u = sc_neighbours(graph, order[i]); u < sc_neighbours_end(graph, order[i]); u++)
            if (!matched[order[i]] && !matched[*u]) {
                matched[order[i]] = matched[*u] = true;
                size--;
            }
    return size;
}

TEST(the_rule_of_least_degree_gives_a_maximal_set_and_on_a_tree_a_largest) {
    for (uint64_t seed = 1; seed <= 20; seed++) {
        sc_arena arena = {0};
        sc_meter meter = sc_meter_unlimited();
        const bool tree = seed % 2;
        sumcolor_graph *graph = generated(tree ? "tree" : "gnp", 600, tree ? 0 : 0.01, seed);
        const int32_t n = graph->vertices;
        int32_t *weight = SC_NEW(&arena, int32_t, n), *inside = SC_NEW(&arena, int32_t, n);
        sc_index_set members;
        sc_index_set_init(&members, &arena, n);
        sc_least_degree rule = {.graph = graph,
                                .weight = weight,
                                .rivals = SC_NEW(&arena, int32_t, n),
                                .stack = SC_NEW(&arena, int32_t, n + 1),
                                .members = &members};
        for (int32_t v = 0; v < n; v++) {
            weight[v] = tree ? 256 : 1 + v % 300;
            rule.rivals[v] = sc_degree(graph, v);
        }
        while (!sc_least_degree_advance(&rule, &meter))
            continue;
        for (int32_t i = 0; i < members.count; i++)
            inside[members.items[i]] = 1;
        for (int32_t v = 0; v < n; v++) {
            int32_t blockers = 0;
            for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
                blockers += inside[*u];
            assert_int_equal(inside[v], blockers == 0);
        }
        if (tree)
            assert_int_equal(members.count, largest_stable_set_of_forest(graph, &arena));
        sc_arena_free(&arena);
        sumcolor_graph_free(graph);
    }
}

TEST(the_ramp_and_extraction_find_a_planted_coloring) {
    enum { N = 1500 };
    sc_arena arena = {0};
    sc_meter meter = sc_meter_unlimited();
    sumcolor_graph *graph = planted(N, 3, 20, 1);
    sc_gas gas;
    sc_gas_init(&gas, &arena, graph, 1);
    sc_gas_start(&gas, &meter);
    gas.ticks_left = 30000000;
    assert_true(sc_gas_advance(&gas, &meter));
    assert_true(count_conflicts(graph, gas.color) == 0 && sorted_sum(gas.color, N) < 2.02 * N);
    const int32_t *first = NULL, *phase = colored_at_random(graph, &arena, 1);
    for (sc_kernel_choice choice = SC_KERNELS_PORTABLE; choice < SC_KERNEL_CHOICES; choice++) {
        sc_parallel_loop parallel = {0};
        sc_belief_ramp ramp;
        if (!sc_kernels_get(choice))
            continue;
        sc_belief_ramp_init(&ramp, &arena, sc_kernels_get(choice), graph, 40, &parallel, 1);
        int32_t *color = SC_NEW(&arena, int32_t, N);
        SC_COPY(color, phase, N);
        sc_belief_ramp_start(&ramp, color, &meter);
        ramp.ticks_left = 15000000;
        assert_true(sc_belief_ramp_advance(&ramp, &meter));
        assert_true(count_conflicts(graph, ramp.color) == 0 && sorted_sum(ramp.color, N) < 2.02 * N);
        first = first ? first : ramp.color;
        assert_memory_equal(first, ramp.color, N * sizeof *first);
    }
    sc_arena_free(&arena);
    sumcolor_graph_free(graph);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fusion_finds_the_best_mixture),
        cmocka_unit_test(a_piece_too_large_for_the_tables_switches_whole),
        cmocka_unit_test(a_pass_keeps_its_tables_true_and_reports_its_gain),
        cmocka_unit_test(a_pass_counts_the_neighbours_of_hubs_alike_on_every_instruction_set),
        cmocka_unit_test(twins_are_exactly_the_vertices_with_equal_neighbours),
        cmocka_unit_test(peeling_finds_every_core_and_no_false_clique),
        cmocka_unit_test(dsatur_is_exact_on_the_graphs_where_it_is_known_to_be),
        cmocka_unit_test(the_conflict_optimizer_reaches_the_chromatic_number),
        cmocka_unit_test(the_rule_of_least_degree_gives_a_maximal_set_and_on_a_tree_a_largest),
        cmocka_unit_test(the_ramp_and_extraction_find_a_planted_coloring)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
