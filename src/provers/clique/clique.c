/* The largest clique, which bounds the number of colors. */
#include "search/stable_number.h"
#include "worker/prover.h"

typedef struct prover {
    sc_stable_number search;
    sc_matrix complement;
    bool started;
} prover;

static void create(void *state, sc_view *view) {
    prover *self = state;
    sc_stable_number_init(&self->search, &view->arena, view->problem->kernels, view->problem->vertices, NULL,
                          1);
    sc_matrix_init(&self->complement, &view->arena, view->problem->vertices);
}

static bool step(void *state, sc_view *view) {
    prover *self = state;
    if (!self->started) {
        sc_matrix_complement(view->problem->matrix, &self->complement);
        sc_stable_number_start(&self->search, &self->complement, false);
    }
    self->started = true;
    const bool done = sc_stable_number_advance(&self->search, &view->meter);
    if (self->search.lower > sc_proven_by(view)->colors_shown)
        sc_show_colors(view, self->search.lower,
                       sc_evidence_of_clique(self->search.best, self->search.lower));
    const int32_t known = view->snapshot.bounds.colors_lower;
    return !done && known < SC_MIN(self->search.upper, view->snapshot.best.colors);
}

const sc_prover sc_clique_prover = {.name = "clique",
                                    .selective = true,
                                    .serves =
                                        SC_CLASS_TERMS & ~SC_RISING_COSTS, /* the motif needs its evidence */
                                    .unfit = sc_proves_on_matrix,
                                    .least_ticks = sc_matrix_pass_ticks,
                                    .create = create,
                                    .state_size = sizeof(prover),
                                    .step = step};
