#include "engines/anneal_rules/slot_swaps.h"

enum { TRIES_PER_SLOT = 4 };

static float price_swap(const sc_block_state *state, const float *shared, const float *own, int32_t a,
                        int32_t b) {
    const int32_t stride = state->stride;
    float change = (own[a * stride + b] - own[a * stride + a]) + (own[b * stride + a] - own[b * stride + b]);
    for (int32_t s = 0; s < state->slots; s++)
        if (s != a && s != b)
            change += (shared[a * stride + s] - shared[b * stride + s]) *
                      (state->pair_cost[b * stride + s] - state->pair_cost[a * stride + s]);
    const bool fit = !state->size || (state->load[a] <= SC_MAX(state->seats[b], state->load[b]) &&
                                      state->load[b] <= SC_MAX(state->seats[a], state->load[a]));
    return fit ? change : SC_BARRED;
}

static int32_t part_of(const sc_blocks *blocks, const sc_spread_parts *parts, int32_t block) {
    return parts->part[blocks->members[blocks->first_member[block]]];
}

void sc_try_slot_swaps(sc_blocks *blocks, const sc_spread_parts *parts, const sc_kernels *kernels,
                       float *totals, sc_meter *meter) {
    sc_block_state *state = &blocks->state;
    const int32_t part = part_of(blocks, parts, sc_random_below(&state->random, state->blocks));
    const int32_t stride = state->stride;
    float *shared = totals, *own = totals + state->slots * stride;

    SC_ZERO(totals, 2 * state->slots * stride);
    for (int32_t v = 0; v < state->blocks; v++)
        for (int32_t s = 0, row = state->slot[v] * stride; s < stride && part_of(blocks, parts, v) == part;
             s++) {
            shared[row + s] += state->shared[(size_t)v * stride + s];
            own[row + s] += state->own_cost[(size_t)v * state->own_stride + s];
        }
    sc_charge_each(meter, state->blocks + 2 * TRIES_PER_SLOT * state->slots, stride);
    for (int32_t i = 0; i < TRIES_PER_SLOT * state->slots; i++) {
        const uint64_t draw = sc_random_bits(&state->random);
        const int32_t a = sc_scale16(draw >> 32, state->slots), b = sc_scale16(draw >> 48, state->slots);
        const float threshold = state->heat * sc_exponential(draw);
        if (a == b || price_swap(state, shared, own, a, b) >= threshold)
            continue;
        int32_t count = 0;
        for (int32_t v = 0; v < state->blocks; v++)
            if ((state->slot[v] == a || state->slot[v] == b) && part_of(blocks, parts, v) == part) {
                state->moving[count] = v;
                state->target[count++] = a + b - state->slot[v];
            }
        if (count == 0)
            continue;
        const int64_t before = state->ticks;
        const bool swapped = kernels->block_try(state, count, threshold);
        sc_charge(meter, state->blocks + state->ticks - before);
        if (swapped)
            return;
    }
}
