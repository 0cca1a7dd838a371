/* Extraction combined with annealing, for graphs whose first classes must be very large stable sets.
 *
 * A sweep first moves forward. It keeps more and more of the first classes of its best coloring, and rebuilds
 * the rest by extraction with weighted packings, drawing on the shared library of stable sets. It then
 * expands backward: it anneals ever more of the last classes, with the first ones fixed.
 *
 * Taking in the incumbent: after a sweep, an even-numbered copy expands a better incumbent backward too. The
 * incumbent's classes also reach every copy through the library. */
#include "engines/run_plan.h"
#include "search/greedy.h"
#include "search/tail.h"

enum { FIRST_SWEEP_TICKS_PER_VERTEX = 20000, QUICK_TAIL_VERTICES = 100, LEAST_TAIL_VERTICES = 40 };

enum { MOST_TAIL_VERTICES = 500, MOST_REPAIR_TICKS = 20000000, REPEAT_LIMIT = 30 };
static const double SWEEP_GROWTH = 3, MOST_KEPT = 0.85, TWO_SIZE_CHANCE = 0.6, REPAIR_SHARE = 0.3;
static const double HEAT = 0.33; /* for each freed class */
/* Backward expansion has time for this many freed vertices in all. */
static const double BACKWARD_VERTICES = 2000;

typedef struct expand {
    const sc_expand_settings *settings;
    sc_run_plan sweep;
    enum { CHOOSING, EXTRACTING, ANNEALING } phase;
    bool in_sweep, polishing_import;
    double sweep_progress;
    int64_t move_start;
    int32_t *best; /* of this sweep, classes sorted */
    sc_score best_score;
    int32_t *size, *label;
    sc_extraction extraction;
    sc_tail tail;
} expand;

static void create(void *state, sc_worker *worker) {
    expand *engine = state;
    const sc_problem *problem = worker->problem;
    sc_arena *arena = &worker->arena;
    engine->settings = &problem->settings->expand;
    const sc_extraction_settings extraction = {.pool_size = engine->settings->pool_size,
                                               .repeat_limit = REPEAT_LIMIT,
                                               .ats_iterations = INT64_MAX,
                                               .packings = 1,
                                               .enumerate_density = 0.7,
                                               .edge_weight = engine->settings->edge_weight};
    sc_extraction_init(&engine->extraction, arena, problem->kernels, problem->matrix, extraction,
                       sc_random_bits(&worker->random));
    engine->extraction.library = sc_join_library(worker);
    sc_tail_init(&engine->tail, arena, problem->kernels, problem->matrix, problem->most_colors,
                 sc_random_bits(&worker->random));
    engine->best = SC_NEW(arena, int32_t, problem->vertices);
    engine->size = SC_NEW(arena, int32_t, problem->vertices + 1);
    engine->label = SC_NEW(arena, int32_t, problem->vertices);
}

/* The most classes, from the first on, that leave at least `freed` vertices. Also fills in `size`. */
static int32_t classes_to_fix(expand *engine, const sc_worker *worker, const int32_t *color, int32_t classes,
                              double freed) {
    SC_ZERO(engine->size, classes);
    for (int32_t v = 0; v < worker->problem->vertices; v++)
        engine->size[color[v]]++;
    while (classes > 0 && freed > 0)
        freed -= engine->size[--classes];
    return classes;
}

/* Classes of one size are interchangeable, so any of them may be the ones that stay. */
static void shuffle_equal_classes(expand *engine, sc_worker *worker) {
    const int32_t classes = engine->best_score.colors;
    for (int32_t c = 0, first = 0; c < classes; c++) {
        first = engine->size[c] == engine->size[first] ? first : c;
        engine->label[c] = c;
        sc_swap(&engine->label[c], &engine->label[first + sc_random_below(&worker->random, c - first + 1)]);
    }
    for (int32_t v = 0; v < worker->problem->vertices; v++)
        engine->best[v] = engine->label[engine->best[v]];
}

static int32_t cut_best(expand *engine, sc_worker *worker, double freed) {
    const int32_t fixed = classes_to_fix(engine, worker, engine->best, engine->best_score.colors, freed);
    shuffle_equal_classes(engine, worker);
    return fixed;
}

/* A length in ticks, as a part of the whole sweep at its present pace. */
static int64_t part_of_sweep(const expand *engine, const sc_worker *worker, double part) {
    const double left = (double)SC_MAX(sc_run_ticks_before(&engine->sweep, worker, 0), 0);
    return (int64_t)(left * fmin(1, part / fmax(1 - engine->sweep_progress, 1e-9)));
}

static void rebuild(expand *engine, sc_worker *worker, double forward_progress) {
    const double n = worker->problem->vertices, kept = MOST_KEPT * pow(forward_progress, 1.5);
    const int64_t ticks =
        part_of_sweep(engine, worker, (1 - kept) * (1 - kept) / (double)engine->settings->rebuilds);
    /* Rebuilds that weigh their sets differently lead to different colorings. */
    sc_extraction_settings *weights = &engine->extraction.settings;
    weights->edge_weight = engine->settings->edge_weight * pow(2, 2 * sc_random_unit(&worker->random) - 1);
    weights->larger_worth = 1 + 1.2 * pow(2, 2 * sc_random_unit(&worker->random) - 1);
    weights->two_size_chance = sc_random_chance(&worker->random, TWO_SIZE_CHANCE) ? 0.7 : 0;
    sc_extraction_start(&engine->extraction, ticks);
    if (engine->best_score.sum != INT64_MAX)
        sc_extraction_keep(&engine->extraction, engine->best, cut_best(engine, worker, n * (1 - kept)));
    engine->phase = EXTRACTING;
}

static void expand_backward(expand *engine, sc_worker *worker, double backward_progress) {
    const double n = worker->problem->vertices, least = fmin(n, LEAST_TAIL_VERTICES);
    const double freed = least * pow(fmin(n, MOST_TAIL_VERTICES) / least,
                                     (backward_progress + sc_random_unit(&worker->random)) / 2);
    const double heat = HEAT * pow(0.5, sc_random_unit(&worker->random));
    const int32_t fixed = cut_best(engine, worker, freed);
    sc_tail_start(&engine->tail, engine->best, engine->best_score.colors, fixed, heat,
                  part_of_sweep(engine, worker, freed * engine->settings->backward_share / BACKWARD_VERTICES),
                  &worker->meter);
    engine->phase = ANNEALING;
}

static void next_sweep(expand *engine, sc_worker *worker) {
    const bool import = engine->in_sweep && !engine->polishing_import && worker->copy % 2 == 0 &&
                        sc_incumbent_is_news(worker);
    if (engine->in_sweep)
        sc_end_run(&engine->sweep, worker);
    engine->in_sweep = true;
    engine->polishing_import = import;
    if (import) {
        engine->best_score = sc_import(worker, engine->best);
        engine->sweep_progress = 1 - engine->settings->backward_share;
        engine->sweep.start = worker->meter.ticks;
        engine->sweep.end = engine->sweep.start + engine->sweep.length / 8;
        return;
    }
    sc_plan_run(&engine->sweep, worker, (int64_t)worker->problem->vertices * FIRST_SWEEP_TICKS_PER_VERTEX,
                SWEEP_GROWTH);
    engine->best_score = SC_NO_SCORE;
    engine->sweep_progress = 0;
    worker->borrowed = false;
}

static void choose_move(expand *engine, sc_worker *worker) {
    const double used = (double)(worker->meter.ticks - engine->move_start);
    const double left = (double)sc_run_ticks_before(&engine->sweep, worker, 0);
    if (engine->in_sweep && left > 0)
        engine->sweep_progress += (1 - engine->sweep_progress) * used / (used + left);
    else
        next_sweep(engine, worker);
    engine->move_start = worker->meter.ticks;
    const double forward = 1 - engine->settings->backward_share;
    if (engine->sweep_progress < forward || engine->best_score.sum == INT64_MAX)
        rebuild(engine, worker, engine->sweep_progress / forward);
    else
        expand_backward(engine, worker, (engine->sweep_progress - forward) / (1 - forward + 1e-9));
}

/* Extraction is weakest on the last classes, so a rebuilt coloring is judged after a quick repair of them. */
static void repair_tail(expand *engine, sc_worker *worker) {
    const sc_extraction *built = &engine->extraction;
    const int32_t fixed = classes_to_fix(engine, worker, built->color, built->classes, QUICK_TAIL_VERTICES);
    const int64_t ticks =
        (int64_t)fmin((double)(worker->meter.ticks - engine->move_start) * REPAIR_SHARE, MOST_REPAIR_TICKS);
    sc_tail_start(&engine->tail, built->color, built->classes, fixed, HEAT, ticks, &worker->meter);
    engine->phase = ANNEALING;
}

static bool step(void *state, sc_worker *worker) {
    expand *engine = state;
    if (engine->phase == CHOOSING) {
        choose_move(engine, worker);
    } else if (engine->phase == EXTRACTING) {
        engine->extraction.ticks_left = SC_MIN(engine->extraction.ticks_left, worker->ticks_left);
        if (sc_extraction_advance(&engine->extraction, &worker->meter))
            repair_tail(engine, worker);
    } else if (sc_tail_advance(&engine->tail, &worker->meter)) {
        const sc_score score = sc_offer(worker, engine->tail.color);
        if (score.sum <= engine->best_score.sum) {
            engine->best_score = score;
            SC_COPY(engine->best, worker->sorted, worker->problem->vertices);
        }
        engine->phase = CHOOSING;
    }
    return true;
}

static void finish(void *state, sc_worker *worker) {
    expand *engine = state;
    sc_extraction *built = &engine->extraction;
    if (engine->phase != EXTRACTING)
        return;
    sc_complete_greedily(worker->problem->matrix, built->color, built->classes, &worker->random,
                         &worker->meter);
    sc_offer(worker, built->color);
}

const sc_engine sc_expand_engine = {.name = "expand",
                                    .counter_name = "sweeps",
                                    .on_matrix = true,
                                    .selective = true,
                                    .unsuited = sc_suits_matrix,
                                    .create = create,
                                    .state_size = sizeof(expand),
                                    .step = step,
                                    .finish = finish};
