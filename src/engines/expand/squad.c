#include "engines/expand/squad.h"

typedef struct squad {
    double due;
    int32_t *best;
    sc_score score;
} squad;

void *sc_create_squads(const sc_problem *problem, const void *settings, sc_arena *arena, int32_t workers) {
    (void)settings;
    (void)workers;
    squad *squads = SC_NEW(arena, squad, SC_SQUADS);
    for (int32_t i = 0; squads && i < SC_SQUADS; i++)
        squads[i] = (squad){0, SC_NEW(arena, int32_t, problem->vertices), SC_NO_SCORE};
    return squads;
}

void sc_meet_squad(void *squads, const sc_view *view, int32_t *best, sc_score *score) {
    squad *self = (squad *)squads + view->index % SC_SQUADS;
    if (view->due < self->due || view->team <= SC_SQUADS)
        return;
    if (view->due > self->due || score->sum < self->score.sum) {
        *self = (squad){view->due, SC_COPY(self->best, best, view->problem->vertices), *score};
    } else if (self->score.sum < score->sum) {
        SC_COPY(best, self->best, view->problem->vertices);
        *score = self->score;
    }
}
