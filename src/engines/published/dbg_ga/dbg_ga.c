/* DBG-GA (Douiri and Elbernoussi 2011): DBG's stable set is color 1, and a genetic algorithm colors the rest
 * with a falling number of colors k.
 *
 * Taking in the incumbent: when k starts again from the top, the incumbent's colors on the rest of the graph
 * become one individual of the new population. Among other engines it mostly fixes the incumbent's first
 * classes in place of DBG's set, and looks for one color fewer on the rest. */
#include "engines/published/dbg_ga/dbg.h"
#include "engines/published/dbg_ga/operators.h"
#include "engines/published/dbg_ga/settings.h"
#include "engines/shared/hope.h"
#include "graph/subgraph.h"
#include "search/ejection.h"
#include "search/greedy.h"
#include "search/tabucol.h"
#include "worker/engine.h"

static const double KEEPING_CHANCE = 0.8;

typedef struct dbg_ga {
    sc_hope hope;
    const sc_dbg_ga_settings *settings;
    enum { FIXING, BREEDING, REPAIRING, DESCENDING } phase;
    sc_subgraph rest;
    int32_t *whole_color, *scratch;
    int32_t fixed;  /* classes */
    int32_t colors; /* those of the rest */
    int32_t *parents, *children;
    int32_t *parent_conflicts, *child_conflicts;
    int32_t pair[2], cuts[2]; /* its parents, and where they were crossed */
    int32_t next;             /* the child in hand */
    bool bred;                /* false for a generation that is only being evaluated */
    int64_t generations;      /* at this k */
    sc_tabucol repair;
    sc_ejection descent;
    sc_cooling cooling;
} dbg_ga;

static void create(void *state, sc_view *view) {
    dbg_ga *engine = state;
    const sc_problem *problem = view->problem;
    sc_arena *arena = &view->arena;
    const int32_t n = problem->vertices;
    engine->settings = view->settings;
    const int64_t population = engine->settings->population;
    sc_subgraph_init(&engine->rest, arena, n);
    engine->whole_color = SC_NEW(arena, int32_t, n);
    engine->scratch = SC_NEW(arena, int32_t, n);
    engine->parents = SC_NEW(arena, int32_t, population * n);
    engine->children = SC_NEW(arena, int32_t, population * n);
    engine->parent_conflicts = SC_NEW(arena, int32_t, population);
    engine->child_conflicts = SC_NEW(arena, int32_t, population);
    sc_tabucol_init(&engine->repair, arena, problem->kernels, n, problem->color_capacity,
                    sc_random_bits(&view->random));
    sc_ejection_init(&engine->descent, arena, problem->kernels, n, problem->color_capacity,
                     sc_random_bits(&view->random));
    engine->descent.sizes.rules = &problem->graph->rules;
}

static int32_t *individual(const dbg_ga *engine, int32_t *generation, int32_t index) {
    return generation + (size_t)index * engine->rest.matrix.vertices;
}

/* Goes on with the children as they stand, folded into `colors` classes; or starts over if that is too few.
 */
static void set_colors(dbg_ga *engine, sc_view *view, int32_t colors) {
    if (colors < SC_MAX(1, view->snapshot.bounds.colors_lower - engine->fixed)) {
        engine->phase = FIXING;
        return;
    }
    const int32_t genes = (int32_t)engine->settings->population * engine->rest.matrix.vertices;
    sc_fold_classes(engine->children, genes, colors, &view->random);
    sc_charge_each(&view->meter, genes, 2);
    engine->colors = colors;
    engine->next = 0;
    engine->bred = false;
    engine->generations = 0;
    engine->phase = BREEDING;
}

/* DBG's stable set, or else some of the incumbent's first classes. Returns the incumbent's other classes, or
 * 0. */
static int32_t fix_first_classes(dbg_ga *engine, sc_view *view) {
    const sc_problem *problem = view->problem;
    int32_t others = 0;
    engine->fixed = 1;
    if (view->counter > 0 && problem->cooperative && sc_random_chance(&view->random, KEEPING_CHANCE)) {
        const int32_t classes = sc_import_fitting(view, engine->scratch).colors;
        engine->fixed = 1 + sc_random_below(&view->random, SC_MAX(1, classes - 2));
        others = classes - engine->fixed;
        for (int32_t v = 0; v < problem->vertices; v++)
            engine->whole_color[v] = engine->scratch[v] < engine->fixed ? engine->scratch[v] : SC_NONE;
    } else {
        sc_dbg(problem->graph, engine->scratch, engine->whole_color, &view->meter);
    }
    engine->descent.sizes.first_label = engine->fixed;
    sc_subgraph_of_uncolored(&engine->rest, problem->kernels, problem->matrix, engine->whole_color,
                             &view->meter);
    return others;
}

static void initialize_population(dbg_ga *engine, sc_view *view) {
    const int32_t others = fix_first_classes(engine, view), genes = engine->rest.matrix.vertices;
    sc_fill(engine->children, genes, SC_NONE);
    const int32_t first =
        others ? others - 1
               : sc_complete_greedily(&engine->rest.matrix, engine->children, 0, &view->random, &view->meter);
    sc_fill(engine->children, (int32_t)engine->settings->population * genes, INT32_MAX);
    const bool imports = !others && view->counter > 0 && sc_incumbent_is_news(view);
    if (imports)
        sc_import(view, engine->scratch);
    /* What is left of its first class takes the place of a class that there is no color for. */
    for (int32_t v = 0; (others || imports) && v < genes; v++) {
        const int32_t c = engine->scratch[engine->rest.original[v]] - engine->fixed;
        engine->children[v] = c >= 0 ? c : INT32_MAX;
    }
    set_colors(engine, view, SC_MIN(first, sc_color_cap(view) - engine->fixed));
}

/* With two children to a pair, the second takes from each parent what the first did not. */
static void breed(dbg_ga *engine, sc_view *view, int32_t *child) {
    const int32_t genes = engine->rest.matrix.vertices, population = (int32_t)engine->settings->population;
    sc_random *random = &view->random;
    int32_t *pair = engine->pair, *cuts = engine->cuts;
    if (engine->next % engine->settings->children == 0) {
        pair[0] = sc_roulette(engine->parent_conflicts, population, random);
        pair[1] = sc_roulette(engine->parent_conflicts, population, random);
        cuts[0] = sc_random_below(random, genes + 1);
        cuts[1] = sc_random_chance(random, engine->settings->crossover) ? sc_random_below(random, genes + 1)
                                                                        : cuts[0];
    } else {
        sc_swap(&pair[0], &pair[1]);
    }
    sc_two_point_crossover(individual(engine, engine->parents, pair[0]),
                           individual(engine, engine->parents, pair[1]), genes, SC_MIN(cuts[0], cuts[1]),
                           SC_MAX(cuts[0], cuts[1]), child);
    if (sc_random_chance(random, engine->settings->mutation))
        sc_mutate_gene(child, genes, engine->colors, random);
}

static void next_child(dbg_ga *engine, sc_view *view) {
    const int64_t population = engine->settings->population;
    if (engine->fixed + engine->colors > sc_color_cap(view)) {
        set_colors(engine, view, sc_color_cap(view) - engine->fixed);
        return;
    }
    if (engine->next == population) {
        SC_COPY(engine->parents, engine->children, population * engine->rest.matrix.vertices);
        SC_COPY(engine->parent_conflicts, engine->child_conflicts, population);
        engine->next = 0;
        engine->bred = true;
        view->counter++;
        sc_renew_hope(&engine->hope, view, 1, 1);
        if (++engine->generations == engine->settings->patience) {
            engine->phase = FIXING;
            return;
        }
    }
    int32_t *child = individual(engine, engine->children, engine->next);
    if (engine->bred)
        breed(engine, view, child);
    sc_tabucol_start(&engine->repair, &engine->rest.matrix, child, engine->colors,
                     engine->settings->repair_iterations, &view->meter);
    engine->phase = REPAIRING;
}

static void evaluate_child(dbg_ga *engine, sc_view *view) {
    const sc_matrix *rest = &engine->rest.matrix;
    int32_t *child = individual(engine, engine->children, engine->next);
    SC_COPY(child, engine->repair.best_color, rest->vertices);
    engine->child_conflicts[engine->next++] = engine->repair.best_conflicts;
    engine->phase = engine->repair.best_conflicts > 0 ? BREEDING : DESCENDING;
    if (engine->phase == DESCENDING) {
        sc_ejection_start(&engine->descent, rest, child, engine->colors, &view->meter);
        engine->cooling =
            (sc_cooling){1, SC_FROZEN_TEMPERATURE,
                         engine->settings->descent_effort * SC_TICKS_PER_WORK_UNIT * rest->vertices};
    }
}

static bool step(void *state, sc_view *view) {
    dbg_ga *engine = state;
    switch (engine->phase) {
    case FIXING:
        initialize_population(engine, view);
        return engine->phase != FIXING || engine->fixed > 1;
    case BREEDING:
        next_child(engine, view);
        break;
    case REPAIRING:
        if (sc_tabucol_advance(&engine->repair, &view->meter))
            evaluate_child(engine, view);
        break;
    case DESCENDING:
        if (sc_ejection_cool(&engine->descent, &engine->cooling, &view->meter)) {
            sc_subgraph_lift(&engine->rest, engine->descent.best_color, engine->fixed, engine->whole_color);
            const int64_t before = sc_best_known(view).sum;
            sc_renew_hope(&engine->hope, view, before, sc_offer(view, engine->whole_color).sum);
            set_colors(engine, view, engine->colors - 1);
        }
        break;
    }
    return true;
}

const sc_engine sc_dbg_ga_engine = {.name = "dbg-ga",
                                    .counter_name = "generations",
                                    .on_matrix = true,
                                    .unsuited = sc_suits_matrix,
                                    .serves = SC_RISING_COSTS,
                                    .create = create,
                                    .state_size = sizeof(dbg_ga),
                                    .step = step};
