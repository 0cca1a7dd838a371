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
        sc_show_colors(view, self->search.lower, sc_exhibit_clique(self->search.best, self->search.lower));
    const int32_t known = view->standing.bounds.colors_lower;
    return !done && known < SC_MIN(self->search.upper, view->standing.best.colors);
}

const sc_prover sc_clique_prover = {.name = "clique",
                                    .selective = true,
                                    .rules = {.most = SC_ALL_RULES},
                                    .unfit = sc_proves_on_matrix,
                                    .least_ticks = sc_matrix_pass_ticks,
                                    .create = create,
                                    .state_size = sizeof(prover),
                                    .step = step};
