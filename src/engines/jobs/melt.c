#include "engines/jobs/melt.h"

#include <math.h>

/* The mean job has about so many cells, whatever the unit of time. */
enum { CELLS_PER_JOB = 10, MOST_CELLS_PER_JOB = 32 };
/* Pressures and steepnesses are whole numbers on these scales. */
enum { MEAN_PRESSURE = 16, MOST_PRESSURE = 1024, FULL_STEEPNESS = 32, PRECEDENCE_STEEPNESS = 10 };
/* The steepness of prices after the last job, and where it is the same throughout, against that at time 0. */
static const double LAST_STEEPNESS = 0.3, FLAT_STEEPNESS = 0.7;
/* What one job of the mean size too many costs, in mean pressures. An overlap with a neighbour costs 2. */
static const double OVERLOAD_PRICE = 1.4;
/* In mean durations, where only the deadlines count. */
static const double WEIGHTLESS_HEAT = 0.12;

void sc_melt_init(sc_melt *melt, sc_arena *arena, const sc_jobs *jobs, uint64_t seed) {
    const int32_t n = jobs->count, cells = (int32_t)SC_MIN(MOST_CELLS_PER_JOB * (int64_t)n, 1 << 24) + 1024;
    const int32_t room = cells + 2 * SC_OVERLAP_WINDOW;
    *melt = (sc_melt){.state = {.jobs = jobs,
                                .grid = SC_NEW(arena, sc_grid_job, n),
                                .first = SC_NEW(arena, int32_t, n),
                                .last = SC_NEW(arena, int32_t, n),
                                .gravity = SC_NEW(arena, float, n),
                                .size = SC_NEW(arena, float, n),
                                .load = SC_NEW(arena, float, room),
                                .steepness = SC_NEW(arena, int32_t, room),
                                .change = SC_NEW(arena, int32_t, room),
                                .overload = SC_NEW(arena, int32_t, room),
                                .total = SC_NEW(arena, uint32_t, room),
                                .random = {seed}},
                      .cell_capacity = cells,
                      .pull = SC_NEW(arena, double, n),
                      .wait = SC_NEW(arena, double, n),
                      .noise = SC_NEW(arena, float, SC_NOISE_COUNT + SC_OVERLAP_WINDOW),
                      .middle = SC_NEW(arena, int32_t, n)};
}

static void draw_noise(sc_melt *melt) {
    for (int32_t i = 0; i < SC_NOISE_COUNT + SC_OVERLAP_WINDOW; i++)
        melt->noise[i] = (float)(10 + log(1e-4 - log(1 - sc_random_unit(&melt->state.random))));
    melt->state.noise = melt->noise;
}

/* A job that overlaps its neighbours gains what they and those behind them weigh. So its pressure grows with
 * the weights around it, and with the number of jobs that they wait for. Returns the mean. */
static double measure_pressures(sc_melt *melt, const sc_job_goal *goal) {
    const sc_jobs *jobs = melt->state.jobs;
    const sumcolor_graph *graph = jobs->graph;
    const double scale = jobs->count / (double)jobs->total_weight;
    double mean = 0;
    sc_inherit_weights(jobs, melt->pull);
    for (int32_t v = 0; v < jobs->count; v++) {
        double weight = melt->pull[v], wait = melt->wait[v];
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++) {
            weight += melt->pull[*u];
            wait += melt->wait[*u];
        }
        const double around = sc_degree(graph, v) + 1;
        const double pressure =
            goal->weighs ? (0.01 + scale * (weight / around + melt->pull[v]) / 2) * wait / around : 1;
        melt->state.size[v] = (float)pressure;
        mean += pressure / jobs->count;
    }
    for (int32_t v = 0; v < jobs->count; v++)
        melt->state.grid[v].pressure =
            (int32_t)fmin(fmax(round(MEAN_PRESSURE * melt->state.size[v] / mean), 1), MOST_PRESSURE);
    return mean;
}

/* Prices fall with the weight that has yet to finish, unless jobs keep arriving. */
static void shape_prices(sc_melt *melt, const sc_job_goal *goal, int32_t cells) {
    sc_overlap_state *state = &melt->state;
    const sc_jobs *jobs = state->jobs;
    const bool flat = !goal->weighs || jobs->graph->rules.times.releases;
    SC_ZERO(state->steepness, cells + SC_OVERLAP_WINDOW);
    for (int32_t v = 0; v < jobs->count; v++)
        state->steepness[state->grid[v].cell + state->grid[v].length - 1] +=
            (int32_t)(0x1p30 * state->gravity[v] / jobs->count);
    double unfinished = 0;
    for (int32_t i = cells + SC_OVERLAP_WINDOW - 1; i >= 0; i--) {
        unfinished += state->steepness[i] * 0x1p-30;
        state->steepness[i] = (int32_t)round(
            FULL_STEEPNESS * (flat ? FLAT_STEEPNESS : LAST_STEEPNESS + (1 - LAST_STEEPNESS) * unfinished));
    }
}

static void lay_on_grid(sc_melt *melt, const sc_job_goal *goal, const int32_t *start, int32_t cells) {
    sc_overlap_state *state = &melt->state;
    const sc_jobs *jobs = state->jobs;
    SC_ZERO(state->load, cells + SC_OVERLAP_WINDOW);
    for (int32_t v = 0; v < jobs->count; v++) {
        sc_grid_job *job = &state->grid[v];
        const double latest = (double)sc_due_by(jobs, v, goal->limit) - jobs->duration[v];
        job->length = (int32_t)fmax(round(jobs->duration[v] / melt->cell), 1);
        state->first[v] = (int32_t)round(jobs->head[v] / melt->cell);
        state->last[v] =
            (int32_t)fmax(fmin(floor(latest / melt->cell), cells - job->length), state->first[v]);
        job->cell = (int32_t)fmin(round(start[v] / melt->cell), state->last[v]);
        state->gravity[v] = goal->weighs ? (float)sc_search_weight(jobs, goal, v) : 0;
        state->size[v] =
            jobs->capacity ? (float)((double)sc_size(&jobs->graph->rules, v) / (double)jobs->capacity) : 0;
        for (int32_t i = 0; i < job->length; i++)
            state->load[job->cell + i] += state->size[v];
    }
}

bool sc_melt_start(sc_melt *melt, const sc_job_goal *goal, const int32_t *start, sc_meter *meter) {
    sc_overlap_state *state = &melt->state;
    const sc_jobs *jobs = state->jobs;
    const double mean = jobs->mean_duration;
    double makespan = 0, wait = 0;
    melt->cell = mean / jobs->unit < 1.3 * CELLS_PER_JOB ? jobs->unit : mean / CELLS_PER_JOB;
    for (int32_t v = 0; v < jobs->count; v++) {
        makespan = fmax(makespan, start[v] + jobs->duration[v]);
        melt->wait[v] = 1 + (start[v] - jobs->head[v]) / mean;
        wait += melt->wait[v] / jobs->count;
    }
    const double cells = (1.1 * makespan + mean) / melt->cell + 2;
    sc_charge(meter, 4 * jobs->graph->edges + 60 * (int64_t)jobs->count);
    if (cells > melt->cell_capacity)
        return false;
    if (!state->noise)
        draw_noise(melt);
    const double pressure = measure_pressures(melt, goal);
    lay_on_grid(melt, goal, start, (int32_t)cells);
    shape_prices(melt, goal, (int32_t)cells);
    melt->heat_unit = mean / melt->cell * (goal->weighs ? pow(wait / 4, 0.7) : WEIGHTLESS_HEAT);
    state->precedence_steepness = PRECEDENCE_STEEPNESS;
    melt->price_unit = pressure / (2 * MEAN_PRESSURE * FULL_STEEPNESS);
    state->overload_price = (float)fmin(OVERLOAD_PRICE * MEAN_PRESSURE * (double)jobs->capacity *
                                            jobs->count / fmax((double)jobs->graph->rules.total_size, 1),
                                        1e6);
    return true;
}

void sc_melt_advance(sc_melt *melt, const sc_kernels *kernels, double heat, double price, sc_meter *meter) {
    melt->state.temperature = (float)(heat * melt->heat_unit);
    melt->state.price = (float)(price * melt->price_unit);
    sc_charge(meter, 100 + kernels->overlap_moves(&melt->state, SC_CHUNK_TICKS / 4));
}

void sc_melt_order(sc_melt *melt, sc_list_scheduler *scheduler, sc_meter *meter) {
    for (int32_t v = 0; v < melt->state.jobs->count; v++)
        melt->middle[v] = 2 * melt->state.grid[v].cell + melt->state.grid[v].length;
    sc_order_by_time(scheduler, melt->middle, meter);
}
