#include "engines/anneal_rules/penalties.h"

#include <math.h>
#include <stdlib.h>

/* A clash costs at least so many temperatures, this part of the first one, and so many times the dearest pair
 * for each group that it hits. */
static const double FLOOR_HEATS = 2.5, FLOOR_OF_HOT = 0.15, STRICT_FLOOR_OF_HOT = 10, FLOOR_PAIRS = 2;
/* In the sum, every block would gladly crowd into the first slots. So a clash also costs so many times the
 * smaller stake, which is about what moving that block away would; and a precedence some times that again. */
static const float EVICTION = 1.2F, PRECEDENCE_EVICTIONS = 4;
/* Over a whole cooling: the temperatures that a broken rule's price gains, its growth, and everyone's decay.
 */
static const double GAIN = 300, GROWTH = 30, DECAY = 3;
/* A full slot is charged to all that are in it, so its price grows at this part of the rate. The
 * seats of a block cost at least so many temperatures. */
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
    penalties->floor = (penalties->strict ? STRICT_FLOOR_OF_HOT : FLOOR_OF_HOT) * blocks->hot;
    state->price_unit = blocks->hot / fminf(UNITS_IN_HOT, penalties->most / UNITS_IN_HOT);
    SC_ZERO(penalties->rise, state->start[state->blocks]);
    for (int32_t i = 0; i < blocks->precedence_count; i++)
        state->precedences[i].price = blocks->hot;
    for (int32_t s = 0; s < state->slots; s++)
        state->seat_price[s] = blocks->hot / blocks->mean_size;
    for (int32_t s = 0; state->rooms && s < state->slots; s++) {
        state->rooms->price[s] = blocks->hot / (float)state->rooms->place_seats;
        state->rooms->slot_price[s] = blocks->hot;
    }
    if (state->days)
        SC_ZERO(state->days->price, (size_t)state->days->groups * state->days->days);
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

static void relax_rooms_and_days(const sc_penalties *penalties, float kept) {
    const sc_block_state *state = &penalties->blocks->state;
    const sc_room_state *rooms = state->rooms;
    const float least = least_price(penalties), for_room = penalties->floor + SEAT_HEATS * state->heat;
    for (int32_t s = 0; rooms && s < state->slots; s++) {
        rooms->price[s] = fmaxf(for_room / (float)rooms->place_seats, rooms->price[s] * kept);
        rooms->slot_price[s] = fmaxf(for_room, rooms->slot_price[s] * kept);
    }
    for (size_t cell = 0; state->days && cell < (size_t)state->days->groups * state->days->days; cell++)
        state->days->price[cell] = fmaxf(least, state->days->price[cell] * kept);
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
    relax_rooms_and_days(penalties, kept);
    sc_charge_each(meter, state->start[state->blocks], 3);
}

static void raise_clashes(sc_penalties *penalties, int32_t v, float gain, float growth) {
    sc_block_state *state = &penalties->blocks->state;
    const int32_t own = state->slot[v], reach = state->overlap_reach;
    for (int64_t i = state->start[v]; i < state->start[v + 1]; i++) {
        sc_block_link *link = &state->links[i];
        const int32_t other = state->slot[link->other];
        /* The first test is implied by the second, but its branch is easy to predict. */
        if (abs(other - own) > reach || !sc_slots_overlap(state, other, own) || link->price == 0)
            continue;
        const int32_t before = link->price;
        penalties->rise[i] += gain + growth * (float)before * state->price_unit;
        link->price = price_of_link(penalties, v, i);
        for (int32_t s = SC_MAX(other - state->overlap_reach, 0);
             s <= SC_MIN(other + state->overlap_reach, state->slots - 1); s++)
            state->clashing[(size_t)v * state->stride + s] +=
                sc_slots_overlap(state, s, other) ? link->price - before : 0;
        state->clash_price += link->other < v ? link->price - before : 0;
    }
}

static void raise_price(sc_block_state *state, float *price, float excess, float growth, float most) {
    const float before = *price;
    *price += excess > 0 && before < most ? growth * before : 0;
    state->overload_cost += ((double)*price - before) * excess;
}

static void raise_rooms(sc_block_state *state, float growth, float most, sc_meter *meter) {
    const sc_room_state *rooms = state->rooms;
    for (int32_t s = 0; s < state->slots; s++) {
        raise_price(state, &rooms->price[s], (float)rooms->excess[s], growth, most);
        raise_price(state, &rooms->slot_price[s], (float)SC_MAX(-rooms->slot_places[s], 0), growth, most);
    }
    sc_charge(meter, state->slots);
}

static void raise_days(sc_block_state *state, float gain, float growth, float most, sc_meter *meter) {
    const sc_day_limits *limits = state->days;
    const size_t cells = (size_t)limits->groups * limits->days;
    for (size_t cell = 0; cell < cells; cell++) {
        if (limits->count[cell] <= limits->most || limits->price[cell] >= most)
            continue;
        const float before = limits->price[cell];
        limits->price[cell] += gain + growth * before;
        state->cost += ((double)limits->price[cell] - before) * (limits->count[cell] - limits->most);
        sc_reprice_day(state, (int32_t)(cell / limits->days), (int32_t)(cell % limits->days), -1,
                       limits->count[cell], before);
    }
    sc_charge(meter, (int64_t)cells / 2);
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
    if (state->rooms && state->overloads)
        raise_rooms(state, SEAT_GROWTH * growth, most, meter);
    if (state->full_days)
        raise_days(state, gain, growth, most, meter);
    sc_charge(meter, clashes ? state->blocks : 1);
}
