/* The conflict optimizer under lists and a capacity, for the objective colors.
 *
 * Taking in the incumbent: every attempt starts from it without its last class. */
#include <math.h>

#include "search/placing.h"
#include "worker/engine.h"

/* Moves for each vertex, in the first attempt at a number of colors. */
static const double FIRST_PATIENCE = 200, PATIENCE_GROWTH = 1.5;

typedef struct conflict_rules {
    sc_placing search;
    bool searching;
    double patience;
    int64_t give_up_at; /* in moves */
} conflict_rules;

static void create(void *state, sc_view *view) {
    conflict_rules *engine = state;
    sc_placing_init(&engine->search, &view->arena, view->problem->graph, sc_random_bits(&view->random));
}

static int32_t colors_wanted(const sc_view *view) {
    const sc_score best = sc_best_known(view);
    return SC_MIN(best.breach ? INT32_MAX : best.colors - 1, view->problem->graph->rules.horizon);
}

static bool step(void *state, sc_view *view) {
    conflict_rules *engine = state;
    sc_placing *search = &engine->search;
    if (!engine->searching) {
        const int32_t wanted = colors_wanted(view);
        engine->patience = wanted == search->colors ? engine->patience * PATIENCE_GROWTH : FIRST_PATIENCE;
        engine->give_up_at = search->moves + (int64_t)fmin(engine->patience * view->problem->vertices, 1e18);
        const bool guided = sc_import(view, view->sorted).breach == 0;
        sc_count_as_aided(view, false);
        view->counter++;
        engine->searching = true;
        return sc_placing_start(search, view->problem->placing_order, guided ? view->sorted : NULL, wanted,
                                &view->meter);
    }
    const bool found = sc_placing_advance(search, &view->meter);
    if (found)
        sc_offer(view, search->color);
    engine->searching = !found && search->moves < engine->give_up_at && search->colors <= colors_wanted(view);
    return true;
}

static const char *unfit(const sc_problem *problem) {
    if (problem->graph->rules.home)
        return "it cannot repair";
    return sc_minimizes_sum(problem->objective) ? "it serves the colors objective only" : NULL;
}

const sc_engine sc_conflict_rules_engine = {.name = "conflict-rules",
                                            .counter_name = "attempts",
                                            .made_for_colors = true,
                                            .selective = true,
                                            .follows = "conflict",
                                            .rules = {SC_ALL_RULES, SC_ALL_RULES},
                                            .unfit = unfit,
                                            .create = create,
                                            .state_size = sizeof(conflict_rules),
                                            .step = step};
