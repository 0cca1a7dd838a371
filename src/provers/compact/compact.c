/* Vertex prices from the compact clique LP, for sparse graphs. Clp solves a small program, and a gradient
 * method a large one. Each solution is also rounded to a coloring for the search. */
#include "provers/compact/clique_gradient.h"
#include "provers/compact/clique_simplex.h"
#include "search/greedy.h"
#include "worker/prover.h"

enum { SIMPLEX_EDGES = 1000, SIMPLEX_CLIQUES = 3000, MAX_ENTRIES = 1 << 21, MAX_COLORS = 127, PATIENCE = 60 };
enum {
    NOTICEABLE_PARTS = 200, /* of one unit of the sum */
    FIRST_EPOCH_ITERATIONS = 30,
    EPOCH_GROWTH = 4,
    EPOCHS_PER_COLORING = 4,
    EPOCHS_PER_PRUNING = 2
};
static const double MAX_DENSITY = 0.4;

typedef struct compact {
    enum { STARTING, PIVOTING, SEPARATING, ITERATING } phase;
    bool by_simplex;
    int32_t color_capacity;
    sc_clique_model model;
    sc_clique_simplex simplex;
    sc_clique_gradient gradient;
    int32_t next_vertex, epochs, idle_epochs;
    int64_t best_total;
    int32_t *color;
} compact;

static const char *unfit(const sc_problem *problem) {
    const char *reason = sc_proves_sum_on_matrix(problem);
    return reason || problem->graph->rules.level >= SC_WEIGHTS ||
                   sumcolor_graph_density(problem->graph) <= MAX_DENSITY
               ? reason
               : "the graph is too dense";
}

static void create(void *state, sc_view *view) {
    compact *self = state;
    const sc_problem *problem = view->problem;
    sc_arena *arena = &view->arena;
    const int32_t n = problem->vertices,
                  colors = SC_MIN(problem->graph->rules.level == SC_NO_RULES ? problem->color_capacity
                                                                             : problem->graph->rules.horizon,
                                  SC_MIN(MAX_COLORS, MAX_ENTRIES / n));
    int32_t cliques = SC_MIN(16 * n + 1000, MAX_ENTRIES / colors);
#ifdef SC_HAVE_CLP
    self->by_simplex = problem->graph->edges <= SIMPLEX_EDGES && problem->graph->rules.level == SC_NO_RULES;
    cliques = self->by_simplex ? SIMPLEX_CLIQUES : cliques;
    if (self->by_simplex)
        sc_clique_simplex_init(&self->simplex, arena, sc_lp_new(arena, n), n, colors, cliques);
#endif
    if (!self->by_simplex)
        sc_clique_gradient_init(&self->gradient, arena, n, colors, cliques);
    sc_clique_model_init(&self->model, arena, n, colors, cliques, sc_random_bits(&view->random));
    self->color_capacity = colors;
    self->color = SC_NEW(arena, int32_t, n);
}

/* Offers the bound and a rounded coloring. Returns true if the bound has risen noticeably. */
static bool report(compact *self, sc_view *view, bool with_coloring) {
    sc_clique_model *model = &self->model;
    const int64_t total = sc_clique_model_total(model, &view->meter);
    const bool rose = total > self->best_total + model->scale / NOTICEABLE_PARTS;
    self->best_total = rose ? total : self->best_total;
    if (sc_worth_certifying(view, (total + model->scale - 1) / model->scale))
        sc_offer_certificate(view, sc_clique_model_certify(model, &view->meter));
    if (with_coloring && view->problem->graph->rules.level < SC_WEIGHTS) {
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
        rules->level == SC_ALL_RULES && view->standing.best.breach > 0
            ? rules->horizon
            : SC_MIN(view->standing.best.colors + 1, 2 * view->standing.bounds.colors_lower + 3);
    sc_clique_model_start(&self->model, view->problem->matrix, SC_MIN(colors, self->color_capacity));
    if (rules->level != SC_NO_RULES)
        sc_clique_model_take_rules(&self->model, rules);
    self->phase = self->by_simplex ? PIVOTING : SEPARATING;
#ifdef SC_HAVE_CLP
    if (self->by_simplex)
        sc_clique_simplex_start(&self->simplex, &self->model, self->model.colors + 1, &view->meter);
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

static void separate(compact *self, sc_view *view) {
    sc_clique_model_separate(&self->model, self->next_vertex, &view->meter);
    self->next_vertex = (self->next_vertex + 1) % view->problem->vertices;
    if (self->next_vertex == 0) {
        sc_clique_gradient_begin_epoch(&self->gradient, &self->model);
        self->phase = ITERATING;
    }
}

static bool iterate(compact *self, sc_view *view) {
    sc_clique_gradient_iterate(&self->gradient, &self->model, &view->meter);
    /* Early epochs are short, because the cliques are still changing. */
    if (self->gradient.iteration < FIRST_EPOCH_ITERATIONS + EPOCH_GROWTH * self->epochs)
        return true;
    self->epochs++;
    sc_clique_gradient_end_epoch(&self->gradient, &self->model);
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
    else if (self->phase == SEPARATING)
        separate(self, view);
    else
        return self->phase == PIVOTING ? pivot(self, view) : iterate(self, view);
    return true;
}

const sc_prover sc_compact_prover = {.name = "compact",
                                     .selective = true,
                                     .rules = {.most = SC_ALL_RULES},
                                     .uses_clp = true,
                                     .unfit = unfit,
                                     .create = create,
                                     .state_size = sizeof(compact),
                                     .step = step};
