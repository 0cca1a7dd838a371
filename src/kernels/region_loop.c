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

SC_INLINE uint64_t bit(int32_t color) {
    return (uint64_t)1 << color;
}

/* The last color is never used, so that there is always one to name. */
SC_INLINE int32_t lowest_outside(const sc_region_state *region, uint64_t colors) {
    return __builtin_ctzll(~colors | bit(region->colors - 1));
}

/* Where a neighbour would go if the vertex, leaving `home`, ejected it. */
SC_INLINE int32_t refuge_of(const sc_region_state *region, const sc_region_vertex *u, uint64_t home) {
    return lowest_outside(region, (u->taken ^ (u->sole & home)) | bit(u->color));
}

SC_INLINE int64_t saving(const sc_region_state *region, int32_t u, int32_t home) {
    return (int64_t)region->vertices[u].weight * (region->vertices[u].color - home);
}

/* Of the neighbours that could move down, keeps a stable set, starting with the one that saves most. */
SC_INLINE int32_t keep_compatible(sc_region_state *region, int32_t count, int32_t home, int64_t *ticks) {
    int32_t *pulled = region->pulled, best = 0, kept = 0;
    for (int32_t i = 1; i < count; i++)
        best = saving(region, pulled[i], home) > saving(region, pulled[best], home) ? i : best;
    sc_swap(&pulled[0], &pulled[best]);
    const uint32_t stamp = ++region->stamp;
    for (int32_t i = 0; i < count; i++) {
        const int32_t u = pulled[i], *end = sc_neighbours_end(&region->graph, u);
        if (region->mark[u] == stamp)
            continue;
        pulled[kept++] = u;
        for (const int32_t *w = sc_neighbours(&region->graph, u); i + 1 < count && w < end; w++)
            region->mark[*w] = stamp;
        *ticks += 10 + sc_degree(&region->graph, u) / 2;
    }
    return kept;
}

/* What the pulled vertices cannot save after all, because an ejected neighbour takes the old color first. */
SC_INLINE int64_t forfeited(sc_region_state *region, int32_t pulled_count, int32_t ejected_count,
                            int32_t home, int64_t *ticks) {
    const int32_t *pulled = region->pulled, *ejected = pulled + pulled_count;
    const uint32_t stamp = ++region->stamp;
    int64_t lost = 0;
    for (int32_t i = 0; pulled_count > 0 && i < ejected_count; i++) {
        const int32_t u = ejected[i], *end = sc_neighbours_end(&region->graph, u);
        if (refuge_of(region, &region->vertices[u], bit(home)) != home)
            continue;
        for (const int32_t *w = sc_neighbours(&region->graph, u); w < end; w++)
            region->mark[*w] = stamp;
        *ticks += 10 + sc_degree(&region->graph, u) / 2;
    }
    for (int32_t i = 0; i < pulled_count; i++)
        lost += region->mark[pulled[i]] == stamp ? saving(region, pulled[i], home) : 0;
    return lost;
}

SC_INLINE bool has_room(const sc_region_state *region, int32_t v, int32_t color) {
    return !region->bulk || region->bulk[v] <= region->room[color];
}

/* True if no color would be over the capacity once the vertex and those that it ejects have moved. */
static bool all_have_room(const sc_region_state *region, int32_t v, int32_t target, const int32_t *ejected,
                          int32_t count) {
    const int32_t home = region->vertices[v].color;
    int64_t room[SC_REGION_COLORS];
    SC_COPY(room, region->room, region->colors);
    room[home] += region->bulk[v];
    room[target] -= region->bulk[v];
    for (const int32_t *u = ejected; u < ejected + count; u++) {
        room[target] += region->bulk[*u];
        if ((room[refuge_of(region, &region->vertices[*u], bit(home))] -= region->bulk[*u]) < 0)
            return false;
    }
    return room[target] >= 0;
}

/* Makes the move unless it turns out to cost over `margin` more than its price. Returns the ticks used. */
SC_INLINE int64_t apply(sc_region_state *region, int32_t v, int32_t target, int32_t pulled_count,
                        int64_t margin) {
    const sc_region_vertex *vertices = region->vertices;
    const int32_t home = vertices[v].color;
    int32_t *ejected = region->pulled + pulled_count, count = 0;
    const int32_t wanted = region->counts[(size_t)v * (size_t)region->colors + (size_t)target];
    int64_t ticks = 10;
    for (const int32_t *u = sc_neighbours(&region->graph, v); count < wanted; u++, ticks++) {
        ejected[count] = *u;
        count += vertices[*u].color == target;
    }
    for (int32_t i = 0; i < count; i++)
        if (refuge_of(region, &vertices[ejected[i]], bit(home)) == region->colors - 1)
            return ticks;
    if (region->bulk && !all_have_room(region, v, target, ejected, count))
        return ticks + region->colors / 2;
    if (forfeited(region, pulled_count, count, home, &ticks) > margin)
        return ticks;
    ticks += sc_region_recolor(region, v, target);
    for (int32_t i = 0; i < count; i++)
        ticks += sc_region_recolor(region, ejected[i], lowest_outside(region, vertices[ejected[i]].taken));
    for (int32_t i = 0; i < pulled_count; i++) {
        const int32_t w = region->pulled[i], lowest = lowest_outside(region, vertices[w].taken);
        if (lowest < vertices[w].color && has_room(region, w, lowest))
            ticks += sc_region_recolor(region, w, lowest);
    }
    return ticks;
}

SC_INLINE int32_t highest_worth_trying(const sc_region_state *region, int32_t v) {
    const sc_region_vertex *self = &region->vertices[v];
    const int32_t next_free = lowest_outside(region, self->taken | (2 * bit(self->color) - 1));
    const int32_t near = SC_MIN(SC_MAX(self->color + COLORS_ABOVE, next_free), region->colors - 2);
    /* Whatever its neighbours do, some color up to this one is free. */
    const int32_t sure = sc_degree(&region->graph, v) + count_bits(region->barred[v] & (bit(near) - 1));
    return region->bulk ? near : SC_MIN(near, sure);
}

/* Draws one of the colors that the Metropolis rule accepts. Returns the ticks used. */
SC_INLINE int64_t propose(sc_region_state *region, int32_t v) {
    const sc_region_vertex *vertices = region->vertices, *self = &vertices[v];
    const int32_t home = self->color, lowest = lowest_outside(region, self->taken);
    const uint64_t draw = sc_random_bits(&region->random);
    if (lowest < home && draw >> 56 < QUICK_DESCENT && has_room(region, v, lowest))
        return sc_region_recolor(region, v, lowest);
    const uint64_t home_bit = bit(home);
    const int32_t top = highest_worth_trying(region, v);
    int32_t cost[SC_REGION_COLORS], *pulled = region->pulled, pulled_count = 0;
    for (int32_t c = 0; c < region->colors; c += 8)
        SC_ZERO(cost + c, 8);
    for (const int32_t *u = sc_neighbours(&region->graph, v), *end = sc_neighbours_end(&region->graph, v);
         u < end; u++) {
        const sc_region_vertex *other = &vertices[*u];
        const int32_t refuge = refuge_of(region, other, home_bit), change = refuge - other->color;
        cost[other->color] += change * other->weight;
        pulled[pulled_count] = *u;
        pulled_count += (refuge == home) & (change < 0);
    }
    int64_t ticks = 30 + top + 2 * (int64_t)sc_degree(&region->graph, v), saved = 0;
    if (pulled_count > 1)
        pulled_count = keep_compatible(region, pulled_count, home, &ticks);
    for (int32_t i = 0; i < pulled_count; i++) {
        saved += saving(region, pulled[i], home);
        /* If it is ejected instead, its saving is counted already. */
        cost[vertices[pulled[i]].color] += (int32_t)saving(region, pulled[i], home);
    }
    const float noise = region->heat * region->warmth[v] * (sc_exponential(draw) - TOLL);
    const int64_t allowed = saved + (int64_t)noise - (noise < 0);
    uint64_t accepted = 0;
    for (int32_t c = 0; c <= top; c++) {
        cost[c] += (c - home) * self->weight; // NOLINT(clang-analyzer-core.*): cleared in vectors
        accepted |= (uint64_t)(cost[c] <= allowed) << c;
    }
    accepted &= ~(home_bit | region->barred[v]);
    if (!accepted)
        return ticks;
    const int32_t target = random_bit(accepted, draw >> 32, SC_REGION_COLORS);
    return ticks + apply(region, v, target, pulled_count, allowed - cost[target]);
}

int64_t SC_KERNEL(sc_region_moves)(sc_region_state *shared, int64_t ticks) {
    sc_region_state region = *shared; /* a local copy cannot alias the tables */
    int64_t used = 0;
    for (; used < ticks; region.proposals++) {
        region.cursor = region.cursor + 1 < region.graph.vertices ? region.cursor + 1 : 0;
        used += propose(&region, region.cursor);
    }
    *shared = region;
    return used;
}
