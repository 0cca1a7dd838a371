/* HESA (Jin and Hao 2016): a memetic algorithm with two crossovers and a two-phase tabu search.
 *
 * Taking in the incumbent: between generations, an even-numbered worker treats it as one more child, so IDTS
 * improves it and the distance rule keeps it from filling the population. Odd workers stay independent.
 * The good colorings that the runs of other engines end with join the population as they are. */
#include "engines/shared/hope.h"
#include "search/memetic/evolution.h"
#include "worker/engine.h"

/* Against the incumbent. */
static const double WORST_ADOPTED = 1.015;

typedef struct hesa {
    sc_hope hope;
    sc_evolution evolution;
    int64_t last_import; /* the cycle that it followed */
} hesa;

static sc_score report(void *view, const int32_t *color) {
    return sc_offer(view, color);
}

static void create(void *state, sc_view *view) {
    hesa *engine = state;
    const sc_evolution_host host = {
        view->settings, view->problem->kernels, &view->random, &view->meter, &view->sorter, report, view,
        view->sorted};
    sc_evolution_init(&engine->evolution, host, &view->arena, view->problem->matrix,
                      view->problem->color_capacity, SC_LEAST_SUM);
    engine->evolution.tail.search.sizes.rules = engine->evolution.idts.walk.sizes.rules =
        &view->problem->graph->rules;
}

static bool step(void *state, sc_view *view) {
    hesa *engine = state;
    sc_evolution *evolution = &engine->evolution;
    while (sc_between_generations(evolution) && sc_import_final(view, evolution->children[0]))
        if ((double)sc_offer(view, evolution->children[0]).sum <=
            WORST_ADOPTED * (double)view->snapshot.best.sum)
            sc_evolution_adopt(evolution, evolution->children[0]);
    const int64_t before = sc_best_known(view).sum;
    if (sc_between_generations(evolution) && evolution->cycles > engine->last_import &&
        view->index % 2 == 0 && sc_incumbent_is_news(view)) {
        sc_import(view, evolution->children[0]);
        evolution->waiting = 1;
        engine->last_import = evolution->cycles;
    }
    sc_evolution_step(evolution, sc_color_cap(view), view->ticks_left);
    sc_renew_hope(&engine->hope, view, before, sc_best_known(view).sum);
    view->counter = evolution->generations;
    return true;
}

const sc_engine sc_hesa_engine = {.name = "hesa",
                                  .counter_name = "generations",
                                  .on_matrix = true,
                                  .recombines = true,
                                  .unsuited = sc_suits_matrix,
                                  .serves = SC_RISING_COSTS,
                                  .create = create,
                                  .state_size = sizeof(hesa),
                                  .step = step};
