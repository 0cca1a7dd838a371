#include "search/extraction.h"

#include <math.h>

#include "model/coloring.h"

/* Up to this size an exact search is quick at any density that needs a pool. */
enum { ALWAYS_ENUMERATE_VERTICES = 64 };
enum { LIBRARY_VERTICES = 350 };
/* The next size down has far more sets, so it fits the pool only if the largest sets fill under this part of
 * it. */
enum { FEW_LARGEST_RATIO = 32 };
/* How far under the mean degree a vertex is still favoured; tuned on random graphs. */
static const double FAVOURED_DEVIATIONS = 0.6;
/* In full haste, the stages to come count for this much less. */
static const double HASTY_DISCOUNT = 0.65;

void sc_extraction_init(sc_extraction *extraction, sc_arena *arena, const sc_kernels *kernels,
                        const sc_matrix *whole, sc_extraction_settings settings, uint64_t seed) {
    const int32_t vertices = whole->vertices,
                  sets = (int32_t)SC_MAX(settings.pool_size, settings.listed_sets);
    *extraction = (sc_extraction){.kernels = kernels, .whole = whole, .settings = settings};
    extraction->color = SC_NEW(arena, int32_t, vertices);
    extraction->place = SC_NEW(arena, int32_t, vertices);
    extraction->favoured = SC_NEW(arena, uint64_t, sc_words_for(vertices));
    sc_subgraph_init(&extraction->rest, arena, vertices);
    sc_harvest_init(&extraction->harvest, arena, kernels, SC_MAX(vertices, sets), seed);
    extraction->harvest.ats.restarts = settings.ats_restarts;
    extraction->harvest.ats.shortlists = settings.ats_shortlists;
    sc_set_pool_init(&extraction->pool, arena, sets, vertices);
    sc_set_pool_init(&extraction->packings, arena, (int32_t)settings.packings, sets);
    sc_intersection_init(&extraction->intersection, arena, sets, vertices);
    if (settings.edge_weight > 0) {
        sc_packing_init(&extraction->packing, arena, kernels, sets, vertices, sc_mix(seed));
        sc_set_pool_init(&extraction->smaller, arena, sets, vertices);
    }
}

void sc_extraction_start(sc_extraction *extraction, int64_t ticks) {
    sc_fill(extraction->color, extraction->whole->vertices, SC_NONE);
    extraction->classes = 0;
    extraction->ticks_left = ticks;
    extraction->size_limit = extraction->whole->vertices;
    extraction->phase = SC_STAGE_START;
}

void sc_extraction_keep(sc_extraction *extraction, const int32_t *color, int32_t classes) {
    extraction->classes = classes;
    for (int32_t v = 0; v < extraction->whole->vertices; v++)
        extraction->color[v] = color[v] < classes ? color[v] : SC_NONE;
}

/* Takes the sets that have come since the last call. */
static void follow_library(sc_extraction *extraction, sc_meter *meter) {
    sc_harvest *harvest = &extraction->harvest;
    const int32_t size = harvest->pool->size, count = harvest->pool->count;
    const int32_t largest = harvest->plan.exact_size ? harvest->plan.known_size : harvest->matrix->vertices;
    sc_charge(meter, sc_set_store_seed_pool(extraction->store, &extraction->read, extraction->place, largest,
                                            harvest->pool, harvest->listed));
    if (harvest->pool->size > size || (harvest->pool->count > count && harvest->phase == SC_HARVEST_FILL))
        harvest->used_at_find = harvest->used;
}

static void consult_library(sc_extraction *extraction, sc_meter *meter) {
    for (int32_t v = 0, next = 0; v < extraction->whole->vertices; v++)
        extraction->place[v] = extraction->color[v] == SC_NONE ? next++ : SC_NONE;
    extraction->read = (sc_store_mark){0};
    follow_library(extraction, meter);
}

/* In a small graph a search is quicker than the store. */
static bool uses_library(const sc_extraction *extraction) {
    return extraction->store &&
           extraction->rest.matrix.vertices >= SC_MIN(LIBRARY_VERTICES, extraction->whole->vertices * 3 / 4);
}

bool sc_extraction_can_use_help(const sc_extraction *extraction) {
    return extraction->phase == SC_STAGE_HARVEST && uses_library(extraction);
}

static double density(const sc_kernels *kernels, const sc_matrix *matrix, sc_meter *meter) {
    const int32_t words = matrix->vertices * matrix->words;
    sc_charge(meter, words / 4);
    return kernels->count_common(matrix->bits, matrix->bits, words) /
           fmax(1, (double)matrix->vertices * (matrix->vertices - 1));
}

static sc_harvest_plan harvest_plan(const sc_extraction *extraction, const sc_matrix *matrix,
                                    double matrix_density, int32_t size_limit, int64_t ticks) {
    const sc_extraction_settings *settings = &extraction->settings;
    const bool enumerate =
        matrix_density >= settings->enumerate_density ||
        (settings->enumerate_density <= 1 && matrix->vertices <= ALWAYS_ENUMERATE_VERTICES);
    return (sc_harvest_plan){.ticks = ticks,
                             .patience = (int64_t)(settings->patience * (double)ticks),
                             .ats_iterations = settings->ats_iterations,
                             .repeat_limit = (int32_t)settings->repeat_limit,
                             .size_limit = size_limit,
                             /* A pool of one would always get the same set from an exact search. */
                             .enumerate = enumerate && extraction->pool.limit > 1};
}

/* Each stage takes at least one set, and with a pool each takes smaller sets than the last. */
static double stages_to_come(const sc_extraction *extraction, double rest_density) {
    const double vertices = extraction->rest.matrix.vertices;
    const double random_graph_size = 1.3 * log(vertices + 1) / -log1p(-fmin(fmax(rest_density, 1e-6), 0.999));
    const double size = fmax(1, fmin(random_graph_size, extraction->size_limit));
    return extraction->pool.limit > 1 ? fmin(size, vertices / size) / 3 : vertices / size / 2;
}

/* Left alone, ATS drifts to vertices of low degree, whose sets remove the fewest edges. */
static void favour_high_degrees(sc_extraction *extraction, sc_meter *meter) {
    const sc_matrix *rest = &extraction->rest.matrix;
    const double mean = extraction->rest_density * (rest->vertices - 1);
    const double least = mean - FAVOURED_DEVIATIONS * sqrt(mean * fmax(0, 1 - extraction->rest_density));
    SC_ZERO(extraction->favoured, rest->words);
    for (int32_t v = 0; v < rest->vertices; v++)
        if (extraction->kernels->count_common(sc_row(rest, v), sc_row(rest, v), rest->words) > least)
            sc_put(extraction->favoured, v);
    extraction->harvest.ats.favoured = extraction->favoured;
    sc_charge_each(meter, rest->vertices, 3 + rest->words / 4);
}

static bool lists_sets(const sc_extraction *extraction) {
    return extraction->settings.listed_sets > 0 &&
           extraction->rest_density >= extraction->settings.enumerate_density;
}

static void start_stage(sc_extraction *extraction, sc_meter *meter) {
    const sc_matrix *rest = &extraction->rest.matrix;
    const double rest_density = density(extraction->kernels, rest, meter);
    extraction->rest_density = rest_density;
    extraction->stage++;
    extraction->pool.limit = extraction->smaller.limit =
        (int32_t)(lists_sets(extraction) ? extraction->settings.listed_sets : extraction->settings.pool_size);
    if (extraction->settings.edge_weight > 0)
        favour_high_degrees(extraction, meter);
    extraction->stage_ticks = (int64_t)((double)SC_MAX(extraction->ticks_left, 0) /
                                        (1.5 + (1 - HASTY_DISCOUNT * extraction->settings.haste) *
                                                   stages_to_come(extraction, rest_density)));
    sc_harvest_start(
        &extraction->harvest, rest, &extraction->pool,
        harvest_plan(extraction, rest, rest_density, extraction->size_limit, extraction->stage_ticks), meter);
    if (uses_library(extraction))
        consult_library(extraction, meter);
    extraction->phase = SC_STAGE_HARVEST;
}

static void start_packing(sc_extraction *extraction, sc_meter *meter) {
    const sc_matrix *matrix = &extraction->intersection.matrix;
    const int64_t ticks =
        SC_MIN((int64_t)((double)extraction->stage_ticks * (1 - extraction->settings.haste) / 2),
               sc_most_packing_ticks(&extraction->pool));
    if (extraction->settings.edge_weight > 0) {
        sc_packing_plan plan = {extraction->rest_density,
                                extraction->settings.edge_weight,
                                extraction->first_smaller,
                                extraction->settings.larger_worth,
                                ticks,
                                0};
        if (lists_sets(extraction) && extraction->pool_complete)
            sc_plan_for_all_sets(&plan, &extraction->pool, extraction->ticks_left);
        sc_packing_start(&extraction->packing, &extraction->rest.matrix, &extraction->pool, matrix, plan,
                         meter);
        extraction->phase = SC_STAGE_ANNEAL;
        return;
    }
    const sc_harvest_plan plan =
        harvest_plan(extraction, matrix, density(extraction->kernels, matrix, meter),
                     extraction->intersection.covered / extraction->pool.size, ticks);
    sc_harvest_start(&extraction->harvest, matrix, &extraction->packings, plan, meter);
    extraction->phase = SC_STAGE_PACK;
}

int64_t sc_removed_edges(const sc_kernels *kernels, const sc_matrix *matrix, const sc_set_pool *pool,
                         const int32_t *chosen, int32_t count) {
    uint64_t gone[SC_MATRIX_MAX_WORDS];
    SC_ZERO(gone, matrix->words);
    int64_t edges = 0;
    for (int32_t i = 0; i < count; i++)
        for (const int32_t *v = sc_pooled_set(pool, chosen[i]); v < sc_pooled_set(pool, chosen[i] + 1); v++) {
            const uint64_t *row = sc_row(matrix, *v);
            edges += kernels->count_common(row, row, matrix->words) -
                     kernels->count_common(row, gone, matrix->words);
            sc_put(gone, *v);
        }
    return edges;
}

static const int32_t *break_tie_by_removed_edges(const sc_extraction *extraction, sc_meter *meter) {
    const sc_set_pool *packings = &extraction->packings;
    const sc_matrix *rest = &extraction->rest.matrix;
    int32_t best = 0;
    int64_t most = -1;
    for (int32_t i = 0; packings->count > 1 && i < packings->count && !sc_meter_stopped(meter); i++) {
        const int64_t edges = sc_removed_edges(extraction->kernels, rest, &extraction->pool,
                                               sc_pooled_set(packings, i), packings->size);
        sc_charge(meter, (int64_t)packings->size * extraction->pool.size * (6 + rest->words / 4));
        if (edges > most) {
            most = edges;
            best = i;
        }
    }
    return sc_pooled_set(packings, best);
}

static void extract(sc_extraction *extraction, const int32_t *chosen, int32_t count) {
    const sc_set_pool *pool = &extraction->pool;
    for (int32_t i = 0; i < count; i++, extraction->classes++)
        for (const int32_t *v = sc_pooled_set(pool, chosen[i]); v < sc_pooled_set(pool, chosen[i] + 1); v++)
            extraction->color[extraction->rest.original[*v]] = extraction->classes;
    /* Failing again on a part of this graph is what would eat the budget. */
    extraction->size_limit = pool->size - extraction->pool_complete;
    extraction->phase = SC_STAGE_START;
}

/* The sets one smaller than the pool's begin with those that its own sets contain. */
static void start_smaller_harvest(sc_extraction *extraction, sc_meter *meter) {
    const sc_set_pool *pool = &extraction->pool;
    const sc_matrix *rest = &extraction->rest.matrix;
    sc_harvest_plan plan =
        harvest_plan(extraction, rest, extraction->rest_density, pool->size - 1, extraction->stage_ticks);
    plan.known_size = pool->size - 1;
    plan.exact_size = true;
    sc_harvest_start(&extraction->harvest, rest, &extraction->smaller, plan, meter);
    int32_t *part = extraction->harvest.listed;
    for (int32_t i = 0; i < pool->count && pool->count * pool->size < pool->limit / 4; i++)
        for (int32_t left_out = 0; left_out < pool->size; left_out++) {
            SC_COPY(part, sc_pooled_set(pool, i), pool->size);
            part[left_out] = part[pool->size - 1];
            sc_set_pool_add(&extraction->smaller, part, pool->size - 1);
        }
    if (uses_library(extraction))
        consult_library(extraction, meter);
    extraction->phase = SC_STAGE_HARVEST_SMALLER;
}

/* Trades sets with the store as it goes, so that workers on the same part of the graph fill one pool. */
static bool harvest(sc_extraction *extraction, sc_meter *meter) {
    const sc_set_pool *pool = extraction->harvest.pool;
    if (uses_library(extraction))
        follow_library(extraction, meter);
    const int32_t size = pool->size, count = pool->count;
    const bool done = sc_harvest_advance(&extraction->harvest, meter);
    for (int32_t i = size == pool->size ? count : 0; uses_library(extraction) && i < pool->count; i++)
        sc_set_store_add(extraction->store, sc_pooled_set(pool, i), pool->size, extraction->rest.original);
    return done;
}

static void end_harvest(sc_extraction *extraction, sc_meter *meter) {
    sc_set_pool *pool = &extraction->pool;
    if (extraction->phase == SC_STAGE_HARVEST_SMALLER) {
        sc_set_pool_append_smaller(pool, &extraction->smaller);
    } else {
        extraction->pool_complete = extraction->harvest.complete;
        extraction->first_smaller = pool->count;
        const bool few = pool->count < pool->limit / FEW_LARGEST_RATIO &&
                         pool->count * pool->size <=
                             extraction->settings.two_size_cover * extraction->rest.matrix.vertices;
        if (pool->size > 2 && few && !lists_sets(extraction) &&
            sc_random_chance(&extraction->harvest.ats.random, extraction->settings.two_size_chance)) {
            start_smaller_harvest(extraction, meter);
            return;
        }
    }
    if (pool->count == 1) {
        extract(extraction, (const int32_t[]){0}, 1);
        return;
    }
    sc_intersection_start(&extraction->intersection, pool, extraction->rest.matrix.vertices, meter);
    extraction->phase = SC_STAGE_INTERSECT;
}

/* Returns false if no vertex is left. */
static bool advance_phase(sc_extraction *extraction, sc_meter *meter) {
    switch (extraction->phase) {
    case SC_STAGE_START:
        sc_subgraph_of_uncolored(&extraction->rest, extraction->kernels, extraction->whole, extraction->color,
                                 meter);
        if (extraction->rest.matrix.vertices == 0)
            return false;
        start_stage(extraction, meter);
        break;
    case SC_STAGE_HARVEST:
    case SC_STAGE_HARVEST_SMALLER:
        if (harvest(extraction, meter))
            end_harvest(extraction, meter);
        break;
    case SC_STAGE_INTERSECT:
        if (sc_intersection_advance(&extraction->intersection, extraction->kernels, &extraction->pool, meter))
            start_packing(extraction, meter);
        break;
    case SC_STAGE_ANNEAL: {
        const int32_t count = sc_packing_advance(&extraction->packing, meter);
        if (count > 0)
            extract(extraction, extraction->packing.chosen, count);
        break;
    }
    case SC_STAGE_PACK:
        if (sc_harvest_advance(&extraction->harvest, meter))
            extract(extraction, break_tie_by_removed_edges(extraction, meter), extraction->packings.size);
        break;
    }
    return true;
}

bool sc_extraction_advance(sc_extraction *extraction, sc_meter *meter) {
    bool unfinished = true;
    while (unfinished && sc_meter_running(meter)) {
        const int64_t phase_start = meter->ticks;
        unfinished = advance_phase(extraction, meter);
        extraction->ticks_left -= meter->ticks - phase_start;
    }
    return !unfinished;
}
