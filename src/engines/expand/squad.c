#include "engines/expand/squad.h"

void sc_squads_init(sc_squad *squads, sc_arena *arena, int32_t vertices) {
    for (int32_t i = 0; i < SC_SQUADS; i++)
        squads[i] = (sc_squad){0, SC_NEW(arena, int32_t, vertices), SC_NO_SCORE};
}

void sc_meet_squad(sc_squad *squads, const sc_view *view, int32_t *best, sc_score *score) {
    sc_squad *self = squads + view->index % SC_SQUADS;
    if (view->due < self->due || view->team <= SC_SQUADS)
        return;
    if (view->due > self->due || score->sum < self->score.sum) {
        *self = (sc_squad){view->due, SC_COPY(self->best, best, view->problem->vertices), *score};
    } else if (self->score.sum < score->sum) {
        SC_COPY(best, self->best, view->problem->vertices);
        *score = self->score;
    }
}
