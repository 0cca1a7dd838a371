#include "search/memetic/evolution.h"

#include "search/greedy.h"
#include <math.h>

/* A small graph may not have enough distinct colorings. */
enum { TWINS_BEFORE_GIVING_UP = 3 };
/* A child is annealed with up to this part of its classes fixed, from about this heat for each of the others.
 * That is cool enough to keep much of both parents. Both were tuned on the marked half of the hard graphs. */
static const double MOST_KEPT = 0.6, HEAT = 0.05, HEAT_RANGE = 4;

void sc_evolution_init(sc_evolution *evolution, sc_evolution_host host, sc_arena *arena,
                       const sc_matrix *matrix, int32_t class_capacity, sc_walk_aim aim) {
    const sc_extraction_settings one_by_one = {
        .pool_size = 1, .ats_iterations = INT64_MAX, .ats_restarts = true, .packings = 1};
    evolution->host = host;
    evolution->vertices = matrix->vertices;
    evolution->reported_sum = INT64_MAX;
    sc_population_init(&evolution->population, arena, host.settings, matrix->vertices);
    sc_extraction_init(&evolution->founder, arena, host.kernels, matrix, one_by_one,
                       sc_random_bits(host.random));
    sc_idts_init(&evolution->idts, arena, host.kernels, matrix, class_capacity, host.settings,
                 sc_random_bits(host.random));
    evolution->idts.walk.aim = aim;
    if (aim == SC_LEAST_SUM)
        sc_tail_init(&evolution->tail, arena, host.kernels, matrix, class_capacity,
                     sc_random_bits(host.random));
    for (int32_t i = 0; i < 2; i++)
        evolution->children[i] = SC_NEW(arena, int32_t, matrix->vertices);
    evolution->scratch = SC_NEW(arena, int32_t, matrix->vertices);
}

static bool offer_to_population(sc_evolution *evolution, const int32_t *color) {
    const sc_individual newcomer = {evolution->host.sorted,
                                    evolution->host.report(evolution->host.context, color)};
    evolution->reported_sum = SC_MIN(evolution->reported_sum, newcomer.score.sum);
    evolution->phase = SC_HESA_CHOOSING;
    sc_charge(evolution->host.meter, (int64_t)evolution->population.count * evolution->vertices / 4);
    return sc_population_update(&evolution->population, &newcomer, evolution->twins >= TWINS_BEFORE_GIVING_UP,
                                evolution->host.random) != SC_NONE;
}

void sc_evolution_adopt(sc_evolution *evolution, const int32_t *color) {
    evolution->adopted += offer_to_population(evolution, color);
}

static void make_children(sc_evolution *evolution) {
    const int32_t n = evolution->vertices;
    int32_t parents[2] = {0, 1};
    sc_population_draw_parents(&evolution->population, evolution->host.random, parents);
    const sc_individual *a = &evolution->population.members[parents[0]],
                        *b = &evolution->population.members[parents[1]];
    sc_dgx(a, b, n, evolution->host.random, evolution->scratch, evolution->children[0]);
    sc_ggx(a, b, n, evolution->host.random, evolution->children[1]);
    evolution->waiting = 2;
    evolution->generations++;
    sc_charge_each(evolution->host.meter, n, 10);
}

/* The first two founders are built in a hurry, so that there is something to show early. */
static int32_t halvings_for_founder(int64_t founder) {
    return founder == 1 ? 4 : founder == 2 ? 2 : 0;
}

static void choose_next(sc_evolution *evolution, int32_t class_limit, int64_t ticks_left) {
    const sc_hesa_settings *settings = evolution->host.settings;
    const int32_t n = evolution->vertices;
    if (evolution->waiting > 0) {
        int32_t *child = evolution->children[--evolution->waiting];
        sc_sort_classes(evolution->host.sorter, child, n, child);
        sc_fold_classes(child, n, class_limit, evolution->host.random);
        sc_idts_start(&evolution->idts, child, evolution->host.meter);
        evolution->phase = SC_HESA_IMPROVING;
        return;
    }
    evolution->cycles++;
    if (evolution->population.count == settings->population || evolution->adopted >= 2) {
        make_children(evolution);
        return;
    }

    const int64_t effort =
        (settings->start_effort * SC_TICKS_PER_WORK_UNIT * n) >> halvings_for_founder(evolution->cycles);
    sc_extraction_start(&evolution->founder, SC_MIN(effort, ticks_left / (2 * settings->population)));
    evolution->phase = SC_HESA_FOUNDING;
}

static void anneal_child(sc_evolution *evolution, int64_t ticks_left) {
    const sc_evolution_host *host = &evolution->host;
    const int32_t classes = host->report(host->context, evolution->idts.best_color).colors;
    const double kept = MOST_KEPT * pow(sc_random_unit(host->random), 2);
    const double heat = HEAT * pow(HEAT_RANGE, sc_random_unit(host->random) - 0.5);
    const double ticks = host->settings->annealing * (double)host->meter->ticks * (1 - kept) * (1 - kept);
    sc_tail_start(&evolution->tail, host->sorted, classes, (int32_t)(kept * classes), heat,
                  (int64_t)fmin(ticks, (double)ticks_left), host->meter);
    evolution->phase = SC_HESA_ANNEALING;
}

static void improve_child(sc_evolution *evolution, int64_t ticks_left) {
    const sc_idts *idts = &evolution->idts;
    if (!sc_idts_advance(&evolution->idts, evolution->host.meter)) {
        if (idts->best_sum < evolution->reported_sum)
            evolution->reported_sum = evolution->host.report(evolution->host.context, idts->best_color).sum;
    } else if (idts->best_sum == INT64_MAX) {
        evolution->phase = SC_HESA_CHOOSING;
    } else if (idts->walk.aim == SC_LEAST_SUM && evolution->host.settings->annealing > 0) {
        anneal_child(evolution, ticks_left);
    } else {
        offer_to_population(evolution, idts->best_color);
    }
}

void sc_evolution_step(sc_evolution *evolution, int32_t class_limit, int64_t ticks_left) {
    switch (evolution->phase) {
    case SC_HESA_CHOOSING:
        choose_next(evolution, class_limit, ticks_left);
        break;
    case SC_HESA_FOUNDING:
        if (sc_extraction_advance(&evolution->founder, evolution->host.meter))
            evolution->twins += !offer_to_population(evolution, evolution->founder.color);
        break;
    case SC_HESA_IMPROVING:
        improve_child(evolution, ticks_left);
        break;
    case SC_HESA_ANNEALING:
        if (sc_tail_advance(&evolution->tail, evolution->host.meter))
            offer_to_population(evolution, evolution->tail.color);
        break;
    }
}
