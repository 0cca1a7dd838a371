/* The finish by sets. It frees some classes, and colors their vertices again by the master LP: it generates
 * columns, and dives for as long as that could match what it had. Parts grow while the LP shows them to be
 * optimal already, and shrink when a dive fails.
 *
 * Taking in the incumbent: it goes on from that whenever it is better. */
#include "engines/shared/hope.h"

#ifdef SC_HAVE_CLP
#include "engines/refit/part.h"
#include "search/greedy.h"
#include "search/programs/dive.h"
#include "search/programs/pricing_walk.h"

enum { LEAST_PART = 40, MOST_PART = 400, SETS_PER_VERTEX = 24 };
/* A round of pricing that adds at most one set for so many vertices is the last; a dive has so many after
 * each step. */
enum { VERTICES_PER_NEW_SET = 64, DIVE_ROUNDS = 2 };
/* How much larger than the freed classes a new one may be, and how many more there may be. */
enum { SPARE_SIZE = 2, SPARE_CLASSES = 4 };
static const double GROWTH = 1.06, SHRINKING = 0.94, LP_TOLERANCE = 1e-3, FIRST_HOPE = 0.0015;
/* Under this density the stable sets are so large that the LP converges slowly. */
static const double LEAST_DENSITY = 0.3;

typedef struct refit {
    enum { FREEING, PIVOTING, WALKING } phase;
    int32_t *color; /* sorted */
    sc_score score;
    sc_hope hope;
    double wanted; /* vertices in a part */
    sc_freed_part part;
    sc_set_program program;
    sc_pricing_walk walk;
    int64_t *prices, *limits;
    int32_t *set, *used, used_count; /* the sets of the last solution */
    bool *covered;                   /* by a forced set */
    bool diving, tight;              /* the second: the part cannot be improved */
    int32_t solved_sets, walks, added, rounds;
} refit;

static void create(void *state, sc_view *view) {
    refit *engine = state;
    sc_arena *arena = &view->arena;
    const int32_t n = view->problem->vertices, sets = SETS_PER_VERTEX * MOST_PART;
    engine->color = SC_NEW(arena, int32_t, n);
    engine->score = SC_NO_SCORE;
    engine->hope.gain = FIRST_HOPE;
    engine->wanted = LEAST_PART;
    sc_freed_part_init(&engine->part, arena, n);
    sc_set_program_init(&engine->program, arena, sc_lp_new(arena, 2 * n), n, sets + n);
    engine->program.outside = engine->part.outside;
    sc_pricing_walk_init(&engine->walk, arena, view->problem->kernels, n, sc_random_bits(&view->random));
    engine->walk.prices = engine->prices = SC_NEW(arena, int64_t, n);
    engine->walk.limits = engine->limits = SC_NEW(arena, int64_t, n + 1);
    engine->set = SC_NEW(arena, int32_t, n);
    engine->used = SC_NEW(arena, int32_t, sets + n);
    engine->covered = SC_NEW(arena, bool, n);
}

static void free_classes(refit *engine, sc_view *view) {
    const sc_problem *problem = view->problem;
    sc_freed_part *part = &engine->part;
    if (view->snapshot.best.sum < engine->score.sum)
        engine->score = sc_import(view, engine->color);
    sc_freed_part_draw(part, problem->kernels, problem->matrix, engine->color, engine->score.colors,
                       (int32_t)engine->wanted, &view->random, &view->meter);
    const int32_t n = part->graph.matrix.vertices;
    engine->walk.largest = SC_MIN(part->largest + SPARE_SIZE, n);
    engine->walk.table.matrix = NULL;
    sc_set_program_start(&engine->program, n, engine->walk.largest, part->classes + SPARE_CLASSES, false,
                         engine->score.colors + 2);
    for (const int32_t *at = part->start; at < part->start + part->classes; at++)
        sc_set_program_add(&engine->program, part->members + at[0], at[1] - at[0]);
    SC_ZERO(engine->covered, n);
    engine->diving = false;
    engine->added = INT32_MAX;
    engine->phase = PIVOTING;
}

/* An equal coloring is taken too, so that it drifts over plateaus. */
static void round_off(refit *engine, sc_view *view) {
    sc_freed_part *part = &engine->part;
    const int64_t before = sc_best_known(view).sum;
    const int32_t classes = sc_set_program_round(&engine->program, engine->set);
    sc_complete_greedily(&part->graph.matrix, engine->set, classes, &view->random, &view->meter);
    sc_subgraph_lift(&part->graph, engine->set, engine->score.colors, part->fixed_color);
    const sc_score score = sc_offer(view, part->fixed_color);
    const double change = engine->tight ? GROWTH : score.sum > engine->score.sum ? SHRINKING : 1;
    engine->wanted =
        fmax(LEAST_PART, fmin(change * engine->wanted, SC_MIN(MOST_PART, view->problem->vertices)));
    if (score.sum <= engine->score.sum) {
        engine->score = score;
        SC_COPY(engine->color, view->sorted, view->problem->vertices);
    }
    sc_renew_hope(&engine->hope, view, before, score.sum);
    view->counter++;
    engine->phase = FREEING;
}

static void begin_walking(refit *engine) {
    sc_set_program *program = &engine->program;
    const double *value = sc_lp_values(program->lp) + program->first_set;
    sc_set_program_prices(program, engine->prices, engine->limits);
    sc_dive_hide_covered(program, engine->covered, engine->prices);
    engine->used_count = engine->walks = engine->added = 0;
    for (int32_t i = 0; i < program->count; i++)
        if (value[i] > LP_TOLERANCE && !engine->covered[program->members[program->start[i]]])
            engine->used[engine->used_count++] = i;
    engine->solved_sets = program->count;
    engine->rounds++;
    engine->phase = WALKING;
}

static void take_solution(refit *engine, sc_view *view) {
    const double excess = sc_lp_objective(engine->program.lp) - (double)engine->part.cost;
    if (engine->diving ? engine->added > 0 && engine->rounds < DIVE_ROUNDS
                       : engine->added > engine->program.vertices / VERTICES_PER_NEW_SET) {
        begin_walking(engine);
        return;
    }
    engine->tight = engine->diving ? engine->tight : excess > LP_TOLERANCE - 1;
    engine->diving = true;
    engine->rounds = 0;
    engine->added = INT32_MAX;
    if (excess > LP_TOLERANCE || !sc_dive_deeper(&engine->program, engine->covered, &view->random))
        round_off(engine, view);
}

static void walk(refit *engine, sc_view *view) {
    sc_set_program *program = &engine->program;
    const int32_t from = engine->walks++ % 2 && engine->used_count > 0
                             ? engine->used[sc_random_below(&view->random, engine->used_count)]
                             : sc_random_below(&view->random, engine->solved_sets);
    engine->added += sc_set_program_walk_from(program, &engine->walk, &engine->part.graph.matrix, from,
                                              engine->set, &view->meter);
    if (engine->walks >= program->vertices || 2 * engine->added >= program->vertices)
        engine->phase = PIVOTING;
}

static bool step(void *state, sc_view *view) {
    refit *engine = state;
    if (engine->phase == FREEING)
        free_classes(engine, view);
    else if (engine->phase == WALKING)
        walk(engine, view);
    else if (sc_lp_advance(engine->program.lp, SC_PRIMAL_SIMPLEX, &view->meter))
        take_solution(engine, view);
    return true;
}

static const char *unfit(const sc_problem *problem) {
    return problem->cooperative ? sc_serves_the_sum(problem) : "it needs the adaptive scheduler";
}

static const char *unsuited(const sc_problem *problem) {
    return sumcolor_graph_density(problem->graph) < LEAST_DENSITY ? "it is for dense graphs" : NULL;
}

const sc_engine sc_refit_engine = {.name = "refit",
                                   .counter_name = "parts",
                                   .selective = true,
                                   .on_matrix = true,
                                   .uses_clp = true,
                                   .unfit = unfit,
                                   .unsuited = unsuited,
                                   .create = create,
                                   .state_size = sizeof(refit),
                                   .step = step};
#else
static const char *unfit(const sc_problem *problem) {
    (void)problem;
    return "this build lacks Clp";
}

const sc_engine sc_refit_engine = {
    .name = "refit", .counter_name = "parts", .selective = true, .unfit = unfit};
#endif
