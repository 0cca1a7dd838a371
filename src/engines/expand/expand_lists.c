/* Extraction on adjacency lists: it builds by the annealed extraction in engines/expand/gas.c, and reheating
 * expands the result backward. */
#include "engines/expand/gas.h"
#include "engines/shared/reheating_run.h"
#include "worker/waypoint.h"

typedef struct expand_lists {
    sc_reheating_run run;
    sc_gas gas;
} expand_lists;

static void create(void *state, sc_view *view) {
    expand_lists *engine = state;
    sc_gas_init(&engine->gas, &view->arena, view->problem->graph, sc_random_bits(&view->random));
    sc_reheating_run_init(&engine->run, view);
}

static bool step(void *state, sc_view *view) {
    expand_lists *engine = state;
    if (sc_reheating_run_advance(&engine->run, view)) {
        sc_gas_start(&engine->gas, &view->meter);
        if (sc_take_waypoint(view, view->sorted).level > 0)
            sc_gas_keep(&engine->gas, view->sorted, &view->meter);
    }
    if (engine->run.phase != SC_RUN_BUILDING)
        return true;
    engine->gas.ticks_left = sc_reheating_run_ticks_left(&engine->run, view);
    if (sc_gas_advance(&engine->gas, &view->meter))
        sc_reheating_run_built(&engine->run, view, engine->gas.color);
    return true;
}

static void finish(void *state, sc_view *view) {
    expand_lists *engine = state;
    sc_reheating_run_cut_short(&engine->run, view, engine->gas.color, engine->gas.uncolored);
}

static double show_run(void *state, sc_view *view, int32_t *color) {
    const expand_lists *engine = state;
    return sc_reheating_run_show(&engine->run, view, engine->gas.color, engine->gas.classes, color);
}

const sc_engine sc_expand_lists_engine = {.name = "expand-lists",
                                          .counter_name = "runs",
                                          .selective = true,
                                          .serves = SC_COLORING_TERMS & ~SC_REPAIR,
                                          .unfit = sc_needs_few_colors,
                                          .unsuited = sc_suits_lists,
                                          .least_ticks = sc_gas_least_ticks,
                                          .create = create,
                                          .state_size = sizeof(expand_lists),
                                          .step = step,
                                          .show_run = show_run,
                                          .finish = finish};
