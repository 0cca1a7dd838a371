/* Finds a hidden coloring with classes of equal size. Such a graph also has a few larger stable sets by
 * chance, which mislead every other engine. This one lists all stable sets that are one smaller than the
 * incumbent's first class, packs as many disjoint ones as it can, and anneals a coloring from each packing.
 *
 * Taking in the incumbent: only the size of its first class. */
#include <math.h>

#include "search/greedy.h"
#include "search/harvest.h"
#include "search/intersection.h"
#include "search/tail.h"
#include "worker/engine.h"

enum {
    MAX_SETS = 6000,
    LEAST_SET_SIZE = 3,
    MAX_OVERFLOWS = 8,
    MAX_VERTICES = 1024,
    ANNEALING_TICKS_PER_VERTEX = 40000
};
/* Sparser graphs have far too many stable sets to list. */
static const double LEAST_DENSITY = 0.25, LISTING_TICKS = 2e9;
/* For each class: enough to melt the unpacked classes, and then to loosen the packed ones without that. */
static const double REST_HEAT = 0.3, WHOLE_HEAT = 0.1;
/* Few graphs hide such a coloring, so at most this part of the sum is to be expected from looking for one,
 * and half of that after so much work in vain. */
static const double EXPECTED_GAIN = 0.0012, HALVING_TICKS = 2e10;

typedef struct uniform {
    enum { CHOOSING, LISTING, INTERSECTING, PACKING, ANNEALING_REST, ANNEALING_WHOLE } phase;
    int32_t size, packed, overflows;
    uint64_t version; /* of the incumbent that `size` is from */
    int64_t annealing_ticks, packing_since;
    sc_harvest harvest; /* its ATS also packs */
    sc_set_pool pool;
    sc_intersection intersection;
    sc_tail tail;
    int32_t *color;
} uniform;

static void create(void *state, sc_view *view) {
    uniform *self = state;
    const sc_problem *problem = view->problem;
    sc_harvest_init(&self->harvest, &view->arena, problem->kernels, SC_MAX(MAX_SETS, problem->vertices),
                    sc_random_bits(&view->random));
    self->harvest.ats.restarts = self->harvest.ats.shortlists = true;
    sc_set_pool_init(&self->pool, &view->arena, MAX_SETS, problem->vertices);
    sc_intersection_init(&self->intersection, &view->arena, MAX_SETS, problem->vertices);
    sc_tail_init(&self->tail, &view->arena, problem->kernels, problem->matrix, problem->color_capacity,
                 sc_random_bits(&view->random));
    self->color = SC_NEW(&view->arena, int32_t, problem->vertices);
}

/* Starts again if the incumbent's first class has grown. */
static void follow_incumbent(uniform *self, sc_view *view) {
    int32_t size = -1;
    self->version = view->snapshot.version;
    sc_import(view, self->color);
    for (int32_t v = 0; v < view->problem->vertices; v++)
        size += self->color[v] == 0;
    if (size > self->size)
        self->phase = CHOOSING;
    self->size = SC_MAX(self->size, size);
}

static void start_listing(uniform *self, sc_view *view) {
    const sc_harvest_plan plan = {.ticks = (int64_t)LISTING_TICKS,
                                  .size_limit = self->size,
                                  .known_size = self->size,
                                  .exact_size = true,
                                  .enumerate = true};
    sc_harvest_start(&self->harvest, view->problem->matrix, &self->pool, plan, &view->meter);
    self->packed = 0;
    self->phase = LISTING;
}

/* If there are too many sets, larger ones may be few enough, should other engines have yet to find the
 * largest. */
static bool end_listing(uniform *self, sc_view *view) {
    if (self->harvest.complete && self->pool.count > 1) {
        sc_intersection_start(&self->intersection, &self->pool, view->problem->vertices, &view->meter);
        self->phase = INTERSECTING;
        return true;
    }
    self->phase = CHOOSING;
    self->size++;
    return !self->harvest.complete && self->harvest.used < self->harvest.plan.ticks / 2 &&
           ++self->overflows < MAX_OVERFLOWS;
}

static void color_from_packing(uniform *self, sc_view *view) {
    const sc_problem *problem = view->problem;
    int32_t *chosen = self->harvest.listed;
    self->packed = sc_list(self->harvest.ats.members, self->intersection.matrix.words, chosen);
    sc_fill(self->color, problem->vertices, SC_NONE);
    for (int32_t i = 0; i < self->packed * self->size; i++)
        self->color[sc_pooled_set(&self->pool, chosen[i / self->size])[i % self->size]] = i / self->size;
    const int32_t classes =
        sc_complete_greedily(problem->matrix, self->color, self->packed, &view->random, &view->meter);
    /* The first packings come at once and are soon outdone. */
    self->annealing_ticks = SC_MIN((view->meter.ticks - self->packing_since) / 4 + problem->vertices,
                                   ANNEALING_TICKS_PER_VERTEX * (int64_t)problem->vertices);
    sc_tail_start(&self->tail, self->color, classes, self->packed, REST_HEAT, self->annealing_ticks,
                  &view->meter);
    self->phase = ANNEALING_REST;
    view->counter++;
}

static bool pack(uniform *self, sc_view *view) {
    if (self->packed >= SC_MIN(self->intersection.covered / self->size, self->pool.count))
        return false;
    if (sc_ats_seek(&self->harvest.ats, self->packed + 1, &view->meter))
        color_from_packing(self, view);
    return true;
}

static void anneal(uniform *self, sc_view *view) {
    if (!sc_tail_advance(&self->tail, &view->meter))
        return;
    const sc_score score = sc_offer(view, self->tail.color);
    if (self->phase == ANNEALING_REST)
        sc_tail_start(&self->tail, view->sorted, score.colors, 0, WHOLE_HEAT, self->annealing_ticks,
                      &view->meter);
    self->phase = self->phase == ANNEALING_REST ? ANNEALING_WHOLE : PACKING;
    self->packing_since = view->meter.ticks;
}

/* What equal classes would cost, as far as that can be believed. */
static int64_t expected_sum(const uniform *self, const sc_view *view) {
    const double n = view->problem->vertices, best = (double)view->snapshot.best.sum;
    const double equal = n * (n / self->size + 1) / 2;
    const double possible =
        self->phase < PACKING || equal < (double)view->snapshot.bounds.sum_lower ? 0 : best - equal;
    const double credible = EXPECTED_GAIN * best / (1 + (double)view->meter.ticks / HALVING_TICKS);
    return (int64_t)(best - fmax(1, fmin(possible, credible)));
}

static bool step(void *state, sc_view *view) {
    uniform *self = state;
    if (self->size == 0 || (self->phase == PACKING && self->version != view->snapshot.version))
        follow_incumbent(self, view);
    if (self->size < LEAST_SET_SIZE)
        return false;
    sc_promise_sum(view, expected_sum(self, view));
    switch (self->phase) {
    case CHOOSING:
        start_listing(self, view);
        return true;
    case LISTING:
        return !sc_harvest_advance(&self->harvest, &view->meter) || end_listing(self, view);
    case INTERSECTING:
        if (sc_intersection_advance(&self->intersection, view->problem->kernels, &self->pool, &view->meter)) {
            sc_ats_restart(&self->harvest.ats, &self->intersection.matrix, &view->meter);
            self->packing_since = view->meter.ticks;
            self->phase = PACKING;
        }
        return true;
    case PACKING:
        return pack(self, view);
    default:
        anneal(self, view);
        return true;
    }
}

static const char *unsuited(const sc_problem *problem) {
    if (problem->vertices > MAX_VERTICES || sumcolor_graph_density(problem->graph) < LEAST_DENSITY)
        return "a graph this large or sparse has too many stable sets to list";
    return sc_serves_the_sum(problem);
}

const sc_engine sc_uniform_engine = {.name = "uniform",
                                     .counter_name = "packings",
                                     .on_matrix = true,
                                     .selective = true,
                                     .unsuited = unsuited,
                                     .create = create,
                                     .state_size = sizeof(uniform),
                                     .step = step};
