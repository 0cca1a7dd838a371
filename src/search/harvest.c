#include "search/harvest.h"

void sc_harvest_init(sc_harvest *harvest, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                     uint64_t seed) {
    sc_ats_init(&harvest->ats, arena, kernels, vertices, seed);
    sc_branch_init(&harvest->branch, arena, kernels, vertices);
    harvest->listed = SC_NEW(arena, int32_t, vertices + 1);
}

static void call_ats(sc_harvest *harvest, sc_meter *meter) {
    sc_ats_restart(&harvest->ats, harvest->matrix, meter);
    harvest->call_start = harvest->ats.iterations;
    harvest->used_at_find = harvest->used;
}

static bool call_failed(const sc_harvest *harvest) {
    return harvest->ats.iterations - harvest->call_start >= harvest->plan.ats_iterations ||
           (harvest->plan.patience > 0 && harvest->used - harvest->used_at_find > harvest->plan.patience);
}

void sc_harvest_start(sc_harvest *harvest, const sc_matrix *matrix, sc_set_pool *pool, sc_harvest_plan plan,
                      sc_meter *meter) {
    harvest->matrix = matrix;
    harvest->pool = pool;
    harvest->plan = plan;
    harvest->plan.size_limit = SC_MAX(1, SC_MIN(plan.size_limit, matrix->vertices));
    harvest->used = 0;
    harvest->repeats = 0;
    harvest->complete = false;
    harvest->phase = plan.enumerate    ? SC_HARVEST_ENUMERATE
                     : plan.known_size ? SC_HARVEST_FILL
                                       : SC_HARVEST_CLIMB;
    sc_set_pool_clear(pool);
    pool->size = plan.known_size;
    sc_branch_start(&harvest->branch, matrix, SC_MAX(plan.known_size, 1));
    call_ats(harvest, meter);
}

static void enumerate(sc_harvest *harvest, sc_meter *meter) {
    sc_branch *branch = &harvest->branch;
    sc_set_pool *pool = harvest->pool;
    sc_charge(meter, branch->kernels->branch(branch, SC_CHUNK_TICKS));
    if (branch->news == SC_BRANCH_FOUND) {
        sc_set_pool_add(pool, branch->chosen, harvest->plan.exact_size ? pool->size : branch->depth);
        branch->wanted = pool->size + sc_set_pool_full(pool);
        sc_charge_loop(meter, 50, branch->depth, 1);
    }
    const bool finished = branch->news == SC_BRANCH_FINISHED, full = sc_set_pool_full(pool);
    const bool late = branch->news == SC_BRANCH_TOO_DEEP || harvest->used > harvest->plan.ticks / 2;
    if (finished && !full) {
        harvest->complete = true;
        harvest->phase = SC_HARVEST_DONE;
    } else if (finished || late || (full && harvest->plan.exact_size)) {
        /* The first sets of an enumeration share vertices and pack badly, so ATS samples afresh. */
        const int32_t size = pool->size;
        if (full) {
            SC_COPY(harvest->listed, pool->members, size);
            sc_set_pool_clear(pool);
            sc_set_pool_add(pool, harvest->listed, size);
        }
        if (finished)
            harvest->plan.size_limit = size;
        harvest->used_at_find = harvest->used;
        harvest->phase = harvest->plan.known_size ? SC_HARVEST_FILL : SC_HARVEST_CLIMB;
    }
}

/* Adds free vertices to the stable set in hand, and pools it. ATS is left one vertex past it. */
static bool keep_maximal_set(sc_harvest *harvest, sc_meter *meter) {
    sc_ats *ats = &harvest->ats;
    int32_t size = sc_list(ats->members, harvest->matrix->words, harvest->listed);
    while (!harvest->plan.exact_size && ats->size < harvest->matrix->vertices) {
        ats->kernels->ats_grow(ats);
        sc_charge(meter, sc_ats_iteration_ticks(ats));
        if (ats->edges > 0)
            break;
        harvest->listed[size++] = ats->newest;
    }
    sc_charge(meter, 30 + 3 * size + harvest->matrix->words);
    return sc_set_pool_add(harvest->pool, harvest->listed, size);
}

static void climb(sc_harvest *harvest, sc_meter *meter) {
    const sc_set_pool *pool = harvest->pool;
    const int64_t allowance = pool->limit > 1 ? harvest->plan.ticks / 2 : harvest->plan.ticks;
    if (pool->count > 0 &&
        (pool->size >= harvest->plan.size_limit || harvest->used > allowance || call_failed(harvest))) {
        harvest->phase = SC_HARVEST_FILL;
        call_ats(harvest, meter);
    } else if (sc_ats_seek(&harvest->ats, pool->size + 1, meter)) {
        keep_maximal_set(harvest, meter);
        harvest->call_start = harvest->ats.iterations;
        harvest->used_at_find = harvest->used;
    }
}

static void fill(sc_harvest *harvest, sc_meter *meter) {
    harvest->complete = harvest->repeats > harvest->plan.repeat_limit;
    if (harvest->complete || sc_set_pool_full(harvest->pool) || harvest->used > harvest->plan.ticks ||
        call_failed(harvest)) {
        harvest->phase = SC_HARVEST_DONE;
    } else if (sc_ats_seek(&harvest->ats, harvest->pool->size, meter)) {
        harvest->repeats = keep_maximal_set(harvest, meter) ? 0 : harvest->repeats + 1;
        call_ats(harvest, meter);
    }
}

bool sc_harvest_advance(sc_harvest *harvest, sc_meter *meter) {
    while (harvest->phase != SC_HARVEST_DONE) {
        if (!sc_meter_running(meter))
            return false;
        const int64_t before = meter->ticks;
        if (harvest->phase == SC_HARVEST_ENUMERATE)
            enumerate(harvest, meter);
        else if (harvest->phase == SC_HARVEST_CLIMB)
            climb(harvest, meter);
        else
            fill(harvest, meter);
        harvest->used += meter->ticks - before;
    }
    return true;
}
