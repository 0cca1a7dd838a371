
#include "kernels/region_state.h"
#include "kernels/vector.h"

/* These three were tuned on social networks. A vertex tries this many colors over its own, and its next free
 * one. */
enum { COLORS_ABOVE = 5 };
/* The chance in 256 that a vertex with a lower free color just takes it, which saves pricing. */
enum { QUICK_DESCENT = 180 };
/* In temperatures, a toll on every move: most moves that gain nothing are undone at once, and only cost time.
 */
static const float TOLL = 0.5F;

/* A row that is compared with ONE_AT + SC_REGION_LONGEST_ROW - c agrees at the colors that are free once a
 * neighbour has left color c. Its first half has no 1. */
static const uint8_t ONE_AT[2 * SC_REGION_LONGEST_ROW] = {[SC_REGION_LONGEST_ROW] = 1};
/* Likewise this agrees at the free colors from c on, and seldom before. */
#define EIGHT(x) x, x, x, x, x, x, x, x
static const uint8_t ZERO_FROM[2 * SC_REGION_LONGEST_ROW] = {EIGHT(255), EIGHT(255), EIGHT(255), EIGHT(255),
                                                             EIGHT(255), EIGHT(255), EIGHT(255), EIGHT(255)};

/* `length` is that of a row, and a constant in each copy of the loop. */

SC_INLINE uint64_t bit(int32_t color) {
    return (uint64_t)1 << color;
}

SC_INLINE int32_t color_of(const sc_region_state *region, int32_t v, int32_t length) {
    return sc_region_color(sc_region_row(region, v, length), length);
}

SC_INLINE int32_t lowest_free(const sc_region_state *region, int32_t v, int32_t length) {
    return (int32_t)first_equal_byte(sc_region_row(region, v, length), row_load(ONE_AT, length), length);
}

/* Where a neighbour would go if the vertex, leaving `home`, ejected it. */
SC_INLINE int32_t refuge_of(const sc_region_state *region, int32_t u, int32_t home, int32_t length) {
    return (int32_t)first_equal_byte(sc_region_row(region, u, length),
                                     row_load(ONE_AT + SC_REGION_LONGEST_ROW - home, length), length);
}

SC_INLINE int64_t saving(const sc_region_state *region, int32_t u, int32_t home, int32_t length) {
    const uint8_t *row = sc_region_row(region, u, length);
    return (int64_t)sc_region_weight(row, length) *
           (region->price[sc_region_color(row, length)] - region->price[home]);
}

/* Returns the ticks used. */
SC_INLINE int64_t mark_neighbours(sc_region_state *region, int32_t v) {
    uint32_t *mark = region->mark;
    const uint32_t stamp = region->stamp;
    for (const int32_t *u = sc_neighbours(&region->graph, v), *end = sc_neighbours_end(&region->graph, v);
         u < end; u++)
        mark[*u] = stamp;
    return 10 + sc_degree(&region->graph, v) / 2;
}

/* Of the neighbours that could move down, keeps a stable set, starting with the one that saves most. */
SC_INLINE int32_t keep_compatible(sc_region_state *region, int32_t count, int32_t home, int64_t *ticks,
                                  int32_t length) {
    int32_t *pulled = region->pulled, best = 0, kept = 0;
    for (int32_t i = 1; i < count; i++)
        best =
            saving(region, pulled[i], home, length) > saving(region, pulled[best], home, length) ? i : best;
    sc_swap(&pulled[0], &pulled[best]);
    region->stamp++;
    for (int32_t i = 0; i < count; i++) {
        const int32_t u = pulled[i];
        if (region->mark[u] == region->stamp)
            continue;
        pulled[kept++] = u;
        if (i + 1 < count)
            *ticks += mark_neighbours(region, u);
    }
    return kept;
}

/* What the pulled vertices cannot save after all, because an ejected neighbour takes the old color first. */
SC_INLINE int64_t forfeited(sc_region_state *region, int32_t pulled_count, int32_t ejected_count,
                            int32_t home, int64_t *ticks, int32_t length) {
    const int32_t *pulled = region->pulled, *ejected = pulled + pulled_count;
    int64_t lost = 0;
    region->stamp++;
    for (int32_t i = 0; pulled_count > 0 && i < ejected_count; i++)
        if (refuge_of(region, ejected[i], home, length) == home)
            *ticks += mark_neighbours(region, ejected[i]);
    for (int32_t i = 0; i < pulled_count; i++)
        lost += region->mark[pulled[i]] == region->stamp ? saving(region, pulled[i], home, length) : 0;
    return lost;
}

SC_INLINE bool has_room(const sc_region_state *region, int32_t v, int32_t color) {
    return !region->vertex_size || region->vertex_size[v] <= region->room[color];
}

/* True if no color would be over the capacity once the vertex and those that it ejects have moved. */
SC_INLINE bool all_have_room(const sc_region_state *region, int32_t v, int32_t target, const int32_t *ejected,
                             int32_t count, int32_t length) {
    const int32_t home = color_of(region, v, length);
    int64_t room[SC_REGION_COLORS];
    SC_COPY(room, region->room, length - SC_REGION_ROW_TAIL);
    room[home] += region->vertex_size[v];
    room[target] -= region->vertex_size[v];
    for (const int32_t *u = ejected; u < ejected + count; u++) {
        room[target] += region->vertex_size[*u];
        if ((room[refuge_of(region, *u, home, length)] -= region->vertex_size[*u]) < 0)
            return false;
    }
    return room[target] >= 0;
}

/* Makes the move unless it turns out to cost over `margin` more than its price. Returns the ticks used. */
SC_INLINE int64_t apply(sc_region_state *region, int32_t v, int32_t target, int32_t pulled_count,
                        int64_t margin, int32_t length) {
    const int32_t home = color_of(region, v, length);
    int32_t *ejected = region->pulled + pulled_count, count = 0;
    const int32_t wanted = sc_region_count(region->rows, region->spills, (size_t)v * length + target);
    int64_t ticks = 10;
    for (const int32_t *u = sc_neighbours(&region->graph, v); count < wanted; u++, ticks++) {
        ejected[count] = *u;
        count += color_of(region, *u, length) == target;
    }
    for (int32_t i = 0; i < count; i++)
        if (refuge_of(region, ejected[i], home, length) == sc_region_last_color(length))
            return ticks;
    if (region->vertex_size && !all_have_room(region, v, target, ejected, count, length))
        return ticks + length / 2;
    if (forfeited(region, pulled_count, count, home, &ticks, length) > margin)
        return ticks;
    ticks += sc_region_recolor(region, v, target, length);
    for (int32_t i = 0; i < count; i++)
        ticks += sc_region_recolor(region, ejected[i], lowest_free(region, ejected[i], length), length);
    for (int32_t i = 0; i < pulled_count; i++) {
        const int32_t w = region->pulled[i], lowest = lowest_free(region, w, length);
        if (lowest < color_of(region, w, length) && has_room(region, w, lowest))
            ticks += sc_region_recolor(region, w, lowest, length);
    }
    return ticks;
}

SC_INLINE int32_t highest_worth_trying(const sc_region_state *region, int32_t v, int32_t home,
                                       int32_t length) {
    const int32_t next_free = (int32_t)first_equal_byte(
        sc_region_row(region, v, length), row_load(ZERO_FROM + SC_REGION_LONGEST_ROW - home, length), length);
    const int32_t near = SC_MIN(SC_MAX(home + COLORS_ABOVE, next_free), sc_region_last_color(length) - 1);
    /* Whatever its neighbours do, some color up to this one is free. */
    const int32_t sure = sc_degree(&region->graph, v) + count_bits(region->barred[v] & (bit(near) - 1));
    return region->vertex_size ? near : SC_MIN(near, sure);
}

/* Adds to `cost` what ejecting each color's neighbours would, and lists those that could move down. */
SC_INLINE int32_t price_neighbours(sc_region_state *region, int32_t v, int32_t home, int32_t *cost,
                                   sc_region_pricing pricing, int32_t length) {
    const uint8_t *rows = region->rows;
    const byte_row vacated = row_load(ONE_AT + SC_REGION_LONGEST_ROW - home, length);
    int32_t count = 0;
    for (const int32_t *at = sc_neighbours(&region->graph, v), *end = sc_neighbours_end(&region->graph, v);
         at < end;) {
        uint64_t falling = 0;
#pragma GCC unroll 2
        for (const int32_t *stop = at + SC_MIN(end - at, 64); at < stop; at++) {
            const uint8_t *row = rows + (size_t)(uint32_t)*at * (size_t)length;
            const size_t color = (size_t)sc_region_color(row, length);
            const size_t refuge = first_equal_byte(row, vacated, length);
            const int32_t rise = subtract_noting_borrow(refuge, color, &falling);
            const int32_t change =
                pricing == SC_BY_PRICE ? region->price[refuge] - region->price[color] : rise;
            cost[color] += pricing == SC_BY_COLOR ? change : change * sc_region_weight(row, length);
        }
        for (; falling; falling &= falling - 1) {
            const int32_t u = region->pulled[count] = at[-1 - __builtin_ctzll(falling)];
            count += first_equal_byte(sc_region_row(region, u, length), vacated, length) == (size_t)home;
        }
    }
    return count;
}

/* Draws one of the colors that the Metropolis rule accepts. Returns the ticks used. */
SC_INLINE int64_t propose(sc_region_state *region, int32_t v, int32_t length) {
    const uint8_t *row = sc_region_row(region, v, length);
    const int32_t home = sc_region_color(row, length), lowest = lowest_free(region, v, length);
    const uint64_t draw = sc_random_bits(&region->random);
    if (lowest < home && draw >> 56 < QUICK_DESCENT && has_room(region, v, lowest))
        return sc_region_recolor(region, v, lowest, length);
    const float noise =
        region->heat * region->warmth[v] * region->price_step[home] * (sc_exponential(draw) - TOLL);
    const int32_t top = highest_worth_trying(region, v, home, length), weight = sc_region_weight(row, length);
    _Alignas(64) int32_t cost[SC_REGION_LONGEST_ROW];
    for (int32_t c = 0; c < length; c++)
        cost[c] = region->price[c] * weight;
    int32_t pulled_count =
        region->pricing == SC_BY_COLOR    ? price_neighbours(region, v, home, cost, SC_BY_COLOR, length)
        : region->pricing == SC_BY_WEIGHT ? price_neighbours(region, v, home, cost, SC_BY_WEIGHT, length)
                                          : price_neighbours(region, v, home, cost, SC_BY_PRICE, length);
    int64_t ticks = 30 + top + 2 * (int64_t)sc_degree(&region->graph, v),
            saved = (int64_t)region->price[home] * weight;
    if (pulled_count > 1)
        pulled_count = keep_compatible(region, pulled_count, home, &ticks, length);
    for (const int32_t *u = region->pulled; u < region->pulled + pulled_count; u++) {
        saved += saving(region, *u, home, length);
        /* If it is ejected instead, its saving is counted already. */
        cost[color_of(region, *u, length)] += (int32_t)saving(region, *u, home, length);
    }
    const int64_t allowed = saved + (int64_t)noise - (noise < 0);
    uint64_t accepted = 0;
    for (int32_t c = 0; c < length; c += TOTAL_LANES)
        accepted |= (uint64_t)totals_at_most(cost + c, (int32_t)SC_MAX(SC_MIN(allowed, INT32_MAX), INT32_MIN))
                    << c;
    accepted &= (2 * bit(top) - 1) & ~(bit(home) | region->barred[v]);
    if (!accepted)
        return ticks;
    const int32_t target = random_bit(accepted, draw >> 32, length);
    return ticks + apply(region, v, target, pulled_count, allowed - cost[target], length);
}

SC_INLINE int64_t run(sc_region_state *shared, int64_t ticks, int32_t length) {
    sc_region_state region = *shared; /* a local copy cannot alias the tables */
    int64_t used = 0;
    for (; used < ticks; region.proposals++) {
        region.cursor = region.cursor + 1 < region.graph.vertices ? region.cursor + 1 : 0;
        used += propose(&region, region.cursor, length);
    }
    *shared = region;
    return used;
}

int64_t SC_KERNEL(sc_region_moves)(sc_region_state *region, int64_t ticks) {
    return region->row_length == 16   ? run(region, ticks, 16)
           : region->row_length == 32 ? run(region, ticks, 32)
                                      : run(region, ticks, 64);
}
