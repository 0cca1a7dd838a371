/* Each exact method and each linear program by itself, against brute force and against the others. */
#include "support/support.h"

#include "provers/compact/clique_gradient.h"
#include "provers/exact/elimination.h"
#include "provers/exact/small_search.h"
#include "provers/exact/tree.h"
#ifdef SC_HAVE_CLP
#include "provers/exact/integer_program.h"
#endif

/* Each returns the least sum under task->beat, or that itself; or -1 if the method does not suit the graph.
 */
typedef int64_t method(sc_exact_task *task, sc_arena *arena);

#define RUN_TO_THE_END(advance, solver)                                                                      \
    sc_exact_news news = SC_EXACT_WORKING;                                                                   \
    while (news == SC_EXACT_WORKING)                                                                         \
        news = advance(&(solver), task, &meter);                                                             \
    assert_int_equal(news, SC_EXACT_PROVEN);                                                                 \
    return task->beat

static int64_t by_classes(sc_exact_task *task, sc_arena *arena) {
    sc_meter meter = sc_meter_unlimited();
    sc_small_search solver = {0};
    sc_small_search_init(&solver, arena, SC_SMALL_VERTICES);
    sc_small_task_start(&solver, task, &meter);
    RUN_TO_THE_END(sc_small_task_advance, solver);
}

static int64_t by_elimination(sc_exact_task *task, sc_arena *arena) {
    sc_meter meter = sc_meter_unlimited();
    sc_elimination solver;
    sc_elimination_init(&solver, arena, task->matrix->vertices);
    if (!sc_elimination_start(&solver, task, &meter))
        return -1;
    RUN_TO_THE_END(sc_elimination_advance, solver);
}

static bool is_connected(const sumcolor_graph *graph) {
    int32_t components = 0;
    return !sumcolor_graph_components(graph, &components, NULL) && components == 1;
}

static int64_t solve_by(method *solve, const sumcolor_graph *graph, int32_t colors, int64_t beat) {
    sc_arena arena = {0};
    const sc_matrix matrix = matrix_of(graph, &arena);
    sc_exact_task task = {
        .matrix = &matrix, .colors = colors, .beat = beat, .color = SC_NEW(&arena, int32_t, graph->vertices)};
    const int64_t least = solve(&task, &arena);
    int64_t sum = 0;
    for (int32_t v = 0; task.found && v < graph->vertices; v++) {
        assert_in_range(task.color[v], 0, colors - 1);
        sum += task.color[v] + 1;
    }
    assert_true(task.found ? sum == least && count_conflicts(graph, task.color) == 0
                           : least == beat || least == -1);
    sc_arena_free(&arena);
    return least;
}

/* With as many colors as the strength it must find the optimum, and with one fewer it must prove that it
 * cannot. */
static void assert_exact(method *solve, int32_t most_vertices, uint64_t graphs) {
    uint64_t tried = 0;
    for (uint64_t seed = 0; tried < graphs; seed++) {
        sumcolor_graph *graph = generated("gnp", 3 + (double)(seed % (uint64_t)(most_vertices - 2)),
                                          0.2 + 0.1 * (double)(seed % 7), seed);
        const truth known = brute_force(graph);
        const int64_t least = is_connected(graph) ? solve_by(solve, graph, known.strength, 1000) : -1;
        if (least != -1) {
            assert_int_equal(least, known.sum);
            assert_int_equal(solve_by(solve, graph, known.strength - 1, known.sum + 1), known.sum + 1);
            tried++;
        }
        sumcolor_graph_free(graph);
    }
}

TEST(the_class_search_is_exact) {
    assert_exact(by_classes, 13, 500);
}

TEST(elimination_is_exact) {
    assert_exact(by_elimination, 8, 300);
}

TEST(trees_are_solved_within_any_number_of_colors) {
    for (uint64_t seed = 0; seed < 200; seed++) {
        sumcolor_graph *tree = generated("tree", 2 + (double)(seed < 100 ? seed % 12 : seed), 0, seed);
        const int32_t n = tree->vertices, colors = 2 + (int32_t)(seed % 4);
        sc_arena arena = {0};
        int32_t *order = SC_NEW(&arena, int32_t, n), *color = SC_NEW(&arena, int32_t, n);
        sc_tree_solver solver;
        sc_tree_solver_init(&solver, &arena, tree);
        sc_label_components(tree, color, order);
        const int64_t least = sc_solve_tree(&solver, tree, order, n, colors, color);
        assert_int_equal(count_conflicts(tree, color), 0);
        assert_int_equal(least, sorted_sum(color, n));
        assert_int_equal(least, solve_by(by_elimination, tree, colors, 10000));
        sc_arena_free(&arena);
        sumcolor_graph_free(tree);
    }
}

static int64_t gradient_bound(const sumcolor_graph *graph, int32_t colors) {
    sc_arena arena = {0};
    sc_meter meter = sc_meter_unlimited();
    const sc_matrix matrix = matrix_of(graph, &arena);
    sc_clique_model model;
    sc_clique_gradient gradient;
    sc_clique_model_init(&model, &arena, graph->vertices, colors, 500, 1);
    sc_clique_gradient_init(&gradient, &arena, graph->vertices, colors, &model, NULL);
    sc_clique_model_start(&model, graph, colors % 2 ? &matrix : NULL, colors);
    int64_t best = 0;
    for (int epoch = 0; epoch < 12; epoch++) {
        for (int32_t v = 0; v < graph->vertices; v++)
            sc_clique_model_separate(&model, v, &meter);
        sc_clique_gradient_begin_epoch(&gradient);
        while (gradient.iteration < 40)
            sc_clique_gradient_iterate(&gradient, &meter);
        sc_clique_gradient_end_epoch(&gradient);
        const int64_t bound = sc_unscale(sc_clique_model_total(&model, &meter));
        best = SC_MAX(best, bound);
        sc_clique_model_prune(&model, &meter);
    }
    sc_arena_free(&arena);
    return best;
}

TEST(the_gradient_method_is_sound_with_any_number_of_colors_and_mostly_tight) {
    int tight = 0;
    for (uint64_t seed = 0; seed < 200; seed++) {
        sumcolor_graph *graph = generated("geometric", 12, 0.2 + 0.05 * (double)(seed % 6), seed);
        const truth known = brute_force(graph);
        assert_true(gradient_bound(graph, 1 + (int32_t)(seed % 3)) <= known.sum);
        const int64_t bound = gradient_bound(graph, 12);
        assert_true(bound <= known.sum);
        tight += bound == known.sum;
        sumcolor_graph_free(graph);
    }
    assert_true(tight > 170);
}

#ifdef SC_HAVE_CLP
static int64_t by_program_with(sc_exact_task *task, sc_arena *arena, int32_t most_visited,
                               int32_t most_kept) {
    sc_meter meter = sc_meter_unlimited();
    sc_integer_program solver;
    sc_integer_program_init(&solver, arena, task->matrix->vertices, NULL, 2, 1);
    solver.sieve.most_visited = most_visited;
    solver.sieve.most_kept = most_kept;
    solver.branch.sharing_ticks = 0;
    sc_integer_program_start(&solver, task);
    RUN_TO_THE_END(sc_integer_program_advance, solver);
}

static int64_t by_sets(sc_exact_task *task, sc_arena *arena) {
    return by_program_with(task, arena, 10000, 10000);
}

/* It turns to the cliques if too many sets pass the sieve. */
static int64_t by_sieve(sc_exact_task *task, sc_arena *arena) {
    return by_program_with(task, arena, 10000, 3 * task->matrix->vertices);
}

static int64_t by_program(sc_exact_task *task, sc_arena *arena) {
    return by_program_with(task, arena, 0, 0);
}

TEST(branching_on_the_master_is_exact) {
    assert_exact(by_sets, 12, 200);
    assert_exact(by_sieve, 12, 100);
}

/* Returns the number of steps before the last. */
static int32_t climb_to(int64_t least, const sumcolor_graph *graph, int32_t most_visited, int32_t most_kept) {
    sc_arena arena = {0};
    sc_meter meter = sc_meter_unlimited();
    sc_text evidence = {0};
    const sc_matrix matrix = matrix_of(graph, &arena);
    sc_exact_task task = {.matrix = &matrix,
                          .colors = 7,
                          .beat = least + 9,
                          .color = SC_NEW(&arena, int32_t, graph->vertices),
                          .evidence = &evidence};
    sc_integer_program solver;
    sc_integer_program_init(&solver, &arena, graph->vertices, NULL, 2, 1);
    solver.sieve.most_visited = most_visited;
    solver.sieve.most_kept = most_kept;
    sc_integer_program_start(&solver, &task);
    int32_t steps = 0;
    for (sc_exact_news news = SC_EXACT_WORKING; news != SC_EXACT_PROVEN; steps += news == SC_EXACT_RAISED) {
        news = sc_integer_program_advance(&solver, &task, &meter);
        assert_true(news != SC_EXACT_GAVE_UP && task.lower <= least);
        assert_true(news == SC_EXACT_WORKING || evidence.length > 0);
        sc_text_free(&evidence);
    }
    assert_int_equal(task.beat, least);
    sc_arena_free(&arena);
    return steps;
}

TEST(no_step_of_a_proof_passes_the_optimum) {
    int32_t steps = 0;
    for (uint64_t seed = 0; seed < 30; seed += SEED_STEP) {
        sumcolor_graph *graph = generated("gnp", 22, 0.35, seed);
        const int64_t least = solve_by(by_classes, graph, 22, 1000);
        steps += climb_to(least, graph, seed % 3 ? 100000 : 0, seed % 3 == 1 ? 40 : 10000);
        sumcolor_graph_free(graph);
    }
    assert_true(steps > 0);
}

/* These graphs have too many vertices for brute force. */
TEST(branching_on_the_compact_program_agrees_with_elimination) {
    for (uint64_t seed = 0, tried = 0; tried < 25; seed++) {
        sumcolor_graph *graph = generated("gnp", 32, 0.1, seed);
        const int64_t least = is_connected(graph) ? solve_by(by_elimination, graph, 4, 1000) : -1;
        if (least != -1) {
            assert_int_equal(solve_by(by_program, graph, 4, least + 5), least);
            tried++;
        }
        sumcolor_graph_free(graph);
    }
}
#endif

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_class_search_is_exact),
        cmocka_unit_test(elimination_is_exact),
        cmocka_unit_test(trees_are_solved_within_any_number_of_colors),
        cmocka_unit_test(the_gradient_method_is_sound_with_any_number_of_colors_and_mostly_tight),
#ifdef SC_HAVE_CLP
        cmocka_unit_test(branching_on_the_master_is_exact),
        cmocka_unit_test(no_step_of_a_proof_passes_the_optimum),
        cmocka_unit_test(branching_on_the_compact_program_agrees_with_elimination),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
