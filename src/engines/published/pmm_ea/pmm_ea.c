/* PMM-EA (Juhos, Tóth, Tezuka, Tann and van Hemert): evolves orders in which to merge the rows of the merge
 * table. Parents are drawn by tournament, and a child replaces the loser of another unless it is less fit.
 *
 * Taking in the incumbent: its classes, listed in order, become one child, at most once in each generation of
 * the second half of a population's life. Among other engines it does so from the first. */
#include "engines/published/pmm_ea/model.h"
#include "engines/published/pmm_ea/settings.h"
#include "worker/engine.h"

typedef struct pmm_ea {
    const sc_pmm_ea_settings *settings;
    sc_merge_table table;
    int32_t *permutations;
    sc_pmm_fitness *fitness;
    int64_t births; /* since this population was founded */
    int32_t *child, *class_start, *class_order;
} pmm_ea;

static void create(void *state, sc_view *view) {
    pmm_ea *engine = state;
    const sc_problem *problem = view->problem;
    sc_arena *arena = &view->arena;
    engine->settings = view->settings;
    sc_merge_table_init(&engine->table, arena, problem->matrix, problem->graph->max_degree);
    engine->permutations = SC_NEW(arena, int32_t, engine->settings->population * problem->vertices);
    engine->fitness = SC_NEW(arena, sc_pmm_fitness, engine->settings->population);
    engine->child = SC_NEW(arena, int32_t, problem->vertices);
    engine->class_start = SC_NEW(arena, int32_t, problem->vertices + 1);
    engine->class_order = SC_NEW(arena, int32_t, problem->vertices);
}

static int32_t *member(const pmm_ea *engine, int32_t index) {
    return engine->permutations + (size_t)index * engine->table.matrix->vertices;
}

static bool fitter(const sc_view *view, sc_pmm_fitness a, sc_pmm_fitness b) {
    const sc_pmm_ea_settings *settings = view->settings;
    return sc_pmm_fitter(view->problem->objective,
                         view->snapshot.bounds.colors_lower - (int32_t)settings->fitness_offset, a, b);
}

static int32_t tournament(const pmm_ea *engine, sc_view *view, bool winner) {
    const int32_t a = sc_random_below(&view->random, (int32_t)engine->settings->population);
    const int32_t b = sc_random_below(&view->random, (int32_t)engine->settings->population);
    return fitter(view, engine->fitness[a], engine->fitness[b]) == winner ? a : b;
}

static sc_pmm_fitness decode_child(pmm_ea *engine, sc_view *view) {
    const sc_problem *problem = view->problem;
    problem->kernels->merge_rows(&engine->table, engine->child);
    view->counter += engine->table.constraint_checks;
    sc_charge(&view->meter, 100 + engine->table.constraint_checks * 2 / 3 +
                                (int64_t)problem->vertices * (12 + problem->matrix->words / 8));
    return (sc_pmm_fitness){sc_offer(view, engine->table.color), engine->table.zero_count};
}

static void put_largest_first(pmm_ea *engine, sc_view *view) {
    const sc_merge_table *table = &engine->table;
    int32_t *size = engine->class_start, *order = engine->class_order;
    SC_ZERO(size, table->rows);
    for (int32_t v = 0; v < table->matrix->vertices; v++)
        size[table->color[v]]++;
    for (int32_t i = 1; i < table->rows; i++)
        for (int32_t at = i; at > 0 && size[order[at - 1]] < size[order[at]]; at--)
            sc_swap(&order[at - 1], &order[at]);
    sc_charge(&view->meter, (int64_t)table->rows * table->rows / 2);
}

/* Lists the rows of the merged table one after another, in random order. That never decodes to more rows.
 * For the sum the largest come first, and so it never decodes to a greater sum either. */
static void regroup_child(pmm_ea *engine, sc_view *view) {
    const sc_merge_table *table = &engine->table;
    const int32_t words = table->matrix->words;
    sc_random_permutation(&view->random, engine->class_order, table->rows);
    if (sc_minimizes_sum(view->problem->objective))
        put_largest_first(engine, view);
    for (int32_t i = 0, listed = 0; i < table->rows; i++)
        listed +=
            sc_list(table->ones + (size_t)engine->class_order[i] * words, words, engine->child + listed);
    sc_charge(&view->meter, 2 * (int64_t)table->matrix->vertices + (int64_t)table->rows * words);
}

static void breed(pmm_ea *engine, sc_view *view) {
    const int32_t n = view->problem->vertices;
    sc_random *random = &view->random;
    const int32_t *first = member(engine, tournament(engine, view, true));
    const int32_t *second = member(engine, tournament(engine, view, true));
    const int32_t head =
        sc_random_chance(random, engine->settings->crossover) ? 1 + sc_random_below(random, n) : 0;
    sc_order_crossover(first, second, n, head, engine->child);
    if (sc_random_chance(random, engine->settings->mutation))
        sc_swap_mutation(engine->child, n, random);
    if (sc_random_chance(random, engine->settings->regroup)) {
        decode_child(engine, view);
        regroup_child(engine, view);
    }
}

static bool step(void *state, sc_view *view) {
    pmm_ea *engine = state;
    const int32_t n = view->problem->vertices;
    const int64_t population = engine->settings->population, generation = engine->births / population;
    if (generation == 0) {
        sc_random_permutation(&view->random, engine->child, n);
    } else if (engine->births % population == 0 &&
               (view->problem->cooperative || 2 * generation > engine->settings->generations) &&
               sc_incumbent_is_news(view)) {
        const int32_t classes = sc_import(view, engine->table.color).colors;
        sc_list_classes(engine->table.color, n, classes, engine->class_start, engine->child);
    } else {
        breed(engine, view);
    }
    const sc_pmm_fitness fitness = decode_child(engine, view);
    const int32_t place = generation == 0 ? (int32_t)engine->births : tournament(engine, view, false);
    if (generation == 0 || !fitter(view, engine->fitness[place], fitness)) {
        SC_COPY(member(engine, place), engine->child, n);
        engine->fitness[place] = fitness;
    }
    engine->births = (engine->births + 1) % (population * (engine->settings->generations + 1));
    return true;
}

const sc_engine sc_pmm_ea_engine = {.name = "pmm-ea",
                                    .counter_name = "constraint_checks",
                                    .on_matrix = true,
                                    .unsuited = sc_suits_matrix,
                                    .serves = SC_RISING_COSTS,
                                    .create = create,
                                    .state_size = sizeof(pmm_ea),
                                    .step = step};
