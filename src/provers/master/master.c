/* Vertex prices from the stable-set master, for dense graphs, by column generation. New sets come from the
 * search's store, from local search, and from an exact search, which also turns the prices into a proven
 * bound. The sets in use go back to the store, and a rounded coloring to the search. When the bound is
 * final it dives for colorings: it forces in the sets that the solution likes best, a few at a time, and
 * generates columns for the rest. */
#include "worker/prover.h"

#ifdef SC_HAVE_CLP
#include "provers/master/gain_search.h"
#include "provers/master/price_repair.h"
#include "search/greedy.h"
#include "search/programs/dive.h"
#include "search/programs/pricing_walk.h"

enum {
    SETS_PER_VERTEX = 24,
    SPARE_SETS = 2000,
    TRIM_PER_VERTEX = 5,
    WALKS_PER_SET = 8,
    LISTED_PER_VERTEX = 16, /* by one exact search */
    DIVE_ROUNDS = 2,
    MAX_IDLE_DIVES = 3,
    MAX_WAITS = 300
};

/* Rules of thumb. A set with this much of the solution goes to the search; a dive ends once its program costs
 * this much more than the incumbent; and the next exact search waits for this part of the last one's time. */
static const double VALUE_WORTH_STORING = 0.2, HOPELESS_RATIO = 1.002;
static const double PAUSE_PER_SEARCH = 0.3;
enum { LEAST_EXCESS = SC_PRICE_SCALE / 1000 };
static const double LP_TOLERANCE = 1e-4;

typedef struct master {
    enum { MEASURING, STARTING, PIVOTING, WALKING, SEARCHING } phase;
    sc_set_program program;
    sc_set_store *store;
    sc_pricing_walk walk;
    sc_heaviest exact;
    sc_gain_search gains;
    bool by_gains;
    sc_price_repair repair;
    int64_t *prices, *limits;
    int32_t *set, *color, *class_start;
    int32_t solved_sets; /* those that the last solution saw */
    int32_t measured_size, waits;
    int32_t walks, added;
    double objective;
    bool diving;
    int32_t rounds;                   /* of pricing since sets were last forced; -1 between dives */
    int32_t idle_dives;               /* since one improved the incumbent */
    bool *covered;                    /* by a forced set */
    int64_t search_start, search_due; /* on the meter */
    double search_ticks;              /* that an exact one is expected to take */
} master;

/* That of a certificate of prices. */
enum { MAX_VERTICES = 2048 };
/* With stable sets over this size, a search for each color is quicker than one for all sizes. On random
 * graphs the two are level here. */
enum { LARGE_SET = 18 };
/* It is tried only if one exact search would take no more than this part of what the provers get. */
static const double SEARCH_PER_PROVING = 0.5;
/* To converge, for each vertex cubed. */
static const double USUAL_TICKS = 20;

static const char *unfit(const sc_problem *problem) {
    return problem->vertices > MAX_VERTICES ? "it takes graphs of up to 2048 vertices"
                                            : sc_proves_sum_on_matrix(problem);
}

static void create(void *state, sc_view *view) {
    master *self = state;
    sc_arena *arena = &view->arena;
    const int32_t n = view->problem->vertices;
    sc_set_program_init(&self->program, arena, sc_lp_new(arena, 2 * n), n, SETS_PER_VERTEX * n + SPARE_SETS);
    sc_pricing_walk_init(&self->walk, arena, view->problem->kernels, n, sc_random_bits(&view->random));
    sc_heaviest_init(&self->exact, arena, n, sc_parallel_loop_of(view), view->problem->threads);
    sc_gain_search_init(&self->gains, arena, view->problem->matrix, &self->exact);
    sc_price_repair_init(&self->repair, arena, n);
    self->walk.prices = self->prices = SC_NEW(arena, int64_t, n);
    self->walk.limits = self->limits = SC_NEW(arena, int64_t, n + 1);
    self->set = SC_NEW(arena, int32_t, n);
    self->color = SC_NEW(arena, int32_t, n);
    self->class_start = SC_NEW(arena, int32_t, n + 1);
    self->covered = SC_NEW(arena, bool, n);
    self->store = sc_join_set_store(view);
}

/* Real prices are not known yet, so it measures the search for a stable set larger than any known, which is
 * as hard. The set in hand may still be small, and so the measure is taken again whenever that grows. */
static void measure(master *self, sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    const int32_t largest = view->snapshot.bounds.alpha_lower;
    if (largest == self->measured_size) {
        sc_charge(&view->meter, SC_CHUNK_TICKS);
        view->meter.pause_at = view->meter.ticks;
        self->waits++;
        return;
    }
    self->by_gains = largest > LARGE_SET;
    for (int32_t v = 0; v < graph->vertices; v++)
        self->prices[v] = (int64_t)SC_PRICE_SCALE * MAX_VERTICES - (self->by_gains ? 0 : sc_degree(graph, v));
    for (int32_t size = 0; size <= largest; size++)
        self->limits[size] = (int64_t)size * SC_PRICE_SCALE * MAX_VERTICES;
    if (self->by_gains)
        sc_heaviest_start_level(&self->exact, view->problem->matrix, self->prices, self->limits[largest],
                                &view->meter);
    else
        sc_heaviest_start(&self->exact, view->problem->matrix, self->prices, self->limits, largest,
                          &view->meter);
    const double affordable = SEARCH_PER_PROVING * view->problem->proving_ticks;
    self->search_ticks = sc_heaviest_estimate(&self->exact, affordable, &view->random, &view->meter);
    self->measured_size = largest;
    if (self->search_ticks <= affordable)
        self->phase = STARTING;
}

static void start(master *self, sc_view *view) {
    const sumcolor_bounds *bounds = &view->snapshot.bounds;
    const int32_t n = view->problem->vertices, classes = sc_copy_incumbent(view, self->color).colors;
    self->walk.largest = SC_MIN(bounds->alpha_upper, 2 * bounds->alpha_lower + 2);
    sc_set_program_start(&self->program, n, self->walk.largest, SC_MIN(2 * classes, n), false, classes + 2);
    sc_list_classes(self->color, n, classes, self->class_start, self->set);
    for (const int32_t *at = self->class_start; at < self->class_start + classes; at++)
        sc_set_program_add(&self->program, self->set + at[0], at[1] - at[0]);
    self->phase = PIVOTING;
}

static int32_t enough_sets(const master *self) {
    return 20 + self->program.vertices / 2;
}

/* Adds stored sets that exceed their limits by over `least`, and returns the greatest excess that it saw. */
static int64_t add_stored_sets(master *self, sc_view *view, int64_t least) {
    const sc_set_store *store = self->store;
    int64_t greatest = 0;
    for (const uint16_t *set = store->items;
         set < store->items + store->used && self->added < enough_sets(self) / 2; set += 1 + set[0]) {
        int64_t excess = -self->limits[SC_MIN(set[0], self->program.largest)];
        for (int32_t i = 0; i < set[0]; i++)
            excess += self->prices[self->set[i] = set[1 + i]];
        if (excess > least)
            self->added += sc_set_program_add(&self->program, self->set, set[0]);
        greatest = SC_MAX(greatest, excess);
        sc_charge(&view->meter, set[0]);
    }
    return greatest;
}

/* The most promising first, roughly. */
static void price_stored_sets(master *self, sc_view *view) {
    const int64_t greatest = add_stored_sets(self, view, INT64_MAX);
    for (int32_t quarters = 3; quarters >= 0 && greatest > LEAST_EXCESS; quarters--)
        add_stored_sets(self, view, LEAST_EXCESS + greatest / 4 * quarters);
}

static void feed_the_search(master *self, sc_view *view) {
    if (!view->problem->proofs.feedback)
        return;
    const sc_set_program *program = &self->program;
    const double *value = sc_lp_values(program->lp) + program->first_set;
    for (int32_t i = 0; i < program->count; i++)
        if (value[i] > VALUE_WORTH_STORING)
            sc_set_store_add(self->store, program->members + program->start[i],
                             program->start[i + 1] - program->start[i], NULL);
    const int32_t classes = sc_set_program_round(&self->program, self->color);
    sc_complete_greedily(view->problem->matrix, self->color, classes, &view->random, &view->meter);
    sc_suggest(view, self->color);
}

static void descend(master *self, sc_view *view) {
    self->rounds = 0;
    const bool hopeless = self->objective > (double)view->snapshot.best.sum * HOPELESS_RATIO;
    if (!hopeless && sc_dive_deeper(&self->program, self->covered, &view->random))
        return;
    sc_dive_surface(&self->program, self->covered);
    self->idle_dives++;
    self->rounds = -1;
}

/* The program's value falls as sets are added, so it will end somewhere between that and the present bound.
 */
static void promise(const master *self, sc_view *view) {
    const double spent = (double)view->meter.ticks, usual = USUAL_TICKS * pow(self->program.vertices, 3);
    const int64_t hoped = (view->snapshot.bounds.certified +
                           3 * (int64_t)fmin(self->objective, (double)view->snapshot.best.sum)) /
                          4;
    sc_promise(view, self->diving ? 0 : hoped, fmax(usual - spent, spent / 4) + self->search_ticks);
}

static void begin_pricing(master *self, sc_view *view) {
    sc_set_program *program = &self->program;
    self->objective = sc_lp_objective(program->lp);
    sc_set_program_prices(program, self->prices, self->limits);
    promise(self, view);
    feed_the_search(self, view);
    if (sc_better(view->problem->objective, sc_best_known(view), view->snapshot.best))
        self->idle_dives = 0;
    if (self->diving && self->rounds >= DIVE_ROUNDS) {
        descend(self, view);
        return;
    }
    /* Trimming renumbers the sets and could drop forced ones. */
    if ((!self->diving || self->rounds < 0) &&
        program->count > program->vertices * TRIM_PER_VERTEX + SPARE_SETS / 8)
        sc_set_program_trim(program, program->vertices * TRIM_PER_VERTEX / 2);
    sc_dive_hide_covered(program, self->covered, self->prices);
    self->solved_sets = program->count;
    self->walks = self->added = 0;
    self->rounds += self->diving;
    price_stored_sets(self, view);
    self->phase = WALKING;
}

static void begin_exact_search(master *self, sc_view *view) {
    self->search_start = view->meter.ticks;
    self->phase = SEARCHING;
    if (self->by_gains) {
        sc_gain_search_start(&self->gains, self->prices, self->limits, self->program.largest, &view->meter);
        return;
    }
    sc_heaviest_start(&self->exact, view->problem->matrix, self->prices, self->limits, self->program.largest,
                      &view->meter);
    self->exact.tolerated = LISTED_PER_VERTEX * self->program.vertices;
    sc_price_repair_start(&self->repair, self->prices);
}

static void walk(master *self, sc_view *view) {
    sc_set_program *program = &self->program;
    const int32_t from = sc_random_below(&view->random, self->solved_sets);
    self->added +=
        sc_set_program_walk_from(program, &self->walk, view->problem->matrix, from, self->set, &view->meter);
    if (self->added < enough_sets(self) &&
        ++self->walks < (self->diving ? 1 : WALKS_PER_SET) * enough_sets(self))
        return;
    /* The exact search runs when local search fails, and now and then once it finds little, for an early
     * bound. */
    const bool search =
        !self->diving &&
        (self->added == 0 || (self->added < enough_sets(self) && view->meter.ticks >= self->search_due));
    self->phase = PIVOTING;
    if (search)
        begin_exact_search(self, view);
}

static sc_certificate certify(master *self) {
    const int32_t n = self->program.vertices;
    if (self->by_gains)
        return sc_certify_gains(self->prices, n, self->gains.gains, self->gains.colors);
    const sc_valid_prices valid =
        sc_price_repair_finish(&self->repair, self->prices, self->exact.limits, self->exact.largest);
    return sc_certify_prices(valid.prices, n, valid.limits, valid.limit_count);
}

static void search_exactly(master *self, sc_view *view) {
    const sc_heaviest *exact = &self->exact;
    const int32_t found = self->by_gains ? sc_gain_search_advance(&self->gains, self->set, &view->meter)
                                         : sc_heaviest_advance(&self->exact, self->set, &view->meter);
    if (found > 0)
        self->added += sc_set_program_add(&self->program, self->set, found);
    if (found > 0 && !self->by_gains)
        sc_price_repair_add(&self->repair, self->prices, self->set, found, exact->limits[found]);
    if (found >= SC_HEAVIEST_PAUSED)
        return;
    sc_parallel_stop_hiring(exact->parallel);
    self->phase = PIVOTING;
    self->diving = true;
    if (found == SC_HEAVIEST_TOO_DEEP)
        return;
    self->search_ticks = (double)(view->meter.ticks - self->search_start);
    const sc_certificate certificate = certify(self);
    sc_offer_certificate(view, certificate);
    self->search_due = view->meter.ticks + (int64_t)(PAUSE_PER_SEARCH * self->search_ticks);
    /* More sets can only lower the program's value, so a bound that rounds up to it is the last. */
    self->diving = self->added == 0 || (double)sc_certified(&certificate) >= self->objective - LP_TOLERANCE;
}

static bool step(void *state, sc_view *view) {
    master *self = state;
    if (sc_nothing_to_certify(view))
        return false;
    if (self->phase == MEASURING) {
        measure(self, view);
        return self->waits < MAX_WAITS;
    }
    if (self->phase == SEARCHING)
        search_exactly(self, view);
    else if (self->phase == STARTING)
        start(self, view);
    else if (self->phase == WALKING)
        walk(self, view);
    else if (sc_lp_advance(self->program.lp, SC_PRIMAL_SIMPLEX, &view->meter))
        begin_pricing(self, view);
    /* Nor can it beat a bound that is certified already. */
    self->diving |=
        self->phase == WALKING && self->objective <= (double)view->snapshot.bounds.certified + LP_TOLERANCE;
    return !self->diving || (self->idle_dives < MAX_IDLE_DIVES && !view->problem->bounds_only &&
                             view->problem->proofs.feedback && !sc_sum_is_proven(&view->snapshot));
}

const sc_prover sc_master_prover = {.name = "master",
                                    .selective = true,
                                    .divided = true,
                                    .uses_clp = true,
                                    .unfit = unfit,
                                    .create = create,
                                    .state_size = sizeof(master),
                                    .step = step};
#else
static const char *unfit(const sc_problem *problem) {
    (void)problem;
    return "this build lacks Clp";
}

const sc_prover sc_master_prover = {.name = "master", .unfit = unfit};
#endif
