/* Two provers on one exact search: the largest stable set, which tightens UBs and the motif bound, and the
 * largest clique, which bounds the number of colors. */
#include "bounds/stable_number.h"
#include "engines/engine.h"

typedef struct prover {
    sc_stable_number search;
    sc_matrix complement;
    bool started;
} prover;

static void create_alpha(void *state, sc_worker *worker) {
    prover *engine = state;
    sc_stable_number_init(&engine->search, &worker->arena, worker->problem->kernels,
                          worker->problem->vertices);
}

static bool step_alpha(void *state, sc_worker *worker) {
    prover *engine = state;
    if (!engine->started)
        sc_stable_number_start(&engine->search, worker->problem->matrix, true);
    engine->started = true;
    const bool done = sc_stable_number_advance(&engine->search, &worker->meter);
    worker->facts.alpha_lower = engine->search.lower;
    worker->facts.alpha_upper = engine->search.upper;
    return !done && worker->outlook.bounds.alpha_lower < worker->outlook.bounds.alpha_upper;
}

static void create_clique(void *state, sc_worker *worker) {
    prover *engine = state;
    create_alpha(state, worker);
    sc_matrix_init(&engine->complement, &worker->arena, worker->problem->vertices);
}

static bool step_clique(void *state, sc_worker *worker) {
    prover *engine = state;
    if (!engine->started) {
        sc_matrix_complement(worker->problem->matrix, &engine->complement);
        sc_stable_number_start(&engine->search, &engine->complement, false);
    }
    engine->started = true;
    const bool done = sc_stable_number_advance(&engine->search, &worker->meter);
    worker->facts.colors_lower = engine->search.lower;
    const int32_t known = worker->outlook.bounds.colors_lower;
    return !done && known < SC_MIN(engine->search.upper, worker->outlook.best.colors);
}

const sc_engine sc_alpha_prover = {.name = "alpha",
                                   .prover = true,
                                   .unfit = sc_needs_matrix,
                                   .create = create_alpha,
                                   .state_size = sizeof(prover),
                                   .step = step_alpha};

const sc_engine sc_clique_prover = {.name = "clique",
                                    .prover = true,
                                    .unfit = sc_needs_matrix,
                                    .create = create_clique,
                                    .state_size = sizeof(prover),
                                    .step = step_clique};
