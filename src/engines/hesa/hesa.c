/* HESA (Jin and Hao 2016): a memetic algorithm with two crossovers and a two-phase tabu search.
 *
 * Taking in the incumbent: between generations, an even-numbered copy treats it as one more child, so IDTS
 * improves it and the distance rule keeps it from filling the population. Odd copies stay independent. */
#include "engines/engine.h"
#include "engines/hesa/idts.h"
#include "engines/hesa/population.h"
#include "search/greedy.h"

/* A small graph may not have enough distinct colorings. */
enum { TWINS_BEFORE_GIVING_UP = 3 };

typedef struct hesa {
    sc_population population;
    sc_extraction founder;
    sc_idts idts;
    enum { CHOOSING, FOUNDING, IMPROVING } phase;
    int32_t twins;
    int32_t *children[2], *scratch;
    int32_t waiting; /* children not yet improved */
    bool may_import; /* at most once for each generation or founder */
    int64_t offered_sum;
} hesa;

static void create(void *state, sc_worker *worker) {
    hesa *engine = state;
    const sc_problem *problem = worker->problem;
    const sc_extraction_settings one_by_one = {.pool_size = 1, .ats_iterations = INT64_MAX, .packings = 1};
    sc_population_init(&engine->population, &worker->arena, &problem->settings->hesa, problem->vertices);
    sc_extraction_init(&engine->founder, &worker->arena, problem->kernels, problem->matrix, one_by_one,
                       sc_random_bits(&worker->random));
    sc_idts_init(&engine->idts, &worker->arena, problem->kernels, problem->matrix, problem->most_colors,
                 &problem->settings->hesa, sc_random_bits(&worker->random));
    for (int32_t i = 0; i < 2; i++)
        engine->children[i] = SC_NEW(&worker->arena, int32_t, problem->vertices);
    engine->scratch = SC_NEW(&worker->arena, int32_t, problem->vertices);
}

static bool offer_to_population(hesa *engine, sc_worker *worker, const int32_t *color) {
    const sc_individual newcomer = {worker->sorted, sc_offer(worker, color)};
    worker->meter.ticks += (int64_t)engine->population.count * worker->problem->vertices / 4;
    return sc_population_update(&engine->population, &newcomer, engine->twins >= TWINS_BEFORE_GIVING_UP,
                                &worker->random) != SC_NONE;
}

static void make_children(hesa *engine, sc_worker *worker) {
    const int32_t n = worker->problem->vertices;
    int32_t parents[2] = {0, 1};
    sc_population_draw_parents(&engine->population, &worker->random, parents);
    const sc_individual *a = &engine->population.members[parents[0]],
                        *b = &engine->population.members[parents[1]];
    sc_dgx(a, b, n, &worker->random, engine->scratch, engine->children[0]);
    sc_ggx(a, b, n, &worker->random, engine->children[1]);
    engine->waiting = 2;
    worker->counter++;
    worker->meter.ticks += 10 * (int64_t)n;
}

static void choose_next(hesa *engine, sc_worker *worker) {
    const sc_hesa_settings *settings = &worker->problem->settings->hesa;
    const int32_t n = worker->problem->vertices;
    if (engine->waiting > 0) {
        int32_t *child = engine->children[--engine->waiting];
        sc_sort_classes(&worker->sorter, child, n, child);
        sc_fold_classes(child, n, sc_color_cap(worker), &worker->random);
        sc_idts_start(&engine->idts, child, &worker->meter);
        engine->offered_sum = INT64_MAX;
        engine->phase = IMPROVING;
    } else if (engine->may_import && worker->copy % 2 == 0 && sc_incumbent_is_news(worker)) {
        sc_import(worker, engine->children[0]);
        engine->waiting = 1;
        engine->may_import = false;
    } else if (engine->population.count < settings->population) {
        sc_extraction_start(&engine->founder, SC_MIN(settings->start_effort * SC_TICKS_PER_WORK_UNIT * n,
                                                     worker->ticks_left / (2 * settings->population)));
        engine->phase = FOUNDING;
        engine->may_import = true;
    } else {
        make_children(engine, worker);
        engine->may_import = true;
    }
}

static void improve_child(hesa *engine, sc_worker *worker) {
    const sc_idts *idts = &engine->idts;
    const bool done = sc_idts_advance(&engine->idts, &worker->meter);
    if (done && idts->best_sum != INT64_MAX)
        offer_to_population(engine, worker, idts->best_color);
    else if (idts->best_sum < SC_MIN(engine->offered_sum, worker->best_sum))
        engine->offered_sum = sc_offer(worker, idts->best_color).sum;
    if (done)
        engine->phase = CHOOSING;
}

static bool step(void *state, sc_worker *worker) {
    hesa *engine = state;
    if (engine->phase == CHOOSING) {
        choose_next(engine, worker);
    } else if (engine->phase == IMPROVING) {
        improve_child(engine, worker);
    } else if (sc_extraction_advance(&engine->founder, &worker->meter)) {
        engine->twins += !offer_to_population(engine, worker, engine->founder.color);
        engine->phase = CHOOSING;
    }
    return true;
}

const sc_engine sc_hesa_engine = {.name = "hesa",
                                  .counter_name = "generations",
                                  .unfit = sc_needs_matrix,
                                  .create = create,
                                  .state_size = sizeof(hesa),
                                  .step = step};
