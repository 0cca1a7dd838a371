/* Removes one color after another with the conflict optimizer. For the sum, that finds the colorings of
 * graphs that split into cliques of one size, which annealing misses by a few vertices.
 *
 * Taking in the incumbent: every attempt starts from it without its smallest class, unless an attempt of its
 * own has just left fewer colors. */
#include "search/conflict.h"
#include "worker/engine.h"

/* Moves for each vertex of the core, in the first attempt at a number of colors. */
static const double FIRST_PATIENCE = 200, PATIENCE_GROWTH = 1.5;

typedef struct conflict {
    sc_peeling peeling;
    sc_conflict search;
    enum { PEELING, STARTING, SEARCHING } phase;
    int32_t *color; /* with the fewest colors in hand, classes sorted */
    int32_t colors;
    double patience;
    int64_t give_up_at; /* in moves */
} conflict;

static void create(void *state, sc_view *view) {
    conflict *engine = state;
    const sc_problem *problem = view->problem;
    sc_peeling_init(&engine->peeling, &view->arena, problem->graph);
    sc_conflict_init(&engine->search, &view->arena, &engine->peeling, problem->color_capacity,
                     sc_random_bits(&view->random));
    engine->color = SC_NEW(&view->arena, int32_t, problem->vertices);
    engine->colors = INT32_MAX;
}

static void allow_more_moves(conflict *engine) {
    const double core = engine->peeling.graph->vertices - engine->search.core_start;
    engine->give_up_at = engine->search.moves + (int64_t)fmin(engine->patience * core, 1e18);
}

static void start_attempt(conflict *engine, sc_view *view) {
    if (view->standing.best.colors <= engine->colors || engine->colors <= view->standing.bounds.colors_lower)
        engine->colors = sc_import_fitting(view, engine->color).colors;
    const int32_t wanted = SC_MAX(engine->colors - 1, 1);
    engine->patience = wanted == engine->search.colors ? engine->patience * PATIENCE_GROWTH : FIRST_PATIENCE;
    sc_conflict_start(&engine->search, engine->color, wanted, &view->meter);
    allow_more_moves(engine);
    engine->phase = SEARCHING;
    view->counter++;
}

static void advance_attempt(conflict *engine, sc_view *view) {
    sc_conflict *search = &engine->search;
    const int32_t fewest_waiting = search->fewest_waiting;
    if (sc_conflict_advance(search, &view->meter)) {
        sc_conflict_complete(search, engine->color, view->sorter.rank, &view->meter);
        /* A count of colors is its own doing, but a sum is mostly that of the coloring it took in. */
        sc_count_as_aided(view, sc_minimizes_sum(view->problem->objective));
        engine->colors = sc_offer(view, engine->color).colors;
        SC_COPY(engine->color, view->sorted, view->problem->vertices);
        engine->phase = STARTING;
    } else if (search->fewest_waiting < fewest_waiting) {
        allow_more_moves(engine);
    } else if (search->moves > engine->give_up_at || view->standing.best.colors <= search->colors) {
        engine->phase = STARTING;
    }
}

static bool step(void *state, sc_view *view) {
    conflict *engine = state;
    if (engine->phase == PEELING)
        engine->phase = sc_peeling_advance(&engine->peeling, &view->meter) ? STARTING : PEELING;
    else if (engine->phase == STARTING)
        start_attempt(engine, view);
    else
        advance_attempt(engine, view);
    return view->problem->graph->rules.level < SC_WEIGHTS || sc_wants_fewer_colors(view);
}

const sc_engine sc_conflict_engine = {.name = "conflict",
                                      .counter_name = "attempts",
                                      .made_for_colors = true,
                                      .rules = {.most = SC_WEIGHTS},
                                      .create = create,
                                      .state_size = sizeof(conflict),
                                      .step = step};
