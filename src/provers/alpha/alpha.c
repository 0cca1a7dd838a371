/* The largest stable set, which tightens UBs and the motif bound; then a count of the classes that can have
 * that size. */
#include "provers/alpha/largest_classes.h"
#include "worker/prover.h"

typedef struct prover {
    sc_stable_number search;
    sc_largest_classes largest;
    bool started, counting;
} prover;

static void create(void *state, sc_view *view) {
    prover *self = state;
    sc_stable_number_init(&self->search, &view->arena, view->problem->kernels, view->problem->vertices);
    sc_largest_classes_init(&self->largest, &view->arena, view->problem->kernels, view->problem->vertices);
}

static bool step(void *state, sc_view *view) {
    prover *self = state;
    const sc_problem *problem = view->problem;
    const sumcolor_bounds *known = &view->standing.bounds;
    if (sc_sum_is_proven(&view->standing) && (self->counting || !problem->bounds_only))
        return false;
    if (self->counting) {
        const bool done = sc_largest_classes_advance(&self->largest, &view->meter);
        sc_proven_by(view)->largest_class_limit = self->largest.most;
        return !done;
    }
    if (!self->started)
        sc_stable_number_start(&self->search, problem->matrix, true);
    self->started = true;
    self->search.hint = known->alpha_lower;
    const bool done = sc_stable_number_advance(&self->search, &view->meter);
    sc_proven_by(view)->alpha_lower = SC_MAX(self->search.lower, known->alpha_lower);
    sc_proven_by(view)->alpha_upper = SC_MIN(self->search.upper, known->alpha_upper);
    self->counting = sc_proven_by(view)->alpha_lower == sc_proven_by(view)->alpha_upper;
    if (!self->counting)
        return !done;
    sc_largest_classes_start(&self->largest, problem->matrix, sc_proven_by(view)->alpha_upper);
    return problem->proofs.count_largest_classes;
}

const sc_prover sc_alpha_prover = {.name = "alpha",
                                   .selective = true,
                                   .unfit = sc_proves_on_matrix,
                                   .create = create,
                                   .state_size = sizeof(prover),
                                   .step = step};
