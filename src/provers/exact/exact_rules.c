/* The exact search, as the finish of a small problem with weights, rules or costs.
 *
 * Taking in the incumbent: its cost is the one to beat. */
#include "provers/exact/small_search.h"
#include "provers/exact/small_sittings.h"
#include "worker/prover.h"

/* With costs between pairs it seldom ends on more. */
enum { MAX_SPREAD_VERTICES = 24 };

typedef struct exact_rules {
    sc_small_search search;
    sc_small_table *table;
    sc_small_sittings *sittings;
    bool started;
} exact_rules;

static void create(void *state, sc_view *view) {
    exact_rules *self = state;
    sc_small_search_init(&self->search, &view->arena, view->problem->vertices);
    self->table = SC_NEW(&view->arena, sc_small_table, sc_needs_small_table(&view->problem->graph->rules));
    self->sittings = sc_new_small_sittings(&view->arena, view->problem->graph);
}

static bool start(exact_rules *self, sc_view *view) {
    const sc_problem *problem = view->problem;
    int32_t members[SC_SMALL_VERTICES];
    for (int32_t v = 0; v < problem->vertices; v++)
        members[v] = v;
    const sc_small_goal goal = sc_minimizes_colors(problem->objective) ? SC_FEWEST_COLORS : SC_LEAST_COST;
    self->started = sc_small_problem_under_rules(&self->search.problem, self->table, problem->graph, members,
                                                 problem->vertices, goal);
    sc_small_sittings_start(self->sittings, &self->search.problem, members, problem->vertices, goal);
    sc_small_search_start(&self->search, SC_ENDLESS, &view->meter);
    return self->started;
}

static void suggest(exact_rules *self, sc_view *view) {
    const sc_small_problem *problem = &self->search.problem;
    int32_t colors[SC_SMALL_VERTICES], *color = self->sittings ? self->sittings->task.best : colors;
    for (int32_t v = 0; v < view->problem->vertices; v++) {
        color[v] = self->search.best[problem->block_of[v]];
        if (self->sittings)
            sc_cost_of_sitting(problem, self->search.best, UINT64_MAX, color[v], &view->meter);
    }
    (self->sittings ? sc_suggest_seated : sc_suggest)(view, color);
    self->search.found = false;
}

/* The checker repeats this search, so a claim is all the evidence that it needs. But it knows no relations,
 * no calendar and no spread. */
static void conclude(const exact_rules *self, sc_view *view) {
    const sc_rules *rules = &view->problem->graph->rules;
    const bool checkable = sc_has_only(rules, SC_COLORING_TERMS | SC_COSTS);
    const int64_t least = self->search.beat;
    sc_proven *proven = sc_proven_by(view);
    if (least == SC_ENDLESS) {
        proven->impossible = true;
    } else if (rules->home || (rules->clash_weight && least >= self->search.problem.move_price)) {
        proven->settled = sc_small_cost_of(&self->search.problem, sc_best_known(view)) == least;
    } else if (sc_minimizes_colors(view->problem->objective)) {
        proven->colors_lower = (int32_t)least;
        proven->colors_searched = checkable ? (int32_t)least : 0;
    } else if (rules->spread) {
        proven->cost_lower = (double)least / (double)rules->spread->scale;
    } else if (checkable) {
        sc_offer_certificate(view, (sc_certificate){.kind = SC_BY_CLASSES, .total = least, .scale = 1});
    } else {
        proven->sum_lower = least;
    }
}

static bool step(void *state, sc_view *view) {
    exact_rules *self = state;
    sc_small_search *search = &self->search;
    if (!self->started && !start(self, view))
        return false;
    search->beat = SC_MIN(search->beat, sc_small_cost_of(&search->problem, sc_best_known(view)));
    const bool proven = sc_small_search_advance(search, &view->meter);
    if (search->found)
        suggest(self, view);
    sc_promise(view, sc_best_known(view).sum, 4 * (double)view->meter.ticks);
    if (proven && !search->undecided)
        conclude(self, view);
    return !proven;
}

static const char *unfit(const sc_problem *problem) {
    const sc_rules *rules = &problem->graph->rules;
    if (problem->vertices > (rules->spread ? MAX_SPREAD_VERTICES : SC_SMALL_VERTICES))
        return "it takes up to 64 vertices, or 24 under the spread";
    return sc_needs_small_table(rules) && rules->horizon > SC_SMALL_COLORS
               ? "it takes up to 256 colors in a timetable, in a repair or under costs"
               : NULL;
}

const sc_prover sc_exact_rules_prover = {.name = "exact-rules",
                                         .selective = true,
                                         .serves = SC_CLASS_TERMS,
                                         .needs_terms = SC_CLASS_TERMS,
                                         .unfit = unfit,
                                         .create = create,
                                         .state_size = sizeof(exact_rules),
                                         .step = step};
