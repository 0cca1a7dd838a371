/* EXSCOL (Wu and Hao 2012), which makes passes of search/extraction.c. The rest of a sweep is departures.
 *
 * A sweep first moves forward. It keeps more and more of the first classes of its best coloring, and rebuilds
 * the rest by extraction with weighted packings, drawing on the shared store of stable sets. It then
 * expands backward: it anneals ever more of the last classes, with the first ones fixed.
 *
 * Taking in the incumbent: after a sweep, an even-numbered worker expands a better incumbent backward too.
 * The incumbent's classes also reach every worker through the store. */
#include "engines/published/exscol/pace.h"
#include "engines/published/exscol/shared_stage.h"
#include "engines/shared/population.h"
#include "search/extraction.h"
#include "search/greedy.h"
#include "search/tail.h"
#include "worker/run_plan.h"
#include "worker/waypoint.h"

/* These were set by runs on the marked half of the hard graphs; the parameters are those that
 * mattered most. */
enum { LEAST_TICKS_PER_VERTEX = 15000 };
/* Going forward, the part of the vertices that is kept rises with this power of the progress. */
static const double MAX_KEPT = 0.77, KEPT_POWER = 2.1;
/* Of the time that is left. A rebuild overruns a little, and its repair follows. */
static const double MOST_FOR_A_REBUILD = 0.75;
/* The workers of an island make one sweep together: each rebuilds the best coloring that any of them has.
 * There are two, because sweeps differ by luck. Each worker makes fewer rebuilds, by this power of its
 * island's size. */
enum { ISLANDS = 2 };
static const double ISLAND_POWER = 0.55;
/* The quick repair after a rebuild. */
enum { QUICK_TAIL_VERTICES = 100, MAX_REPAIR_TICKS = 20000000 };
/* Going backward: the range of vertices freed at once, and how many in all there is time for. */
enum { LEAST_TAIL_VERTICES = 40, MAX_TAIL_VERTICES = 500 };
static const double BACKWARD_VERTICES = 2000;
static const double HEAT = 0.38; /* for each freed class */
/* An imported coloring gets one part in so many of a sweep's time. */
enum { PARTS_PER_IMPORT = 8 };

typedef struct meeting {
    void *levels;            /* one for each island */
    sc_shared_stage *stages; /* one for each team */
} meeting;

typedef struct exscol {
    const sc_exscol_settings *settings;
    sc_run_plan sweep, import;
    enum { CHOOSING, EXTRACTING, ANNEALING } phase;
    bool in_sweep, polishing_import;
    sc_sweep_pace pace;
    double sweep_progress;
    int64_t move_start, joined_stage;

    int32_t *best; /* of this sweep, classes sorted */
    sc_score best_score;
    int32_t resumed_classes; /* those that `best` has of an earlier solve's first rebuild */
    int32_t *size, *label;
    sc_extraction extraction;
    sc_tail tail;
} exscol;

static void create(void *state, sc_view *view) {
    exscol *engine = state;
    const sc_problem *problem = view->problem;
    sc_arena *arena = &view->arena;
    engine->settings = view->settings;
    sc_extraction_init(&engine->extraction, arena, problem->kernels, problem->matrix,
                       sc_usual_rebuild(engine->settings, problem->graph), sc_random_bits(&view->random));
    engine->extraction.store = engine->settings->team > 1 ? sc_join_set_store(view) : NULL;
    sc_tail_init(&engine->tail, arena, problem->kernels, problem->matrix, problem->color_capacity,
                 sc_random_bits(&view->random));
    engine->tail.search.sizes.rules = &problem->graph->rules;
    engine->best = SC_NEW(arena, int32_t, problem->vertices);
    engine->size = SC_NEW(arena, int32_t, problem->vertices + 1);
    engine->label = SC_NEW(arena, int32_t, problem->vertices);
}

/* The most classes, from the first on, that leave at least `freed` vertices. Also fills in `size`. */
static int32_t classes_to_fix(exscol *engine, const sc_view *view, const int32_t *color, int32_t classes,
                              double freed) {
    SC_ZERO(engine->size, classes);
    for (int32_t v = 0; v < view->problem->vertices; v++)
        engine->size[color[v]]++;
    while (classes > 0 && freed > 0)
        freed -= engine->size[--classes];
    return classes;
}

/* Classes of one size are interchangeable, so any of them may be the ones that stay. */
static void shuffle_equal_classes(exscol *engine, sc_view *view) {
    const int32_t classes = engine->best_score.colors;
    for (int32_t c = 0, first = 0; c < classes; c++) {
        first = engine->size[c] == engine->size[first] ? first : c;
        engine->label[c] = c;
        sc_swap(&engine->label[c], &engine->label[first + sc_random_below(&view->random, c - first + 1)]);
    }
    for (int32_t v = 0; v < view->problem->vertices; v++)
        engine->best[v] = engine->label[engine->best[v]];
}

static int32_t cut_best(exscol *engine, sc_view *view, double freed) {
    const int32_t fixed = classes_to_fix(engine, view, engine->best, engine->best_score.colors, freed);
    shuffle_equal_classes(engine, view);
    return fixed;
}

static double ticks_left(const exscol *engine, const sc_view *view) {
    return fmax(
        0, (double)sc_run_ticks_before(engine->polishing_import ? &engine->import : &engine->sweep, view, 0));
}

/* A length in ticks, as a part of the whole sweep at its present pace. */
static int64_t part_of_sweep(const exscol *engine, const sc_view *view, double part) {
    return (int64_t)(ticks_left(engine, view) * fmin(1, part / fmax(1 - engine->sweep_progress, 1e-9)));
}

/* Then the workers make each rebuild together. */
static bool shares_stages(const exscol *engine, const sc_view *view) {
    return engine->pace.scarce && engine->settings->team > 1 &&
           sumcolor_graph_density(view->problem->graph) < engine->settings->extraction.enumerate_density;
}

static double rebuilds_per_sweep(const exscol *engine, const sc_view *view) {
    const double island =
        engine->sweep.until_due && !shares_stages(engine, view) ? fmax(1, view->engine_threads / ISLANDS) : 1;
    return fmax(1, engine->pace.rebuilds / pow(island, ISLAND_POWER));
}

static void rebuild(exscol *engine, sc_view *view, double forward_progress) {
    const sc_exscol_settings *settings = engine->settings;
    const double n = view->problem->vertices, kept = MAX_KEPT * pow(forward_progress, KEPT_POWER);
    const double part = settings->rebuilds == 0
                            ? 1 - engine->pace.backward_share
                            : fmin((1 - kept) * (1 - kept) / rebuilds_per_sweep(engine, view),
                                   (1 - engine->sweep_progress) * MOST_FOR_A_REBUILD);
    engine->extraction.settings =
        sc_draw_rebuild(settings, &engine->pace, view->problem->graph, &view->random);
    sc_extraction_start(&engine->extraction,
                        settings->fit_to_time ? part_of_sweep(engine, view, part) : INT64_MAX / 4);
    if (engine->best_score.sum != INT64_MAX)
        sc_extraction_keep(&engine->extraction, engine->best, cut_best(engine, view, n * (1 - kept)));
    else
        sc_extraction_keep(&engine->extraction, engine->best, engine->resumed_classes);
    engine->phase = EXTRACTING;
}

static void expand_backward(exscol *engine, sc_view *view, double backward_progress) {
    const double n = view->problem->vertices, least = fmin(n, LEAST_TAIL_VERTICES);
    const double freed = least * pow(fmin(n, MAX_TAIL_VERTICES) / least,
                                     (backward_progress + sc_random_unit(&view->random)) / 2);
    const double heat = HEAT * pow(0.5, sc_random_unit(&view->random));
    const int32_t fixed = cut_best(engine, view, freed);
    sc_tail_start(&engine->tail, engine->best, engine->best_score.colors, fixed, heat,
                  part_of_sweep(engine, view, freed * engine->pace.backward_share / BACKWARD_VERTICES),
                  &view->meter);
    engine->phase = ANNEALING;
}

static void judge(exscol *engine, sc_view *view, const int32_t *color) {
    const sc_score score = sc_offer(view, color);
    if (score.sum <= engine->best_score.sum) {
        engine->best_score = score;
        SC_COPY(engine->best, view->sorted, view->problem->vertices);
    }
    engine->phase = CHOOSING;
}

static void begin_sweep(exscol *engine, sc_view *view) {
    engine->polishing_import = engine->sweep.length > 0 && engine->settings->backward_share > 0 &&
                               !engine->polishing_import && view->index % 2 == 0 &&
                               sc_incumbent_is_news(view) && !sc_incumbent_is_own(view);
    engine->in_sweep = true;
    if (engine->polishing_import) {
        engine->best_score = sc_import(view, engine->best);
        engine->sweep_progress = 1 - engine->pace.backward_share;
        sc_begin_run_of(&engine->import, view, (double)engine->sweep.length / PARTS_PER_IMPORT);
        return;
    }
    if (engine->settings->rebuilds == 0)
        sc_begin_run_of(&engine->sweep, view,
                        fmax((double)view->problem->vertices * LEAST_TICKS_PER_VERTEX,
                             engine->settings->pass_growth * (double)engine->sweep.length));
    else if (view->problem->vertices > SC_SMALL_SWEEP_VERTICES)
        sc_begin_run(&engine->sweep, view);
    else
        sc_begin_try(&engine->sweep, view);
    engine->pace = sc_pace_sweep(engine->settings, view->problem->vertices, engine->sweep.length);
    sc_start_afresh(view);
    const sc_resumed resumed = sc_take_waypoint(view, engine->best);
    engine->best_score = SC_NO_SCORE;
    engine->resumed_classes = resumed.classes;
    engine->sweep_progress = resumed.complete ? resumed.level : 0;
    if (resumed.level > 0 && resumed.complete)
        judge(engine, view, engine->best);
}

static void choose_move(exscol *engine, sc_view *view) {
    const double used = (double)(view->meter.ticks - engine->move_start), left = ticks_left(engine, view);
    const bool rebuilds = engine->settings->rebuilds > 0;
    if (!engine->in_sweep) {
        begin_sweep(engine, view);
    } else if (left > 0 && (rebuilds || engine->settings->backward_share > 0)) {
        engine->sweep_progress += (1 - engine->sweep_progress) * used / (used + left);
    } else {
        sc_end_run(engine->polishing_import ? &engine->import : &engine->sweep, view);
        engine->in_sweep = false;
        return;
    }
    engine->move_start = view->meter.ticks;
    const double forward = 1 - engine->pace.backward_share;
    if ((rebuilds && engine->sweep_progress < forward) || engine->best_score.sum == INT64_MAX)
        rebuild(engine, view, engine->sweep_progress / forward);
    else
        expand_backward(engine, view, fmax(engine->sweep_progress - forward, 0) / (1 - forward + 1e-9));
}

/* Extraction is weakest on the last classes, so a rebuilt coloring is judged after a quick repair of them. */
static void repair_tail(exscol *engine, sc_view *view) {
    const sc_extraction *built = &engine->extraction;
    const int32_t fixed = classes_to_fix(engine, view, built->color, built->classes, QUICK_TAIL_VERTICES);
    const int64_t ticks = (int64_t)fmin(
        (double)(view->meter.ticks - engine->move_start) * engine->pace.repair_share, MAX_REPAIR_TICKS);
    sc_tail_start(&engine->tail, built->color, built->classes, fixed, HEAT, ticks, &view->meter);
    engine->phase = ANNEALING;
}

static void extract(exscol *engine, sc_view *view) {
    sc_extraction *extraction = &engine->extraction;
    if (engine->settings->fit_to_time)
        extraction->ticks_left = SC_MIN(extraction->ticks_left, (int64_t)ticks_left(engine, view));
    if (!sc_extraction_advance(extraction, &view->meter))
        return;
    if (engine->settings->rebuilds > 0)
        repair_tail(engine, view);
    else
        judge(engine, view, extraction->color);
}

static bool step(void *state, sc_view *view) {
    exscol *engine = state;
    if (engine->phase == CHOOSING)
        choose_move(engine, view);
    else if (engine->phase == EXTRACTING)
        extract(engine, view);
    else if (sc_tail_advance(&engine->tail, &view->meter))
        judge(engine, view, engine->tail.color);
    return true;
}

static void finish(void *state, sc_view *view) {
    exscol *engine = state;
    sc_extraction *built = &engine->extraction;
    if (engine->phase != EXTRACTING)
        return;
    sc_complete_greedily(view->problem->matrix, built->color, built->classes, &view->random, &view->meter);
    sc_offer(view, built->color);
}

static double show_run(void *state, sc_view *view, int32_t *color) {
    const exscol *engine = state;
    const bool has_best = engine->best_score.sum != INT64_MAX;
    SC_COPY(color, has_best ? engine->best : engine->extraction.color, view->problem->vertices);
    return engine->polishing_import ? 0
           : has_best               ? engine->sweep_progress
                                    : sc_run_progress(&engine->sweep, view);
}

static void *create_shared(const sc_problem *problem, const void *settings, sc_arena *arena,
                           int32_t workers) {
    const int32_t teams = (workers - 1) / (int32_t)((const sc_exscol_settings *)settings)->team + 1;
    meeting *self = SC_NEW(arena, meeting, 1);
    if (!self)
        return NULL;
    self->levels = sc_create_levels(problem, settings, arena, workers);
    self->stages = SC_NEW(arena, sc_shared_stage, teams);
    for (int32_t i = 0; self->stages && i < teams; i++)
        self->stages[i].color = SC_NEW(arena, int32_t, problem->vertices);
    return self;
}

static void trade(void *state, sc_view *view, void *shared) {
    exscol *engine = state;
    meeting *all = shared;
    const int64_t team = engine->settings->team;
    sc_shared_stage *stage = &all->stages[view->index / team];
    if (team == 1 || !engine->in_sweep || engine->polishing_import || !engine->sweep.until_due)
        return;
    const sc_arrival arrival = {
        view->index % ISLANDS, engine->best, engine->best, {(double)engine->best_score.sum}, {1}, true};
    if (view->engine_threads > ISLANDS && sc_resample(all->levels, view, &arrival))
        engine->best_score = sc_appraise(&view->sorter, view->problem->graph, engine->best, engine->best);
    if (engine->phase != EXTRACTING || !shares_stages(engine, view))
        return;
    if (view->index % team == 0) {
        sc_show_stage(stage, &engine->extraction, view->due, ticks_left(engine, view));
    } else if (stage->stage != engine->joined_stage && stage->due == view->due) {
        engine->joined_stage = stage->stage;
        sc_join_stage(stage, &engine->extraction, ticks_left(engine, view));
    }
}

static int64_t least_ticks(const sumcolor_graph *graph) {
    return LEAST_TICKS_PER_VERTEX * (int64_t)graph->vertices + 5 * sc_matrix_pass_ticks(graph);
}

const sc_engine sc_exscol_engine = {.name = "exscol",
                                    .counter_name = "passes",
                                    .on_matrix = true,
                                    .unsuited = sc_suits_matrix,
                                    .least_ticks = least_ticks,
                                    .serves = SC_RISING_COSTS,
                                    .create = create,
                                    .state_size = sizeof(exscol),
                                    .step = step,
                                    .create_shared = create_shared,
                                    .trade = trade,
                                    .show_run = show_run,
                                    .finish = finish};
