/* Every engine and prover, faced with incumbents of any legal shape. The sanitizers do most of the checking.
 */
#include "support/support.h"

#include "bounds/clique_cover.h"
#include "portfolio/settings.h"
#include "search/greedy.h"

enum { N = 90, TICKS_PER_SHAPE = 4000000 };

typedef struct stage {
    sc_worker worker;
    int32_t incumbent[N];
} stage;

static sc_score fetch(void *context, int32_t *color) {
    const stage *self = context;
    SC_COPY(color, self->incumbent, N);
    return self->worker.outlook.best;
}

/* The first coloring, with its last `singles` vertices in classes of their own. */
static void set_incumbent(stage *self, int32_t singles) {
    sc_worker *worker = &self->worker;
    for (int32_t v = 0; v < N; v++)
        self->incumbent[v] = v < N - singles ? worker->problem->first_coloring[v] : N + v;
    worker->outlook.best = sc_sort_classes(&worker->sorter, self->incumbent, N, self->incumbent);
    worker->outlook.bounds = sc_derive_bounds(worker->problem->graph, &SC_NO_FACTS, worker->outlook.best);
    worker->outlook.version++;
    worker->has_found = false;
}

/* Returns the number of imports. */
static int64_t run_through_shapes(const sc_engine *engine, const sc_problem *problem) {
    static const int32_t SINGLES[] = {N, 0, N / 2, 3, N};
    stage self;
    sc_crew crew = {0};
    sc_worker *worker = &self.worker;
    assert_true(sc_worker_init(worker, problem, 0, (sc_random){1}));
    worker->fetch_incumbent = fetch;
    worker->context = &self;
    worker->crew = &crew;
    void *state = sc_arena_take(&worker->arena, 1, engine->state_size);
    engine->create(state, worker);
    bool more = true;
    for (size_t i = 0; more && i < SC_LENGTH(SINGLES); i++) {
        set_incumbent(&self, SINGLES[i]);
        worker->meter.pause_at = worker->meter.ticks + TICKS_PER_SHAPE;
        for (; more && sc_meter_running(&worker->meter); worker->meter.ticks += 30) {
            worker->ticks_left = worker->meter.pause_at - worker->meter.ticks;
            more = engine->step(state, worker);
        }
    }
    if (more && engine->finish)
        engine->finish(state, worker);
    assert_int_equal(worker->faults, 0);
    const int64_t imports = worker->imports;
    sc_worker_free(worker);
    return imports;
}

static void run_every_engine(sumcolor_graph *graph, sc_objective objective, int64_t *imports) {
    sc_arena arena = {0};
    sumcolor_params *params = params_from(
        "{\"engines\": {\"pmm-ea.generations\": 2, \"dbg-ga.patience\": 1, \"hesa.rounds\": 20}}", NULL);
    const sc_matrix matrix = matrix_of(graph, &arena);
    int32_t order[N], clique[N], first[N], colors = 0;
    sc_facts facts;
    assert_true(sc_order_by_degree(graph, order) && sc_cover_with_cliques(graph, order, clique, &facts));
    for (int32_t v = 0; v < N; v++)
        order[v] = v;
    assert_true(sc_first_fit(graph, order, first));
    for (int32_t v = 0; v < N; v++)
        colors = SC_MAX(colors, first[v] + 1);
    sc_certificate cover = sc_certify_partition(clique, N, facts.alpha_upper);
    /* Tables with no room to spare, so that even a random greedy coloring overflows them. */
    const sc_problem problem = {.graph = graph,
                                .matrix = &matrix,
                                .kernels = sc_kernels_get(SC_KERNELS_AUTO),
                                .settings = &params->engines,
                                .objective = objective,
                                .vertices = N,
                                .most_colors = colors,
                                .first_cover = &cover,
                                .first_coloring = first};
    for (int32_t id = 0; id < SC_ENGINE_COUNT; id++)
        if (!sc_registry[id]->unfit || !sc_registry[id]->unfit(&problem))
            imports[id] += run_through_shapes(sc_registry[id], &problem);
    sc_certificate_free(&cover);
    sumcolor_params_free(params);
    sc_arena_free(&arena);
}

/* Two sides joined by all edges but a matching. First fit takes two colors side by side, and many at random.
 */
static sumcolor_graph *crown(void) {
    int32_t ends[N * N / 2], count = 0;
    for (int32_t u = 0; u < N / 2; u++)
        for (int32_t v = 0; v < N / 2; v++)
            if (u != v) {
                ends[count++] = u;
                ends[count++] = N / 2 + v;
            }
    sumcolor_graph *graph = NULL;
    assert_int_equal(sumcolor_graph_from_edges(N, count / 2, ends, &graph, NULL), SUMCOLOR_OK);
    return graph;
}

TEST(no_incumbent_overflows_a_table) {
    sumcolor_graph *graphs[] = {generated("gnp", N, 0.1, 1), generated("gnp", N, 0.6, 1), crown()};
    int64_t imports[SC_ENGINE_COUNT] = {0};
    for (size_t i = 0; i < SC_LENGTH(graphs); i++) {
        run_every_engine(graphs[i], SC_OBJECTIVE_SUM, imports);
        run_every_engine(graphs[i], SC_OBJECTIVE_COLORS, imports);
        sumcolor_graph_free(graphs[i]);
    }
    static const sc_engine_id IMPORTERS[] = {SC_EXSCOL,   SC_HESA,       SC_DBG_GA,   SC_PMM_EA,
                                             SC_STRENGTH, SC_ANNEAL,     SC_RAMP,     SC_EXPAND,
                                             SC_SPARSE,   SC_RAMP_LISTS, SC_CONFLICT, SC_TEXTBOOK};
    for (size_t i = 0; i < SC_LENGTH(IMPORTERS); i++)
        if (imports[IMPORTERS[i]] == 0)
            fail_msg("%s imported nothing", sc_registry[IMPORTERS[i]]->name);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_incumbent_overflows_a_table)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
