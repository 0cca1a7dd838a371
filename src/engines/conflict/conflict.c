/* Removes one color after another with the conflict optimizer. For the sum, that finds the colorings of
 * graphs that split into cliques of one size, which annealing misses by a few vertices.
 *
 * Taking in the incumbent: every attempt starts from it without its last class, unless an attempt of its
 * own has just left fewer colors. */
#include <math.h>

#include "graph/peeling.h"
#include "search/conflict.h"
#include "worker/engine.h"

/* Moves for each vertex of the core, in the first attempt at a number of colors. */
static const double FIRST_PATIENCE = 200, PATIENCE_GROWTH = 1.5;

typedef struct conflict {
    sc_peeling peeling;
    sc_conflict search;
    enum { PEELING, STARTING, SEARCHING } phase;
    int32_t *order; /* the peeling's, backwards */
    int32_t *color; /* with the fewest colors in hand, classes sorted */
    int32_t colors, core;
    double patience;
    int64_t give_up_at; /* in moves */
} conflict;

static void create(void *state, sc_view *view) {
    conflict *engine = state;
    const sc_problem *problem = view->problem;
    /* Then a vertex with fewer neighbours than there are colors always finds one. */
    const bool peels = sc_only_edges_bind(&problem->graph->rules);
    if (peels)
        sc_peeling_init(&engine->peeling, &view->arena, problem->graph);
    sc_conflict_init(&engine->search, &view->arena, problem->graph,
                     peels ? problem->color_capacity : problem->graph->rules.horizon,
                     sc_random_bits(&view->random));
    engine->order = SC_NEW(&view->arena, int32_t, peels ? problem->vertices : 0);
    engine->color = SC_NEW(&view->arena, int32_t, problem->vertices);
    engine->colors = INT32_MAX;
    engine->phase = peels ? PEELING : STARTING;
}

static void allow_more_moves(conflict *engine) {
    const int32_t n = engine->search.graph->vertices;
    engine->give_up_at = engine->search.moves + n + (int64_t)fmin(engine->patience * engine->core, 1e18);
}

static sc_conflict_task task_on_core(conflict *engine, sc_view *view) {
    if (view->snapshot.best.colors <= engine->colors || engine->colors <= view->snapshot.bounds.colors_lower)
        engine->colors = sc_import_fitting(view, engine->color).colors;
    const int32_t colors = SC_MAX(engine->colors - 1, 1);
    return (sc_conflict_task){colors, engine->order, sc_core_start(&engine->peeling, colors), engine->color,
                              .wanted_is_free = colors > 1};
}

static sc_conflict_task task_under_rules(conflict *engine, sc_view *view) {
    const sc_score best = sc_best_known(view);
    const bool guided = sc_import(view, engine->color).breach == 0;
    return (sc_conflict_task){
        .colors = SC_MIN(best.breach ? INT32_MAX : best.colors - 1, engine->search.color_capacity),
        .order = view->problem->placing_order,
        .wanted = guided ? engine->color : view->problem->graph->rules.home};
}

/* Returns false if some vertex rules out so few colors. */
static bool start_attempt(conflict *engine, sc_view *view) {
    const sc_conflict_task task = sc_only_edges_bind(&view->problem->graph->rules)
                                      ? task_on_core(engine, view)
                                      : task_under_rules(engine, view);
    engine->patience =
        task.colors == engine->search.colors ? engine->patience * PATIENCE_GROWTH : FIRST_PATIENCE;
    engine->core = view->problem->vertices - task.deferred;
    engine->phase = SEARCHING;
    view->counter++;
    allow_more_moves(engine);
    return sc_conflict_start(&engine->search, task, &view->meter);
}

static void advance_attempt(conflict *engine, sc_view *view) {
    sc_conflict *search = &engine->search;
    const int32_t fewest_waiting = search->fewest_waiting;
    const sc_score best = sc_best_known(view);
    if (sc_conflict_advance(search, &view->meter)) {
        /* A count of colors is its own doing, but a sum is mostly that of the coloring it took in. */
        if (sc_minimizes_colors(view->problem->objective))
            sc_start_afresh(view);
        engine->colors = sc_offer(view, sc_conflict_store(search, engine->color)).colors;
        SC_COPY(engine->color, view->sorted, view->problem->vertices);
        engine->phase = STARTING;
    } else if (search->fewest_waiting < fewest_waiting) {
        allow_more_moves(engine);
    } else if (search->moves > engine->give_up_at ||
               (best.colors <= search->colors &&
                (best.breach == 0 || sc_only_edges_bind(&view->problem->graph->rules)))) {
        engine->phase = STARTING;
    }
}

static bool step(void *state, sc_view *view) {
    conflict *engine = state;
    const int32_t n = view->problem->vertices;
    /* Fewer colors are not worth a move. */
    if (view->problem->graph->rules.home && sc_best_known(view).breach == 0)
        return false;
    if (engine->phase == PEELING && sc_peeling_advance(&engine->peeling, &view->meter)) {
        for (int32_t i = 0; i < n; i++)
            engine->order[i] = engine->peeling.order[n - 1 - i];
        engine->phase = STARTING;
    } else if (engine->phase == STARTING) {
        return start_attempt(engine, view);
    } else if (engine->phase == SEARCHING) {
        advance_attempt(engine, view);
    }
    return sc_sizes_decide(&view->problem->graph->rules) || sc_wants_fewer_colors(view);
}

const sc_engine sc_conflict_engine = {.name = "conflict",
                                      .counter_name = "attempts",
                                      .only_mends = true,
                                      .serves = SC_CLASS_TERMS & ~SC_CALENDAR_TERMS,
                                      .create = create,
                                      .state_size = sizeof(conflict),
                                      .step = step};
