/* Each loop's running totals against recomputed ones, and every instruction set against the portable one. */
#include "support/support.h"

#include "engines/jobs/melt.h"
#include "engines/published/pmm_ea/model.h"
#include "engines/ramp/climb.h"
#include "search/class_table.h"
#include "search/ejection.h"
#include "search/extraction.h"
#include "search/greedy.h"
#include "search/tabucol.h"

typedef struct fixture {
    const sc_kernels *kernels;
    sumcolor_graph *graph;
    sc_matrix matrix;
    sc_arena arena;
    sc_meter meter;
    int32_t *color, classes, vertices;
} fixture;

/* Runs a loop, checks it, and returns a digest of where it ended. */
typedef uint64_t exercise(fixture *f);

static uint64_t digest(const int32_t *values, int32_t count) {
    uint64_t hash = 0;
    for (int32_t i = 0; i < count; i++)
        hash = sc_mix(hash + (uint64_t)values[i] + 2);
    return hash;
}

static void on_every_instruction_set(exercise *run) {
    /* Row lengths of one block, two, several, and more than 64 words. */
    static const double SHAPES[][2] = {{9, 0.4},   {130, 0.9},   {512, 0.5},
                                       {700, 0.1}, {1100, 0.03}, {4200, 0.004}};
    for (size_t shape = 0; shape < SC_LENGTH(SHAPES); shape++) {
        uint64_t portable = 0;
        for (int choice = SC_KERNELS_PORTABLE; choice < SC_KERNEL_CHOICES; choice++) {
            fixture f = {.kernels = sc_kernels_get((sc_kernel_choice)choice), .meter = sc_meter_unlimited()};
            if (!f.kernels)
                continue;
            f.graph = generated("gnp", SHAPES[shape][0], SHAPES[shape][1], shape);
            f.vertices = f.graph->vertices;
            f.matrix = matrix_of(f.graph, &f.arena);
            f.color = random_coloring(&f.matrix, &f.arena, 1, &f.classes);
            const uint64_t outcome = run(&f) + (uint64_t)f.meter.ticks;
            portable = choice == SC_KERNELS_PORTABLE ? outcome : portable;
            assert_int_equal(outcome, portable);
            sc_arena_free(&f.arena);
            sumcolor_graph_free(f.graph);
        }
    }
}

static void assert_table_true(const sc_class_table *table, const sumcolor_graph *graph, int32_t classes) {
    for (int32_t v = 0; v < graph->vertices; v++)
        for (int32_t c = 0; c < classes; c++) {
            int32_t count = 0;
            for (int64_t i = graph->start[v]; i < graph->start[v + 1]; i++)
                count += table->color[graph->adjacent[i]] == c;
            assert_int_equal(sc_class_count(table, c, v), count);
            assert_int_equal(sc_has(sc_class_members(table, c), v), table->color[v] == c);
            assert_int_equal(sc_has(sc_class_near(table, c), v), count <= 1 && table->color[v] != c);
        }
}

static uint64_t run_ejection(fixture *f) {
    sc_ejection search;
    sc_ejection_init(&search, &f->arena, f->kernels, f->vertices, f->classes + 2, 7);
    sc_ejection_start(&search, &f->matrix, f->color, f->classes + 2, &f->meter);
    assert_true(sc_ejection_cool(&search, &(sc_cooling){f->classes, 0.5, 1000000}, &f->meter));
    assert_true(search.accepted > 0 && search.used.count <= f->classes + 2);
    assert_int_equal(
        count_conflicts(f->graph, search.table.color) + count_conflicts(f->graph, search.best_color), 0);
    assert_int_equal(search.sum, sorted_sum(search.table.color, f->vertices));
    assert_int_equal(search.best_sum, sorted_sum(search.best_color, f->vertices));
    assert_table_true(&search.table, f->graph, f->classes);
    return digest(search.table.color, f->vertices);
}

static uint64_t run_ramp(fixture *f) {
    sc_ramp ramp;
    sc_ramp_init(&ramp, &f->arena, f->kernels, f->vertices, f->classes, 7);
    sc_ramp_start(&ramp, &f->matrix, (sc_ramp_plan){0.5, 1, f->classes}, 1000000, &f->meter);
    assert_true(sc_ramp_advance(&ramp, &f->meter));
    assert_table_true(&ramp.state.table, f->graph, f->classes);
    for (int32_t v = 0; v < f->vertices; v++)
        assert_int_equal(sc_has(ramp.state.uncolored, v), ramp.state.table.color[v] == SC_NONE);
    sc_ramp_complete(&ramp, f->color, &f->meter);
    assert_int_equal(count_conflicts(f->graph, f->color), 0);
    return digest(f->color, f->vertices);
}

static uint64_t run_ramp_population(fixture *f) {
    sc_climb population;
    sc_climb_init(&population, &f->arena, f->kernels, f->vertices, f->classes, 3, 7);
    sc_climb_start(&population, &f->matrix, (sc_ramp_plan){0.5, 1, f->classes}, INT64_MAX, 1, &f->meter);
    assert_int_equal(population.members.count, 3);
    population.ticks_left = 0; /* as when the deadline comes early */
    assert_true(sc_climb_advance(&population, &f->meter));
    assert_table_true(&population.ramp.state.table, f->graph, f->classes);
    sc_ramp_complete(&population.ramp, f->color, &f->meter);
    assert_int_equal(count_conflicts(f->graph, f->color), 0);
    return digest(f->color, f->vertices);
}

static uint64_t run_tabucol(fixture *f) {
    const int32_t colors = SC_MAX(2, f->classes * 2 / 3);
    sc_tabucol search;
    sc_tabucol_init(&search, &f->arena, f->kernels, f->vertices, colors, 7);
    sc_fold_classes(f->color, f->vertices, colors, &(sc_random){3});
    /* The small graphs run past the point where the 16-bit clock is rewound. */
    sc_tabucol_start(&search, &f->matrix, f->color, colors, f->vertices < 200 ? 17000 : 500, &f->meter);
    assert_true(sc_tabucol_advance(&search, &f->meter));
    assert_int_equal(search.conflicts, count_conflicts(f->graph, search.color));
    assert_int_equal(search.best_conflicts, count_conflicts(f->graph, search.best_color));
    assert_true(search.best_conflicts <= count_conflicts(f->graph, f->color));
    return digest(search.color, f->vertices);
}

static uint64_t extract_with(fixture *f, double edge_weight) {
    sc_extraction extraction;
    const sc_extraction_settings settings = {
        600, 10, 1000, true, 5, 0.7, edge_weight, edge_weight * 5, 2, 10, 0.5, true, edge_weight, 0};
    sc_extraction_init(&extraction, &f->arena, f->kernels, &f->matrix, settings, 7);
    sc_extraction_start(&extraction, 3000000);
    assert_true(sc_extraction_advance(&extraction, &f->meter));
    for (int32_t v = 0; v < f->vertices; v++)
        assert_in_range(extraction.color[v], 0, extraction.classes - 1);
    assert_int_equal(count_conflicts(f->graph, extraction.color), 0);
    return digest(extraction.color, f->vertices);
}

/* Covers ATS, the exact search, subgraphs, and both ways of packing. */
static uint64_t run_extraction(fixture *f) {
    const uint64_t by_ats = extract_with(f, 0);
    return by_ats + extract_with(f, 0.1);
}

static uint64_t run_merge(fixture *f) {
    sc_merge_table table;
    int32_t *order = SC_NEW(&f->arena, int32_t, f->vertices);
    sc_merge_table_init(&table, &f->arena, &f->matrix, f->graph->max_degree);
    sc_random_permutation(&(sc_random){5}, order, f->vertices);
    f->kernels->merge_rows(&table, order);
    assert_true(sc_first_fit(f->graph, order, f->color));
    assert_memory_equal(table.color, f->color, (size_t)f->vertices * sizeof *order);
    return (uint64_t)(table.zero_count + table.constraint_checks);
}

TEST(ejection_agrees) {
    on_every_instruction_set(run_ejection);
}
TEST(ramp_agrees) {
    on_every_instruction_set(run_ramp);
    on_every_instruction_set(run_ramp_population);
}
TEST(tabucol_agrees) {
    on_every_instruction_set(run_tabucol);
}
TEST(extraction_agrees) {
    on_every_instruction_set(run_extraction);
}
TEST(merging_agrees) {
    on_every_instruction_set(run_merge);
}

TEST(shortlist_swaps_agree_and_keep_count_of_the_edges) {
    sumcolor_graph *graph = generated("gnp", 1100, 0.5, 1);
    sc_arena arena = {0};
    const sc_matrix matrix = matrix_of(graph, &arena);
    int32_t set[SC_SHORTLIST_MAX_SIZE] = {0};
    uint64_t portable = 0;
    for (int choice = SC_KERNELS_PORTABLE; choice < SC_KERNEL_CHOICES; choice++) {
        const sc_kernels *kernels = sc_kernels_get((sc_kernel_choice)choice);
        if (!kernels)
            continue;
        sc_ats ats;
        sc_meter meter = sc_meter_unlimited();
        sc_ats_init(&ats, &arena, kernels, graph->vertices, 7);
        sc_ats_restart(&ats, &matrix, &meter);
        while (ats.size < 17)
            kernels->ats_grow(&ats);
        for (int32_t round = 0; round < 20; round++) {
            assert_true(kernels->shortlist_swaps(&ats, 10000) > 0);
            assert_int_equal(sc_list(ats.members, matrix.words, set), 17);
            int32_t ends = 0;
            for (int32_t i = 0; i < 17 * 17; i++)
                ends += sc_has(sc_row(&matrix, set[i / 17]), set[i % 17]);
            assert_int_equal(2 * ats.edges, ends);
        }
        portable = choice == SC_KERNELS_PORTABLE ? digest(set, 17) : portable;
        assert_int_equal(digest(set, 17), portable);
    }
    sc_arena_free(&arena);
    sumcolor_graph_free(graph);
}

TEST(a_hub_does_not_overflow_its_counters) {
    enum { LEAVES = 1030 };
    int32_t ends[2 * LEAVES] = {0}, color[LEAVES + 1] = {1};
    for (int32_t leaf = 1; leaf <= LEAVES; leaf++)
        ends[2 * leaf - 1] = leaf;
    sumcolor_graph *star = NULL;
    assert_int_equal(sumcolor_graph_from_edges(LEAVES + 1, LEAVES, ends, &star, NULL), SUMCOLOR_OK);
    sc_arena arena = {0};
    const sc_matrix matrix = matrix_of(star, &arena);
    sc_class_table table;
    sc_class_table_init(&table, &arena, LEAVES + 1, 2);
    sc_class_table_load(&table, sc_kernels_get(SC_KERNELS_AUTO), &matrix, color);
    assert_int_equal(sc_class_count(&table, 0, 0), LEAVES);
    assert_table_true(&table, star, 2);
    sc_arena_free(&arena);
    sumcolor_graph_free(star);
}

/* Jobs with a capacity and precedences, which start one after another by their classes. */
static uint64_t exercise_melt(fixture *f) {
    const int32_t n = f->vertices, before[] = {0, SUMCOLOR_BEFORE, 1, 1, SUMCOLOR_BEFORE, 2};
    int32_t *durations = SC_NEW(&f->arena, int32_t, n);
    for (int32_t v = 0; v < n; v++) {
        durations[v] = 1 + v * 7 % 20;
        f->color[v] *= 20;
    }
    f->graph->rules = (sc_rules){.times.durations = durations,
                                 .capacity = n % 2 ? 0 : n / 8,
                                 .relations = sc_make_relations(&f->arena, n, 2, before)};
    assert_int_equal(sc_settle_rules(&f->graph->rules, f->graph, NULL), SUMCOLOR_OK);
    sc_jobs jobs;
    sc_melt melt;
    sc_jobs_init(&jobs, &f->arena, f->graph);
    sc_jobs_compile(&jobs);
    sc_melt_init(&melt, &f->arena, &jobs, 1);
    assert_true(sc_melt_start(&melt, &(sc_job_goal){SC_NO_DEADLINE, true, 1}, f->color, &f->meter));
    for (int32_t i = 0; i < 40; i++)
        sc_melt_advance(&melt, f->kernels, 1, 1, &f->meter);
    for (int32_t v = 0; v < n; v++) {
        f->color[v] = melt.state.grid[v].cell;
        for (int32_t i = 0; i < durations[v]; i++)
            melt.state.load[f->color[v] + i] -= melt.state.size[v];
    }
    for (int32_t cell = 0; cell < melt.cell_capacity; cell++)
        assert_true(fabsf(melt.state.load[cell]) < 0.01F && melt.state.change[cell] == 0);
    return digest(f->color, n);
}

TEST(melting_agrees) {
    on_every_instruction_set(exercise_melt);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(ejection_agrees),
                                       cmocka_unit_test(ramp_agrees),
                                       cmocka_unit_test(tabucol_agrees),
                                       cmocka_unit_test(extraction_agrees),
                                       cmocka_unit_test(merging_agrees),
                                       cmocka_unit_test(melting_agrees),
                                       cmocka_unit_test(shortlist_swaps_agree_and_keep_count_of_the_edges),
                                       cmocka_unit_test(a_hub_does_not_overflow_its_counters)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
