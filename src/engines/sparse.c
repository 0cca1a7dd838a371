/* For large sparse graphs, in memory linear in the graph: greedy extraction, and then passes over the graph
 * that anneal one region after another, each pass slower than the last. Copies start their passes far apart.
 *
 * Taking in the incumbent: it is fused with this copy's coloring at intervals, so that the gains which
 * different copies make in different regions add up. */
#include "engines/engine.h"
#include "search/fusion.h"
#include "search/region.h"
#include "search/sparse_extraction.h"

enum { LEAST_VERTICES = 2000, FIRST_SWEEPS = 8, HEATS = 5 };
static const double MOST_DENSITY = 0.02, LOWEST_HEAT = 0.16, HEAT_STEP = 1.3, COLD = 0.11;

typedef struct sparse {
    enum { STARTING, EXTRACTING, GATHERING, ANNEALING } phase;
    int32_t *color;
    sc_sparse_extraction extraction;
    sc_region region;
    sc_cooling cooling;
    uint8_t *visited, mark;
    int32_t root, roots_left; /* in this pass */
    double sweeps;
    int32_t heat;
    double yield[HEATS]; /* recent gain for each vertex, at each first temperature */
    int64_t unshared_gain, shared_at;
} sparse;

static const char *unfit(const sc_problem *problem) {
    return !problem->matrix || (problem->vertices >= LEAST_VERTICES &&
                                sumcolor_graph_density(problem->graph) <= MOST_DENSITY)
               ? NULL
               : "it is for large sparse graphs";
}

static void create(void *state, sc_worker *worker) {
    sparse *engine = state;
    const sumcolor_graph *graph = worker->problem->graph;
    engine->color = SC_NEW(&worker->arena, int32_t, graph->vertices);
    engine->visited = SC_NEW(&worker->arena, uint8_t, graph->vertices);
    if (worker->copy == 0)
        sc_sparse_extraction_init(&engine->extraction, &worker->arena, graph);
    sc_region_init(&engine->region, &worker->arena, graph, sc_random_bits(&worker->random));
}

static int64_t graph_ticks(const sc_worker *worker) {
    return 10 * (int64_t)worker->problem->vertices + 2 * worker->problem->graph->edges;
}

static void share(sparse *engine, sc_worker *worker) {
    const sc_problem *problem = worker->problem;
    if (sc_incumbent_is_news(worker)) {
        sc_import(worker, worker->fused);
        sc_fuse(problem->graph, engine->color, worker->fused, worker->sorter.rank, worker->queued);
        worker->meter.ticks += graph_ticks(worker);
    }
    sc_offer(worker, engine->color);
    SC_COPY(engine->color, worker->sorted, problem->vertices);
    engine->unshared_gain = 0;
    engine->shared_at = worker->meter.ticks;
}

static void begin_pass(sparse *engine, sc_worker *worker) {
    const int32_t n = worker->problem->vertices;
    /* Golden-ratio steps keep any number of copies well spread. */
    const double offset =
        0.618034 * worker->copy + 0.01 * sc_random_unit(&worker->random) + 0.27 * (double)worker->counter++;
    engine->root = (int32_t)((offset - floor(offset)) * n) % n;
    engine->roots_left = n;
    engine->mark = (uint8_t)(engine->mark % 255 + 1);
    const double affordable = (double)worker->ticks_left / (double)(3 * graph_ticks(worker));
    engine->sweeps = fmax(FIRST_SWEEPS, fmin(2 * engine->sweeps, affordable / 2));
}

/* Mostly the first temperature that has been gaining most, and now and then one next to it. */
static int32_t choose_heat(const sparse *engine, sc_random *random) {
    int32_t best = HEATS / 2;
    for (int32_t heat = 0; heat < HEATS; heat++)
        best = engine->yield[heat] > engine->yield[best] ? heat : best;
    const int32_t tried = best + (sc_random_chance(random, 0.4) ? 2 * sc_random_below(random, 2) - 1 : 0);
    return SC_MAX(0, SC_MIN(tried, HEATS - 1));
}

static void gather(sparse *engine, sc_worker *worker) {
    sc_region *region = &engine->region;
    if (engine->roots_left == 0)
        begin_pass(engine, worker);
    for (; engine->roots_left > 0 &&
           sc_region_grow(region, engine->color, engine->root, engine->visited, engine->mark);
         engine->roots_left--) {
        engine->root = engine->root + 1 < worker->problem->vertices ? engine->root + 1 : 0;
        worker->meter.ticks += 2;
    }
    sc_region_load(region, engine->color, &worker->meter);
    engine->heat = choose_heat(engine, &worker->random);
    const double sweep_ticks = 25.0 * region->size + 2.0 * region->start[region->size];
    engine->cooling = (sc_cooling){LOWEST_HEAT * pow(HEAT_STEP, engine->heat), COLD,
                                   (int64_t)(engine->sweeps * sweep_ticks)};
    engine->phase = ANNEALING;
}

static void store(sparse *engine, sc_worker *worker) {
    const int32_t size = engine->region.size;
    const int64_t gain = sc_region_store(&engine->region, engine->color, &worker->meter);
    engine->yield[engine->heat] += ((double)gain / (size + 1) - engine->yield[engine->heat]) / 2;
    for (int32_t heat = 0; heat < HEATS; heat++)
        engine->yield[heat] *= 0.97;
    engine->unshared_gain += gain;
    engine->phase = GATHERING;
    if (worker->meter.ticks - engine->shared_at > 8 * graph_ticks(worker) &&
        (engine->unshared_gain > 0 || sc_incumbent_is_news(worker)))
        share(engine, worker);
}

static bool step(void *state, sc_worker *worker) {
    sparse *engine = state;
    if (engine->phase == GATHERING) {
        gather(engine, worker);
    } else if (engine->phase == ANNEALING) {
        engine->cooling.ticks_left =
            SC_MIN(engine->cooling.ticks_left, worker->ticks_left + 10 * (int64_t)SC_CHUNK_TICKS);
        if (sc_region_cool(&engine->region, &engine->cooling, &worker->meter))
            store(engine, worker);
    } else if (engine->phase == EXTRACTING) {
        if (sc_sparse_extraction_advance(&engine->extraction, &worker->meter)) {
            sc_offer(worker, engine->color);
            engine->phase = GATHERING;
        }
    } else if (worker->copy == 0) {
        sc_sparse_extraction_start(&engine->extraction, engine->color, &worker->meter);
        engine->phase = EXTRACTING;
    } else {
        sc_import(worker, engine->color);
        engine->phase = GATHERING;
    }
    return true;
}

static void finish(void *state, sc_worker *worker) {
    sparse *engine = state;
    if (engine->unshared_gain > 0)
        share(engine, worker);
}

const sc_engine sc_sparse_engine = {.name = "sparse",
                                    .counter_name = "passes",
                                    .selective = true,
                                    .unfit = unfit,
                                    .create = create,
                                    .state_size = sizeof(sparse),
                                    .step = step,
                                    .finish = finish};
