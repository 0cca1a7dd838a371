/* Anneal under weights and rules. It finds a coloring within the rules, and then makes ever longer runs. A
 * run is some hot coolings, which settle the heavy vertices, and then reheatings of the best or its children.
 *
 * Taking in the incumbent: when another worker is the first to keep the rules, and late in each run. */
#include <math.h>

#include "engines/anneal/cooling_schedule.h"
#include "engines/anneal/elite.h"
#include "search/conflict.h"
#include "worker/run_plan.h"

/* How one kind of cooling is drawn. Its length is a part of the run, but at least so many passes over the
 * graph unless the whole run is shorter. */
typedef struct cooling_kind {
    double length, passes, least_heat, most_heat;
} cooling_kind;

typedef struct run_strategy {
    double hot_share;
    cooling_kind hot, reheating;
    double warm, least_degree_power, most_degree_power;
    double calming; /* towards the end, reheatings get this much cooler, and longer by its square */
} run_strategy;

/* Tuned on the Toronto timetables. Slow cooling is best on large ones and under a capacity. Small ones have
 * deep basins that it seldom enters, and that a population of quick coolings finds. */
static const run_strategy SLOW_COOLINGS = {
    .hot_share = 0.35,
    .hot = {.length = 0.05, .passes = 3000, .least_heat = 0.62, .most_heat = 1.04},
    .reheating = {.length = 0.04, .passes = 3000, .least_heat = 0.16, .most_heat = 0.56},
    .warm = 0.05,
    .least_degree_power = 1,
    .most_degree_power = 1,
    .calming = 1};
static const run_strategy MANY_COOLINGS = {
    .hot_share = 0.12,
    .hot = {.length = 0.005, .passes = 1500, .least_heat = 0.7, .most_heat = 1.1},
    .reheating = {.length = 0.002, .passes = 600, .least_heat = 0.25, .most_heat = 0.6},
    .warm = 0.1,
    .least_degree_power = 0,
    .most_degree_power = 0.6,
    .calming = 1.8};
static const double IMPORTS_FROM = 0.6, INHERITANCE = 0.75, CROSSING = 0.7, SURVIVORS = 0.7;
/* A run with time for fewer hot coolings than this makes slow ones. */
enum {
    MAX_MEMBERS = 16,
    LEAST_FOUNDERS = 4,
    MAX_VERTICES_FOR_MEMBERS = 20000,
    MENDING_MOVES_PER_VERTEX = 50
};
/* In passes over the graph. */
enum { PASSES_PER_WHOLE = 15, PASSES_PER_PART = 12 };
/* Keeping the best coloring costs a copy at each record, and pays only where fluctuations are small. */
enum { MAX_VERTICES_FOR_RECORDS = 5000 };
/* Moves for each vertex, in the first attempt to keep the rules. */
static const double FIRST_PATIENCE = 200, PATIENCE_GROWTH = 1.5;

typedef struct anneal_rules {
    enum { STARTING, PLACING, BETWEEN_RUNS, MENDING, LOADING, ANNEALING } phase;
    sc_conflict placing;
    double patience;
    int64_t give_up_at; /* in moves */

    sc_window window;
    sc_cooling_schedule schedule;
    sc_run_plan run;
    int64_t began, length; /* of this cooling; 0 if it ends with the run */
    int64_t store_at;
    int32_t *color;
    sc_elite elite; /* its newcomer is the best of this cooling */
    int32_t parent; /* the member that this cooling started from, or SC_NONE */
    int32_t founders;
    const run_strategy *strategy;
} anneal_rules;

static void create(void *state, sc_view *view) {
    anneal_rules *engine = state;
    const sc_problem *problem = view->problem;
    sc_conflict_init(&engine->placing, &view->arena, problem->graph, problem->graph->rules.horizon,
                     sc_random_bits(&view->random));
    sc_window_init(&engine->window, &view->arena, problem->graph, problem->matrix,
                   sc_random_bits(&view->random));
    engine->color = SC_NEW(&view->arena, int32_t, problem->vertices);
    sc_elite_init(&engine->elite, &view->arena, problem->graph,
                  view->index % 2 && problem->vertices <= MAX_VERTICES_FOR_MEMBERS ? MAX_MEMBERS : 1);
    engine->patience = FIRST_PATIENCE;
}

static int64_t pass_ticks(const sumcolor_graph *graph) {
    return 40 * (int64_t)graph->vertices + 4 * graph->edges + 1000;
}

static void take_in_incumbent(anneal_rules *engine, sc_view *view) {
    sc_elite *elite = &engine->elite;
    if (view->snapshot.best.colors > view->problem->graph->rules.horizon ||
        !sc_better(SC_OBJECTIVE_SUM, view->snapshot.best, elite->members[0].score))
        return;
    sc_newcomer(elite)->score = sc_import(view, sc_newcomer(elite)->color);
    sc_newcomer(elite)->soft = elite->members[0].soft;
    sc_elite_admit(elite, elite->count - 1);
}

/* The elite shrinks to one member as `progress` goes to 1. */
static void choose_start(anneal_rules *engine, sc_view *view, double progress) {
    const sumcolor_graph *graph = view->problem->graph;
    sc_elite *elite = &engine->elite;
    elite->count = SC_MIN(elite->count, 1 + (int32_t)(engine->founders * SURVIVORS * (1 - progress)));
    engine->parent = sc_random_below(&view->random, elite->count);
    SC_COPY(engine->color, elite->members[engine->parent].color, graph->vertices);
    if (elite->count < 2 || !sc_random_chance(&view->random, CROSSING))
        return;
    const int32_t other =
        (engine->parent + 1 + sc_random_below(&view->random, elite->count - 1)) % elite->count;
    sc_elite_cross(elite, engine->parent, other, &view->random, view->sorted);
    engine->parent = SC_MAX(engine->parent, other);
    sc_charge_each(&view->meter, graph->vertices, elite->members[other].score.colors);
    sc_conflict_start(&engine->placing, sc_task_within_rules(view->problem, view->sorted), &view->meter);
    engine->give_up_at = engine->placing.moves + MENDING_MOVES_PER_VERTEX * (int64_t)graph->vertices;
    engine->phase = MENDING;
}

/* A child that cannot be brought within the rules leaves its parent to be reheated. */
static void mend_child(anneal_rules *engine, sc_view *view) {
    const bool mended = sc_conflict_advance(&engine->placing, &view->meter);
    if (mended)
        sc_conflict_store(&engine->placing, engine->color);
    if (mended || engine->placing.moves > engine->give_up_at)
        engine->phase = LOADING;
}

static void draw_schedule(anneal_rules *engine, sc_view *view, const cooling_kind *kind, double calm) {
    const run_strategy *strategy = engine->strategy;
    sc_cooling_schedule *schedule = &engine->schedule;
    schedule->hot =
        kind->least_heat * pow(kind->most_heat / kind->least_heat, sc_random_unit(&view->random)) / calm;
    schedule->warm = strategy->warm;
    schedule->degree_power =
        strategy->least_degree_power +
        (strategy->most_degree_power - strategy->least_degree_power) * sc_random_unit(&view->random);
    /* A soft capacity wins where there are many small vertices to make room with, so both kinds are tried. */
    schedule->soft = schedule->crowded && !view->problem->graph->rules.home &&
                     (engine->parent == SC_NONE ? !schedule->soft
                                                : engine->elite.members[engine->parent].soft ==
                                                      sc_random_chance(&view->random, INHERITANCE));
    sc_cooling_schedule_begin(schedule, &engine->window);
    sc_charge_each(&view->meter, view->problem->vertices, 20);
}

static void begin_cooling(anneal_rules *engine, sc_view *view) {
    const run_strategy *strategy = engine->strategy;
    const double used = (double)(view->meter.ticks - engine->run.start),
                 left = (double)sc_run_ticks_before(&engine->run, view, 0),
                 progress = used / fmax(used + left, 1);
    const bool reheating = progress > strategy->hot_share && engine->elite.count > 0;
    const cooling_kind *kind = reheating ? &strategy->reheating : &strategy->hot;
    const double calm = pow(strategy->calming, progress * progress);
    const double wanted = fmax((used + left) * kind->length * calm * calm,
                               kind->passes * (double)pass_ticks(view->problem->graph));
    engine->began = view->meter.ticks;
    engine->length = 1.5 * wanted < left ? (int64_t)wanted : 0;
    engine->phase = LOADING;
    engine->parent = SC_NONE;
    if (reheating && progress > IMPORTS_FROM)
        take_in_incumbent(engine, view);
    if (reheating)
        choose_start(engine, view, (progress - strategy->hot_share) / (1 - strategy->hot_share));
    else
        engine->founders = strategy == &MANY_COOLINGS ? SC_MIN(engine->elite.count + 1, MAX_MEMBERS) : 1;
    if (!reheating)
        sc_start_afresh(view); /* a hot cooling forgets where it began */
    draw_schedule(engine, view, kind, calm);
    sc_newcomer(&engine->elite)->score = SC_NO_SCORE;
    sc_newcomer(&engine->elite)->soft = engine->schedule.soft;
}

static void begin_run(anneal_rules *engine, sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    sc_begin_run(&engine->run, view);
    const double founders = (double)engine->run.length * MANY_COOLINGS.hot_share /
                            (MANY_COOLINGS.hot.passes * (double)pass_ticks(graph));
    const bool many = engine->elite.capacity > 1 && founders >= LEAST_FOUNDERS && !engine->schedule.crowded &&
                      !graph->rules.home;
    engine->strategy = many ? &MANY_COOLINGS : &SLOW_COOLINGS;
    engine->elite.count = 0;
    begin_cooling(engine, view);
}

static void allow_more_moves(anneal_rules *engine) {
    engine->give_up_at =
        engine->placing.moves + (int64_t)fmin(engine->patience * engine->placing.graph->vertices, 1e18);
}

static bool start_placing(anneal_rules *engine, sc_view *view) {
    const sc_problem *problem = view->problem;
    const sc_rules *rules = &problem->graph->rules;
    if (engine->schedule.mean_weight == 0)
        sc_cooling_schedule_measure(&engine->schedule, &engine->window);
    allow_more_moves(engine);
    engine->patience *= PATIENCE_GROWTH;
    engine->phase = PLACING;
    return sc_conflict_start(&engine->placing, sc_task_within_rules(problem, rules->home), &view->meter);
}

static void advance_placing(anneal_rules *engine, sc_view *view) {
    sc_conflict *search = &engine->placing;
    const int32_t fewest_waiting = search->fewest_waiting;
    if (view->snapshot.best.breach == 0 && view->snapshot.best.colors <= search->colors) {
        sc_import(view, engine->color);
        begin_run(engine, view);
    } else if (sc_conflict_advance(search, &view->meter)) {
        sc_offer(view, sc_conflict_store(search, engine->color));
        SC_COPY(engine->color, view->sorted, view->problem->vertices);
        begin_run(engine, view);
    } else if (search->fewest_waiting < fewest_waiting) {
        allow_more_moves(engine);
    } else if (search->moves > engine->give_up_at) {
        engine->phase = STARTING;
    }
}

static void offer(anneal_rules *engine, sc_view *view, bool best) {
    sc_window_store(&engine->window, best, engine->color);
    const sc_score score = sc_offer(view, engine->color);
    sc_elite_member *kept = sc_newcomer(&engine->elite);
    if (score.breach > 0 || !sc_better(SC_OBJECTIVE_SUM, score, kept->score))
        return;
    kept->score = score;
    SC_COPY(kept->color, view->sorted, view->problem->vertices);
}

/* Offering also puts the classes in order, where they are alike. */
static void store_window(anneal_rules *engine, sc_view *view) {
    if (engine->window.keeps_best && engine->window.best_cost < engine->window.cost)
        offer(engine, view, true);
    offer(engine, view, false);
    SC_COPY(engine->color, view->sorted, view->problem->vertices);
    engine->phase = LOADING;
}

static void load_window(anneal_rules *engine, sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    sc_window *window = &engine->window;
    const int64_t passes =
        sc_window_load(window, engine->color, &view->meter) ? PASSES_PER_WHOLE : PASSES_PER_PART;
    window->keeps_best = graph->vertices <= MAX_VERTICES_FOR_RECORDS && window->stiffness == 0;
    engine->store_at =
        view->meter.ticks + passes * (pass_ticks(graph) / graph->vertices) * window->member_count;
    engine->phase = ANNEALING;
}

static void anneal(anneal_rules *engine, sc_view *view) {
    const int64_t used = view->meter.ticks - engine->began,
                  in_run = sc_run_ticks_before(&engine->run, view, 0);
    const int64_t left = engine->length ? SC_MIN(engine->length - used, in_run) : in_run;
    sc_cooling_schedule_set(&engine->schedule, &engine->window,
                            left > 0 ? (double)used / (double)(used + left) : 1);
    sc_window_advance(&engine->window, &view->meter);
    if (left > 0 && view->meter.ticks < engine->store_at)
        return;
    store_window(engine, view);
    if (left <= 0 && in_run > 0) {
        if (sc_newcomer(&engine->elite)->score.breach == 0)
            sc_elite_admit(&engine->elite, engine->parent);
        begin_cooling(engine, view);
    } else if (left <= 0) {
        sc_end_run(&engine->run, view);
        engine->phase = BETWEEN_RUNS;
    }
}

static bool step(void *state, sc_view *view) {
    anneal_rules *engine = state;
    if (engine->phase == STARTING)
        return start_placing(engine, view);
    if (engine->phase == PLACING)
        advance_placing(engine, view);
    else if (engine->phase == BETWEEN_RUNS)
        begin_run(engine, view);
    else if (engine->phase == MENDING)
        mend_child(engine, view);
    else if (engine->phase == LOADING)
        load_window(engine, view);
    else
        anneal(engine, view);
    return true;
}

static void finish(void *state, sc_view *view) {
    anneal_rules *engine = state;
    if (engine->phase == ANNEALING)
        store_window(engine, view);
}

static const char *unfit(const sc_problem *problem) {
    return problem->graph->rules.home || sc_minimizes_sum(problem->objective)
               ? NULL
               : "it serves the sum objective only";
}

const sc_engine sc_anneal_rules_engine = {.name = "anneal-rules",
                                          .counter_name = "runs",
                                          .selective = true,
                                          .follows = "anneal",
                                          .serves = SC_COLORING_TERMS,
                                          .needs_terms = SC_COLORING_TERMS,
                                          .unfit = unfit,
                                          .create = create,
                                          .state_size = sizeof(anneal_rules),
                                          .step = step,
                                          .finish = finish};
