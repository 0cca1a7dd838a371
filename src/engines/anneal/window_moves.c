/* The moves in a window. A vertex joins a slot and ejects the neighbours there, and others for room, each to
 * the best slot that is free for it. Or a short Kempe chain is swapped. */

#include "engines/anneal/window.h"

#include <math.h>

/* Tuned on exam timetables. Each ejected vertex needs a free slot, so larger moves seldom succeed. */
enum { MAX_EJECTED = 7, MAX_FOR_ROOM = 2, MAX_CHAIN = 16, CHAINS_IN_256 = 14, DESCENTS_IN_256 = 20 };
enum { MAX_MOVED = MAX_CHAIN, DRAWS_FOR_A_MEMBER = 128 };
/* A lone move up is not priced exactly unless it could pay at this part of its cost at fixed colors. */
static const float SORTING_DISCOUNT = 0.1F;
static const double PRICE_STEP = 0.005;

typedef struct proposal {
    int32_t count, vertex[MAX_MOVED];
    int8_t to[MAX_MOVED];
    double cost;
    int64_t ticks;
} proposal;

static inline uint64_t bit(int32_t slot) {
    return (uint64_t)1 << slot;
}

static inline int32_t count_in(const sc_window *window, int32_t v, int32_t slot) {
    return window->counts[(size_t)v * window->slots + slot];
}

static inline float cost_of(const sc_window *window, int32_t v, int32_t to) {
    const sc_window_vertex *self = &window->vertices[v];
    const int32_t from = window->slot[v];
    return self->weight * (float)(window->color_of[to] - window->color_of[from]) +
           window->move_price * (float)((from == self->home) - (to == self->home));
}

static inline void list_neighbours_in(const sc_window *window, int32_t v, int32_t slot, int32_t *list,
                                      proposal *move) {
    const int32_t *end = list + count_in(window, v, slot);
    if (window->matrix) {
        const uint64_t *row = sc_row(window->matrix, v),
                       *class = window->classes + (size_t)slot * window->matrix->words;
        int32_t w = 0;
        for (; list < end; w++)
            for (uint64_t common = row[w] & class[w]; common; common &= common - 1)
                *list++ = sc_lowest(w, common);
        move->ticks += 15 + w;
        return;
    }
    const int32_t *u = sc_neighbours(window->graph, v);
    for (; list < end; u++) {
        *list = *u;
        list += window->slot[*u] == slot;
    }
    move->ticks += 15 + (u - sc_neighbours(window->graph, v));
}

/* Loads follow a proposal as it is built, and are put back if it is refused. */
static inline void shift_load(sc_window *window, int32_t v, int32_t from, int32_t to) {
    const int64_t size = sc_size(&window->graph->rules, v);
    window->load[from] -= size;
    window->load[to] += size;
}

static inline double load_cost(const sc_window *window, int32_t slot, int64_t change) {

    const double over = (double)(window->load[slot] + change - window->graph->rules.capacity);
    const double price = window->room_price[slot] + window->stiffness * over;
    return (over > 0 ? window->overload_price * over : 0) +
           (window->stiffness > 0 && price > 0 ? price * price * window->compliance : 0);
}

static inline double cost_of_room(const sc_window *window, int32_t slot, int64_t size) {
    return load_cost(window, slot, size) - load_cost(window, slot, 0);
}

static inline void add(sc_window *window, proposal *move, int32_t v, int32_t to) {
    const sc_rules *rules = &window->graph->rules;
    move->vertex[move->count] = v;
    move->to[move->count++] = (int8_t)to;
    move->cost += cost_of(window, v, to);
    if (rules->capacity == 0)
        return;
    move->cost += cost_of_room(window, to, sc_size(rules, v)) +
                  cost_of_room(window, window->slot[v], -sc_size(rules, v));
    move->ticks += 10;
    shift_load(window, v, window->slot[v], to);
}

/* Sends a vertex to the cheapest slot among `free`: its former one or the lowest, unless room costs more
 * there. */
static inline bool resettle(sc_window *window, proposal *move, int32_t v, uint64_t free) {
    const sc_rules *rules = &window->graph->rules;
    const sc_window_vertex *self = &window->vertices[v];
    free &= self->allowed & ~bit(window->slot[v]);
    move->ticks += 10;
    if (!free)
        return false;
    int32_t best = self->home != SC_NONE && free & bit(self->home) ? self->home : __builtin_ctzll(free);
    for (double least = INFINITY; rules->capacity && free; free &= free - 1, move->ticks += 6) {
        const int32_t to = __builtin_ctzll(free);
        const double for_room = cost_of_room(window, to, sc_size(rules, v)),
                     cost = cost_of(window, v, to) + for_room;
        best = cost < least ? to : best;
        least = SC_MIN(least, cost);
        if (for_room == 0 && to >= self->home)
            break;
    }
    add(window, move, v, best);
    return true;
}

static bool is_moved(const proposal *move, int32_t v) {
    for (int32_t i = 0; i < move->count; i++)
        if (move->vertex[i] == v)
            return true;
    return false;
}

static int32_t draw_member(sc_window *window, int32_t slot, proposal *move) {
    for (int32_t i = 0; i < DRAWS_FOR_A_MEMBER; i++, move->ticks += 3) {
        const int32_t v = window->members[sc_random_below(&window->random, window->member_count)];
        if (window->slot[v] == slot && !is_moved(move, v))
            return v;
    }
    return SC_NONE;
}

/* The ejected come from one class, so they cannot clash with each other wherever they go. */
static inline bool propose_ejection(sc_window *window, proposal *move, int32_t v, int32_t to,
                                    float affordable) {
    const int32_t from = window->slot[v], clashes = count_in(window, v, to);
    int32_t ejected[MAX_EJECTED] = {0};
    add(window, move, v, to);
    if (clashes > 0)
        list_neighbours_in(window, v, to, ejected, move);
    for (const int32_t *u = ejected; u < ejected + clashes; u++)
        if (!resettle(window, move, *u,
                      ~window->taken[*u] | (count_in(window, *u, from) == 1 ? bit(from) : 0)))
            return false;
    for (int32_t i = 0; i < MAX_FOR_ROOM && !sc_has_room(&window->graph->rules, window->load[to], 0) &&
                        move->cost > affordable;
         i++) {
        const int32_t u = draw_member(window, to, move);
        if (u == SC_NONE || !resettle(window, move, u, ~window->taken[u]))
            return false;
    }
    return true;
}

static bool propose_chain(sc_window *window, proposal *move, int32_t v, int32_t to) {
    const int32_t from = window->slot[v];
    add(window, move, v, to);
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t other = move->to[i], count = count_in(window, move->vertex[i], other);
        int32_t next[MAX_MOVED] = {0};
        if (count > MAX_CHAIN)
            return false;
        if (count <= (i > 0))
            continue;
        list_neighbours_in(window, move->vertex[i], other, next, move);
        for (const int32_t *u = next; u < next + count; u++) {
            move->ticks += 4 + move->count / 2;
            if (is_moved(move, *u))
                continue;
            if (move->count == MAX_CHAIN || !(window->vertices[*u].allowed & bit(from + to - other)))
                return false;
            add(window, move, *u, from + to - other);
        }
    }
    return true;
}

static inline void recolor(sc_window *window, int32_t v, int32_t to) {
    const int32_t from = window->slot[v], *end = sc_neighbours_end(window->graph, v);
    const size_t slots = (size_t)window->slots;
    uint16_t *restrict counts = window->counts;
    uint64_t *restrict taken = window->taken;
    for (const int32_t *u = sc_neighbours(window->graph, v); u < end; u++) {
        counts[*u * slots + to]++;
        taken[*u] = (taken[*u] | bit(to)) & ~(--counts[*u * slots + from] == 0 ? bit(from) : 0);
    }
    window->slot[v] = (int8_t)to;
    if (window->matrix) {
        sc_drop(window->classes + (size_t)from * window->matrix->words, v);
        sc_put(window->classes + (size_t)to * window->matrix->words, v);
    }
}

static int64_t carry_out(sc_window *window, const proposal *move) {
    int64_t ticks = 0;
    for (int32_t i = 0; i < move->count; i++) {
        recolor(window, move->vertex[i], move->to[i]);
        ticks += 20 + 3 * (int64_t)sc_degree(window->graph, move->vertex[i]) / 2;
    }
    window->cost += move->cost;
    if (window->keeps_best && window->cost < window->best_cost) {
        window->best_cost = window->cost;
        SC_COPY(window->best_slot, window->slot, window->graph->vertices);
        ticks += window->graph->vertices / 16;
    }
    return ticks;
}

/* The sorted sum is a constant plus the lighter weight of each pair of classes. */
static inline float reweigh(sc_window *window, int32_t slot, float change) {
    const float before = window->class_weight[slot], after = before + change;
    const float low = SC_MIN(before, after), span = fabsf(change);
    float parts[4] = {0};
    window->class_weight[slot] = 0;
    for (int32_t other = 0; other < window->slots; other += 4)
        for (int32_t lane = 0; lane < 4; lane++) {
            const float above = window->class_weight[other + lane] - low,
                        capped = above < span ? above : span;
            parts[lane] += capped > 0 ? capped : 0;
        }
    window->class_weight[slot] = after;
    return copysignf(parts[0] + parts[1] + parts[2] + parts[3], change);
}

/* Corrects the cost for the new order of the classes, and accepts or refuses the move. */
static inline bool pays_when_sorted(sc_window *window, proposal *move, float affordable) {
    float change[SC_WINDOW_SLOTS], before[SC_WINDOW_SLOTS];
    uint64_t touched = 0;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t from = window->slot[move->vertex[i]], to = move->to[i];
        const float weight = window->vertices[move->vertex[i]].weight;
        change[from] = (touched & bit(from) ? change[from] : 0) - weight;
        change[to] = (touched & bit(to) ? change[to] : 0) + weight;
        touched |= bit(from) | bit(to);
    }
    for (uint64_t left = touched; left; left &= left - 1) {
        const int32_t slot = __builtin_ctzll(left);
        before[slot] = window->class_weight[slot];
        move->cost += reweigh(window, slot, change[slot]) - change[slot] * (float)slot;
        move->ticks += 6 + window->slots / 4;
    }
    for (uint64_t left = move->cost > affordable ? touched : 0; left; left &= left - 1)
        window->class_weight[__builtin_ctzll(left)] = before[__builtin_ctzll(left)];
    return move->cost <= affordable;
}

/* Returns the ticks used. */
static inline int64_t try_move(sc_window *window, int32_t v) {
    const sc_window_vertex *self = &window->vertices[v];
    const uint64_t draw = sc_random_bits(&window->random);
    const int32_t from = window->slot[v];
    int32_t to = sc_scale16(draw >> 32, window->slots);
    /* With many slots, a uniform draw would take long to find the one step down. */
    const uint64_t lower = ~window->taken[v] & self->allowed & (bit(from) - 1);
    if (lower && (int)((draw >> 48) & 255) < DESCENTS_IN_256)
        to = __builtin_ctzll(lower);
    if (to == from || !(self->allowed & bit(to)))
        return 6;
    const int32_t clashes = count_in(window, v, to);
    const float affordable = window->heat * self->warmth * sc_exponential(draw);
    const bool chain = clashes > 0 && (int32_t)(draw >> 56) < CHAINS_IN_256;
    if (clashes > (chain ? MAX_CHAIN / 2 : MAX_EJECTED) ||
        (clashes == 0 && cost_of(window, v, to) * (window->sorts ? SORTING_DISCOUNT : 1) > affordable &&
         !window->graph->rules.capacity))
        return 10;
    proposal move;
    move.count = 0;
    move.cost = 0;
    move.ticks = 25;
    if ((chain ? propose_chain(window, &move, v, to) : propose_ejection(window, &move, v, to, affordable)) &&
        (window->sorts ? pays_when_sorted(window, &move, affordable) : move.cost <= affordable))
        return move.ticks + carry_out(window, &move);
    for (int32_t i = 0; window->graph->rules.capacity && i < move.count; i++)
        shift_load(window, move.vertex[i], move.to[i], window->slot[move.vertex[i]]);
    return move.ticks;
}

void sc_window_advance(sc_window *window, sc_meter *meter) {
    window->compliance = window->stiffness > 0 ? 0.5 / window->stiffness : 0;
    int64_t ticks = window->member_count > 0 ? 0 : SC_CHUNK_TICKS;
    while (ticks < SC_CHUNK_TICKS) {
        for (int32_t i = 0; i < window->vertices[window->members[window->cursor]].tries; i++)
            ticks += try_move(window, window->members[window->cursor]);
        window->cursor = window->cursor + 1 < window->member_count ? window->cursor + 1 : 0;
    }
    for (int32_t slot = 0; window->stiffness > 0 && slot < window->slots; slot++) {
        const double over = (double)(window->load[slot] - window->graph->rules.capacity);
        window->room_price[slot] = fmax(0, window->room_price[slot] + PRICE_STEP * window->stiffness * over);
    }
    sc_charge(meter, ticks);
}
