#include "engines/expand/island.h"

void sc_islands_init(sc_island *islands, sc_arena *arena, int32_t vertices) {
    for (int32_t i = 0; i < SC_ISLANDS; i++)
        islands[i] = (sc_island){0, SC_NEW(arena, int32_t, vertices), SC_NO_SCORE};
}

void sc_meet_island(sc_island *islands, const sc_view *view, int32_t *best, sc_score *score) {
    sc_island *self = islands + view->index % SC_ISLANDS;
    if (view->due < self->due || view->engine_threads <= SC_ISLANDS)
        return;
    if (view->due > self->due || score->sum < self->score.sum) {
        *self = (sc_island){view->due, SC_COPY(self->best, best, view->problem->vertices), *score};
    } else if (self->score.sum < score->sum) {
        SC_COPY(best, self->best, view->problem->vertices);
        *score = self->score;
    }
}
