#include "search/extraction.h"

#include <math.h>

#include "core/coloring.h"

/* Up to this size an exact search is quick at any density that needs a pool. */
enum { ALWAYS_ENUMERATE_VERTICES = 64 };

void sc_extraction_init(sc_extraction *extraction, sc_arena *arena, const sc_kernels *kernels,
                        const sc_matrix *whole, sc_extraction_settings settings, uint64_t seed) {
    const int32_t vertices = whole->vertices, sets = (int32_t)settings.pool_size;
    *extraction = (sc_extraction){.kernels = kernels, .whole = whole, .settings = settings};
    extraction->color = SC_NEW(arena, int32_t, vertices);
    sc_subgraph_init(&extraction->rest, arena, vertices);
    sc_harvest_init(&extraction->harvest, arena, kernels, SC_MAX(vertices, sets), seed);
    sc_set_pool_init(&extraction->pool, arena, sets, vertices);
    sc_set_pool_init(&extraction->packings, arena, (int32_t)settings.packings, sets);
    sc_intersection_init(&extraction->intersection, arena, sets, vertices);
}

void sc_extraction_start(sc_extraction *extraction, int64_t ticks) {
    sc_fill(extraction->color, extraction->whole->vertices, SC_NONE);
    extraction->classes = 0;
    extraction->ticks_left = ticks;
    extraction->size_limit = extraction->whole->vertices;
    extraction->phase = SC_STAGE_START;
}

static double density(const sc_kernels *kernels, const sc_matrix *matrix, sc_meter *meter) {
    const int32_t words = matrix->vertices * matrix->words;
    meter->ticks += words / 4;
    return kernels->count_common(matrix->bits, matrix->bits, words) /
           fmax(1, (double)matrix->vertices * (matrix->vertices - 1));
}

static void start_harvest(sc_extraction *extraction, const sc_matrix *matrix, sc_set_pool *pool,
                          double matrix_density, int32_t size_limit, int64_t ticks, sc_meter *meter) {
    const sc_extraction_settings *settings = &extraction->settings;
    const bool enumerate =
        matrix_density >= settings->enumerate_density ||
        (settings->enumerate_density <= 1 && matrix->vertices <= ALWAYS_ENUMERATE_VERTICES);
    const sc_harvest_plan plan = {.ticks = ticks,
                                  .ats_iterations = settings->ats_iterations,
                                  .repeat_limit = (int32_t)settings->repeat_limit,
                                  .size_limit = size_limit,
                                  /* A pool of one would always get the same set from an exact search. */
                                  .enumerate = enumerate && pool->limit > 1};
    sc_harvest_start(&extraction->harvest, matrix, pool, plan, meter);
}

/* Each stage takes at least one set, and with a pool each takes smaller sets than the last. */
static double stages_to_come(const sc_extraction *extraction, double rest_density) {
    const double vertices = extraction->rest.matrix.vertices;
    const double random_graph_size = 1.3 * log(vertices + 1) / -log1p(-fmin(fmax(rest_density, 1e-6), 0.999));
    const double size = fmax(1, fmin(random_graph_size, extraction->size_limit));
    return extraction->pool.limit > 1 ? fmin(size, vertices / size) / 3 : vertices / size / 2;
}

static void start_stage(sc_extraction *extraction, sc_meter *meter) {
    const sc_matrix *rest = &extraction->rest.matrix;
    const double rest_density = density(extraction->kernels, rest, meter);
    extraction->stage++;
    extraction->stage_ticks = (int64_t)((double)SC_MAX(extraction->ticks_left, 0) /
                                        (1.5 + stages_to_come(extraction, rest_density)));
    start_harvest(extraction, rest, &extraction->pool, rest_density, extraction->size_limit,
                  extraction->stage_ticks, meter);
    extraction->phase = SC_STAGE_HARVEST;
}

static void start_packing(sc_extraction *extraction, sc_meter *meter) {
    const sc_matrix *matrix = &extraction->intersection.matrix;
    /* A small pool has few packings, however much time there is. */
    const int64_t ticks =
        SC_MIN(extraction->stage_ticks / 2, 1000 * (int64_t)matrix->vertices * matrix->vertices);
    start_harvest(extraction, matrix, &extraction->packings, density(extraction->kernels, matrix, meter),
                  extraction->intersection.covered / extraction->pool.size, ticks, meter);
    extraction->phase = SC_STAGE_PACK;
}

int64_t sc_removed_edges(const sc_kernels *kernels, const sc_matrix *matrix, const sc_set_pool *pool,
                         const int32_t *chosen, int32_t count) {
    uint64_t gone[SC_MATRIX_MAX_WORDS] = {0};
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
        meter->ticks += (int64_t)packings->size * extraction->pool.size * (6 + rest->words / 4);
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
        if (!sc_harvest_advance(&extraction->harvest, meter))
            break;
        extraction->pool_complete = extraction->harvest.complete;
        if (extraction->pool.count == 1) {
            extract(extraction, (const int32_t[]){0}, 1);
            break;
        }
        sc_intersection_start(&extraction->intersection, &extraction->pool, extraction->rest.matrix.vertices,
                              meter);
        extraction->phase = SC_STAGE_INTERSECT;
        break;
    case SC_STAGE_INTERSECT:
        if (sc_intersection_advance(&extraction->intersection, extraction->kernels, &extraction->pool, meter))
            start_packing(extraction, meter);
        break;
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
