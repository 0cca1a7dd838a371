#include "solve/subproblem.h"

#include "solve/start.h"

bool sc_subproblem_init(sc_subproblem *self, const sc_problem *whole_problem, sc_incumbent *whole,
                        const sumcolor_graph *graph) {
    self->problem = *whole_problem;
    self->problem.graph = graph;
    self->problem.vertices = graph->vertices;
    self->whole = whole;
    sc_lock_init(&self->lock);
    self->color = SC_NEW(&self->arena, int32_t, sc_coloring_length(whole_problem->graph));
    sc_sorter_init_for(&self->sorter, &self->arena, whole->graph, whole_problem->vertices);
    return !self->arena.failed;
}

sumcolor_status sc_subproblem_start(sc_subproblem *self, const int32_t *initial, sc_stop *stop,
                                    sumcolor_error *error) {
    return sc_start_incumbent(&self->incumbent, &self->problem, &self->first_cover, initial, stop,
                              &self->arena, error);
}

void sc_subproblem_free(sc_subproblem *self) {
    if (self->whole)
        sc_lock_free(&self->lock);
    sc_incumbent_free(&self->incumbent);
    sc_certificate_free(&self->first_cover);
    sc_arena_free(&self->arena);
}

sc_score sc_submit_lifted(sc_subproblem *self, const int32_t *color, sc_score score, sc_credit credit) {
    int32_t other = 0;
    sc_lock_take(&self->lock);
    const sc_score lifted = self->lift(self, color, score);
    const bool better = lifted.breach == 0 &&
                        sc_find_conflict(self->whole->graph, self->color, &other) == SC_NONE &&
                        sc_incumbent_submit(self->whole, self->color, lifted, credit);
    sc_lock_release(&self->lock);
    return better ? lifted : SC_NO_SCORE;
}

sc_score sc_subproblem_submit(sc_subproblem *self, const int32_t *color, sc_score score, sc_credit credit) {
    return sc_incumbent_submit(&self->incumbent, color, score, credit)
               ? sc_submit_lifted(self, color, score, credit)
               : SC_NO_SCORE;
}
