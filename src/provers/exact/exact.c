/* The exact finish. Sums add over components, so each is solved by itself, the smallest first.
 * Once the sum is proven, the components are asked again for the same sum with one
 * color fewer, until one of them refuses: that settles the strength. A second row of the registry does the
 * same under weights, costs and lists, which need only a cost for each vertex and color.
 *
 * Taking in the incumbent: it is the coloring to beat on every component where it is the better one. */
#include "provers/exact/component.h"
#include "provers/exact/solved_parts.h"
#include "provers/exact/tree.h"
#include "provers/rules/first_bound.h"
#include "worker/prover.h"

/* Only trees are solved above this size. */
enum { MAX_COMPONENT_VERTICES = 2048 };
/* A proof covers any number of colors, by letting one stand for all that are so far above the incumbent's. */
enum { SPARE_COLORS = 2, MOST_COSTED_COLORS = 64 };
/* It promises a proof if the gap is at most this, or so many of its steps, or before those this part of the
 * sum. */
enum { SMALL_GAP = 8, STEPS_AHEAD = 3, SMALL_GAP_PARTS = 200 };

typedef struct exact {
    bool started, narrowing;
    int32_t components;
    int32_t *start, *order; /* component c is order[start[c] .. start[c + 1] - 1], breadth first */
    int32_t *by_size;       /* the components, smallest first */
    int64_t *lower, total_lower;
    int64_t *clique_costs, *weights; /* of the first partition; and scratch space */
    int32_t next;                    /* in by_size */
    bool in_task;
    int32_t *color; /* the best known for each component */
    int32_t *scratch, *place;
    int64_t unoffered_since; /* the meter's ticks when `color` became news, or 0 */
    sc_tree_solver trees;
    sc_matrix matrix;
    sc_exact_task task;
    sc_component_solver solver;
    sc_text evidence; /* for the component in hand; empty for a tree */
    sc_solved_parts parts;
    bool uncertified; /* a part was added since the last certificate */
    int64_t certified_at;
} exact;

static void free_text(void *text) {
    sc_text_free(text);
}

static void create(void *state, sc_view *view) {
    exact *self = state;
    sc_arena *arena = &view->arena;
    const int32_t n = view->problem->vertices, most = SC_MIN(n, MAX_COMPONENT_VERTICES);
    self->start = SC_NEW(arena, int32_t, n + 2);
    self->order = SC_NEW(arena, int32_t, n);
    self->by_size = SC_NEW(arena, int32_t, n);
    self->lower = SC_NEW(arena, int64_t, n);
    self->clique_costs = SC_NEW(arena, int64_t, n);
    self->weights = SC_NEW(arena, int64_t, view->problem->graph->max_degree + 1);
    self->task.rules = sc_is_plain(&view->problem->graph->rules) ? NULL : &view->problem->graph->rules;
    self->color = SC_NEW(arena, int32_t, n);
    self->scratch = SC_NEW(arena, int32_t, n + 2);
    self->place = SC_NEW(arena, int32_t, n);
    self->task.color = SC_NEW(arena, int32_t, most);
    sc_tree_solver_init(&self->trees, arena, view->problem->graph);
    sc_matrix_init(&self->matrix, arena, most);
    sc_component_solver_init(&self->solver, arena, most, sc_parallel_loop_of(view), view->problem->threads,
                             sc_random_bits(&view->random));
    sc_solved_parts_init(&self->parts, arena, n);
    sc_arena_defer(arena, free_text, &self->evidence);
}

static void find_components(exact *self, sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    int32_t *component = self->place, *size = self->color;
    self->components = sc_label_components(graph, component, self->order);
    for (int32_t v = 0; v < graph->vertices; v++)
        size[component[v]]++;
    for (int32_t c = 0; c < self->components; c++)
        self->start[c + 1] = self->start[c] + size[c];
    sc_list_classes(size, self->components, graph->vertices + 1, self->scratch, self->by_size);
    /* Until it is solved, a component has its part of the first clique partition. */
    const sc_certificate *cover = view->problem->first_cover;
    for (int32_t k = 0; k < cover->clique_count; k++) {
        const int64_t cost = self->clique_costs[k] = sc_value_clique(&graph->rules, cover, k, self->weights);
        self->lower[component[cover->members[cover->start[k]]]] += cost;
        self->total_lower += cost;
    }
    sc_copy_incumbent(view, self->color);
    sc_charge(&view->meter, 4 * graph->edges + 20 * (int64_t)graph->vertices);
    self->started = true;
}

static sc_score score_on(const exact *self, int32_t c, const int32_t *color) {
    const int32_t *members = self->order + self->start[c], size = self->start[c + 1] - self->start[c];
    sc_score score = sc_score_of_part(color, members, size);
    for (const int32_t *v = members; self->task.rules && v < members + size; v++)
        score.sum += sc_cost_in_sum(self->task.rules, *v, color[*v]) - (color[*v] + 1);
    return score;
}

static void adopt_if_better(exact *self, int32_t c, const int32_t *color) {
    if (sc_better(SC_OBJECTIVE_SUM, score_on(self, c, color), score_on(self, c, self->color)))
        for (const int32_t *v = self->order + self->start[c]; v < self->order + self->start[c + 1]; v++)
            self->color[*v] = color[*v];
}

static void take_in_incumbent(exact *self, sc_view *view) {
    sc_copy_incumbent(view, self->scratch);
    for (int32_t c = 0; c < self->components; c++)
        adopt_if_better(self, c, self->scratch);
    sc_charge_each(&view->meter, view->problem->vertices, 4);
    self->unoffered_since = self->components > 1 ? view->meter.ticks : self->unoffered_since;
}

static void build_task(exact *self, const sumcolor_graph *graph, const int32_t *members, int32_t size) {
    sc_matrix_of_component(graph, members, size, self->place, &self->matrix);
    self->task.matrix = &self->matrix;
    self->task.members = members;
    self->task.beat = INT64_MAX;
    self->task.lower = self->task.step = 0;
    self->task.evidence = self->narrowing ? NULL : &self->evidence;
    sc_component_solver_reset(&self->solver);
}

/* Looks for a better coloring of component c within task.colors. */
static sc_exact_news work_on(exact *self, sc_view *view, int32_t c) {
    const sumcolor_graph *graph = view->problem->graph;
    const int32_t *members = self->order + self->start[c], size = self->start[c + 1] - self->start[c];
    if (!self->in_task) {
        int64_t ends = 0;
        for (int32_t i = 0; i < size; i++)
            ends += sc_degree(graph, members[i]);
        sc_charge(&view->meter, 50 + 20 * (int64_t)size + ends);
        if (ends == 2 * (int64_t)(size - 1) && self->task.colors >= 2 && !self->task.rules) {
            sc_solve_tree(&self->trees, graph, members, size, self->narrowing ? self->task.colors : size,
                          self->scratch);
            adopt_if_better(self, c, self->scratch);
            self->unoffered_since = self->unoffered_since ? self->unoffered_since : view->meter.ticks;
            return SC_EXACT_PROVEN;
        }
        if (size > MAX_COMPONENT_VERTICES)
            return SC_EXACT_GAVE_UP;
        build_task(self, graph, members, size);
    }
    /* With fewer colors, an equal sum is news too. */
    const int64_t beat = score_on(self, c, self->color).sum + (self->narrowing ? 1 : 0);
    self->task.beat = SC_MIN(self->task.beat, beat);
    /* A step is of no use unless it passes what other provers have shown. */
    const int64_t shown = view->snapshot.bounds.certified - (self->total_lower - self->lower[c]);
    if (self->next == self->components - 1)
        self->task.lower = SC_MAX(self->task.lower, shown);
    const sc_exact_news news = sc_component_solver_advance(&self->solver, &self->task, &view->meter);
    if (self->task.found) {
        for (int32_t i = 0; i < size; i++)
            self->scratch[members[i]] = self->task.color[i];
        adopt_if_better(self, c, self->scratch);
        self->unoffered_since = self->unoffered_since ? self->unoffered_since : view->meter.ticks;
        self->task.found = false;
    }
    return news;
}

/* A vertex with its own costs may be cheapest in any color. */
static int32_t colors_to_try(const exact *self, int32_t c) {
    const sc_rules *rules = self->task.rules;
    const int32_t usual = score_on(self, c, self->color).colors + SPARE_COLORS;
    return !rules ? usual
                  : SC_MIN(SC_MAX(usual, rules->terms & SC_OWN_COSTS ? MOST_COSTED_COLORS : 0),
                           rules->horizon + 1);
}

/* Returns false once every component has had its turn. */
static bool prove_sum(exact *self, sc_view *view) {
    if (self->next == self->components)
        return false;
    const int32_t c = self->by_size[self->next];
    if (!self->in_task)
        self->task.colors = colors_to_try(self, c);
    sc_text_free(&self->evidence);
    const bool closed = score_on(self, c, self->color).sum == self->lower[c];
    const sc_exact_news news = closed ? SC_EXACT_PROVEN : work_on(self, view, c);
    self->in_task = news == SC_EXACT_WORKING || news == SC_EXACT_RAISED;
    self->next += !self->in_task;
    const int64_t least = news == SC_EXACT_RAISED ? self->task.lower : score_on(self, c, self->color).sum;
    if ((news == SC_EXACT_PROVEN || news == SC_EXACT_RAISED) && least > self->lower[c]) {
        sc_solved_parts_add(&self->parts, self->order + self->start[c], self->start[c + 1] - self->start[c],
                            least, self->evidence.length || self->evidence.failed ? &self->evidence : NULL);
        self->uncertified = true;
        self->total_lower += least - self->lower[c];
        self->lower[c] = least;
    }
    return true;
}

/* Every component has its least sum here. Returns false once the strength is settled or out of reach. */
static bool narrow_strength(exact *self, sc_view *view) {
    if (self->next == self->components) {
        self->next = 0;
        self->task.colors--;
    }
    if (self->task.colors < view->snapshot.bounds.strength_lower)
        return false;
    const int32_t c = self->by_size[self->next];
    const bool fits = score_on(self, c, self->color).colors <= self->task.colors;
    const sc_exact_news news = fits ? SC_EXACT_PROVEN : work_on(self, view, c);
    self->in_task = news == SC_EXACT_WORKING;
    if (self->in_task)
        return true;
    if (score_on(self, c, self->color).colors <= self->task.colors) {
        self->next++;
        return true;
    }
    if (news == SC_EXACT_PROVEN)
        sc_proven_by(view)->strength_lower = self->task.colors + 1;
    return false;
}

/* The bound is reported with its certificate, lest the solve end between the two. */
static void report_bound(exact *self, sc_view *view) {
    sc_proven_by(view)->sum_lower = self->total_lower;
    if (sc_worth_certifying(view, self->total_lower))
        sc_offer_certificate(
            view, sc_solved_parts_certify(&self->parts, view->problem->first_cover, self->clique_costs));
    sc_charge_each(&view->meter, view->problem->vertices, 10);
    self->uncertified = false;
    self->certified_at = view->meter.ticks;
}

static void promise(const exact *self, sc_view *view) {
    const sc_exact_task *task = &self->task;
    const int64_t sum = view->snapshot.best.sum, lower = view->snapshot.bounds.sum_lower, gap = sum - lower;
    const int64_t within_reach = task->step ? STEPS_AHEAD * task->step : sum / SMALL_GAP_PARTS;
    const bool hopeful = !self->in_task || gap <= SC_MAX(SMALL_GAP, within_reach);
    sc_promise(view, hopeful ? sum : lower + task->step, 2 * (double)view->meter.ticks);
}

static bool step(void *state, sc_view *view) {
    exact *self = state;
    if (self->task.rules && view->snapshot.best.breach > 0) {
        sc_end_turn(view);
        return true;
    }
    if (!self->started)
        find_components(self, view);
    if (sc_incumbent_changed(view))
        take_in_incumbent(self, view);
    if (!self->narrowing && !self->task.rules && sc_sum_is_proven(&view->snapshot) &&
        (sc_nothing_to_certify(view) || self->next == self->components)) {
        self->narrowing = true;
        self->in_task = false;
        self->next = self->components;
        self->task.colors = view->snapshot.best.colors;
    }
    const bool more = self->narrowing ? narrow_strength(self, view) : prove_sum(self, view);
    /* An offer costs a pass over the graph, which many small components must share. */
    const int64_t patience = view->problem->graph->edges + 10 * (int64_t)view->problem->vertices;
    if (self->unoffered_since && (!more || view->meter.ticks - self->unoffered_since > patience)) {
        sc_suggest(view, self->color);
        self->unoffered_since = 0;
    }
    if (self->uncertified && (!more || view->meter.ticks - self->certified_at > 10 * patience))
        report_bound(self, view);
    promise(self, view);
    if (self->task.rules)
        return more;
    /* With no component left to try, it waits for the sum to be proven, by itself or by others. */
    if (!more && !self->narrowing)
        sc_wait_for_proof(view);
    return more || !self->narrowing;
}

const sc_prover sc_exact_prover = {.name = "exact",
                                   .selective = true,
                                   .divided = true,
                                   .uses_clp = true,
                                   .unfit = sc_serves_the_sum,
                                   .create = create,
                                   .state_size = sizeof(exact),
                                   .step = step};

const sc_prover sc_exact_costs_prover = {.name = "exact-costs",
                                         .selective = true,
                                         .serves = SC_WEIGHTS | SC_COSTS | SC_ALLOWED,
                                         .needs_terms = SC_WEIGHTS | SC_COSTS | SC_ALLOWED,
                                         .divided = true,
                                         .uses_clp = true,
                                         .unfit = sc_serves_the_sum,
                                         .create = create,
                                         .state_size = sizeof(exact),
                                         .step = step};
