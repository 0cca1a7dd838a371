#include "engines/timetable/prices.h"

#include <math.h>

/* A clash costs at least so many temperatures, this part of the first one, and so many times the dearest pair
 * for each group that it hits. */
static const double FLOOR_HEATS = 2.5, FLOOR_OF_HOT = 0.15, FLOOR_PAIRS = 2;
/* Over a whole cooling: the temperatures that a broken rule's price gains, its growth, and everyone's decay.
 */
static const double GAIN = 300, GROWTH = 30, DECAY = 3;
/* A full slot is charged to all that are in it, so its price grows at this part of the rate. */
static const float SEAT_GROWTH = 0.3F;
enum { UNITS_IN_HOT = 1024 };

void sc_prices_init(sc_prices *prices, sc_arena *arena, sc_blocks *blocks) {
    const sumcolor_graph *graph = blocks->graph;
    *prices =
        (sc_prices){.blocks = blocks,
                    .surcharge = SC_NEW(arena, float, 2 * (graph->edges + sc_given_graph(graph)->edges))};
}

void sc_prices_reset(sc_prices *prices) {
    sc_blocks *blocks = prices->blocks;
    sc_timetable_state *state = &blocks->state;
    int64_t most_links = 1;
    for (int32_t v = 0; v < state->blocks; v++)
        most_links = SC_MAX(most_links, state->start[v + 1] - state->start[v]);
    prices->most = (float)INT32_MAX / 2 / (float)most_links;
    prices->floor = FLOOR_OF_HOT * blocks->hot;
    prices->mean_size = fmaxf(1, (float)blocks->graph->rules.total_size / (float)state->blocks);
    state->price_unit = blocks->hot / fminf(UNITS_IN_HOT, prices->most / UNITS_IN_HOT);
    SC_ZERO(prices->surcharge, state->start[state->blocks]);
    for (int32_t i = 0; i < blocks->precedence_count; i++)
        state->precedences[i].price = blocks->hot;
    for (int32_t s = 0; s < state->slots; s++)
        state->seat_price[s] = blocks->hot / prices->mean_size;
}

static int32_t price_of_link(const sc_prices *prices, int64_t link, float least, float per_group) {
    const sc_timetable_state *state = &prices->blocks->state;
    const float units =
        (least + per_group * state->links[link].shared + prices->surcharge[link]) / state->price_unit;
    return 1 + (int32_t)SC_MIN(units, prices->most);
}

void sc_prices_relax(sc_prices *prices, double passed, sc_meter *meter) {
    sc_timetable_state *state = &prices->blocks->state;
    const float kept = (float)exp(-DECAY * passed), least = prices->floor + FLOOR_HEATS * state->heat,
                per_group = FLOOR_PAIRS * prices->blocks->dearest_pair;
    for (int64_t i = 0; i < state->start[state->blocks]; i++) {
        prices->surcharge[i] *= kept;
        state->links[i].price = state->links[i].price ? price_of_link(prices, i, least, per_group) : 0;
    }
    for (sc_precedence *at = state->precedences; at < state->precedences + prices->blocks->precedence_count;
         at++)
        at->price = fmaxf(least, at->price * kept);
    for (int32_t s = 0; s < state->slots; s++)
        state->seat_price[s] = fmaxf(state->heat / prices->mean_size, state->seat_price[s] * kept);
    sc_charge_each(meter, state->start[state->blocks], 2);
}

static void raise_clashes(sc_prices *prices, int32_t v, float gain, float growth) {
    sc_timetable_state *state = &prices->blocks->state;
    const float least = prices->floor + FLOOR_HEATS * state->heat,
                per_group = FLOOR_PAIRS * prices->blocks->dearest_pair;
    for (int64_t i = state->start[v]; i < state->start[v + 1]; i++) {
        sc_timetable_link *link = &state->links[i];
        if (state->slot[link->other] != state->slot[v] || link->price == 0)
            continue;
        const int32_t before = link->price;
        prices->surcharge[i] += gain + growth * (float)before * state->price_unit;
        link->price = price_of_link(prices, i, least, per_group);
        state->clashing[(size_t)v * state->stride + state->slot[v]] += link->price - before;
        state->clash_price += link->other < v ? link->price - before : 0;
    }
}

void sc_prices_raise(sc_prices *prices, double passed, sc_meter *meter) {
    sc_timetable_state *state = &prices->blocks->state;
    const float gain = (float)(GAIN * passed) * state->heat, growth = (float)fmin(GROWTH * passed, 1);
    const float most = prices->most * state->price_unit;
    const bool clashes = state->clash_price > 0;
    for (int32_t v = 0; clashes && v < state->blocks; v++)
        if (state->clashing[(size_t)v * state->stride + state->slot[v]] > 0) {
            raise_clashes(prices, v, gain, growth);
            sc_charge(meter, state->start[v + 1] - state->start[v]);
        }
    for (sc_precedence *at = state->precedences;
         state->broken_precedences && at < state->precedences + prices->blocks->precedence_count; at++)
        if (state->slot[at->first] >= state->slot[at->second] && at->price < most) {
            const float rise = gain + growth * at->price;
            sc_price_precedence(state, at, at->first, state->slot[at->first], rise);
            sc_price_precedence(state, at, at->second, state->slot[at->second], rise);
            at->price += rise;
            state->cost += rise;
        }
    for (int32_t s = 0; state->overloads && s < state->slots; s++)
        if (state->load[s] > state->seats[s] && state->seat_price[s] < most) {
            const float before = state->seat_price[s];
            state->seat_price[s] += growth * before * SEAT_GROWTH;
            state->overload_cost +=
                ((double)state->seat_price[s] - before) * (double)(state->load[s] - state->seats[s]);
        }
    sc_charge(meter, clashes ? state->blocks : 1);
}
