/* HESA (Jin and Hao 2016): a memetic algorithm with two crossovers and a two-phase tabu search.
 *
 * Taking in the incumbent: between generations, an even-numbered copy treats it as one more child, so IDTS
 * improves it and the distance rule keeps it from filling the population. Odd copies stay independent. */
#include "engines/hesa/evolution.h"

typedef struct hesa {
    sc_evolution evolution;
    int64_t last_import; /* the cycle that it followed */
} hesa;

static void create(void *state, sc_worker *worker) {
    hesa *engine = state;
    sc_evolution_init(&engine->evolution, worker, worker->problem->matrix, worker->problem->most_colors,
                      SC_LEAST_SUM, sc_offer);
}

static bool step(void *state, sc_worker *worker) {
    hesa *engine = state;
    sc_evolution *evolution = &engine->evolution;
    if (sc_between_generations(evolution) && evolution->cycles > engine->last_import &&
        worker->copy % 2 == 0 && sc_incumbent_is_news(worker)) {
        sc_import(worker, evolution->children[0]);
        evolution->waiting = 1;
        engine->last_import = evolution->cycles;
    }
    sc_evolution_step(evolution, worker, sc_color_cap(worker));
    return true;
}

const sc_engine sc_hesa_engine = {.name = "hesa",
                                  .counter_name = "generations",
                                  .on_matrix = true,
                                  .create = create,
                                  .state_size = sizeof(hesa),
                                  .step = step};
