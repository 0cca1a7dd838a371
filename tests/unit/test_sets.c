/* Colorings made of whole sets: packings, the parts that the finish by sets frees, and finished runs. */
#include "support/support.h"

#include "engines/refit/part.h"
#include "search/packing.h"
#include "worker/finals.h"

/* Adds those that extend `set` by later vertices to the pool, if there is one, and returns their number. */
static int32_t list_sets(const sc_matrix *graph, const uint64_t *among, int32_t *set, int32_t have,
                         int32_t size, sc_set_pool *pool) {
    if (have == size)
        return !pool || sc_set_pool_add(pool, set, size);
    int32_t count = 0;
    for (int32_t v = have ? set[have - 1] + 1 : 0; v < graph->vertices; v++) {
        bool fits = !among || sc_has(among, v);
        for (int32_t i = 0; i < have; i++)
            fits &= !sc_has(sc_row(graph, v), set[i]);
        set[have] = v;
        count += fits ? list_sets(graph, among, set, have + 1, size, pool) : 0;
    }
    return count;
}

static double pack_with_foresight(const sc_kernels *kernels, const sc_matrix *graph,
                                  const sc_set_pool *pool) {
    sc_arena arena = {0};
    sc_meter meter = sc_meter_unlimited();
    sc_intersection intersection;
    sc_packing packing;
    int32_t set[8], *uses = SC_NEW(&arena, int32_t, graph->vertices);
    sc_intersection_init(&intersection, &arena, pool->count, graph->vertices);
    sc_intersection_start(&intersection, pool, graph->vertices, &meter);
    assert_true(sc_intersection_advance(&intersection, kernels, pool, &meter));
    sc_packing_init(&packing, &arena, kernels, pool->count, graph->vertices, 1);
    sc_packing_start(&packing, graph, pool, &intersection.matrix,
                     (sc_packing_plan){0.8, 0.05, pool->count, 1, 3000000, 0.6}, &meter);
    const int32_t count = sc_packing_advance(&packing, &meter);
    assert_true(count > 0 && packing.state.foresight.on);
    for (int32_t i = 0; i < count; i++)
        for (int32_t j = 0; j < pool->size; j++)
            assert_int_equal(++uses[sc_pooled_set(pool, packing.chosen[i])[j]], 1);
    assert_int_equal(packing.state.foresight.sets,
                     list_sets(graph, packing.state.uncovered, set, 0, pool->size - 1, NULL));
    sc_arena_free(&arena);
    return packing.state.value;
}

TEST(a_packing_keeps_a_true_count_of_the_sets_that_it_leaves_on_every_instruction_set) {
    for (int32_t size = 4; size <= 6; size++) {
        sc_arena arena = {0};
        sumcolor_graph *graph = generated("gnp", 150, 0.54 + 0.05 * (10 - size), (uint64_t)size);
        const sc_matrix matrix = matrix_of(graph, &arena);
        sc_set_pool pool;
        int32_t set[8];
        sc_set_pool_init(&pool, &arena, 4000, matrix.vertices);
        assert_true(list_sets(&matrix, NULL, set, 0, size, &pool) > 10);
        const double portable = pack_with_foresight(sc_kernels_get(SC_KERNELS_PORTABLE), &matrix, &pool);
        for (sc_kernel_choice choice = SC_KERNELS_PORTABLE; choice < SC_KERNEL_CHOICES; choice++)
            if (sc_kernels_get(choice))
                assert_true(pack_with_foresight(sc_kernels_get(choice), &matrix, &pool) == portable);
        sc_arena_free(&arena);
        sumcolor_graph_free(graph);
    }
}

TEST(a_freed_part_costs_what_the_sum_falls_by_without_it) {
    enum { N = 120 };
    for (uint64_t seed = 1; seed <= 20; seed++) {
        sc_arena arena = {0};
        sc_meter meter = sc_meter_unlimited();
        sumcolor_graph *graph = generated("gnp", N, 0.6, seed);
        const sc_matrix matrix = matrix_of(graph, &arena);
        int32_t classes = 0, *color = random_coloring(&matrix, &arena, seed, &classes), fixed[N], kept = 0;
        sc_sorter sorter;
        sc_freed_part part;
        sc_sorter_init(&sorter, &arena, N, N);
        classes = sc_sort_classes(&sorter, color, N, color).colors;
        sc_freed_part_init(&part, &arena, N);
        sc_freed_part_draw(&part, sc_kernels_get(SC_KERNELS_AUTO), &matrix, color, classes, 5 * (int32_t)seed,
                           &(sc_random){seed}, &meter);
        for (int32_t v = 0; v < N; v++)
            if (part.fixed_color[v] != SC_NONE)
                fixed[kept++] = color[v];
        assert_true(N - kept >= 5 * (int32_t)seed && N - kept == part.start[part.classes]);
        assert_int_equal(part.cost, sorted_sum(color, N) - sorted_sum(fixed, kept));
        sc_arena_free(&arena);
        sumcolor_graph_free(graph);
    }
}

TEST(a_reader_of_finals_gets_the_last_few_once_each) {
    sc_arena arena = {0};
    sc_finals finals;
    int64_t next = 0;
    int32_t read = 0, last = 0;
    sc_lock_init(&finals.lock);
    finals.count = 0;
    const sc_problem problem = {.vertices = 1};
    sc_finals_init(&finals, &arena, &problem);
    for (int32_t i = 1; i <= 30; i++)
        sc_finals_add(&finals, &i);
    for (int32_t color = 0; sc_finals_read(&finals, &next, &color); last = color)
        assert_true(read++ == 0 || color == last + 1);
    assert_true(last == 30 && read > 1 && read < 30);
    sc_lock_free(&finals.lock);
    sc_arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_packing_keeps_a_true_count_of_the_sets_that_it_leaves_on_every_instruction_set),
        cmocka_unit_test(a_freed_part_costs_what_the_sum_falls_by_without_it),
        cmocka_unit_test(a_reader_of_finals_gets_the_last_few_once_each)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
