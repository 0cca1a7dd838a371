#include "engines/expand/squad.h"

/* Sweeps that end together but are further apart than this are not the same one. */
static const double SAME_SWEEP = 0.4;

typedef struct squad {
    sc_sweep_state sweep;
    bool *present; /* by worker, in this sweep */
    int32_t size, workers;
} squad;

void *sc_create_squads(const sc_problem *problem, const void *settings, sc_arena *arena, int32_t workers) {
    (void)settings;
    squad *squads = SC_NEW(arena, squad, SC_SQUADS);
    for (int32_t i = 0; squads && i < SC_SQUADS; i++)
        squads[i] = (squad){.sweep = {SC_NEW(arena, int32_t, problem->vertices), SC_NO_SCORE, 0},
                            .present = SC_NEW(arena, bool, workers),
                            .workers = workers};
    return squads;
}

int32_t sc_meet_squad(void *squads, sc_view *view, sc_sweep_state *own) {
    squad *self = (squad *)squads + view->index % SC_SQUADS;
    sc_sweep_state *shared = &self->sweep;
    if (own->progress > shared->progress + SAME_SWEEP && self->size > 1)
        return 1;
    if (own->progress < shared->progress - SAME_SWEEP) {
        shared->score = SC_NO_SCORE;
        SC_ZERO(self->present, self->workers);
        self->size = 0;
    }
    self->size += !self->present[view->index];
    self->present[view->index] = true;
    shared->progress = own->progress;
    sc_sweep_state *to = own->score.sum < shared->score.sum ? shared : own, *from = to == own ? shared : own;
    if (self->size > 1 && from->score.sum < to->score.sum) {
        SC_COPY(to->best, from->best, view->problem->vertices);
        to->score = from->score;
    }
    return self->size;
}
