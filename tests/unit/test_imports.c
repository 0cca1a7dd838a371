/* Every engine and prover, faced with incumbents of any legal shape. The sanitizers do most of the checking.
 */
#include "support/support.h"

#include "provers/partition/greedy_cover.h"
#include "search/greedy.h"

enum { N = 90, TICKS_PER_SHAPE = 4000000 };

typedef struct stage {
    sc_ledger ledger;
    int32_t incumbent[N];
} stage;

static sc_score fetch(void *context, int32_t *color, int32_t length, const char **maker) {
    const stage *self = context;
    *maker = SC_GREEDY;
    SC_COPY(color, self->incumbent, length);
    return self->ledger.view.snapshot.best;
}

/* The first coloring, with its last `singles` vertices in classes of their own. */
static void set_incumbent(stage *self, int32_t singles) {
    sc_ledger *ledger = &self->ledger;
    for (int32_t v = 0; v < N; v++)
        self->incumbent[v] = v < N - singles ? ledger->view.problem->first_coloring[v] : N + v;
    ledger->view.snapshot.best = sc_sort_classes(&ledger->view.sorter, self->incumbent, N, self->incumbent);
    ledger->view.snapshot.bounds =
        sc_derive_bounds(ledger->view.problem->graph, &SC_NOTHING_PROVEN, ledger->view.snapshot.best);
    ledger->view.snapshot.version++;
    ledger->has_found = false;
}

/* Returns the number of imports. */
static int64_t run_through_shapes(const sc_engine *engine, const sc_problem *problem, const void *settings) {
    static const int32_t SINGLES[] = {N, 0, N / 2, 3, 1, N};
    stage self;
    sc_parallel_loop parallel = {0};
    sc_ledger *ledger = &self.ledger;
    assert_true(sc_ledger_init(ledger, problem, settings, 0, (sc_random){1}));
    ledger->fetch_incumbent = fetch;
    ledger->context = &self;
    ledger->parallel = &parallel;
    void *state = sc_arena_take(&ledger->view.arena, 1, engine->state_size);
    engine->create(state, &ledger->view);
    bool more = true;
    for (size_t i = 0; more && i < SC_LENGTH(SINGLES); i++) {
        set_incumbent(&self, SINGLES[i]);
        const int64_t end = ledger->view.meter.ticks + TICKS_PER_SHAPE;
        for (; more && ledger->view.meter.ticks < end; ledger->view.meter.ticks += 30) {
            ledger->view.meter.pause_at = SC_MIN(end, ledger->view.meter.ticks + SC_CHUNK_TICKS / 10);
            ledger->view.ticks_left = end - ledger->view.meter.ticks;
            ledger->view.run_ticks_left = SC_MAX(0, ledger->view.ticks_left - TICKS_PER_SHAPE / 2);
            more = engine->step(state, &ledger->view);
        }
    }
    if (more && engine->finish)
        engine->finish(state, &ledger->view);
    assert_int_equal(ledger->faults, 0);
    const int64_t imports = ledger->imports;
    sc_ledger_free(ledger);
    return imports;
}

static void run_every_engine(sumcolor_graph *graph, sc_objective objective, bool cooperative,
                             int64_t *imports) {
    sc_arena arena = {0};
    sumcolor_params *params = params_from(
        "{\"engines\": {\"pmm-ea.generations\": 2, \"dbg-ga.patience\": 1, \"hesa.rounds\": 20}}", NULL);
    const sc_matrix matrix = matrix_of(graph, &arena);
    int32_t order[N], clique[N], first[N], colors = 0;
    sc_proven proven;
    assert_true(sc_order_by_degree(graph, order) &&
                sc_cover_with_cliques(graph, order, clique, &proven, &(sc_meter){0}));
    for (int32_t v = 0; v < N; v++)
        order[v] = v;
    assert_true(sc_first_fit(graph, order, first));
    for (int32_t v = 0; v < N; v++)
        colors = SC_MAX(colors, first[v] + 1);
    sc_certificate cover = sc_certify_partition(clique, N, proven.alpha_upper);
    /* Tables with no room to spare, so that even a random greedy coloring overflows them. */
    const sc_problem problem = {.graph = graph,
                                .matrix = &matrix,
                                .kernels = sc_kernels_get(SC_KERNELS_AUTO),
                                .objective = objective,
                                .proofs = params->proofs,
                                .vertices = N,
                                .cooperative = cooperative,
                                .color_capacity = colors,
                                .first_cover = &cover,
                                .first_coloring = first};
    for (int32_t id = 0; id < SC_METHOD_COUNT; id++) {
        const sc_engine engine = sc_as_engine(sc_registry[id]);
        if (!engine.needs_terms && (!engine.unfit || !engine.unfit(&problem)))
            imports[id] += run_through_shapes(&engine, &problem,
                                              params->methods[id == SC_PARTITION_PROVER ? SC_HESA : id].own);
    }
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
    int64_t imports[SC_METHOD_COUNT] = {0};
    for (size_t i = 0; i < SC_LENGTH(graphs); i++) {
        run_every_engine(graphs[i], SC_OBJECTIVE_SUM, false, imports);
        run_every_engine(graphs[i], SC_OBJECTIVE_SUM, true, imports);
        run_every_engine(graphs[i], SC_OBJECTIVE_COLORS, true, imports);
        sumcolor_graph_free(graphs[i]);
    }
    static const sc_method_id IMPORTERS[] = {SC_EXSCOL, SC_HESA, SC_DBG_GA,     SC_PMM_EA,   SC_STRENGTH,
                                             SC_ANNEAL, SC_RAMP, SC_RAMP_LISTS, SC_CONFLICT, SC_TEXTBOOK};
    for (size_t i = 0; i < SC_LENGTH(IMPORTERS); i++)
        if (imports[IMPORTERS[i]] == 0)
            fail_msg("%s imported nothing", sc_registry[IMPORTERS[i]].engine->name);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_incumbent_overflows_a_table)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
