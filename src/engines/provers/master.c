/* Vertex prices from the stable-set master, for dense graphs, by column generation. New sets come from the
 * search's library, from local search, and from an exact search, which also turns the prices into a proven
 * bound. The sets in use go back to the library, and a rounded coloring to the search. When the bound is
 * final it dives for colorings: it forces in the sets that the solution likes best, a few at a time, and
 * generates columns for the rest. */
#include "engines/engine.h"

#ifdef SC_HAVE_CLP
#include "bounds/clp/dive.h"
#include "bounds/heaviest.h"
#include "bounds/pricing_walk.h"
#include "search/greedy.h"

enum {
    SETS_PER_VERTEX = 24,
    SPARE_SETS = 2000,
    TRIM_PER_VERTEX = 5,
    WALKS_PER_SET = 8,
    DIVE_ROUNDS = 2,
    MOST_IDLE_DIVES = 3
};

typedef struct master {
    enum { STARTING, PIVOTING, WALKING, SEARCHING } phase;
    sc_master program;
    sc_pricing_walk walk;
    sc_heaviest exact;
    int64_t *prices, *limits;
    int32_t *set, *color, *class_start;
    int32_t solved_sets; /* those that the last solution saw */
    int32_t walks, added;
    double objective;
    bool diving;
    int32_t rounds;                   /* of pricing since sets were last forced; -1 between dives */
    int32_t idle_dives;               /* since one improved the incumbent */
    bool *covered;                    /* by a forced set */
    int64_t search_start, search_due; /* on the meter */
} master;

/* Exact pricing has to be within reach: the more vertices, the denser the graph must be. */
static const char *unfit(const sc_problem *problem) {
    const char *reason = sc_proves_sum_on_matrix(problem);
    const int32_t n = problem->vertices;
    const double least_density = n <= 130    ? 0.06
                                 : n <= 200  ? 0.12
                                 : n <= 400  ? 0.22
                                 : n <= 600  ? 0.42
                                 : n <= 1200 ? 0.72
                                             : 2;
    return reason || sumcolor_graph_density(problem->graph) >= least_density
               ? reason
               : "the graph is too sparse for its size";
}

static void create(void *state, sc_worker *worker) {
    master *engine = state;
    sc_arena *arena = &worker->arena;
    const int32_t n = worker->problem->vertices;
    sc_master_init(&engine->program, arena, sc_lp_new(arena, 2 * n), n, SETS_PER_VERTEX * n + SPARE_SETS);
    sc_pricing_walk_init(&engine->walk, arena, worker->problem->kernels, n, sc_random_bits(&worker->random));
    sc_heaviest_init(&engine->exact, arena, n);
    engine->walk.prices = engine->prices = SC_NEW(arena, int64_t, n);
    engine->walk.limits = engine->limits = SC_NEW(arena, int64_t, n + 1);
    engine->set = SC_NEW(arena, int32_t, n);
    engine->color = SC_NEW(arena, int32_t, n);
    engine->class_start = SC_NEW(arena, int32_t, n + 1);
    engine->covered = SC_NEW(arena, bool, n);
    sc_join_library(worker);
}

static void start(master *engine, sc_worker *worker) {
    const sumcolor_bounds *bounds = &worker->outlook.bounds;
    const int32_t n = worker->problem->vertices, classes = sc_import(worker, engine->color).colors;
    engine->walk.largest = SC_MIN(bounds->alpha_upper, 2 * bounds->alpha_lower + 2);
    sc_master_start(&engine->program, n, engine->walk.largest, SC_MIN(2 * classes, n), false, classes + 2);
    sc_list_classes(engine->color, n, classes, engine->class_start, engine->set);
    for (const int32_t *at = engine->class_start; at < engine->class_start + classes; at++)
        sc_master_add(&engine->program, engine->set + at[0], at[1] - at[0]);
    engine->phase = PIVOTING;
}

static int32_t enough_sets(const master *engine) {
    return 20 + engine->program.vertices / 2;
}

static void price_library(master *engine, sc_worker *worker) {
    const sc_library *library = worker->library;
    for (const uint16_t *set = library->items;
         set < library->items + library->used && engine->added < enough_sets(engine) / 2; set += 1 + set[0]) {
        int64_t worth = 0;
        for (int32_t i = 0; i < set[0]; i++)
            worth += engine->prices[engine->set[i] = set[1 + i]];
        if (worth > engine->limits[SC_MIN(set[0], engine->program.largest)] + SC_PRICE_SCALE / 1000)
            engine->added += sc_master_add(&engine->program, engine->set, set[0]);
        worker->meter.ticks += set[0];
    }
}

static void feed_the_search(master *engine, sc_worker *worker) {
    if (worker->muted)
        return;
    const sc_master *program = &engine->program;
    const double *value = sc_lp_values(program->lp) + program->first_set;
    for (int32_t i = 0; i < program->count; i++)
        if (value[i] > 0.2)
            sc_library_add(worker->library, program->members + program->start[i],
                           program->start[i + 1] - program->start[i], NULL);
    const int32_t classes = sc_master_round(&engine->program, engine->color);
    sc_complete_greedily(worker->problem->matrix, engine->color, classes, &worker->random, &worker->meter);
    sc_offer(worker, engine->color);
}

static void descend(master *engine, sc_worker *worker) {
    engine->rounds = 0;
    const bool hopeless = engine->objective > (double)worker->outlook.best.sum * 1.002;
    if (!hopeless && sc_dive_deeper(&engine->program, engine->covered, &worker->random))
        return;
    sc_dive_surface(&engine->program, engine->covered);
    engine->idle_dives++;
    engine->rounds = -1;
}

static void begin_pricing(master *engine, sc_worker *worker) {
    sc_master *program = &engine->program;
    engine->objective = sc_lp_objective(program->lp);
    sc_master_prices(program, engine->prices, engine->limits);
    feed_the_search(engine, worker);
    engine->idle_dives = worker->has_found ? 0 : engine->idle_dives;
    if (engine->diving && engine->rounds >= DIVE_ROUNDS) {
        descend(engine, worker);
        return;
    }
    /* Trimming renumbers the sets and could drop forced ones. */
    if ((!engine->diving || engine->rounds < 0) &&
        program->count > program->vertices * TRIM_PER_VERTEX + SPARE_SETS / 8)
        sc_master_trim(program, program->vertices * TRIM_PER_VERTEX / 2);
    for (int32_t v = 0; v < program->vertices; v++)
        engine->prices[v] = engine->covered[v] ? -SC_PRICE_SCALE : engine->prices[v];
    engine->solved_sets = program->count;
    engine->walks = engine->added = 0;
    engine->rounds += engine->diving;
    price_library(engine, worker);
    engine->phase = WALKING;
}

static void walk(master *engine, sc_worker *worker) {
    sc_master *program = &engine->program;
    const int32_t from = sc_random_below(&worker->random, engine->solved_sets);
    const int32_t size =
        sc_pricing_walk_from(&engine->walk, worker->problem->matrix, program->members + program->start[from],
                             program->start[from + 1] - program->start[from], engine->set, &worker->meter);
    engine->added += size > 0 && sc_master_add(program, engine->set, size);
    if (engine->added < enough_sets(engine) &&
        ++engine->walks < (engine->diving ? 1 : WALKS_PER_SET) * enough_sets(engine))
        return;
    /* The exact search runs when local search fails, and now and then once it finds little, for an early
     * bound. */
    const bool search = !engine->diving &&
                        (engine->added == 0 ||
                         (engine->added < enough_sets(engine) && worker->meter.ticks >= engine->search_due));
    engine->search_start = worker->meter.ticks;
    if (search)
        sc_heaviest_start(&engine->exact, worker->problem->matrix, engine->prices, engine->limits,
                          program->largest, &worker->meter);
    engine->phase = search ? SEARCHING : PIVOTING;
}

static void search_exactly(master *engine, sc_worker *worker) {
    const sc_heaviest *exact = &engine->exact;
    const int32_t n = worker->problem->vertices,
                  found = sc_heaviest_advance(&engine->exact, engine->set, &worker->meter);
    engine->added += found > 0 && sc_master_add(&engine->program, engine->set, found);
    if (found != SC_HEAVIEST_FINISHED)
        return;
    const int64_t total = sc_price_total(engine->prices, n, exact->limits + 1, exact->largest);
    if (sc_worth_certifying(worker, total))
        sc_offer_certificate(worker, sc_certify_prices(engine->prices, n, exact->limits + 1, exact->largest));
    engine->search_due = worker->meter.ticks + 3 * (worker->meter.ticks - engine->search_start);
    engine->phase = PIVOTING;
    /* More sets can only lower the program's value, so a bound that rounds up to it is the last. */
    engine->diving = engine->added == 0 || (double)sc_unscale(total) >= engine->objective - 1e-4;
}

static bool step(void *state, sc_worker *worker) {
    master *engine = state;
    if (sc_nothing_to_certify(worker))
        return false;
    if (engine->phase == SEARCHING)
        search_exactly(engine, worker);
    else if (engine->phase == STARTING)
        start(engine, worker);
    else if (engine->phase == WALKING)
        walk(engine, worker);
    else if (sc_lp_advance(engine->program.lp, SC_PRIMAL_SIMPLEX, &worker->meter))
        begin_pricing(engine, worker);
    /* Nor can it beat a bound that is certified already. */
    engine->diving |=
        engine->phase == WALKING && engine->objective <= (double)worker->outlook.bounds.certified + 1e-4;
    return !engine->diving || (engine->idle_dives < MOST_IDLE_DIVES && !worker->problem->bounds_only &&
                               !worker->muted && !sc_sum_is_proven(&worker->outlook));
}

const sc_engine sc_master_prover = {.name = "master",
                                    .prover = true,
                                    .selective = true,
                                    .unfit = unfit,
                                    .create = create,
                                    .state_size = sizeof(master),
                                    .step = step};
#else
static const char *unfit(const sc_problem *problem) {
    (void)problem;
    return "this build lacks Clp";
}

const sc_engine sc_master_prover = {.name = "master", .prover = true, .unfit = unfit};
#endif
