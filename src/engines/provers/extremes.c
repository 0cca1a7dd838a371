/* Two provers on one exact search: the largest stable set, which tightens UBs and the motif bound and is
 * followed by a count of the classes that can have that size; and the largest clique, which bounds the number
 * of colors. */
#include "bounds/largest_classes.h"
#include "engines/engine.h"

typedef struct prover {
    sc_stable_number search;
    sc_matrix complement;
    sc_largest_classes largest;
    bool started, counting;
} prover;

static void create_alpha(void *state, sc_worker *worker) {
    prover *engine = state;
    sc_stable_number_init(&engine->search, &worker->arena, worker->problem->kernels,
                          worker->problem->vertices);
    sc_largest_classes_init(&engine->largest, &worker->arena, worker->problem->kernels,
                            worker->problem->vertices);
}

static bool step_alpha(void *state, sc_worker *worker) {
    prover *engine = state;
    const sc_problem *problem = worker->problem;
    const sumcolor_bounds *known = &worker->outlook.bounds;
    if (sc_sum_is_proven(&worker->outlook) && (engine->counting || !problem->bounds_only))
        return false;
    if (engine->counting) {
        const bool done = sc_largest_classes_advance(&engine->largest, &worker->meter);
        worker->facts.most_largest = engine->largest.most;
        return !done;
    }
    if (!engine->started)
        sc_stable_number_start(&engine->search, problem->matrix, true);
    engine->started = true;
    engine->search.hint = known->alpha_lower;
    const bool done = sc_stable_number_advance(&engine->search, &worker->meter);
    worker->facts.alpha_lower = SC_MAX(engine->search.lower, known->alpha_lower);
    worker->facts.alpha_upper = SC_MIN(engine->search.upper, known->alpha_upper);
    engine->counting = worker->facts.alpha_lower == worker->facts.alpha_upper;
    if (!engine->counting)
        return !done;
    sc_largest_classes_start(&engine->largest, problem->matrix, worker->facts.alpha_upper);
    return problem->settings->count_largest_classes;
}

static void create_clique(void *state, sc_worker *worker) {
    prover *engine = state;
    sc_stable_number_init(&engine->search, &worker->arena, worker->problem->kernels,
                          worker->problem->vertices);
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
                                   .selective = true,
                                   .unfit = sc_proves_on_matrix,
                                   .create = create_alpha,
                                   .state_size = sizeof(prover),
                                   .step = step_alpha};

const sc_engine sc_clique_prover = {.name = "clique",
                                    .prover = true,
                                    .selective = true,
                                    .unfit = sc_proves_on_matrix,
                                    .create = create_clique,
                                    .state_size = sizeof(prover),
                                    .step = step_clique};
