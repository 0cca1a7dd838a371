/* The largest stable set, which tightens UBs and the motif bound; then a count of the classes that can have
 * that size. */
#include "provers/alpha/largest_classes.h"
#include "worker/prover.h"

/* It plans on this part of what all provers will get. Ticks are nominal, so that allows for a slow machine
 * too. */
static const double PART_OF_PROVING = 0.4;
/* Once the largest known set rules out a higher bound from alpha alone, it stops after this part. */
static const double PART_WITHOUT_GAIN = 0.03;

typedef struct prover {
    sc_stable_number search;
    sc_largest_classes largest;
    bool started, counting;
    int32_t shown_limit;
} prover;

static void create(void *state, sc_view *view) {
    prover *self = state;
    const sc_problem *problem = view->problem;
    sc_stable_number_init(&self->search, &view->arena, problem->kernels, problem->vertices,
                          sc_parallel_loop_of(view), problem->threads);
    sc_largest_classes_init(&self->largest, &view->arena, problem->kernels, problem->vertices,
                            &self->search.branch);
}

static bool count_largest_classes(prover *self, sc_view *view) {
    sc_largest_classes *largest = &self->largest;
    const bool done = sc_largest_classes_advance(largest, &view->meter);
    const int32_t alpha = largest->listing->wanted;
    if (largest->most < self->shown_limit) {
        self->shown_limit = largest->most;
        sc_show_largest_classes(view, largest->most, sc_largest_classes_evidence(largest));
    }
    const int64_t halfway = (view->snapshot.bounds.sum_lower + sc_bound_with_alpha(view, alpha - 1)) / 2;
    sc_promise(view, alpha > 2 ? halfway : 0,
               largest->phase == SC_LARGEST_LISTING ? sc_shared_branch_ticks_left(largest->listing)
                                                    : (double)view->meter.ticks);
    return !done;
}

static bool step(void *state, sc_view *view) {
    prover *self = state;
    sc_stable_number *search = &self->search;
    const sc_problem *problem = view->problem;
    const sumcolor_bounds *known = &view->snapshot.bounds;
    if (sc_sum_is_proven(&view->snapshot) && (self->counting || !problem->bounds_only))
        return false;
    if (self->counting)
        return count_largest_classes(self, view);
    if (!self->started)
        sc_stable_number_start(search, problem->matrix, true);
    self->started = true;
    search->hint = known->alpha_lower;
    search->ticks_left =
        fmax(PART_OF_PROVING * problem->proving_ticks - (double)view->meter.ticks, (double)view->ticks_left);
    const bool done = sc_stable_number_advance(search, &view->meter);
    if (search->upper < SC_MIN(known->alpha_upper, sc_proven_by(view)->alpha_upper))
        sc_show_alpha(view, search->upper, sc_stable_number_evidence(search));
    const int32_t lower = sc_proven_by(view)->alpha_lower = SC_MAX(search->lower, known->alpha_lower);
    sc_promise(view, sc_bound_with_alpha(view, SC_MAX(sc_stable_number_goal(search), lower)),
               search->phase == SC_STABLE_BRANCH ? sc_shared_branch_ticks_left(&search->branch)
                                                 : (double)view->meter.ticks);
    self->counting = lower == SC_MIN(known->alpha_upper, sc_proven_by(view)->alpha_upper);
    if (!self->counting)
        return !done && (problem->bounds_only || sc_bound_with_alpha(view, lower) > known->certified ||
                         (double)view->meter.ticks < PART_WITHOUT_GAIN * problem->proving_ticks);
    sc_largest_classes_start(&self->largest, problem->matrix, lower);
    self->shown_limit = self->largest.most;
    return problem->proofs.count_largest_classes;
}

const sc_prover sc_alpha_prover = {.name = "alpha",
                                   .selective = true,
                                   .bounds_alpha = true,
                                   .divided = true,
                                   .unfit = sc_proves_on_matrix,
                                   .least_ticks = sc_matrix_pass_ticks,
                                   .create = create,
                                   .state_size = sizeof(prover),
                                   .step = step};
