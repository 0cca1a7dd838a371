/* Expand on adjacency lists: runs of the annealed extraction in search/gas.c. Sparse expands them backward.
 *
 * Taking in the incumbent: it does not; runs are independent. */
#include "search/gas.h"
#include "worker/long_run.h"

typedef struct expand_lists {
    sc_long_run run;
    sc_gas gas;
} expand_lists;

static void create(void *state, sc_view *view) {
    expand_lists *engine = state;
    sc_gas_init(&engine->gas, &view->arena, view->problem->graph, sc_random_bits(&view->random));
    sc_prepare_fusing(view);
}

static bool step(void *state, sc_view *view) {
    expand_lists *engine = state;
    if (!engine->run.running) {
        sc_long_run_begin(&engine->run, view, sc_gas_least_ticks(view->problem->graph));
        sc_gas_start(&engine->gas, &view->meter);
    }
    engine->gas.ticks_left = sc_long_run_ticks_left(&engine->run, view);
    if (sc_gas_advance(&engine->gas, &view->meter))
        sc_long_run_end(&engine->run, view, engine->gas.color);
    return true;
}

static void finish(void *state, sc_view *view) {
    expand_lists *engine = state;
    sc_long_run_cut_short(&engine->run, view, engine->gas.color, engine->gas.uncolored);
}

const sc_engine sc_expand_lists_engine = {.name = "expand-lists",
                                          .counter_name = "runs",
                                          .selective = true,
                                          .follows = "expand",
                                          .unsuited = sc_suits_lists,
                                          .least_ticks = sc_gas_least_ticks,
                                          .create = create,
                                          .state_size = sizeof(expand_lists),
                                          .step = step,
                                          .finish = finish};
