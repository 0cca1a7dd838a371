/* Vertex prices from the compact clique LP, for sparse graphs. Clp solves a small program, and a gradient
 * method a large one. Each solution is also rounded to a coloring for the search. */
#include "bounds/clique_gradient.h"
#include "bounds/clp/clique_simplex.h"
#include "engines/engine.h"
#include "search/greedy.h"

enum {
    SIMPLEX_EDGES = 1000,
    SIMPLEX_CLIQUES = 3000,
    MOST_ENTRIES = 1 << 21,
    MOST_COLORS = 127,
    PATIENCE = 60
};
static const double MOST_DENSITY = 0.4;

typedef struct compact {
    enum { STARTING, PIVOTING, SEPARATING, ITERATING } phase;
    bool by_simplex;
    int32_t most_colors;
    sc_clique_model model;
    sc_clique_simplex simplex;
    sc_clique_gradient gradient;
    int32_t next_vertex, epochs, idle_epochs;
    int64_t best_total;
    int32_t *color;
} compact;

static const char *unfit(const sc_problem *problem) {
    const char *reason = sc_proves_sum_on_matrix(problem);
    return reason || sumcolor_graph_density(problem->graph) <= MOST_DENSITY ? reason
                                                                            : "the graph is too dense";
}

static void create(void *state, sc_worker *worker) {
    compact *engine = state;
    const sc_problem *problem = worker->problem;
    sc_arena *arena = &worker->arena;
    const int32_t n = problem->vertices,
                  colors = SC_MIN(problem->most_colors, SC_MIN(MOST_COLORS, MOST_ENTRIES / n));
    int32_t cliques = SC_MIN(16 * n + 1000, MOST_ENTRIES / colors);
#ifdef SC_HAVE_CLP
    engine->by_simplex = problem->graph->edges <= SIMPLEX_EDGES;
    cliques = engine->by_simplex ? SIMPLEX_CLIQUES : cliques;
    if (engine->by_simplex)
        sc_clique_simplex_init(&engine->simplex, arena, sc_lp_new(arena, n), n, colors, cliques);
#endif
    if (!engine->by_simplex)
        sc_clique_gradient_init(&engine->gradient, arena, n, colors, cliques);
    sc_clique_model_init(&engine->model, arena, n, colors, cliques, sc_random_bits(&worker->random));
    engine->most_colors = colors;
    engine->color = SC_NEW(arena, int32_t, n);
}

/* Offers the bound and a rounded coloring. Returns true if the bound has risen noticeably. */
static bool report(compact *engine, sc_worker *worker, bool with_coloring) {
    sc_clique_model *model = &engine->model;
    const int64_t total = sc_clique_model_total(model, &worker->meter);
    const bool rose = total > engine->best_total + SC_PRICE_SCALE / 200;
    engine->best_total = rose ? total : engine->best_total;
    if (sc_worth_certifying(worker, total))
        sc_offer_certificate(worker, sc_clique_model_certify(model, &worker->meter));
    if (with_coloring) {
        sc_clique_model_round(model, engine->color, &worker->meter);
        sc_complete_greedily(model->matrix, engine->color, model->colors, &worker->random, &worker->meter);
        sc_offer(worker, engine->color);
    }
    return rose;
}

static void start(compact *engine, sc_worker *worker) {
    /* The fractional solution needs about as many colors as the largest clique has vertices. */
    const int32_t colors =
        SC_MIN(worker->outlook.best.colors + 1, 2 * worker->outlook.bounds.colors_lower + 3);
    sc_clique_model_start(&engine->model, worker->problem->matrix, SC_MIN(colors, engine->most_colors));
    engine->phase = engine->by_simplex ? PIVOTING : SEPARATING;
#ifdef SC_HAVE_CLP
    if (engine->by_simplex)
        sc_clique_simplex_start(&engine->simplex, &engine->model, engine->model.colors + 1, &worker->meter);
#endif
}

static bool pivot(compact *engine, sc_worker *worker) {
#ifdef SC_HAVE_CLP
    const sc_simplex_news news = sc_clique_simplex_advance(&engine->simplex, &engine->model, &worker->meter);
    if (news != SC_SIMPLEX_WORKING)
        report(engine, worker, true);
    return news != SC_SIMPLEX_DONE;
#else
    (void)engine;
    (void)worker;
    return false;
#endif
}

static void separate(compact *engine, sc_worker *worker) {
    sc_clique_model_separate(&engine->model, engine->next_vertex, &worker->meter);
    engine->next_vertex = (engine->next_vertex + 1) % worker->problem->vertices;
    if (engine->next_vertex == 0) {
        sc_clique_gradient_begin_epoch(&engine->gradient, &engine->model);
        engine->phase = ITERATING;
    }
}

static bool iterate(compact *engine, sc_worker *worker) {
    sc_clique_gradient_iterate(&engine->gradient, &engine->model, &worker->meter);
    /* Early epochs are short, because the cliques are still changing. */
    if (engine->gradient.iteration < 30 + 4 * engine->epochs)
        return true;
    engine->epochs++;
    sc_clique_gradient_end_epoch(&engine->gradient, &engine->model);
    engine->idle_epochs = report(engine, worker, engine->epochs % 4 == 0) ? 0 : engine->idle_epochs + 1;
    if (engine->epochs % 2 == 0)
        sc_clique_model_prune(&engine->model, &worker->meter);
    engine->phase = SEPARATING;
    return engine->idle_epochs < PATIENCE;
}

static bool step(void *state, sc_worker *worker) {
    compact *engine = state;
    if (sc_nothing_to_certify(worker))
        return false;
    if (engine->phase == STARTING)
        start(engine, worker);
    else if (engine->phase == SEPARATING)
        separate(engine, worker);
    else
        return engine->phase == PIVOTING ? pivot(engine, worker) : iterate(engine, worker);
    return true;
}

const sc_engine sc_compact_prover = {.name = "compact",
                                     .prover = true,
                                     .selective = true,
                                     .unfit = unfit,
                                     .create = create,
                                     .state_size = sizeof(compact),
                                     .step = step};
