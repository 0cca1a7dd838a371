#include "engines/anneal_rules/blocks.h"
#include "model/terms/rooms.h"

#include <math.h>

/* A row of the matrix must have at most 64 words. */
enum { MAX_BLOCKS_ON_MATRIX = 4096 };
/* Temperatures were tuned on Carter's costs, whose dearest pair is 16, and on sums weighted by head counts.
 */
static const float PAIR_SCALE = 1.0F / 16, STEP_SCALE = 8;

static float pair_cost(const sc_rules *rules, int32_t a, int32_t b) {
    return rules->spread ? (float)sc_pair_cost(rules->spread, rules->calendar, a, b) : 0;
}

static int32_t find_reach(const sc_rules *rules, int32_t slots) {
    int32_t reach = 0;
    for (int32_t a = 0; rules->spread && a < slots; a++)
        for (int32_t b = a + reach + 1; b < slots; b++)
            reach = pair_cost(rules, a, b) > 0 || sc_slots_clash(rules->calendar, a, b) ? b - a : reach;
    return reach;
}

/* Otherwise one row of costs serves every block. */
static bool has_own_costs(const sc_rules *rules) {
    return !sc_has_only(rules, SC_COLOR_LIMIT | SC_SPREAD | SC_CAPACITY | SC_WEIGHTS) || !rules->spread ||
           rules->spread->early;
}

void sc_blocks_init(sc_blocks *blocks, sc_arena *arena, const sc_problem *problem, const sc_window *window) {
    const sc_rules *rules = &problem->graph->rules;
    sc_block_state *state = &blocks->state;
    const int32_t n = window->most_vertices, relations = rules->relations ? rules->relations->count : 0;
    const int32_t slots = window->most_slots, stride = sc_round_up(slots, SC_SLOT_LANES);
    blocks->problem = problem;
    blocks->graph = problem->graph;
    blocks->window = window;
    state->reach = find_reach(rules, slots);
    state->words = n <= MAX_BLOCKS_ON_MATRIX ? sc_words_for(n) : 0;
    const size_t cells = (size_t)n * stride, own_cells = has_own_costs(rules) ? cells : (size_t)stride;
    blocks->block_of = SC_NEW(arena, int32_t, problem->vertices);
    blocks->first_member = SC_NEW(arena, int32_t, n + 1);
    blocks->members = SC_NEW(arena, int32_t, n);
    blocks->stake = SC_NEW(arena, float, n);
    blocks->base_cost = SC_NEW(arena, float, own_cells);
    state->start = blocks->start = SC_NEW(arena, int64_t, n + 1);
    state->links = SC_NEW(arena, sc_block_link, window->most_links);
    state->matrix = blocks->matrix = state->words ? SC_NEW(arena, uint64_t, n * state->words) : NULL;
    state->rank = blocks->rank = SC_NEW(arena, uint16_t, n * state->words);
    state->pair_cost = blocks->pair_cost = SC_NEW(arena, float, slots *stride);
    state->band = blocks->band = SC_NEW(arena, float, (2 * state->reach + 1) * stride);
    state->size = blocks->size = rules->binding & (SC_CAPACITY | SC_SEATS) || (relations && rules->capacity)
                                     ? SC_NEW(arena, int64_t, n)
                                     : NULL;
    state->seats = blocks->seats = SC_NEW(arena, int64_t, slots);
    state->precedences = SC_NEW(arena, sc_precedence, relations);
    state->precedence_start = blocks->precedence_start = relations ? SC_NEW(arena, int32_t, n + 1) : NULL;
    state->precedences_of = blocks->precedences_of = SC_NEW(arena, int32_t, 2 * (size_t)relations);
    state->first_moment = blocks->moments = SC_NEW(arena, int32_t, 2 * slots);
    sc_block_rooms_init(&blocks->rooms, arena, problem->graph, state);
    sc_block_days_init(&blocks->days, arena, problem->graph, state);
    state->slot = SC_NEW(arena, int32_t, n + sc_coloring_length(problem->graph) - problem->vertices);
    state->members = SC_NEW(arena, uint64_t, slots * state->words);
    const int32_t margin = sc_round_up(state->reach, 2 * SC_SLOT_LANES);
    state->shared = SC_NEW(arena, float, cells + 2 * (size_t)margin);
    state->shared = state->shared ? state->shared + margin : NULL;
    state->clashing = SC_NEW(arena, int32_t, cells);
    state->own_cost = SC_NEW(arena, float, own_cells);
    state->load = SC_NEW(arena, int64_t, slots);
    state->room = SC_NEW(arena, float, stride);
    state->seat_price = SC_NEW(arena, float, stride);
    state->moving = SC_NEW(arena, int32_t, n);
    state->target = SC_NEW(arena, int32_t, n);
    state->in_chain = SC_NEW(arena, uint8_t, n);
    state->unreached = SC_NEW(arena, uint64_t, state->words);
    state->scratch = SC_NEW(arena, float, 2 * stride);
}

/* Calls come block by block in rising order, and each adds to the other block's list, so the lists are
 * sorted. `count` has the length of each so far, and `last` the block that last added to it, plus 1. */
static void link_to(sc_blocks *blocks, int32_t block, int32_t vertex, int32_t shared, bool hard,
                    bool filling) {
    sc_block_state *state = &blocks->state;
    const int32_t other = blocks->block_of[vertex];
    int32_t *count = state->moving, *last = state->target;
    if (other == block || (blocks->window->partial && !blocks->window->inside[vertex]))
        return;
    count[other] += last[other] != block + 1;
    last[other] = block + 1;
    if (!filling)
        return;
    sc_block_link *link = &state->links[blocks->start[other] + count[other] - 1];
    *link = (sc_block_link){block, link->shared + (float)shared, link->price || hard};
    if (blocks->matrix)
        sc_put(blocks->matrix + (size_t)other * state->words, block);
}

static void link_blocks(sc_blocks *blocks, bool filling) {
    const sumcolor_graph *graph = blocks->graph, *given = sc_given_graph(graph);
    sc_block_state *state = &blocks->state;
    SC_ZERO(state->moving, state->blocks);
    SC_ZERO(state->target, state->blocks);
    for (const int32_t *v = blocks->members; v < blocks->members + blocks->window->count; v++) {
        for (const int32_t *u = sc_neighbours(graph, *v); u < sc_neighbours_end(graph, *v); u++)
            link_to(blocks, blocks->block_of[*v], *u, 0, true, filling);
        for (int64_t i = given->start[*v]; graph->rules.spread && i < given->start[*v + 1]; i++)
            link_to(blocks, blocks->block_of[*v], given->adjacent[i], graph->rules.spread->shared[i],
                    blocks->forbids_clashes, filling);
    }
    for (int32_t block = 0; block < state->blocks; block++)
        blocks->start[block + 1] = blocks->start[block] + state->moving[block];
}

static bool list_precedences(sc_blocks *blocks) {
    const sc_relations *relations = blocks->graph->rules.relations;
    sc_precedence *list = blocks->state.precedences;
    int32_t *start = blocks->precedence_start;
    SC_ZERO(start, blocks->state.blocks + 1);
    blocks->precedence_count = 0;
    for (const sc_relation *at = relations->list; at < relations->list + relations->count; at++) {
        const sc_precedence precedence = {blocks->block_of[at->first], blocks->block_of[at->second], 0};
        if (at->kind != SUMCOLOR_BEFORE)
            continue;
        if (precedence.first == precedence.second)
            return false;
        list[blocks->precedence_count++] = precedence;
        start[precedence.first]++;
        start[precedence.second]++;
    }
    for (int32_t block = 0; block < blocks->state.blocks; block++)
        start[block + 1] += start[block];
    for (int32_t i = 0; i < blocks->precedence_count; i++)
        blocks->precedences_of[--start[list[i].first]] = blocks->precedences_of[--start[list[i].second]] = i;
    return true;
}

static void lay_out_moments(sc_blocks *blocks) {
    const sc_calendar *calendar = blocks->graph->rules.calendar;
    sc_block_state *state = &blocks->state;
    int32_t *first = blocks->moments, *last = first + state->slots;
    const bool overlaps = sc_has_overlaps(calendar);
    for (int32_t s = 0; s < state->slots; s++) {
        first[s] = overlaps ? sc_first_moment(calendar, s) : s;
        last[s] = overlaps ? SC_MIN(sc_last_moment(calendar, s), state->slots - 1) : s;
        while (overlaps && s + state->overlap_reach + 1 < state->slots &&
               sc_slots_clash(calendar, s, s + state->overlap_reach + 1))
            state->overlap_reach++;
    }
    state->last_moment = last;
}

/* `clash` is added to what the problem charges for one. */
static void lay_out_pair_costs(sc_blocks *blocks, float clash) {
    const sc_block_state *state = &blocks->state;
    for (int32_t a = 0; a < state->slots; a++) {
        blocks->seats[a] = sc_capacity_of(&blocks->graph->rules, blocks->window->color_of[a]) -
                           blocks->window->fixed_load[a];
        for (int32_t b = SC_MAX(a - state->reach, 0); b <= SC_MIN(a + state->reach, state->slots - 1); b++) {
            const bool clashes = sc_slots_overlap(state, a, b);
            const float cost = pair_cost(&blocks->graph->rules, a, b) + (clashes ? clash : 0);
            blocks->pair_cost[a * state->stride + b] =
                blocks->band[(state->reach + b - a) * state->stride + a] = cost;
            blocks->dearest_pair = clashes ? blocks->dearest_pair : fmaxf(blocks->dearest_pair, cost);
        }
    }
}

/* Returns the price of moving one person in a repair, which is more than any one block could gain. */
static float weigh_stakes(sc_blocks *blocks) {
    const sc_block_state *state = &blocks->state;
    const sc_rules *rules = &blocks->graph->rules;
    const float clash = blocks->pair_cost[0];
    const int32_t choices = SC_MIN(rules->horizon, blocks->problem->color_capacity);
    blocks->span = blocks->window->color_of[state->slots - 1] - blocks->window->color_of[0] + 1;
    double total = 0, all_shared = 0, moves = 0;
    const float dearest_room =
        (float)(sc_dearest_seating(rules, blocks->graph->vertices) / blocks->graph->vertices) *
        (rules->spread ? (float)rules->spread->scale : 1);
    float widest = 1;
    for (int32_t block = 0; block < state->blocks; block++) {
        float shared = 0, step = 0;
        for (int64_t i = blocks->start[block]; i < blocks->start[block + 1]; i++)
            shared += state->links[i].shared;
        for (int32_t i = blocks->first_member[block]; i < blocks->first_member[block + 1]; i++) {
            step += (float)sc_vertex_cost_step(rules, blocks->members[i], choices);
            moves += (double)sc_move_weight(rules, blocks->members[i]);
        }
        total += blocks->stake[block] = PAIR_SCALE * blocks->dearest_pair * shared + STEP_SCALE * step;
        all_shared += shared;
        widest = fmaxf(widest, fmaxf(blocks->dearest_pair, clash) * shared + step * (float)blocks->span +
                                   dearest_room);
    }
    const float usual = (float)(total / state->blocks),
                per_link = (float)(all_shared / fmax(1, (double)blocks->start[state->blocks]));
    blocks->cold = usual > 0 ? usual : fmaxf(fmaxf(clash, dearest_room), 1);
    blocks->hot =
        rules->home ? widest * (float)(moves / state->blocks) : fmaxf(blocks->cold, clash * per_link);
    blocks->most_gain = fmaxf(blocks->hot, widest);
    return widest;
}

/* Where the fewest clashes are sought, one costs more than any block could gain by it, in the spread or by
 * not moving. */
static void price_clashes(sc_blocks *blocks, float move_price) {
    const sc_rules *rules = &blocks->graph->rules;
    const sc_block_state *state = &blocks->state;
    float heaviest = 0, shared = 0;
    for (int32_t v = 0; rules->home && v < blocks->graph->vertices; v++)
        heaviest = fmaxf(heaviest, (float)sc_move_weight(rules, v));
    for (int64_t i = 0; i < state->start[state->blocks]; i++)
        shared += state->links[i].shared;
    const float clash = move_price * (1 + 2 * heaviest);
    lay_out_pair_costs(blocks, clash);
    blocks->hot = fmaxf(blocks->hot, clash * shared / fmaxf(1, (float)state->start[state->blocks]));
}

/* A block that must come before another delays that one, so it has at least as much at stake. */
static void pass_stakes_back(sc_blocks *blocks) {
    const int32_t *placing_order = blocks->problem->placing_order;
    const sc_rules *rules = &blocks->graph->rules;
    for (const int32_t *v = placing_order + blocks->graph->vertices; v-- > placing_order;)
        for (int32_t i = 0; i < sc_relation_count(rules, *v); i++) {
            const sc_relation *relation = sc_relation_of(rules, *v, i);
            float *stake = &blocks->stake[blocks->block_of[*v]];
            if (relation->kind == SUMCOLOR_BEFORE && relation->first == *v)
                *stake = fmaxf(*stake, blocks->stake[blocks->block_of[relation->second]]);
        }
}

/* Counting from the vertex's cheapest color keeps the precision of a float for the differences. */
static void add_vertex_costs(const sc_blocks *blocks, int32_t v, float move_price, float *row) {
    const sc_window *window = blocks->window;
    const sumcolor_graph *graph = blocks->graph;
    const sc_rules *rules = &graph->rules;
    const int64_t least = rules->spread ? sc_vertex_cost(rules, v, 0) : sc_least_cost_in_sum(rules, v, 0);
    for (int32_t s = 0; s < window->slots; s++) {
        const int32_t c = window->color_of[s];
        row[s] =
            row[s] == SC_BARRED || !sc_may_take(rules, v, c)
                ? SC_BARRED
                : row[s] +
                      ((float)(sc_vertex_cost(rules, v, c) - least) -
                       (sc_former_color(rules, v) == c ? move_price * (float)sc_move_weight(rules, v) : 0));
    }
    for (const int32_t *u = sc_neighbours(graph, v); window->partial && u < sc_neighbours_end(graph, v);
         u++) {
        const int32_t slot = window->inside[*u] ? SC_NONE : sc_slot_of(window, window->color[*u]);
        if (slot != SC_NONE)
            row[slot] = SC_BARRED;
    }
}

/* Returns false if it may take no slot. */
static bool price_block(sc_blocks *blocks, int32_t block, float move_price) {
    const sc_block_state *state = &blocks->state;
    const int32_t *first = blocks->members + blocks->first_member[block],
                  *end = blocks->members + blocks->first_member[block + 1];
    float *row = blocks->base_cost + (size_t)block * state->own_stride;
    int64_t size = 0;
    for (const int32_t *v = first; v < end; v++)
        size += sc_size(&blocks->graph->rules, *v);
    if (blocks->size)
        blocks->size[block] = size;
    blocks->mean_size += (float)size / (float)state->blocks;
    for (int32_t s = 0; s < state->stride; s++)
        row[s] = s >= state->slots - blocks->barred_slots ||
                         (state->rooms && !sc_block_fits_rooms(&blocks->rooms, block, s)) ||
                         (state->own_stride && blocks->size && size > blocks->seats[s])
                     ? SC_BARRED
                     : 0;
    for (const int32_t *v = first; v < end; v++)
        add_vertex_costs(blocks, *v, move_price, row);
    bool placeable = false;
    for (int32_t s = 0; s < state->slots; s++)
        placeable |= row[s] != SC_BARRED;
    return placeable;
}

/* Only a whole window has vertices that are held together, and the lowest of those comes first in it. */
static void form_blocks(sc_blocks *blocks) {
    const sc_window *window = blocks->window;
    sc_block_state *state = &blocks->state;
    int32_t *by_place = state->moving;
    state->blocks = 0;
    for (int32_t i = 0; i < window->count; i++) {
        const int32_t v = window->vertices[i], lowest = sc_block_of(&blocks->graph->rules, v);
        by_place[i] = blocks->block_of[v] = lowest == v ? state->blocks++ : blocks->block_of[lowest];
    }
    sc_list_classes(by_place, window->count, state->blocks, blocks->first_member, blocks->members);
    for (int32_t i = 0; i < window->count; i++)
        blocks->members[i] = window->vertices[blocks->members[i]];
}

bool sc_blocks_build(sc_blocks *blocks, sc_meter *meter) {
    const sc_rules *rules = &blocks->graph->rules;
    sc_block_state *state = &blocks->state;
    state->slots = blocks->window->slots;
    state->stride = sc_round_up(state->slots, SC_SLOT_LANES);
    state->own_stride = has_own_costs(rules) ? state->stride : 0;
    form_blocks(blocks);
    link_blocks(blocks, false);
    SC_ZERO(state->links, blocks->start[state->blocks]);
    if (blocks->matrix)
        SC_ZERO(blocks->matrix, state->blocks * state->words);
    link_blocks(blocks, true);
    for (int32_t word = 0; word < state->blocks * state->words; word++)
        blocks->rank[word] =
            word % state->words ? blocks->rank[word - 1] + sc_count(blocks->matrix + word - 1, 1) : 0;
    lay_out_moments(blocks);
    lay_out_pair_costs(blocks, 0);
    const float move_price = weigh_stakes(blocks);
    if (sc_seeks_fewest_clashes(rules) && !blocks->forbids_clashes)
        price_clashes(blocks, move_price);
    state->length = state->blocks;
    if (state->rooms)
        sc_block_rooms_build(&blocks->rooms, state, blocks->first_member, blocks->members, move_price);
    if (state->days)
        sc_block_days_build(&blocks->days, state, blocks->block_of);
    if (rules->relations && !rules->spread)
        pass_stakes_back(blocks);
    bool possible = !rules->relations || !blocks->precedence_start || list_precedences(blocks);
    blocks->mean_size = 0;
    for (int32_t block = 0; possible && block < state->blocks; block++)
        possible = price_block(blocks, block, move_price);
    blocks->mean_size = fmaxf(blocks->mean_size, 1);
    sc_charge(meter, 20 * blocks->start[state->blocks] + 10 * (int64_t)blocks->window->count * state->stride);
    return possible;
}

void sc_blocks_place(sc_blocks *blocks, const int32_t *color, int32_t *slot) {
    sc_block_state *state = &blocks->state;
    for (int32_t block = 0; block < state->blocks; block++) {
        const float *row = blocks->base_cost + (size_t)block * state->own_stride;
        slot[block] = sc_slot_of(blocks->window, color[blocks->members[blocks->first_member[block]]]);
        while (slot[block] == SC_NONE || row[slot[block]] == SC_BARRED)
            slot[block] = sc_random_below(&state->random, state->slots);
    }
    if (state->rooms)
        sc_take_placements(&blocks->rooms, color, (sc_placement *)(slot + state->blocks));
}

void sc_blocks_color(const sc_blocks *blocks, const int32_t *slot, int32_t *color) {
    const sc_window *window = blocks->window;
    for (const int32_t *v = window->vertices; v < window->vertices + window->count; v++)
        color[*v] = window->color_of[slot[blocks->block_of[*v]]];
    if (blocks->state.rooms)
        sc_give_placements(&blocks->rooms, (const sc_placement *)(slot + blocks->state.blocks), color);
}

static void count_penalties(sc_blocks *blocks) {
    sc_block_state *state = &blocks->state;
    for (const sc_precedence *at = state->precedences; at < state->precedences + blocks->precedence_count;
         at++) {
        const bool broken = state->slot[at->first] >= state->slot[at->second];
        sc_price_precedence(state, at, at->first, state->slot[at->first], at->price);
        sc_price_precedence(state, at, at->second, state->slot[at->second], at->price);
        state->broken_precedences += broken;
        state->cost += broken ? at->price : 0;
    }
    for (int32_t s = 0; state->size && s < state->slots; s++) {
        state->room[s] = (float)(state->seats[s] - state->load[s]);
        state->overloads += state->load[s] > state->seats[s];
        state->overload_cost += sc_cost_of_load(state, s);
    }
    if (state->rooms)
        sc_block_rooms_count(&blocks->rooms, state);
    if (state->days)
        sc_block_days_count(state);
}

void sc_blocks_count(sc_blocks *blocks, sc_meter *meter) {
    sc_block_state *state = &blocks->state;
    const size_t cells = (size_t)state->blocks * state->stride;
    SC_ZERO(state->shared, cells);
    SC_ZERO(state->clashing, cells);
    SC_ZERO(state->members, state->slots * state->words);
    SC_ZERO(state->load, state->slots);
    SC_COPY(state->own_cost, blocks->base_cost, state->own_stride ? cells : (size_t)state->stride);
    state->cost = state->overload_cost = 0;
    state->clash_price = state->broken_precedences = state->overloads = state->full_days = 0;
    for (int32_t v = 0; v < state->blocks; v++) {
        const int32_t slot = state->slot[v];
        float *shared = state->shared + (size_t)v * state->stride;
        int32_t *clashing = state->clashing + (size_t)v * state->stride;
        for (const sc_block_link *link = state->links + state->start[v];
             link < state->links + state->start[v + 1]; link++) {
            shared[state->slot[link->other]] += link->shared;
            const int32_t other = state->slot[link->other];
            for (int32_t s = SC_MAX(other - state->overlap_reach, 0);
                 s <= SC_MIN(other + state->overlap_reach, state->slots - 1); s++)
                clashing[s] += s == other || sc_slots_overlap(state, s, other) ? link->price : 0;
        }
        for (int32_t s = SC_MAX(slot - state->reach, 0); s <= SC_MIN(slot + state->reach, state->slots - 1);
             s++)
            state->cost += (double)shared[s] * state->pair_cost[slot * state->stride + s] / 2;
        state->cost += state->own_cost[(size_t)v * state->own_stride + slot];
        state->clash_price += clashing[slot];
        state->load[slot] += state->size ? state->size[v] : 0;
        if (state->matrix)
            sc_put(state->members + slot * state->words, v);
    }
    state->clash_price /= 2;
    const int64_t before = state->ticks;
    count_penalties(blocks);
    sc_charge(meter, 2 * state->start[state->blocks] + (int64_t)cells + 100 + state->ticks - before);
}
