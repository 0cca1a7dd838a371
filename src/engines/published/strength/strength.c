/* The strength search: for each color count k, finds a k-coloring and lowers its sum within k colors.
 *
 * A sweep goes down from the incumbent's count until TabuCol fails or the clique bound is reached, and then
 * up to the cap. Each sweep works harder than the last.
 *
 * Taking in the incumbent: it is the starting point of both halves of every sweep. */
#include <math.h>

#include "engines/published/strength/settings.h"
#include "model/motif.h"
#include "search/ejection.h"
#include "search/greedy.h"
#include "search/tabucol.h"
#include "worker/engine.h"

/* Annealing within k colors starts at 1 + k over this. No count gets more than a quarter of the time left. */
static const double COLORS_PER_DEGREE = 16;
enum { LEAST_COUNTS_LEFT = 4 };

typedef struct strength {
    const sc_strength_settings *settings;
    enum { STARTING, COLORING, MINIMIZING } phase;
    bool rising;
    int32_t colors; /* k */

    double effort; /* work units for each vertex at each k */
    int32_t *color;
    sc_tabucol tabucol;
    sc_ejection ejection;
    sc_cooling cooling;
} strength;

static void create(void *state, sc_view *view) {
    strength *engine = state;
    const sc_problem *problem = view->problem;
    engine->settings = view->settings;
    engine->effort = (double)engine->settings->effort;
    engine->color = SC_NEW(&view->arena, int32_t, problem->vertices);
    sc_tabucol_init(&engine->tabucol, &view->arena, problem->kernels, problem->vertices,
                    problem->color_capacity, sc_random_bits(&view->random));
    sc_ejection_init(&engine->ejection, &view->arena, problem->kernels, problem->vertices,
                     problem->color_capacity, sc_random_bits(&view->random));
    engine->ejection.sizes.rules = &problem->graph->rules;
}

/* True if UBs, or the cheapest motif with that many classes, shows that `colors` cannot match the incumbent.
 */
static bool pruned(const sc_view *view, int32_t colors) {
    const sc_snapshot *snapshot = &view->snapshot;
    const sc_rules *rules = &view->problem->graph->rules;
    const int32_t n = view->problem->vertices, alpha = snapshot->bounds.alpha_upper;
    return colors > sc_color_cap(view) || colors < snapshot->bounds.colors_lower ||
           (rules->rising_costs ? sc_cost_of_motif(rules, n, colors, alpha, n)
                                : sc_cheapest_motif(n, colors, alpha)) > snapshot->best.sum;
}

static int64_t work_per_count(const strength *engine, const sc_view *view) {
    const double most = (double)view->ticks_left / (LEAST_COUNTS_LEFT * SC_TICKS_PER_WORK_UNIT);
    return 1 + (int64_t)fmin(engine->effort * view->problem->vertices, most);
}

static void end_sweep(strength *engine) {
    engine->effort = fmin(engine->effort * engine->settings->growth, 1e12);
    engine->phase = STARTING;
}

static void minimize(strength *engine, sc_view *view) {
    sc_ejection_start(&engine->ejection, view->problem->matrix, engine->color, engine->colors, &view->meter);
    engine->cooling = (sc_cooling){1 + engine->colors / COLORS_PER_DEGREE, SC_FROZEN_TEMPERATURE,
                                   work_per_count(engine, view) * SC_TICKS_PER_WORK_UNIT};
    if (!sc_minimizes_sum(view->problem->objective))
        engine->cooling.ticks_left = 0;

    engine->phase = MINIMIZING;
    view->counter++;
}

static void rise(strength *engine, sc_view *view, int32_t colors) {
    engine->rising = true;
    engine->colors = SC_MAX(colors, sc_import(view, engine->color).colors);
    if (!sc_minimizes_sum(view->problem->objective) || pruned(view, engine->colors))
        end_sweep(engine);
    else
        minimize(engine, view);
}

/* Tries for one color fewer than the sorted coloring in hand has. */
static void fall(strength *engine, sc_view *view, int32_t colors_in_hand) {
    engine->rising = false;
    engine->colors = SC_MIN(colors_in_hand - 1, sc_color_cap(view));
    if (engine->colors < SC_MAX(1, view->snapshot.bounds.colors_lower)) {
        rise(engine, view, 0);
        return;
    }
    sc_fold_classes(engine->color, view->problem->vertices, engine->colors, &view->random);
    sc_tabucol_start(&engine->tabucol, view->problem->matrix, engine->color, engine->colors,
                     work_per_count(engine, view), &view->meter);
    engine->phase = COLORING;
}

static void advance_minimizing(strength *engine, sc_view *view) {
    const bool overtaken = engine->colors > sc_color_cap(view);
    const bool done = overtaken || sc_ejection_cool(&engine->ejection, &engine->cooling, &view->meter);

    if (!done)
        return;
    const sc_score score = sc_offer(view, engine->ejection.best_color);
    SC_COPY(engine->color, view->sorted, view->problem->vertices);
    if (!engine->rising)
        fall(engine, view, score.colors);
    else if (engine->ejection.peak_classes == engine->colors)
        rise(engine, view, engine->colors + 1);
    else
        end_sweep(engine); /* a higher limit would give the same search */
}

static bool step(void *state, sc_view *view) {
    strength *engine = state;
    if (engine->phase == STARTING) {
        fall(engine, view, sc_import(view, engine->color).colors);
    } else if (engine->phase == MINIMIZING) {
        advance_minimizing(engine, view);
    } else if (engine->colors > sc_color_cap(view)) {
        engine->phase = STARTING;
    } else if (sc_tabucol_advance(&engine->tabucol, &view->meter)) {
        SC_COPY(engine->color, engine->tabucol.color, view->problem->vertices);
        if (engine->tabucol.conflicts == 0)
            minimize(engine, view);
        else
            rise(engine, view, 0);
    }
    return true;
}

const sc_engine sc_strength_engine = {.name = "strength",
                                      .counter_name = "color_counts",
                                      .on_matrix = true,
                                      .unsuited = sc_suits_matrix,
                                      .serves = SC_RISING_COSTS,
                                      .create = create,
                                      .state_size = sizeof(strength),
                                      .step = step};
