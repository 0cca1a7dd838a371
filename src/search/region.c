#include "search/region.h"

/* A hub would make every move near it slow, so it stays fixed. */
enum { MOST_DEGREE = 2048, MOST_ENDS = 1 << 20, MOST_EJECTED = 2 };

void sc_region_init(sc_region *region, sc_arena *arena, const sumcolor_graph *graph, uint64_t seed) {
    *region = (sc_region){.graph = graph, .random = {seed}};
    region->vertex = SC_NEW(arena, int32_t, SC_REGION_VERTICES);
    region->place = SC_NEW(arena, int32_t, graph->vertices);
    region->start = SC_NEW(arena, int32_t, SC_REGION_VERTICES + 1);
    region->adjacent = SC_NEW(arena, uint16_t, MOST_ENDS + MOST_DEGREE);
    region->barred = SC_NEW(arena, uint64_t, SC_REGION_VERTICES);
    region->color = SC_NEW(arena, uint8_t, SC_REGION_VERTICES);
    region->queue = SC_NEW(arena, uint16_t, SC_REGION_VERTICES);
}

static bool is_full(const sc_region *region) {
    return region->size == SC_REGION_VERTICES || region->ends >= MOST_ENDS;
}

static void admit(sc_region *region, const int32_t *color, int32_t v, uint8_t *visited, uint8_t mark) {
    if (visited[v] == mark || is_full(region))
        return;
    visited[v] = mark;
    if (color[v] >= SC_REGION_COLORS || sc_degree(region->graph, v) > MOST_DEGREE)
        return;
    region->vertex[region->size++] = v;
    region->place[v] = region->size;
    region->ends += sc_degree(region->graph, v);
}

bool sc_region_grow(sc_region *region, const int32_t *color, int32_t root, uint8_t *visited, uint8_t mark) {
    int32_t next = region->size;
    for (admit(region, color, root, visited, mark); next < region->size && !is_full(region); next++)
        for (const int32_t *u = sc_neighbours(region->graph, region->vertex[next]);
             u < sc_neighbours_end(region->graph, region->vertex[next]); u++)
            admit(region, color, *u, visited, mark);
    return !is_full(region);
}

void sc_region_load(sc_region *region, const int32_t *color, sc_meter *meter) {
    for (int32_t i = 0, ends = 0; i < region->size; i++) {
        const int32_t v = region->vertex[i];
        uint64_t barred = 0;
        for (const int32_t *u = sc_neighbours(region->graph, v); u < sc_neighbours_end(region->graph, v); u++)
            if (region->place[*u])
                region->adjacent[ends++] = (uint16_t)(region->place[*u] - 1);
            else if (color[*u] < SC_REGION_COLORS)
                barred |= (uint64_t)1 << color[*u];
        region->barred[i] = barred;
        region->color[i] = (uint8_t)color[v];
        region->start[i + 1] = ends;
    }
    meter->ticks += 50 * (int64_t)region->size + 8 * (int64_t)region->ends;
}

static int32_t lowest_free(const sc_region *region, int32_t v, int64_t *ticks) {
    uint64_t taken = region->barred[v];
    for (int32_t i = region->start[v]; i < region->start[v + 1]; i++)
        taken |= (uint64_t)1 << region->color[region->adjacent[i]];
    *ticks += 4 + (region->start[v + 1] - region->start[v]) / 2;
    return ~taken ? __builtin_ctzll(~taken) : -1;
}

static int32_t random_color(uint64_t colors, uint64_t draw) {
    for (int32_t rank = sc_scale16(draw, __builtin_popcountll(colors)); rank > 0; rank--)
        colors &= colors - 1;
    return __builtin_ctzll(colors);
}

/* Moves a vertex to a color that at most a few neighbours have, and those to their lowest free colors. */
static void propose(sc_region *region, int32_t v, float temperature, int64_t *ticks) {
    const uint16_t *begin = region->adjacent + region->start[v],
                   *end = region->adjacent + region->start[v + 1];
    const int32_t home = region->color[v];
    const uint64_t draw = sc_random_bits(&region->random), below = ((uint64_t)1 << home) - 1;
    uint64_t once = 0, twice = 0, thrice = region->barred[v];
    for (const uint16_t *u = begin; u < end; u++) {
        const uint64_t bit = (uint64_t)1 << region->color[*u];
        thrice |= twice & bit;
        twice |= once & bit;
        once |= bit;
    }
    *ticks += 14 + (end - begin);
    if (~(once | thrice) & below) {
        region->color[v] = (uint8_t)__builtin_ctzll(~(once | thrice));
        return;
    }
    /* Any lower color, or one of the next two. */
    const uint64_t targets = (below | (uint64_t)6 << home) & ~thrice;
    if (!targets)
        return;
    const int32_t target = random_color(targets, draw >> 32);
    int32_t ejected[MOST_EJECTED], count = 0, cost = target - home;
    region->color[v] = (uint8_t)target;
    for (const uint16_t *u = begin; (once >> target & 1) && u < end; u++)
        if (region->color[*u] == target)
            ejected[count++] = *u;
    int32_t refuge[MOST_EJECTED];
    for (int32_t i = 0; i < count; i++) {
        refuge[i] = lowest_free(region, ejected[i], ticks);
        cost += refuge[i] < 0 ? 1 << 20 : refuge[i] - target;
    }
    if ((float)cost > temperature * sc_exponential(draw))
        region->color[v] = (uint8_t)home;
    else
        for (int32_t i = 0; i < count; i++)
            region->color[ejected[i]] = (uint8_t)refuge[i];
}

bool sc_region_cool(sc_region *region, sc_cooling *cooling, sc_meter *meter) {
    while (cooling->ticks_left > 0 && region->size > 0) {
        if (!sc_meter_running(meter))
            return false;
        int64_t used = 0;
        for (const int64_t rung = sc_rung_ticks(cooling); used < rung;) {
            region->cursor = region->cursor + 1 < region->size ? region->cursor + 1 : 0;
            propose(region, region->cursor, (float)cooling->temperature, &used);
        }
        sc_cool(cooling, used, meter);
    }
    return true;
}

/* Lists the changed members that must switch together with `root`, clears their places, and returns how many.
 */
static int32_t trace_piece(sc_region *region, const int32_t *color, int32_t root, int64_t *gain) {
    int32_t length = 1;
    region->queue[0] = (uint16_t)root;
    region->place[region->vertex[root]] = 0;
    for (int32_t next = 0; next < length; next++) {
        const int32_t v = region->queue[next], old = color[region->vertex[v]];
        *gain += old - region->color[v];
        for (const uint16_t *u = region->adjacent + region->start[v];
             u < region->adjacent + region->start[v + 1]; u++)
            if ((region->color[*u] == old || color[region->vertex[*u]] == region->color[v]) &&
                region->place[region->vertex[*u]]) {
                region->place[region->vertex[*u]] = 0;
                region->queue[length++] = *u;
            }
    }
    return length;
}

int64_t sc_region_store(sc_region *region, int32_t *color, sc_meter *meter) {
    int64_t total = 0;
    for (int32_t v = 0; v < region->size; v++) {
        const int32_t lowest = lowest_free(region, v, &meter->ticks);
        region->color[v] = (uint8_t)lowest;
    }
    for (int32_t root = 0; root < region->size; root++) {
        if (!region->place[region->vertex[root]])
            continue;
        int64_t gain = 0;
        const int32_t length = trace_piece(region, color, root, &gain);
        for (int32_t i = 0; gain >= 0 && i < length; i++)
            color[region->vertex[region->queue[i]]] = region->color[region->queue[i]];
        total += SC_MAX(gain, 0);
    }
    meter->ticks += 20 * (int64_t)region->size + 2 * (int64_t)region->start[region->size];
    region->size = region->ends = 0;
    return total;
}
