/* A heat bath: each job in turn draws its start from all those in a window. The least of each start's cost
 * plus Gumbel noise is such a draw, and needs no exponentials.
 *
 * Both jobs of a pair must see the same price for what they break. If they do not, the schedules come out
 * several percent worse. */
#include "kernels/overlap_state.h"
#include "kernels/vector.h"

/* Past the last obstacle, a job goes at most this many times as far as the temperature lifts it. */
static const float HIGHEST_JUMP = 6;

SC_INLINE void add_load(sc_overlap_state *state, int32_t v, float size) {
    float *load = state->load + state->grid[v].cell;
    for (int32_t i = 0; i < state->grid[v].length; i++)
        load[i] += size;
}

/* Marks where the neighbours' pressure rises and falls. Returns the last of those places. */
SC_INLINE int32_t mark_neighbours(sc_overlap_state *state, int32_t v, int32_t from, int32_t span) {
    const sumcolor_graph *graph = state->jobs->graph;
    const sc_grid_job *restrict grid = state->grid;
    int32_t *restrict change = state->change, last = 0;
    const int32_t own = grid[v].pressure;
    for (const int32_t *u = sc_neighbours(graph, v), *end = sc_neighbours_end(graph, v); u < end; u++) {
        const sc_grid_job other = grid[*u];
        const int32_t begin = SC_MIN(SC_MAX(other.cell - from, 0), span),
                      finish = SC_MIN(SC_MAX(other.cell + other.length - from, 0), span);
        change[begin] += own + other.pressure;
        change[finish] -= own + other.pressure;
        last = SC_MAX(last, finish);
    }
    return last;
}

SC_INLINE void mark_overloads(sc_overlap_state *state, int32_t v, int32_t from, int32_t span) {
    const float size = state->size[v], price = state->overload_price, *restrict load = state->load + from;
    int32_t *restrict overload = state->overload;
    const int32_t most = (int32_t)(price * size);
    for (int32_t i = 0; i < span; i++) {
        const int32_t over = (int32_t)(price * (load[i] + size - 1));
        overload[i] = SC_MIN(SC_MAX(over, 0), most);
    }
}

/* Leaves in `total[i]` the pressure of all the cells before i. */
SC_INLINE void add_up(sc_overlap_state *state, int32_t from, int32_t span, bool limited) {
    int32_t *restrict change = state->change;
    const int32_t *restrict overload = state->overload, *restrict steepness = state->steepness + from;
    uint32_t *restrict total = state->total, pressure = 0, sum = 0;
#pragma GCC unroll 4
    for (int32_t i = 0; i < span; i++) {
        total[i] = sum;
        pressure += (uint32_t)change[i];
        sum += (pressure + (limited ? (uint32_t)overload[i] : 0)) * (uint32_t)steepness[i];
    }
    total[span] = sum;
    SC_ZERO(change, span + 1);
}

/* A precedence is priced by how far it is broken, on a slope that starts at `edge`. */
SC_INLINE void add_slope(float *restrict broken, int32_t count, int32_t edge, int32_t direction,
                         int32_t pressure) {
    for (int32_t i = 0; i < count; i++)
        broken[i] += (float)SC_MAX(direction * (i - edge), 0) * (float)pressure;
}

SC_INLINE int32_t draw(sc_overlap_state *state, int32_t v, int32_t from, int32_t count, uint64_t chance) {
    const sc_jobs *jobs = state->jobs;
    const sc_grid_job *grid = state->grid;
    const uint32_t *restrict before = state->total, *restrict after = before + grid[v].length;
    const float *restrict noise = state->noise + chance % SC_NOISE_COUNT;
    const float price = state->price, gravity = state->gravity[v], temperature = state->temperature;
    const int32_t rounded = sc_round_up(count, 16);
    float broken[SC_OVERLAP_WINDOW];
    for (int32_t i = 0; i < rounded; i++)
        broken[i] = (float)(int32_t)((after[i] - before[i]) & INT32_MAX);
    SC_EACH_IN (u, &jobs->predecessors, v)
        add_slope(broken, rounded, grid[*u].cell + grid[*u].length - from, -1,
                  (grid[v].pressure + grid[*u].pressure) * state->precedence_steepness);
    SC_EACH_IN (u, &jobs->successors, v)
        add_slope(broken, rounded, grid[*u].cell - grid[v].length - from, 1,
                  (grid[v].pressure + grid[*u].pressure) * state->precedence_steepness);
    /* Positive floats rank as their bits do, which leaves room for the place in the lowest. */
    int32_t least = INT32_MAX;
    for (int32_t i = 0; i < rounded; i++) {
        const float cost = price * broken[i] + gravity * (float)i + temperature * noise[i];
        int32_t key;
        memcpy(&key, &cost, sizeof key);
        key = (key & -SC_OVERLAP_WINDOW) | i | (i < count ? 0 : INT32_MAX);
        least = SC_MIN(least, key);
    }
    return least % SC_OVERLAP_WINDOW;
}

/* Returns the ticks. */
SC_INLINE int32_t move(sc_overlap_state *state, int32_t v, bool limited) {
    const uint64_t chance = sc_random_bits(&state->random);
    const int32_t length = state->grid[v].length, first = state->first[v], last = state->last[v];
    const int32_t wanted = state->grid[v].cell - sc_scale16(chance >> 32, SC_OVERLAP_WINDOW);
    const int32_t from = SC_MAX(SC_MIN(wanted, last + 1 - SC_OVERLAP_WINDOW), first);
    int32_t count = SC_MIN(last + 1 - from, SC_OVERLAP_WINDOW);
    const int32_t obstacles = mark_neighbours(state, v, from, count + length);
    const float jump = HIGHEST_JUMP * state->temperature / (state->gravity[v] + 1e-9F);
    if (!limited && sc_family_size(&state->jobs->predecessors, v) == 0 && jump < (float)(count - obstacles))
        count = obstacles + (int32_t)jump + 1;
    if (limited) {
        add_load(state, v, -state->size[v]);
        mark_overloads(state, v, from, count + length);
    }
    add_up(state, from, count + length, limited);
    state->grid[v].cell = from + draw(state, v, from, count, chance);
    if (limited)
        add_load(state, v, state->size[v]);
    const int32_t relations = sc_relation_count(&state->jobs->graph->rules, v);
    return 40 + sc_degree(state->jobs->graph, v) + (count + length) * (4 + 2 * limited + relations) / 8;
}

int64_t SC_KERNEL(sc_overlap_moves)(sc_overlap_state *state, int64_t ticks) {
    int64_t used = 0;
    while (used < ticks) {
        used += state->jobs->capacity ? move(state, state->next, true) : move(state, state->next, false);
        state->next = state->next + 1 < state->jobs->count ? state->next + 1 : 0;
        state->sweeps += state->next == 0;
    }
    return used;
}
