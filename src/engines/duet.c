/* Classic coloring by a population of two, after Moalic and Gondran's HEAD. Each generation crosses the two
 * both ways and improves the children with TabuCol. Every few generations, an elite of the cycle before last
 * replaces one of them.
 *
 * Taking in the incumbent: the number of colors to aim for is one under its count. */
#include <math.h>

#include "engines/engine.h"
#include "search/crossover.h"
#include "search/greedy.h"
#include "search/tabucol.h"

enum { FIRST_PARENT, SECOND_PARENT, FIRST_CHILD, SECOND_CHILD, ELITE, OLD_ELITE, SLOTS };

typedef struct duet {
    const sc_duet_settings *settings;
    bool searching;
    int32_t colors; /* 0 before the first generation */
    int32_t *slot[SLOTS];
    int32_t conflicts[SLOTS];
    int32_t child;
    int64_t generation;
    double patience; /* grows with each restart, to lengthen the tabu searches */
    sc_gpx gpx;
    sc_tabucol tabucol;

} duet;

static void create(void *state, sc_worker *worker) {
    duet *engine = state;
    const sc_problem *problem = worker->problem;
    engine->settings = &problem->settings->duet;
    engine->patience = 1;
    for (int32_t i = 0; i < SLOTS; i++)
        engine->slot[i] = SC_NEW(&worker->arena, int32_t, problem->vertices);
    sc_gpx_init(&engine->gpx, &worker->arena, problem->vertices, problem->most_colors);
    sc_tabucol_init(&engine->tabucol, &worker->arena, problem->kernels, problem->vertices,
                    problem->most_colors, sc_random_bits(&worker->random));
}

static void copy_slot(duet *engine, const sc_worker *worker, int32_t to, int32_t from) {
    SC_COPY(engine->slot[to], engine->slot[from], worker->problem->vertices);
    engine->conflicts[to] = engine->conflicts[from];
}

/* Drops the smallest classes of every individual, or with `afresh` draws them all at random. */
static void set_colors(duet *engine, sc_worker *worker, int32_t colors, bool afresh) {
    const int32_t n = worker->problem->vertices;
    for (int32_t i = 0; i < SLOTS; i++) {
        if (afresh)
            sc_fill(engine->slot[i], n, colors);
        else
            sc_sort_classes(&worker->sorter, engine->slot[i], n, engine->slot[i]);
        sc_fold_classes(engine->slot[i], n, colors, &worker->random);
        engine->conflicts[i] = INT32_MAX;
    }
    worker->meter.ticks += 20 * (int64_t)n;
    engine->colors = colors;
    engine->child = FIRST_CHILD;
}

static void end_generation(duet *engine, sc_worker *worker) {
    const int32_t n = worker->problem->vertices;
    copy_slot(engine, worker, FIRST_PARENT, FIRST_CHILD);
    copy_slot(engine, worker, SECOND_PARENT, SECOND_CHILD);
    const int32_t fitter =
        engine->conflicts[FIRST_PARENT] <= engine->conflicts[SECOND_PARENT] ? FIRST_PARENT : SECOND_PARENT;
    if (engine->conflicts[fitter] <= engine->conflicts[ELITE])
        copy_slot(engine, worker, ELITE, fitter);
    worker->counter++;
    engine->child = FIRST_CHILD;
    if (sc_gpx_overlap(&engine->gpx, engine->slot[FIRST_PARENT], engine->slot[SECOND_PARENT], n,
                       engine->colors) > 0.98 * n) {
        engine->patience = fmin(engine->patience * 1.5, 1000);
        set_colors(engine, worker, engine->colors, true);
    } else if (++engine->generation % engine->settings->cycle == 0) {
        copy_slot(engine, worker, sc_random_below(&worker->random, 2), OLD_ELITE);
        copy_slot(engine, worker, OLD_ELITE, ELITE);
        engine->conflicts[ELITE] = INT32_MAX;
    }
}

static void cross(duet *engine, sc_worker *worker) {
    const sc_problem *problem = worker->problem;
    const sc_score best = worker->has_found ? worker->found_score : worker->outlook.best;
    const int32_t wanted =
        SC_MAX(SC_MIN(best.colors - 1, problem->most_colors), SC_MAX(worker->outlook.bounds.colors_lower, 1));
    if (engine->colors == 0 || wanted < engine->colors)
        set_colors(engine, worker, wanted, engine->colors == 0);
    const int32_t first = engine->child - FIRST_CHILD;
    sc_gpx_cross(&engine->gpx, engine->slot[first], engine->slot[1 - first], problem->vertices,
                 engine->colors, &worker->random, engine->slot[engine->child]);
    worker->meter.ticks += 20 * (int64_t)problem->vertices + (int64_t)engine->colors * engine->colors;
    sc_tabucol_start(&engine->tabucol, problem->matrix, engine->slot[engine->child], engine->colors,
                     (int64_t)(engine->patience * (double)engine->settings->iterations), &worker->meter);
}

static bool step(void *state, sc_worker *worker) {
    duet *engine = state;
    const sc_tabucol *search = &engine->tabucol;
    if (!engine->searching)
        cross(engine, worker);
    engine->searching = !sc_tabucol_advance(&engine->tabucol, &worker->meter);
    if (engine->searching)
        return true;
    if (search->best_conflicts == 0)
        sc_offer(worker, search->best_color);
    SC_COPY(engine->slot[engine->child], search->best_color, worker->problem->vertices);
    engine->conflicts[engine->child] = search->best_conflicts;
    if (++engine->child > SECOND_CHILD)
        end_generation(engine, worker);
    return true;
}

static const char *unfit(const sc_problem *problem) {
    return problem->objective == SC_OBJECTIVE_COLORS ? NULL : "it serves the colors objective only";
}

const sc_engine sc_duet_engine = {.name = "duet",
                                  .counter_name = "generations",
                                  .made_for_colors = true,
                                  .selective = true,
                                  .on_matrix = true,
                                  .unfit = unfit,
                                  .create = create,
                                  .state_size = sizeof(duet),
                                  .step = step};
