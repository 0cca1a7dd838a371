/* The strength search: for each color count k, finds a k-coloring and lowers its sum within k colors.
 *
 * A sweep goes down from the incumbent's count until TabuCol fails or the clique bound is reached, and then
 * up to the cap. Each sweep works harder than the last.
 *
 * Taking in the incumbent: it is the starting point of both halves of every sweep. */
#include <math.h>

#include "bounds/motif.h"
#include "engines/engine.h"
#include "search/ejection.h"
#include "search/greedy.h"
#include "search/tabucol.h"

typedef struct strength {
    enum { STARTING, COLORING, MINIMIZING } phase;
    bool rising;
    int32_t colors; /* k */

    double effort; /* work units for each vertex at each k */
    int32_t *color;
    sc_tabucol tabucol;
    sc_ejection ejection;
    sc_cooling cooling;
} strength;

static void create(void *state, sc_worker *worker) {
    strength *engine = state;
    const sc_problem *problem = worker->problem;
    engine->effort = (double)problem->settings->strength.effort;
    engine->color = SC_NEW(&worker->arena, int32_t, problem->vertices);
    sc_tabucol_init(&engine->tabucol, &worker->arena, problem->kernels, problem->vertices,
                    problem->most_colors, sc_random_bits(&worker->random));
    sc_ejection_init(&engine->ejection, &worker->arena, problem->kernels, problem->vertices,
                     problem->most_colors, sc_random_bits(&worker->random));
}

/* True if UBs, or the cheapest motif with that many classes, shows that `colors` cannot match the incumbent.
 */
static bool pruned(const sc_worker *worker, int32_t colors) {
    const sc_outlook *outlook = &worker->outlook;
    return colors > sc_color_cap(worker) || colors < outlook->bounds.colors_lower ||
           sc_cheapest_motif(worker->problem->vertices, colors, outlook->bounds.alpha_upper) >
               outlook->best.sum;
}

static int64_t work_per_count(const strength *engine, const sc_worker *worker) {
    const double most = (double)worker->ticks_left / (4 * SC_TICKS_PER_WORK_UNIT);
    return 1 + (int64_t)fmin(engine->effort * worker->problem->vertices, most);
}

static void end_sweep(strength *engine, const sc_worker *worker) {
    engine->effort = fmin(engine->effort * worker->problem->settings->strength.growth, 1e12);
    engine->phase = STARTING;
}

static void minimize(strength *engine, sc_worker *worker) {
    sc_ejection_start(&engine->ejection, worker->problem->matrix, engine->color, engine->colors,
                      &worker->meter);
    engine->cooling = (sc_cooling){1 + engine->colors / 16.0, SC_FROZEN_TEMPERATURE,
                                   work_per_count(engine, worker) * SC_TICKS_PER_WORK_UNIT};
    if (worker->problem->objective == SC_OBJECTIVE_COLORS)
        engine->cooling.ticks_left = 0;

    engine->phase = MINIMIZING;
    worker->counter++;
}

static void rise(strength *engine, sc_worker *worker, int32_t colors) {
    engine->rising = true;
    engine->colors = SC_MAX(colors, sc_import(worker, engine->color).colors);
    if (worker->problem->objective == SC_OBJECTIVE_COLORS || pruned(worker, engine->colors))
        end_sweep(engine, worker);
    else
        minimize(engine, worker);
}

/* Tries for one color fewer than the sorted coloring in hand has. */
static void fall(strength *engine, sc_worker *worker, int32_t colors_in_hand) {
    engine->rising = false;
    engine->colors = SC_MIN(colors_in_hand - 1, sc_color_cap(worker));
    if (engine->colors < SC_MAX(1, worker->outlook.bounds.colors_lower)) {
        rise(engine, worker, 0);
        return;
    }
    sc_fold_classes(engine->color, worker->problem->vertices, engine->colors, &worker->random);
    sc_tabucol_start(&engine->tabucol, worker->problem->matrix, engine->color, engine->colors,
                     work_per_count(engine, worker), &worker->meter);
    engine->phase = COLORING;
}

static void advance_minimizing(strength *engine, sc_worker *worker) {
    const bool overtaken = engine->colors > sc_color_cap(worker);
    const bool done = overtaken || sc_ejection_cool(&engine->ejection, &engine->cooling, &worker->meter);

    if (!done)
        return;
    const sc_score score = sc_offer(worker, engine->ejection.best_color);
    SC_COPY(engine->color, worker->sorted, worker->problem->vertices);
    if (!engine->rising)
        fall(engine, worker, score.colors);
    else if (engine->ejection.most_used == engine->colors)
        rise(engine, worker, engine->colors + 1);
    else
        end_sweep(engine, worker); /* a higher limit would give the same search */
}

static bool step(void *state, sc_worker *worker) {
    strength *engine = state;
    if (engine->phase == STARTING) {
        fall(engine, worker, sc_import(worker, engine->color).colors);
    } else if (engine->phase == MINIMIZING) {
        advance_minimizing(engine, worker);
    } else if (engine->colors > sc_color_cap(worker)) {
        engine->phase = STARTING;
    } else if (sc_tabucol_advance(&engine->tabucol, &worker->meter)) {
        SC_COPY(engine->color, engine->tabucol.color, worker->problem->vertices);
        if (engine->tabucol.conflicts == 0)
            minimize(engine, worker);
        else
            rise(engine, worker, 0);
    }
    return true;
}

const sc_engine sc_strength_engine = {.name = "strength",
                                      .counter_name = "color_counts",
                                      .on_matrix = true,
                                      .create = create,
                                      .state_size = sizeof(strength),
                                      .step = step};
