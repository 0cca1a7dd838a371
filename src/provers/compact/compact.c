/* Vertex prices from the compact clique LP, for sparse graphs. Clp solves a small program, and a gradient
 * method a large one. Each solution is also rounded to a coloring for the search. */
#include "provers/compact/clique_gradient.h"
#include "provers/compact/clique_simplex.h"
#include "provers/compact/odd_cycles.h"
#include "provers/compact/rank_cuts.h"
#include "provers/splitting/solver.h"
#include "search/greedy.h"
#include "worker/prover.h"

enum { SIMPLEX_EDGES = 1000, SIMPLEX_CLIQUES = 3000, PATIENCE = 60, LEAST_ITERATIONS = 300 };
/* Of x and of y. A larger graph gets fewer colors, and at least these, so memory stays linear. */
enum { MAX_ENTRIES = 1 << 23, LEAST_COLORS = 3, MAX_VERTICES = 1 << 24 };
enum {
    NOTICEABLE_PARTS = 200, /* of one unit of the sum */
    FIRST_EPOCH_ITERATIONS = 30,
    EPOCH_GROWTH = 4,
    SPLITTING_EPOCHS = 5,
    HOPEFUL_EPOCHS = 3,
    FIRST_CUT_EPOCH = 6,
    EPOCHS_PER_COLORING = 4,
    EPOCHS_PER_PRUNING = 2
};
static const double MAX_DENSITY = 0.4;

typedef struct compact {
    enum { STARTING, PIVOTING, SPLITTING, SEPARATING, ITERATING } phase;
    bool by_simplex;
    int32_t color_capacity;
    sc_clique_model model;
    sc_clique_simplex simplex;
    sc_clique_gradient gradient;
    sc_jobs jobs;
    sc_split_solver splits; /* whose cliques and shares it starts from, if only edges bind */
    int32_t next_vertex, epochs, idle_epochs;
    int64_t best_total;
    int32_t *color;
} compact;

static int32_t color_capacity(const sc_problem *problem) {
    const sc_rules *rules = &problem->graph->rules;
    return SC_MIN(
        rules->terms == 0 ? problem->color_capacity : rules->horizon,
        SC_MIN(SC_GRADIENT_MAX_COLORS, SC_MAX(LEAST_COLORS, MAX_ENTRIES / 4 / problem->vertices - 1)));
}

static double iteration_ticks(const sc_problem *problem) {
    return 80.0 * problem->vertices +
           4 * fmin(2 * (double)problem->graph->edges, (double)problem->vertices * color_capacity(problem));
}

static const char *unfit(const sc_problem *problem) {
    if (problem->vertices > MAX_VERTICES)
        return "it takes graphs of up to 16777216 vertices";
    if (!problem->matrix && LEAST_ITERATIONS * iteration_ticks(problem) > problem->proving_ticks)
        return "it could not finish in time";
    return !sc_is_plain(&problem->graph->rules) || sumcolor_graph_density(problem->graph) <= MAX_DENSITY
               ? sc_serves_the_sum(problem)
               : "the graph is too dense";
}

static void create(void *state, sc_view *view) {
    compact *self = state;
    const sc_problem *problem = view->problem;
    sc_arena *arena = &view->arena;
    const int32_t n = problem->vertices, colors = color_capacity(problem);
    int32_t cliques =
        SC_MIN(16 * n + 1000, SC_MAX(n, MAX_ENTRIES / (problem->matrix ? 2 : 1) / (colors + 1)));
#ifdef SC_HAVE_CLP
    self->by_simplex =
        problem->matrix && problem->graph->edges <= SIMPLEX_EDGES && problem->graph->rules.terms == 0;
    cliques = self->by_simplex ? SIMPLEX_CLIQUES : cliques;
    if (self->by_simplex)
        sc_clique_simplex_init(&self->simplex, arena, sc_lp_new(arena, n), n, colors, cliques);
#endif
    sc_clique_model_init(&self->model, arena, n, colors, cliques, sc_random_bits(&view->random));
    if (!self->by_simplex)
        sc_clique_gradient_init(&self->gradient, arena, n, colors, &self->model, sc_parallel_loop_of(view));
    if (!self->by_simplex && sc_has_only(&problem->graph->rules, SC_COLOR_LIMIT | SC_WEIGHTS)) {
        sc_jobs_init(&self->jobs, arena, problem->graph);
        sc_split_solver_init(&self->splits, arena, &self->jobs, problem->matrix, false,
                             sc_random_bits(&view->random));
    }
    self->color_capacity = colors;
    self->color = SC_NEW(arena, int32_t, n);
}

/* Until there is a trend to go by. */
static void promise_half_the_gap(sc_view *view) {
    sc_promise(view, SC_HALF_THE_GAP,
               HOPEFUL_EPOCHS * FIRST_EPOCH_ITERATIONS * iteration_ticks(view->problem));
}

/* Offers the bound and a rounded coloring. Returns true if the bound has risen noticeably. */
static bool report(compact *self, sc_view *view, bool with_coloring) {
    sc_clique_model *model = &self->model;
    const int64_t total = sc_clique_model_total(model, &view->meter);
    const bool rose = total > self->best_total + model->scale / NOTICEABLE_PARTS;
    self->best_total = rose ? total : self->best_total;
    if (sc_worth_certifying(view, (total + model->scale - 1) / model->scale))
        sc_offer_certificate(view, sc_clique_model_certify(model, &view->meter));
    sc_promise_by_trend(view, self->best_total / model->scale);
    if (self->phase == ITERATING && self->epochs <= HOPEFUL_EPOCHS)
        promise_half_the_gap(view);
    if (with_coloring && model->matrix && sc_is_plain(&view->problem->graph->rules)) {
        sc_clique_model_round(model, self->color, &view->meter);
        sc_complete_greedily(model->matrix, self->color, model->colors, &view->random, &view->meter);
        sc_suggest(view, self->color);
    }
    return rose;
}

static void start(compact *self, sc_view *view) {
    /* The fractional solution needs about as many colors as the largest clique has vertices. */
    const sc_rules *rules = &view->problem->graph->rules;
    const int32_t colors =
        rules->terms & SC_OWN_COSTS || (!sc_only_edges_bind(rules) && view->snapshot.best.breach > 0)
            ? rules->horizon
            : SC_MIN(view->snapshot.best.colors + 1, 2 * view->snapshot.bounds.colors_lower + 3);
    sc_clique_model_start(&self->model, view->problem->graph, view->problem->matrix,
                          SC_MIN(colors, self->color_capacity));
    if (rules->terms != 0)
        sc_clique_model_take_rules(&self->model, rules);
    promise_half_the_gap(view);
    self->phase = self->by_simplex ? PIVOTING : self->jobs.graph ? SPLITTING : SEPARATING;
    if (self->phase == SPLITTING) {
        sc_jobs_compile(&self->jobs);
        sc_split_solver_start(&self->splits, view->problem->first_cover, &view->meter);
    }
#ifdef SC_HAVE_CLP
    if (self->by_simplex)
        sc_clique_simplex_start(&self->simplex, &self->model, NULL, NULL, &view->meter);
#endif
}

static bool pivot(compact *self, sc_view *view) {
#ifdef SC_HAVE_CLP
    const sc_simplex_news news = sc_clique_simplex_advance(&self->simplex, &self->model, &view->meter);
    if (news != SC_SIMPLEX_WORKING)
        report(self, view, true);
    return news != SC_SIMPLEX_DONE;
#else
    (void)self;
    (void)view;
    return false;
#endif
}

/* A color's price in a clique is what the members with later colors have as shares. */
static void take_machine(compact *self, int32_t k) {
    const sc_split_program *program = &self->splits.program;
    const sc_split_member *members = program->members + program->start[k];
    const int32_t size = program->start[k + 1] - program->start[k];
    sc_clique_model *model = &self->model;
    for (int32_t i = 0; i < size; i++)
        model->members[model->start[model->count] + i] = members[i].job;
    if (!sc_clique_model_accept(model, size, SC_CLIQUE_CUT))
        return;
    const int32_t span = SC_MIN(sc_clique_span(model, model->count - 1), size - 1);
    double later = 0;
    for (int32_t c = span - 1; c >= 0; c--)
        sc_clique_y(model, model->count - 1)[c] = (float)(later += members[c + 1].rate);
}

static void split(compact *self, sc_view *view) {
    if (!sc_split_solver_advance(&self->splits, &view->meter) || self->splits.epochs < SPLITTING_EPOCHS)
        return;
    for (int32_t k = 0; k < self->splits.program.machines; k++)
        take_machine(self, k);
    sc_copy_incumbent(view, self->color);
    for (int32_t v = 0; v < self->model.vertices; v++) {
        sc_clique_x(&self->model, v)[0] = 0;
        sc_clique_x(&self->model, v)[SC_MIN(self->color[v], self->model.reach[v] - 1)] = 1;
    }
    sc_charge_each(&view->meter, self->model.start[self->model.count] + self->model.vertices, 10);
    sc_clique_gradient_begin_epoch(&self->gradient);
    self->phase = ITERATING;
}

static void separate(compact *self, sc_view *view) {
    sc_clique_model *model = &self->model;
    const int32_t v = self->next_vertex;
    if (!sc_clique_model_separate(model, v, &view->meter) && self->epochs >= FIRST_CUT_EPOCH &&
        !(model->matrix && sc_separate_rank_cut(model, view->problem->kernels, v, &view->meter)))
        sc_separate_odd_cycle(model, v, &view->meter);
    self->next_vertex = (self->next_vertex + 1) % view->problem->vertices;
    if (self->next_vertex == 0) {
        sc_clique_gradient_begin_epoch(&self->gradient);
        self->phase = ITERATING;
    }
}

static bool iterate(compact *self, sc_view *view) {
    sc_clique_gradient_iterate(&self->gradient, &view->meter);
    /* Early epochs are short, because the cliques are still changing. */
    if (self->gradient.iteration < FIRST_EPOCH_ITERATIONS + EPOCH_GROWTH * self->epochs)
        return true;
    self->epochs++;
    sc_parallel_stop_hiring(sc_parallel_loop_of(view));
    sc_clique_gradient_end_epoch(&self->gradient);
    self->idle_epochs =
        report(self, view, self->epochs % EPOCHS_PER_COLORING == 0) ? 0 : self->idle_epochs + 1;
    if (self->epochs % EPOCHS_PER_PRUNING == 0)
        sc_clique_model_prune(&self->model, &view->meter);
    self->phase = SEPARATING;
    return self->idle_epochs < PATIENCE;
}

static bool step(void *state, sc_view *view) {
    compact *self = state;
    if (sc_nothing_to_certify(view))
        return false;
    if (self->phase == STARTING)
        start(self, view);
    else if (self->phase == SPLITTING)
        split(self, view);
    else if (self->phase == SEPARATING)
        separate(self, view);
    else
        return self->phase == PIVOTING ? pivot(self, view) : iterate(self, view);
    return true;
}

const sc_prover sc_compact_prover = {.name = "compact",
                                     .selective = true,
                                     .divided = true,
                                     .serves = SC_CLASS_TERMS & ~SC_SPREAD,
                                     .uses_clp = true,
                                     .unfit = unfit,
                                     .create = create,
                                     .state_size = sizeof(compact),
                                     .step = step};
