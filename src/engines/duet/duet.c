/* Classic coloring by a population of two, after Moalic and Gondran's HEAD. Each generation crosses the two
 * both ways and improves the children with TabuCol. Every few generations, an elite of the cycle before last
 * replaces one of them.
 *
 * Taking in the incumbent: the number of colors to aim for is one under its count. */
#include <math.h>

#include "engines/duet/settings.h"
#include "search/crossover.h"
#include "search/greedy.h"
#include "search/tabucol.h"
#include "worker/engine.h"

enum { FIRST_PARENT, SECOND_PARENT, FIRST_CHILD, SECOND_CHILD, ELITE, OLD_ELITE, SLOTS };

/* Parents that share this much have converged. They start afresh, with longer tabu searches. */
static const double CONVERGED_OVERLAP = 0.98, PATIENCE_GROWTH = 1.5, MAX_PATIENCE = 1000;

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

static void create(void *state, sc_view *view) {
    duet *engine = state;
    const sc_problem *problem = view->problem;
    engine->settings = view->settings;
    engine->patience = 1;
    for (int32_t i = 0; i < SLOTS; i++)
        engine->slot[i] = SC_NEW(&view->arena, int32_t, problem->vertices);
    sc_gpx_init(&engine->gpx, &view->arena, problem->vertices, problem->color_capacity);
    sc_tabucol_init(&engine->tabucol, &view->arena, problem->kernels, problem->vertices,
                    problem->color_capacity, sc_random_bits(&view->random));
}

static void copy_slot(duet *engine, const sc_view *view, int32_t to, int32_t from) {
    SC_COPY(engine->slot[to], engine->slot[from], view->problem->vertices);
    engine->conflicts[to] = engine->conflicts[from];
}

/* Drops the smallest classes of every individual, or with `afresh` draws them all at random. */
static void set_colors(duet *engine, sc_view *view, int32_t colors, bool afresh) {
    const int32_t n = view->problem->vertices;
    for (int32_t i = 0; i < SLOTS; i++) {
        if (afresh)
            sc_fill(engine->slot[i], n, colors);
        else
            sc_sort_classes(&view->sorter, engine->slot[i], n, engine->slot[i]);
        sc_fold_classes(engine->slot[i], n, colors, &view->random);
        engine->conflicts[i] = INT32_MAX;
    }
    sc_charge_each(&view->meter, n, 20);
    engine->colors = colors;
    engine->child = FIRST_CHILD;
}

static void end_generation(duet *engine, sc_view *view) {
    const int32_t n = view->problem->vertices;
    copy_slot(engine, view, FIRST_PARENT, FIRST_CHILD);
    copy_slot(engine, view, SECOND_PARENT, SECOND_CHILD);
    const int32_t fitter =
        engine->conflicts[FIRST_PARENT] <= engine->conflicts[SECOND_PARENT] ? FIRST_PARENT : SECOND_PARENT;
    if (engine->conflicts[fitter] <= engine->conflicts[ELITE])
        copy_slot(engine, view, ELITE, fitter);
    view->counter++;
    engine->child = FIRST_CHILD;
    if (sc_gpx_overlap(&engine->gpx, engine->slot[FIRST_PARENT], engine->slot[SECOND_PARENT], n,
                       engine->colors) > CONVERGED_OVERLAP * n) {
        engine->patience = fmin(engine->patience * PATIENCE_GROWTH, MAX_PATIENCE);
        set_colors(engine, view, engine->colors, true);
    } else if (++engine->generation % engine->settings->cycle == 0) {
        copy_slot(engine, view, sc_random_below(&view->random, 2), OLD_ELITE);
        copy_slot(engine, view, OLD_ELITE, ELITE);
        engine->conflicts[ELITE] = INT32_MAX;
    }
}

static void cross(duet *engine, sc_view *view) {
    const sc_problem *problem = view->problem;
    const sc_score best = sc_best_known(view);
    const int32_t wanted = SC_MAX(SC_MIN(best.colors - 1, problem->color_capacity),
                                  SC_MAX(view->snapshot.bounds.colors_lower, 1));
    if (engine->colors == 0 || wanted < engine->colors)
        set_colors(engine, view, wanted, engine->colors == 0);
    const int32_t first = engine->child - FIRST_CHILD;
    sc_gpx_cross(&engine->gpx, engine->slot[first], engine->slot[1 - first], problem->vertices,
                 engine->colors, &view->random, engine->slot[engine->child]);
    sc_charge(&view->meter, 20 * (int64_t)problem->vertices + (int64_t)engine->colors * engine->colors);
    sc_tabucol_start(&engine->tabucol, problem->matrix, engine->slot[engine->child], engine->colors,
                     (int64_t)(engine->patience * (double)engine->settings->iterations), &view->meter);
}

static bool step(void *state, sc_view *view) {
    duet *engine = state;
    const sc_tabucol *search = &engine->tabucol;
    if (!sc_wants_fewer_colors(view))
        return false;
    if (!engine->searching)
        cross(engine, view);
    engine->searching = !sc_tabucol_advance(&engine->tabucol, &view->meter);
    if (engine->searching)
        return true;
    if (search->best_conflicts == 0)
        sc_offer(view, search->best_color);
    SC_COPY(engine->slot[engine->child], search->best_color, view->problem->vertices);
    engine->conflicts[engine->child] = search->best_conflicts;
    if (++engine->child > SECOND_CHILD)
        end_generation(engine, view);
    return true;
}

static const char *unfit(const sc_problem *problem) {
    return sc_minimizes_sum(problem->objective) && !problem->graph->rules.max_colors
               ? "it serves the colors objective only"
               : NULL;
}

const sc_engine sc_duet_engine = {.name = "duet",
                                  .counter_name = "generations",
                                  .serves = SC_WEIGHTS | SC_RISING_COSTS,
                                  .selective = true,
                                  .on_matrix = true,
                                  .unfit = unfit,
                                  .create = create,
                                  .state_size = sizeof(duet),
                                  .step = step};
