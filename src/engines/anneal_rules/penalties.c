#include "engines/anneal_rules/penalties.h"

#include <math.h>

/* A clash costs at least so many temperatures, this part of the first one, and so many times the dearest pair
 * for each group that it hits. */
static const double FLOOR_HEATS = 2.5, FLOOR_OF_HOT = 0.15, FLOOR_PAIRS = 2;
/* In the sum, every block would gladly crowd into the first slots. So a clash also costs so many times the
 * smaller stake, which is about what moving that block away would; and a precedence some times that again. */
static const float EVICTION = 1.2F, PRECEDENCE_EVICTIONS = 4;
/* Over a whole cooling: the temperatures that a broken rule's price gains, its growth, and everyone's decay.
 */
static const double GAIN = 300, GROWTH = 30, DECAY = 3;
/* A full slot is charged to all that are in it, so its price grows at this part of the rate. The seats of a
 * block cost at least so many temperatures. */
static const float SEAT_GROWTH = 0.45F, SEAT_HEATS = 4;
/* A window may have colors that are much further apart than this. */
static const float USUAL_SPAN = 40;
enum { UNITS_IN_HOT = 1024 };

void sc_penalties_init(sc_penalties *penalties, sc_arena *arena, sc_blocks *blocks) {
    *penalties = (sc_penalties){.blocks = blocks, .rise = SC_NEW(arena, float, blocks->window->most_links)};
}

void sc_penalties_reset(sc_penalties *penalties) {
    sc_blocks *blocks = penalties->blocks;
    sc_block_state *state = &blocks->state;
    int64_t most_links = 1;
    for (int32_t v = 0; v < state->blocks; v++)
        most_links = SC_MAX(most_links, state->start[v + 1] - state->start[v]);
    penalties->most = (float)INT32_MAX / 2 / (float)most_links;
    penalties->floor = FLOOR_OF_HOT * blocks->hot;
    state->price_unit = blocks->hot / fminf(UNITS_IN_HOT, penalties->most / UNITS_IN_HOT);
    SC_ZERO(penalties->rise, state->start[state->blocks]);
    for (int32_t i = 0; i < blocks->precedence_count; i++)
        state->precedences[i].price = blocks->hot;
    for (int32_t s = 0; s < state->slots; s++)
        state->seat_price[s] = blocks->hot / blocks->mean_size;
}

static float eviction_cost(const sc_penalties *penalties, int32_t a, int32_t b) {
    const sc_blocks *blocks = penalties->blocks;
    const float distance = blocks->window->partial ? fmaxf(1, (float)blocks->span / USUAL_SPAN) : 1;
    return blocks->graph->rules.spread ? 0 : distance * EVICTION * SC_MIN(blocks->stake[a], blocks->stake[b]);
}

static float least_price(const sc_penalties *penalties) {
    return (float)(penalties->floor + FLOOR_HEATS * penalties->blocks->state.heat);
}

static int32_t price_of_link(const sc_penalties *penalties, int32_t v, int64_t place) {
    const sc_blocks *blocks = penalties->blocks;
    const sc_block_link *link = &blocks->state.links[place];
    const float price = least_price(penalties) + eviction_cost(penalties, v, link->other) +
                        (float)FLOOR_PAIRS * blocks->dearest_pair * link->shared + penalties->rise[place];
    return 1 + (int32_t)SC_MIN(price / blocks->state.price_unit, penalties->most);
}

void sc_penalties_relax(sc_penalties *penalties, double passed, sc_meter *meter) {
    sc_blocks *blocks = penalties->blocks;
    sc_block_state *state = &blocks->state;
    const float kept = (float)exp(-DECAY * passed);
    for (int32_t v = 0; v < state->blocks; v++)
        for (int64_t i = state->start[v]; i < state->start[v + 1]; i++) {
            penalties->rise[i] *= kept;
            state->links[i].price = state->links[i].price ? price_of_link(penalties, v, i) : 0;
        }
    for (sc_precedence *at = state->precedences; at < state->precedences + blocks->precedence_count; at++)
        at->price = fmaxf(least_price(penalties) +
                              PRECEDENCE_EVICTIONS * eviction_cost(penalties, at->first, at->second),
                          at->price * kept);
    /* The cooling of a window is too short for the prices of seats to find their level. */
    const float least_for_seat =
        blocks->window->partial ? 2 * blocks->most_gain : SEAT_HEATS * state->heat / blocks->mean_size;
    for (int32_t s = 0; s < state->slots; s++)
        state->seat_price[s] = fmaxf(least_for_seat, state->seat_price[s] * kept);
    sc_charge_each(meter, state->start[state->blocks], 3);
}

static void raise_clashes(sc_penalties *penalties, int32_t v, float gain, float growth) {
    sc_block_state *state = &penalties->blocks->state;
    for (int64_t i = state->start[v]; i < state->start[v + 1]; i++) {
        sc_block_link *link = &state->links[i];
        if (state->slot[link->other] != state->slot[v] || link->price == 0)
            continue;
        const int32_t before = link->price;
        penalties->rise[i] += gain + growth * (float)before * state->price_unit;
        link->price = price_of_link(penalties, v, i);
        state->clashing[(size_t)v * state->stride + state->slot[v]] += link->price - before;
        state->clash_price += link->other < v ? link->price - before : 0;
    }
}

void sc_penalties_raise(sc_penalties *penalties, double passed, sc_meter *meter) {
    sc_block_state *state = &penalties->blocks->state;
    const float gain = (float)(GAIN * passed) * state->heat, growth = (float)fmin(GROWTH * passed, 1);
    const float most = penalties->most * state->price_unit;
    const bool clashes = state->clash_price > 0;
    for (int32_t v = 0; clashes && v < state->blocks; v++)
        if (state->clashing[(size_t)v * state->stride + state->slot[v]] > 0) {
            raise_clashes(penalties, v, gain, growth);
            sc_charge(meter, state->start[v + 1] - state->start[v]);
        }
    for (sc_precedence *at = state->precedences;
         state->broken_precedences && at < state->precedences + penalties->blocks->precedence_count; at++)
        if (state->slot[at->first] >= state->slot[at->second] && at->price < most) {
            const float rise = gain + growth * at->price;
            sc_price_precedence(state, at, at->first, state->slot[at->first], rise);
            sc_price_precedence(state, at, at->second, state->slot[at->second], rise);
            at->price += rise;
            state->cost += rise;
        }
    for (int32_t s = 0; state->overloads && s < state->slots; s++)
        if (state->load[s] > state->seats[s] && state->seat_price[s] < most) {
            state->overload_cost -= sc_cost_of_load(state, s);
            state->seat_price[s] += growth * state->seat_price[s] * SEAT_GROWTH;
            state->overload_cost += sc_cost_of_load(state, s);
        }
    sc_charge(meter, clashes ? state->blocks : 1);
}
