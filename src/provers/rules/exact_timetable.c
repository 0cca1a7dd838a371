/* Solves a small timetable exactly, in attempts that grow. Certificates have no kind for this.
 *
 * Taking in the incumbent: its score is the one to beat. */
#include "provers/rules/slot_search.h"
#include "worker/prover.h"

enum { MAX_VERTICES = 24, FIRST_TICKS = 1000000, MAX_TICKS = 600000000 };

typedef struct exact_timetable {
    int32_t members[MAX_VERTICES], color[MAX_VERTICES];
    int64_t ticks;
} exact_timetable;

static void create(void *state, sc_view *view) {
    exact_timetable *self = state;
    const sumcolor_graph *graph = sc_given_graph(view->problem->graph);
    for (int32_t v = 0, at; v < graph->vertices; self->members[at] = v++)
        for (at = v; at > 0 && sc_degree(graph, self->members[at - 1]) < sc_degree(graph, v); at--)
            self->members[at] = self->members[at - 1];
    self->ticks = FIRST_TICKS;
}

static void conclude(sc_view *view, sc_score best) {
    const sc_problem *problem = view->problem;
    sc_proven *proven = sc_proven_by(view);
    if (best.breach > 0)
        proven->impossible = true;
    else if (problem->graph->rules.home)
        proven->settled = !sc_better(problem->objective, best, sc_best_known(view));
    else if (sc_minimizes_sum(problem->objective))
        proven->sum_lower = best.sum;
    else if (sc_minimizes_colors(problem->objective))
        proven->colors_lower = best.colors;
    else
        proven->cost_lower = best.cost;
}

static bool step(void *state, sc_view *view) {
    exact_timetable *self = state;
    const sc_problem *problem = view->problem;
    sc_score best = sc_best_known(view);
    sc_meter meter = view->meter;
    meter.pause_at = meter.ticks + self->ticks;
    const sc_search_outcome outcome = sc_search_slots(problem->graph, self->members, problem->vertices,
                                                      problem->objective, false, &best, self->color, &meter);
    view->meter.ticks = meter.ticks;
    if (best.breach == 0 && sc_better(problem->objective, best, sc_best_known(view)))
        sc_suggest(view, self->color);
    if (outcome != SC_GAVE_UP)
        conclude(view, best);
    self->ticks *= 2;
    sc_promise(view, best.sum, (double)self->ticks);
    return outcome == SC_GAVE_UP && self->ticks <= MAX_TICKS;
}

static const char *unfit(const sc_problem *problem) {
    return problem->vertices > MAX_VERTICES || problem->graph->rules.horizon > SC_SEARCHED_SLOTS
               ? "it takes up to 24 vertices and 64 colors"
               : NULL;
}

const sc_prover sc_exact_timetable_prover = {.name = "exact-timetable",
                                             .selective = true,
                                             .serves = SC_ALL_TERMS,
                                             .needs_terms = SC_TIMETABLE_TERMS & ~SC_OWN_COSTS,
                                             .unfit = unfit,
                                             .create = create,
                                             .state_size = sizeof(exact_timetable),
                                             .step = step};
