/* A proposal prices one block in every slot at once. It then moves the block alone, ejects what is in its
 * way, or swaps its Kempe chain. The last two are priced by an estimate first, and undone if that proves too
 * low. */
#include <math.h>

#include "kernels/block_state.h"
#include "kernels/day_limits.h"
#include "kernels/room_moves.h"
#include "kernels/vector.h"

/* Lanes never mix but in `dot`, whose order is fixed, so their number does not change the search. */
#ifdef __AVX2__
#include <immintrin.h>
enum { LANES = 8 };
#else
enum { LANES = 4 };
#endif
typedef float floats __attribute__((vector_size(4 * LANES), aligned(4), may_alias));
typedef int32_t ints __attribute__((vector_size(4 * LANES), aligned(4), may_alias));
typedef float quartet __attribute__((vector_size(16)));
#define AT(row, s) (*(floats *)((row) + (s)))
#define PRICES_AT(row, s) __builtin_convertvector(*(const ints *)((row) + (s)), floats)

enum { MOST_EJECTED = 3, WINDOW = 64, USUAL_DIAGONALS = 10 };
enum { DRAWS_FOR_ROOM = 128, DRAWS_FOR_OCCUPANT = 4, MOST_MAKING_WAY = 3 };
/* In temperatures: how far uphill a chain may go before it is given up. */
static const float CHAIN_SLACK = 18;

SC_INLINE uint64_t lanes_under(floats values, float limit) {
    const ints under = values < limit;
#ifdef __AVX2__
    return (uint32_t)_mm256_movemask_ps((__m256)under);
#else
    return (uint32_t)((under[0] & 1) | (under[1] & 2) | (under[2] & 4) | (under[3] & 8));
#endif
}

SC_INLINE floats positive(floats values) {
    return (floats)((ints)values & (values > 0));
}

SC_INLINE float dot(const float *a, const float *b, int32_t stride) {
    floats sums[SC_SLOT_LANES / LANES] = {0};
    for (int32_t s = 0; s < stride; s += SC_SLOT_LANES)
        for (int32_t i = 0; i < SC_SLOT_LANES / LANES; i++)
            sums[i] += AT(a, s + i * LANES) * AT(b, s + i * LANES);
    quartet halves[2];
    memcpy(halves, sums, sizeof halves);
    const quartet total = halves[0] + halves[1];
    return (total[0] + total[2]) + (total[1] + total[3]);
}

SC_INLINE void convolve(const float *band, const float *shared, const float *own, float *restrict cost,
                        int32_t diagonals, int32_t stride) {
    for (int32_t s = 0; s < stride; s += LANES) {
        floats even = AT(own, s) + AT(band, diagonals * stride + s) * AT(shared, s + diagonals), odd = {0};
#pragma GCC unroll 5
        for (int32_t d = 0; d < diagonals; d += 2) {
            even += AT(band, d * stride + s) * AT(shared, s + d);
            odd += AT(band, (d + 1) * stride + s) * AT(shared, s + d + 1);
        }
        AT(cost, s) = even + odd;
    }
}

/* What the block would cost in each slot, without the penalties of clashes and seats. */
SC_INLINE void price_slots(sc_block_state *state, int32_t v, float *cost, int32_t stride) {
    const float *shared = state->shared + (size_t)v * stride - state->reach,
                *own = state->own_cost + (size_t)v * state->own_stride;
    const int32_t diagonals = 2 * state->reach;
    if (diagonals == USUAL_DIAGONALS)
        convolve(state->band, shared, own, cost, USUAL_DIAGONALS, stride);
    else
        convolve(state->band, shared, own, cost, diagonals, stride);
    state->ticks += 10 + stride * (diagonals + 8) / 16;
}

/* Of adding so much to the load of a slot, which may be negative. */
SC_INLINE float seat_cost(const sc_block_state *state, int32_t slot, float size) {
    return state->seat_price[slot] * (SC_MAX(size - state->room[slot], 0) - SC_MAX(-state->room[slot], 0));
}

SC_INLINE floats with_penalties(const sc_block_state *state, int32_t v, const float *cost, int32_t s,
                                int32_t stride) {
    const floats total = AT(cost, s) + PRICES_AT(state->clashing + (size_t)v * stride, s) * state->price_unit;
    if (!state->size)
        return total;
    return total + AT(state->seat_price, s) *
                       (positive((float)state->size[v] - AT(state->room, s)) - positive(-AT(state->room, s)));
}

static void change_load(sc_block_state *state, int32_t slot, int64_t size) {
    state->overloads -= state->load[slot] > state->seats[slot];
    state->overload_cost -= sc_cost_of_load(state, slot);
    state->load[slot] += size;
    state->room[slot] = (float)(state->seats[slot] - state->load[slot]);
    state->overloads += state->load[slot] > state->seats[slot];
    state->overload_cost += sc_cost_of_load(state, slot);
}

static void shift_precedences(sc_block_state *state, int32_t v, int32_t from, int32_t to) {
    for (int32_t i = state->precedence_start[v]; i < state->precedence_start[v + 1]; i++) {
        const sc_precedence *precedence = &state->precedences[state->precedences_of[i]];
        const int32_t other = state->slot[precedence->first + precedence->second - v];
        state->broken_precedences +=
            precedence->first == v ? (to >= other) - (from >= other) : (to <= other) - (from <= other);
        sc_price_precedence(state, precedence, v, from, -precedence->price);
        sc_price_precedence(state, precedence, v, to, precedence->price);
        state->ticks += state->slots;
    }
}

/* Adds the prices of the block's links to the other slots that overlap this one, or takes them away. */
static void book_overlaps(sc_block_state *state, int32_t v, int32_t slot, int32_t sign) {
    for (int32_t s = SC_MAX(slot - state->overlap_reach, 0);
         s <= SC_MIN(slot + state->overlap_reach, state->slots - 1); s++) {
        if (s == slot || !sc_slots_overlap(state, s, slot))
            continue;
        for (int64_t i = state->start[v]; i < state->start[v + 1]; i++)
            state->clashing[(size_t)state->links[i].other * state->stride + s] +=
                sign * state->links[i].price;
        state->ticks += state->start[v + 1] - state->start[v];
    }
}

/* Its rooms are a matter of their own. */
static void move(sc_block_state *state, int32_t v, int32_t to) {
    const int32_t from = state->slot[v], stride = state->stride;
    const float *row = state->shared + (size_t)v * stride,
                *own = state->own_cost + (size_t)v * state->own_stride;
    state->cost += (double)dot(row, state->pair_cost + to * stride, stride) -
                   dot(row, state->pair_cost + from * stride, stride) + ((double)own[to] - own[from]);
    state->clash_price +=
        state->clashing[(size_t)v * stride + to] - state->clashing[(size_t)v * stride + from];
    float *shared_from = state->shared + from, *shared_to = state->shared + to;
    int32_t *clashing_from = state->clashing + from, *clashing_to = state->clashing + to;
    for (const sc_block_link *at = state->links + state->start[v], *end = state->links + state->start[v + 1];
         at < end; at++) {
        const sc_block_link link = *at;
        const size_t place = (size_t)link.other * stride;
        shared_from[place] -= link.shared;
        shared_to[place] += link.shared;
        clashing_from[place] -= link.price;
        clashing_to[place] += link.price;
    }
    if (state->matrix) {
        sc_drop(state->members + from * state->words, v);
        sc_put(state->members + to * state->words, v);
    }
    if (state->size) {
        change_load(state, from, -state->size[v]);
        change_load(state, to, state->size[v]);
    }
    if (state->precedence_start)
        shift_precedences(state, v, from, to);
    if (state->overlap_reach) {
        book_overlaps(state, v, from, -1);
        book_overlaps(state, v, to, 1);
    }
    if (state->days && state->days->day_of[from] != state->days->day_of[to]) {
        sc_book_day(state, v, state->days->day_of[from], -1);
        sc_book_day(state, v, state->days->day_of[to], 1);
    }
    state->slot[v] = to;
    state->ticks += 30 + 2 * (state->start[v + 1] - state->start[v]);
}

static void exchange_slots(sc_block_state *state, int32_t i) {
    const int32_t from = state->slot[state->moving[i]];
    move(state, state->moving[i], state->target[i]);
    state->target[i] = from;
}

/* Makes the move in `moving` and `target`, and takes it back if it costs over the threshold. Rooms are
 * quicker to change than slots, so they come first, beside an `estimate` of the rest. */
static bool try_move(sc_block_state *state, int32_t count, float estimate, float threshold,
                     bool keeps_rooms) {
    const double before = sc_block_energy(state);
    if (state->rooms) {
        sc_reseat_move(state, count, keeps_rooms);
        for (int32_t made = 0; made < MOST_MAKING_WAY && estimate <= threshold &&
                               sc_block_energy(state) - before + estimate > threshold && sc_make_way(state);)
            made++;
    }
    const bool promising = !state->rooms || sc_block_energy(state) - before + estimate <= threshold;
    for (int32_t i = 0; promising && i < count; i++)
        exchange_slots(state, i);
    const bool kept = promising && sc_block_energy(state) - before <= threshold;
    for (int32_t i = count - 1; promising && !kept && i >= 0; i--)
        exchange_slots(state, i);
    if (!kept && state->rooms)
        sc_undo_reseating(state, count);
    return kept;
}

/* For whole slots, whose blocks keep their rooms. */
bool SC_KERNEL(sc_block_try)(sc_block_state *state, int32_t count, float threshold) {
    return try_move(state, count, -INFINITY, threshold, true);
}

/* Adds the block's neighbours in `among` to the move, or without a matrix those in the two slots. */
SC_INLINE int32_t add_neighbours(sc_block_state *state, int32_t v, const uint64_t *among, int32_t a,
                                 int32_t b, int32_t count) {
    if (!state->matrix) {
        for (const sc_block_link *link = state->links + state->start[v];
             link < state->links + state->start[v + 1]; link++)
            if ((state->slot[link->other] == a || state->slot[link->other] == b) &&
                !state->in_chain[link->other])
                state->moving[count++] = link->other;
        state->ticks += state->start[v + 1] - state->start[v];
        return count;
    }
    const uint64_t *row = state->matrix + (size_t)v * state->words;
    for (uint64_t occupied = common_words(row, among, 0, state->words); occupied; occupied &= occupied - 1) {
        const int32_t w = __builtin_ctzll(occupied);
        for (uint64_t found = row[w] & among[w]; found; found &= found - 1)
            state->moving[count++] = sc_lowest(w, found);
    }
    state->ticks += 20 + state->words / 4;
    return count;
}

/* Links between the two slots cost the same afterwards, so only the others are priced. */
SC_INLINE void swap_chain(sc_block_state *state, int32_t v, int32_t b, float threshold, float burden,
                          int32_t stride) {
    const int32_t a = state->slot[v];
    float *difference = state->scratch, change = 0, flow = 0;
    for (int32_t s = 0; s < stride; s += LANES)
        AT(difference, s) = AT(state->pair_cost + b * stride, s) - AT(state->pair_cost + a * stride, s);
    difference[a] = difference[b] = 0;
    for (int32_t w = 0; state->matrix && w < state->words; w += BITS_WORDS)
        bits_store(state->unreached + w, bits_load(state->members + a * state->words + w) |
                                             bits_load(state->members + b * state->words + w));
    int32_t priced = 0, expanded = 0, count = 1;
    for (state->moving[0] = v;;
         count = add_neighbours(state, state->moving[expanded++], state->unreached, a, b, count)) {
        for (; priced < count; priced++) {
            const int32_t u = state->moving[priced], from = state->slot[u];
            const float *own = state->own_cost + (size_t)u * state->own_stride,
                        sign = from == a ? 1.0F : -1.0F;
            state->target[priced] = a + b - from;
            change +=
                sign * (dot(state->shared + (size_t)u * stride, difference, stride) + (own[b] - own[a]));
            flow += state->size ? sign * (float)state->size[u] : 0;
            if (state->matrix)
                flip(state->unreached, u);
            else
                state->in_chain[u] = true;
        }
        if (expanded == count || change > threshold + CHAIN_SLACK * state->heat)
            break;
    }
    for (int32_t i = 0; !state->matrix && i < count; i++)
        state->in_chain[state->moving[i]] = false;
    state->ticks += 20 + count * (8 + stride / 8);
    change += state->size ? seat_cost(state, b, flow) + seat_cost(state, a, -flow) : 0;
    if (expanded == count && change < threshold + burden)
        try_move(state, count, change, threshold, false);
}

SC_INLINE const sc_block_link *link_between(const sc_block_state *state, int32_t v, int32_t u) {
    const sc_block_link *link = state->links + state->start[v];
    if (state->matrix) {
        const size_t word = (size_t)v * state->words + (size_t)u / 64;
        return link + state->rank[word] + count_bits(state->matrix[word] & (((uint64_t)1 << u % 64) - 1));
    }
    for (int64_t left = state->start[v + 1] - state->start[v]; left > 1; left -= left / 2)
        link += link[left / 2].other <= u ? left / 2 : 0;
    return link;
}

SC_INLINE int32_t cheapest_slot(const float *cost, int32_t stride) {
    floats least = AT(cost, 0);
    for (int32_t s = LANES; s < stride; s += LANES) {
        const ints under = AT(cost, s) < least;
        least = (floats)(((ints)AT(cost, s) & under) | ((ints)least & ~under));
    }
    float best = least[0];
    for (int32_t i = 1; i < LANES; i++)
        best = SC_MIN(best, least[i]);
    int32_t slot = 0;
    while (cost[slot] > best)
        slot++;
    return slot;
}

/* Adds another member of the slot to the move, if one is drawn soon. */
SC_INLINE int32_t add_any_member(sc_block_state *state, int32_t b, int32_t count) {
    for (int32_t draws = 0; draws < DRAWS_FOR_ROOM; draws++, state->ticks += 3) {
        const int32_t u = sc_random_below(&state->random, state->blocks);
        bool usable = state->slot[u] == b;
        for (int32_t i = 1; usable && i < count; i++)
            usable = state->moving[i] != u;
        if (usable) {
            state->moving[count] = u;
            return count + 1;
        }
    }
    return count;
}

/* If the slot would still be too full after the move, adds one of its other members to that. */
SC_INLINE int32_t add_one_for_room(sc_block_state *state, int32_t b, int32_t count) {
    float room = state->room[b] - (float)state->size[state->moving[0]];
    for (int32_t i = 1; i < count; i++)
        room += (float)state->size[state->moving[i]];
    return room < 0 ? add_any_member(state, b, count) : count;
}

/* For a block that has no neighbour in the slot, and found no room: adds one whose leaving would make that.
 */
SC_INLINE int32_t add_occupant(sc_block_state *state, int32_t b) {
    const sc_room_state *rooms = state->rooms;
    if (rooms->rooms == 0)
        return add_any_member(state, b, 1);
    const sc_room_piece *piece = &rooms->piece[rooms->first_piece[state->moving[0]]];
    for (int32_t draws = 0; draws < DRAWS_FOR_OCCUPANT; draws++, state->ticks += 8) {
        const uint64_t draw = sc_random_bits(&state->random);
        const int32_t room = sc_scale16(draw, piece->fitting),
                      p = sc_draw_occupant(rooms, b, room, draw >> 16);
        if (p >= 0 &&
            (rooms->free_seats[state->first_moment[b] * rooms->rooms + room] + rooms->placement[p].seats) *
                    (int64_t)piece->count >=
                piece->size) {
            state->moving[1] = rooms->piece[p].block;
            return 2;
        }
    }
    return 1;
}

/* `change` is what v gains or loses, without its clashes in b. Each neighbour there goes to its cheapest
 * slot. Leaving its rooms saves v the `burden`. */
SC_INLINE void eject(sc_block_state *state, int32_t v, int32_t b, float change, float threshold, float burden,
                     int32_t stride) {
    static const sc_block_link NO_LINK = {0};
    const int32_t a = state->slot[v],
                  linked = add_neighbours(state, v, state->members + b * state->words, b, b, 1);
    const float *from_a = state->pair_cost + a * stride, *from_b = state->pair_cost + b * stride;
    float *cost = state->scratch, flow = state->size ? (float)state->size[v] : 0;
    if (linked > 1 + MOST_EJECTED)
        return;
    state->moving[0] = v;
    const int32_t count = state->rooms && linked == 1        ? add_occupant(state, b)
                          : state->size && state->makes_room ? add_one_for_room(state, b, linked)
                                                             : linked;
    if (state->rooms && count == 1)
        return;
    for (int32_t i = 1; i < count; i++) {
        const int32_t u = state->moving[i];
        const sc_block_link *link = i < linked ? link_between(state, v, u) : &NO_LINK;
        price_slots(state, u, cost, stride);
        change -= cost[b] + link->shared * (from_b[b] - from_a[b]);
        for (int32_t s = 0; s < stride; s += LANES)
            AT(cost, s) =
                with_penalties(state, u, cost, s, stride) + link->shared * (AT(from_b, s) - AT(from_a, s));
        cost[a] -= (float)link->price * state->price_unit;
        if (state->size) {
            cost[a] += seat_cost(state, a, (float)(state->size[u] - state->size[v])) -
                       seat_cost(state, a, -(float)state->size[v]) -
                       seat_cost(state, a, (float)state->size[u]);
            flow -= (float)state->size[u];
        }
        cost[b] = SC_BARRED;
        state->target[i] = cheapest_slot(cost, stride);
        change += cost[state->target[i]];
        state->ticks += 50;
        if (change > threshold + burden + state->slack * state->heat ||
            cost[state->target[i]] > SC_BARRED / 2)
            return;
    }
    state->target[0] = b;
    change += state->size ? seat_cost(state, b, flow) : 0;
    if (change < threshold + burden)
        try_move(state, count, change, threshold, false);
}

/* What a block saves by leaving a slot whose seats are dear may pay for a later one. */
SC_INLINE uint64_t open_at_seat_prices(const sc_block_state *state, int32_t v, const float *cost,
                                       int32_t first, float threshold, int32_t stride) {
    const float size = (float)state->size[v],
                present = cost[state->slot[v]] + size * state->seat_price[state->slot[v]];
    uint64_t open = 0;
    for (int32_t s = first; s < SC_MIN(stride, first + WINDOW); s += LANES)
        open |= lanes_under(AT(cost, s) + size * AT(state->seat_price, s),
                            present + threshold + state->slack * state->heat)
                << (s - first);
    return open;
}

/* Returns false if the rooms there would cost too much. */
SC_INLINE bool move_alone(sc_block_state *state, int32_t v, int32_t b, float change, float threshold) {
    if (!state->rooms) {
        move(state, v, b);
        return true;
    }
    change += (float)state->clashing[(size_t)v * state->stride + b] * state->price_unit +
              (state->size ? seat_cost(state, b, (float)state->size[v]) : 0);
    state->moving[0] = v;
    state->target[0] = b;
    return try_move(state, 1, change, threshold, false);
}

SC_INLINE void propose(sc_block_state *state, int32_t stride) {
    const uint64_t choice = sc_random_bits(&state->random), draw = sc_random_bits(&state->random);
    const int32_t v = state->turns[((choice >> 32) * (uint64_t)state->turn_count) >> 32], a = state->slot[v];
    const int32_t first = stride > WINDOW ? WINDOW * sc_scale16(choice, (stride + WINDOW - 1) / WINDOW) : 0;
    const float threshold = state->heat * state->warmth[v] * sc_exponential(draw),
                *shared = state->shared + (size_t)v * stride;
    const int32_t *clashing = state->clashing + (size_t)v * stride;
    if ((int32_t)(choice >> 16 & 0xff) < state->room_moves) {
        sc_try_other_room(state, v, threshold);
        return;
    }
    const float burden = state->rooms ? sc_burden_of_rooms(state, v) : 0, limit = threshold + burden;
    float *cost = state->scratch + stride;
    price_slots(state, v, cost, stride);
    const float present = cost[a] + (float)clashing[a] * state->price_unit -
                          (state->size ? seat_cost(state, a, -(float)state->size[v]) : 0);
    const float *distance_cost = state->pair_cost + a * stride, inside = distance_cost[a];
    uint64_t alone = 0, with_others = 0;
    for (int32_t s = first; s < SC_MIN(stride, first + WINDOW); s += LANES) {
        alone |= lanes_under(with_penalties(state, v, cost, s, stride), present + limit) << (s - first);
        with_others |=
            lanes_under(AT(cost, s) + (AT(distance_cost, s) - inside) * (AT(shared, s) - shared[a]),
                        cost[a] + limit + state->slack * state->heat)
            << (s - first);
    }
    if (state->size && state->makes_room)
        with_others |= open_at_seat_prices(state, v, cost, first, limit, stride);
    const uint64_t elsewhere = ~(a >= first && a < first + WINDOW ? (uint64_t)1 << (a - first) : 0);
    const int32_t kind = (int32_t)(draw >> 32 & 0xff);
    const bool compound = kind < state->ejections + state->chains && !(clashing[a] && alone & elsewhere);
    const uint64_t open = (compound ? with_others : alone) & elsewhere;
    state->ticks += 15;
    if (!open)
        return;
    const int32_t b = first + random_bit(open, draw >> 40, 64);
    if (cost[b] > SC_BARRED / 2)
        return;
    const bool lacks_room =
        state->size && state->makes_room && clashing[b] == 0 && state->room[b] < (float)state->size[v];
    if (!compound || (shared[b] == 0 && clashing[b] == 0 && !lacks_room)) {
        if (alone >> (b - first) & 1 && !move_alone(state, v, b, cost[b] - present, threshold) && compound)
            eject(state, v, b, cost[b] - present, threshold, burden, stride);
    } else if (kind < state->ejections || lacks_room) {
        eject(state, v, b, cost[b] - present, threshold, burden, stride);
    } else {
        swap_chain(state, v, b, threshold, burden, stride);
    }
}

SC_INLINE void propose_until(sc_block_state *state, int64_t end, int32_t stride) {
    for (; state->ticks < end; state->proposals++)
        propose(state, stride);
}

int64_t SC_KERNEL(sc_block_moves)(sc_block_state *state, int64_t ticks) {
    const int64_t before = state->ticks;
    /* The usual numbers of slots get loops that are unrolled. */
    if (state->stride == 24)
        propose_until(state, before + ticks, 24);
    else if (state->stride == 32)
        propose_until(state, before + ticks, 32);
    else if (state->stride == 40)
        propose_until(state, before + ticks, 40);
    else
        propose_until(state, before + ticks, state->stride);
    return state->ticks - before;
}
