#include "engines/hesa/evolution.h"

#include "search/greedy.h"

/* A small graph may not have enough distinct colorings. */
enum { TWINS_BEFORE_GIVING_UP = 3 };

void sc_evolution_init(sc_evolution *evolution, sc_worker *worker, const sc_matrix *matrix,
                       int32_t most_classes, sc_walk_aim aim,
                       sc_score (*report)(sc_worker *, const int32_t *)) {
    const sc_problem *problem = worker->problem;
    const sc_extraction_settings one_by_one = {.pool_size = 1, .ats_iterations = INT64_MAX, .packings = 1};
    evolution->report = report;
    evolution->reported_sum = INT64_MAX;
    sc_population_init(&evolution->population, &worker->arena, &problem->settings->hesa, problem->vertices);
    sc_extraction_init(&evolution->founder, &worker->arena, problem->kernels, matrix, one_by_one,
                       sc_random_bits(&worker->random));
    sc_idts_init(&evolution->idts, &worker->arena, problem->kernels, matrix, most_classes,
                 &problem->settings->hesa, sc_random_bits(&worker->random));
    evolution->idts.walk.aim = aim;
    for (int32_t i = 0; i < 2; i++)
        evolution->children[i] = SC_NEW(&worker->arena, int32_t, problem->vertices);
    evolution->scratch = SC_NEW(&worker->arena, int32_t, problem->vertices);
}

static bool offer_to_population(sc_evolution *evolution, sc_worker *worker, const int32_t *color) {
    const sc_individual newcomer = {worker->sorted, evolution->report(worker, color)};
    evolution->reported_sum = SC_MIN(evolution->reported_sum, newcomer.score.sum);
    evolution->phase = SC_HESA_CHOOSING;
    worker->meter.ticks += (int64_t)evolution->population.count * worker->problem->vertices / 4;
    return sc_population_update(&evolution->population, &newcomer, evolution->twins >= TWINS_BEFORE_GIVING_UP,
                                &worker->random) != SC_NONE;
}

static void make_children(sc_evolution *evolution, sc_worker *worker) {
    const int32_t n = worker->problem->vertices;
    int32_t parents[2] = {0, 1};
    sc_population_draw_parents(&evolution->population, &worker->random, parents);
    const sc_individual *a = &evolution->population.members[parents[0]],
                        *b = &evolution->population.members[parents[1]];
    sc_dgx(a, b, n, &worker->random, evolution->scratch, evolution->children[0]);
    sc_ggx(a, b, n, &worker->random, evolution->children[1]);
    evolution->waiting = 2;
    worker->counter++;
    worker->meter.ticks += 10 * (int64_t)n;
}

static void choose_next(sc_evolution *evolution, sc_worker *worker, int32_t class_limit) {
    const sc_hesa_settings *settings = &worker->problem->settings->hesa;
    const int32_t n = worker->problem->vertices;
    if (evolution->waiting > 0) {
        int32_t *child = evolution->children[--evolution->waiting];
        sc_sort_classes(&worker->sorter, child, n, child);
        sc_fold_classes(child, n, class_limit, &worker->random);
        sc_idts_start(&evolution->idts, child, &worker->meter);
        evolution->phase = SC_HESA_IMPROVING;
        return;
    }
    evolution->cycles++;
    if (evolution->population.count == settings->population) {
        make_children(evolution, worker);
        return;
    }
    /* The first founders are built in a hurry, so that there is something to show early. */
    const int64_t effort =
        settings->start_effort * SC_TICKS_PER_WORK_UNIT * n >> SC_MAX(0, 6 - 2 * evolution->cycles);
    sc_extraction_start(&evolution->founder, SC_MIN(effort, worker->ticks_left / (2 * settings->population)));
    evolution->phase = SC_HESA_FOUNDING;
}

static void improve_child(sc_evolution *evolution, sc_worker *worker) {
    const sc_idts *idts = &evolution->idts;
    if (!sc_idts_advance(&evolution->idts, &worker->meter)) {
        if (idts->best_sum < evolution->reported_sum)
            evolution->reported_sum = evolution->report(worker, idts->best_color).sum;
    } else if (idts->best_sum == INT64_MAX) {
        evolution->phase = SC_HESA_CHOOSING;
    } else {
        offer_to_population(evolution, worker, idts->best_color);
    }
}

void sc_evolution_step(sc_evolution *evolution, sc_worker *worker, int32_t class_limit) {
    if (evolution->phase == SC_HESA_CHOOSING)
        choose_next(evolution, worker, class_limit);
    else if (evolution->phase == SC_HESA_IMPROVING)
        improve_child(evolution, worker);
    else if (sc_extraction_advance(&evolution->founder, &worker->meter))
        evolution->twins += !offer_to_population(evolution, worker, evolution->founder.color);
}
