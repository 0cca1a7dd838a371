#include "engines/shared/region.h"

#include "model/coloring.h"

/* Keeps one region's lists near 16 MB, and its loading under a tenth of a second. */
enum { MAX_ENDS = 1 << 22 };
/* A rim is small if it is under one part in so many of its region. */
enum { SMALL_RIM_PARTS = 6 };
/* A move of a hub changes much, so it needs more heat than one of a leaf. The power was tuned on social
 * networks, where the results are flat from 0.5 to 0.6. */
static const double WARMTH_POWER = 0.55;
/* Under costs: the most that a price has for each unit of cost, and the least step as a part of the mean. */
static const double FINEST_PRICE = 16, FLATTEST_STEP = 0.02;

void sc_region_init(sc_region *region, sc_arena *arena, const sc_kernels *kernels,
                    const sumcolor_graph *graph, const sc_twins *twins, sc_fusion *fusion, uint64_t seed) {
    const int32_t size = SC_MIN(graph->vertices, SC_REGION_VERTICES);
    *region = (sc_region){.kernels = kernels,
                          .whole = graph,
                          .twins = twins,
                          .fusion = fusion,
                          .capacity = size,
                          .end_capacity = MAX_ENDS,
                          .state.random = {seed}};
    region->original = SC_NEW(arena, int32_t, size);
    region->place = SC_NEW(arena, uint16_t, graph->vertices);
    region->before = SC_NEW(arena, int32_t, size);
    region->after = SC_NEW(arena, int32_t, size);
    region->weight = SC_NEW(arena, int32_t, size);
    region->vertex_size = graph->rules.binding & SC_CAPACITY ? SC_NEW(arena, int64_t, size) : NULL;
    region->state.vertex_size = region->vertex_size;
    sc_region_state *state = &region->state;
    state->graph.start = SC_NEW(arena, int64_t, size + 1);
    state->graph.adjacent = SC_NEW(arena, int32_t, SC_MIN(2 * graph->edges, MAX_ENDS) + size);
    state->rows = SC_NEW(arena, uint8_t, (size_t)size * SC_REGION_LONGEST_ROW);
    state->spills = SC_NEW(
        arena, uint16_t, graph->max_degree + 3 < SC_REGION_SPILL ? 0 : (size_t)size * SC_REGION_LONGEST_ROW);
    state->barred = SC_NEW(arena, uint64_t, size);
    state->warmth = SC_NEW(arena, float, size);
    state->pulled = SC_NEW(arena, int32_t, 2 * size + 1);
    state->mark = SC_NEW(arena, uint32_t, size);
}

static bool is_full(const sc_region *region) {
    return region->size == region->capacity || region->ends >= region->end_capacity;
}

static bool is_enough(const sc_region *region, int32_t rim) {
    return region->size >= region->enough && region->size < region->too_many &&
           rim < region->size / SMALL_RIM_PARTS;
}

static bool in_window(const sc_region *region, int32_t c) {
    return c >= region->window.first && c < region->window.end;
}

static void admit(sc_region *region, const int32_t *color, int32_t v, uint8_t *visited, uint8_t mark) {
    if (visited[v] == mark || is_full(region))
        return;
    visited[v] = mark;
    if (!in_window(region, color[v]) || sc_twin_weight(region->twins, v) == 0)
        return;
    region->original[region->size++] = v;
    region->place[v] = (uint16_t)region->size;
    region->ends += SC_MIN(sc_degree(region->whole, v), region->capacity);
}

bool sc_region_grow(sc_region *region, const int32_t *color, int32_t root, uint8_t *visited, uint8_t mark,
                    sc_meter *meter) {
    const sumcolor_graph *graph = region->whole;
    int32_t next = region->size;
    sc_charge(meter, 2);
    for (admit(region, color, root, visited, mark); next < region->size && !is_full(region); next++) {
        if (is_enough(region, region->size - next))
            return false;
        const int32_t v = region->original[next];
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
            admit(region, color, *u, visited, mark);
        sc_charge_loop(meter, 30, sc_degree(graph, v), 3);
    }
    return !is_full(region) && !is_enough(region, 0);
}

/* Lists a member's neighbours inside the region, and bars the colors of the others. */
static void load_edges(sc_region *region, const int32_t *color, int32_t i) {
    const sumcolor_graph *whole = region->whole;
    sumcolor_graph *part = &region->state.graph;
    const int32_t v = region->original[i];
    int64_t ends = part->start[i];
    uint64_t barred = 0;
    for (const int32_t *u = sc_neighbours(whole, v); u < sc_neighbours_end(whole, v); u++)
        if (region->place[*u])
            part->adjacent[ends++] = region->place[*u] - 1;
        else if (in_window(region, color[*u]) && sc_twin_weight(region->twins, *u) > 0)
            barred |= (uint64_t)1 << (color[*u] - region->window.first);
    part->start[i + 1] = ends;
    region->closed &= !barred;
    if (whole->rules.binding & SC_ALLOWED && sc_is_restricted(&whole->rules, v)) {
        region->restricted = true;
        for (int32_t c = region->window.first; c < region->window.end; c++)
            barred |= (uint64_t)!sc_may_take(&whole->rules, v, c) << (c - region->window.first);
    }
    /* The colors past the window are there only to fill the rows. */
    region->state.barred[i] = barred | UINT64_MAX << (region->window.end - region->window.first);
}

static void load_row(sc_region *region, int32_t i) {
    sc_region_state *state = &region->state;
    const int32_t length = state->row_length, last = sc_region_last_color(length), weight = region->weight[i];
    const size_t at = (size_t)i * (size_t)length;
    uint8_t *row = state->rows + at;
    double neighbours = region->mean_weight;
    if (sc_degree(&state->graph, i) + 3 >= SC_REGION_SPILL)
        SC_ZERO(state->spills + at, length);
    SC_ZERO(row, length);
    for (uint64_t left = state->barred[i] & (((uint64_t)1 << last) - 1); left; left &= left - 1)
        row[__builtin_ctzll(left)] = 2;
    row[region->before[i]]++;
    row[last + 1] = (uint8_t)region->before[i];
    memcpy(row + length - sizeof weight, &weight, sizeof weight);
    for (const int32_t *u = sc_neighbours(&state->graph, i); u < sc_neighbours_end(&state->graph, i); u++) {
        sc_region_count_up(state->rows, state->spills, at + (size_t)region->before[*u]);
        neighbours += region->weight[*u];
    }
    state->size[region->before[i]] += weight;
    state->pricing = weight != 1 ? SC_BY_WEIGHT : state->pricing;
    region->heaviest_move = fmax(region->heaviest_move, neighbours + weight);

    /* Twins cost their weight to move. A heavy vertex should freeze before its light neighbours. */
    state->warmth[i] = (float)(weight * pow(neighbours / weight, WARMTH_POWER));
    region->mean_warmth += (double)state->warmth[i] / region->size;
}

/* The costs of the window's colors, in a unit that keeps any move within 32 bits. A vertex's temperature
 * follows the step between them, so that every class is as fluid as it is under the plain sum. */
static void set_prices(sc_region *region) {
    const sc_rules *rules = &region->whole->rules;
    sc_region_state *state = &region->state;
    const int32_t first = region->window.first, colors = region->window.end - first;
    const int64_t least = sc_cost_of_label(rules, first);
    const double range = fmax((double)(sc_cost_of_label(rules, first + colors) - least), 1);
    const double scale = rules->rising_costs ? fmin(FINEST_PRICE, 0x1p29 / region->heaviest_move / range) : 1;
    for (int32_t c = 0; c < SC_REGION_LONGEST_ROW; c++)
        state->price[c] =
            (int32_t)(scale * (double)(sc_cost_of_label(rules, first + SC_MIN(c, colors)) - least));
    for (int32_t c = 0; c < colors; c++) {
        const int32_t below = SC_MAX(c - 1, 0), above = SC_MIN(c + 2, colors);
        state->price_step[c] =
            (float)fmax((double)(state->price[above] - state->price[below]) / (above - below),
                        FLATTEST_STEP * scale * range / colors);
    }
    state->pricing = rules->rising_costs ? SC_BY_PRICE : state->pricing;
}

static void measure_room(sc_region *region, const int32_t *color, sc_meter *meter) {
    const sumcolor_graph *whole = region->whole;
    for (int32_t c = 0; c < SC_REGION_COLORS; c++)
        region->state.room[c] = whole->rules.capacity;
    for (int32_t v = 0; v < whole->vertices; v++)
        if (in_window(region, color[v]))
            region->state.room[color[v] - region->window.first] -= sc_size(&whole->rules, v);
    for (int32_t i = 0; i < region->size; i++)
        region->vertex_size[i] = sc_size(&whole->rules, region->original[i]);
    sc_charge(meter, whole->vertices);
}

/* When lists of one length follow each other, the processor foresees where each ends. Sorting within blocks
 * keeps neighbours close together. */
static void group_by_degree(sc_region *region) {
    enum { BLOCK = 512, DEGREES = 256 };
    int32_t start[DEGREES + 1];
    for (int32_t first = 0; first < region->size; first += BLOCK) {
        const int32_t count = SC_MIN(BLOCK, region->size - first);
        int32_t *members = region->original + first;
        for (int32_t i = 0; i < count; i++)
            region->before[i] = SC_MIN(sc_degree(region->whole, members[i]), DEGREES - 1);
        sc_list_classes(region->before, count, DEGREES, start, region->after);
        SC_COPY(region->before, members, count);
        for (int32_t i = 0; i < count; i++) {
            members[i] = region->before[region->after[i]];
            region->place[members[i]] = (uint16_t)(first + i + 1);
        }
    }
}

void sc_region_load(sc_region *region, const int32_t *color, sc_meter *meter) {
    sc_region_state *state = &region->state;
    group_by_degree(region);
    state->graph.vertices = region->size;
    state->row_length = sc_region_row_length(region->window.end - region->window.first);
    state->cursor = 0;
    state->pricing = SC_BY_COLOR;
    region->heaviest_move = 0;
    region->closed = true;
    region->restricted = false;
    region->mean_warmth = 0;
    int64_t total_weight = 0;
    SC_ZERO(state->size, SC_REGION_COLORS);
    for (int32_t i = 0; i < region->size; i++) {
        if (i + 8 < region->size)
            __builtin_prefetch(sc_neighbours(region->whole, region->original[i + 8]));
        region->before[i] = color[region->original[i]] - region->window.first;
        region->weight[i] = sc_twin_weight(region->twins, region->original[i]) *
                            sc_rough_weight(&region->whole->rules, region->original[i]);
        total_weight += sc_rough_weight(&region->whole->rules, region->original[i]);
        load_edges(region, color, i);
    }
    state->graph.edges = state->graph.start[region->size] / 2;
    region->mean_weight = (double)total_weight / region->size;
    if (region->vertex_size)
        measure_room(region, color, meter);
    /* Vertices outside would stay behind in classes that were exchanged. */
    region->closed &= !region->vertex_size || region->size == region->whole->vertices;
    for (int32_t i = 0; i < region->size; i++)
        load_row(region, i);
    set_prices(region);
    sc_charge(meter, 80 * (int64_t)region->size + 4 * region->ends + 4 * state->graph.edges);
}

int64_t sc_region_sweep_ticks(const sc_region *region) {
    return 40 * (int64_t)region->size + 6 * region->state.graph.edges;
}

static int32_t present_color(const sc_region_state *state, int32_t v) {
    return sc_region_color(sc_region_row(state, v, state->row_length), state->row_length);
}

/* The colors of the vertices that the rules restrict, and those past the window. */
static uint64_t pinned_colors(const sc_region *region) {
    const sc_region_state *state = &region->state;
    const uint64_t padding = UINT64_MAX << (region->window.end - region->window.first);
    uint64_t pinned = padding;
    for (int32_t v = 0; region->restricted && v < region->size; v++)
        pinned |= (uint64_t)(state->barred[v] != padding) << present_color(state, v);
    return pinned;
}

/* Single moves cannot exchange two whole classes, which pays as soon as the later one is the larger. */
static int64_t sort_classes(sc_region *region) {
    sc_region_state *state = &region->state;
    const uint64_t pinned = pinned_colors(region);
    int32_t rank[SC_REGION_COLORS], movable[SC_REGION_COLORS], count = 0;
    int32_t by_size[SC_REGION_COLORS];
    bool sorted = true;
    for (int32_t c = 0; c < SC_REGION_COLORS; c++) {
        rank[c] = c;
        if (pinned >> c & 1)
            continue;
        int32_t place = count;
        for (; place > 0 && state->size[by_size[place - 1]] < state->size[c]; place--)
            by_size[place] = by_size[place - 1];
        sorted &= place == count;
        by_size[place] = movable[count++] = c;
    }
    for (int32_t i = 0; i < count; i++)
        rank[by_size[i]] = movable[i];
    int64_t ticks = SC_REGION_COLORS;
    for (int32_t v = 0; !sorted && v < region->size; v++, ticks++)
        if (rank[present_color(state, v)] != present_color(state, v))
            ticks += sc_region_recolor(state, v, rank[present_color(state, v)], state->row_length);
    return ticks;
}

bool sc_region_cool(sc_region *region, sc_cooling *cooling, sc_meter *meter) {
    while (cooling->ticks_left > 0) {
        if (!sc_meter_running(meter))
            return false;
        region->state.heat = (float)cooling->temperature;
        int64_t used = region->kernels->region_moves(&region->state, sc_rung_ticks(cooling));
        region->unsorted_ticks += used;
        if (region->closed && region->unsorted_ticks > sc_region_sweep_ticks(region)) {
            used += sort_classes(region);
            region->unsorted_ticks = 0;
        }
        sc_cool(cooling, used, meter);
    }
    return true;
}

int64_t sc_region_cost(const sc_region *region) {
    int64_t cost = 0;
    for (int32_t c = 0; c < SC_REGION_COLORS; c++)
        cost +=
            (sc_cost_of_label(&region->whole->rules, region->window.first + c) - 1) * region->state.size[c];
    return cost;
}

void sc_region_show(const sc_region *region, int32_t *color) {
    for (int32_t i = 0; i < region->size; i++)
        color[region->original[i]] = region->window.first + present_color(&region->state, i);
}

void sc_region_take_up(sc_region *region, const int32_t *color, sc_meter *meter) {
    for (int32_t i = 0; i < region->size; i++)
        if (!in_window(region, color[region->original[i]]))
            return;
    for (int32_t i = 0; i < region->size; i++)
        sc_charge(meter,
                  sc_region_recolor(&region->state, i, color[region->original[i]] - region->window.first,
                                    region->state.row_length));
}

static sc_fusion_costs costs_of(const sc_region *region) {
    return (sc_fusion_costs){region->weight, &region->whole->rules, region->window.first};
}

/* Parts of the two colorings may overfill a class together. Then it is all or nothing. Returns the gain. */
static int64_t keep_within_capacity(sc_region *region, const int32_t *color, int64_t fused_gain) {
    int64_t *room = region->state.room, whole_gain = 0;
    const sc_fusion_costs costs = costs_of(region);
    bool fits = true;
    for (int32_t i = 0; i < region->size; i++) {
        room[region->after[i]] += region->vertex_size[i];
        room[region->before[i]] -= region->vertex_size[i];
        whole_gain +=
            sc_fusion_gain(&costs, i, color[region->original[i]] - region->window.first, region->after[i]);
    }
    for (int32_t c = 0; c < SC_REGION_COLORS; c++)
        fits &= room[c] >= 0;
    for (int32_t i = 0; !fits && i < region->size; i++)
        region->before[i] =
            whole_gain >= 0 ? region->after[i] : color[region->original[i]] - region->window.first;
    return fits ? fused_gain : SC_MAX(whole_gain, 0);
}

int64_t sc_region_store(sc_region *region, int32_t *color, sc_meter *meter) {
    const sc_rules *rules = &region->whole->rules;
    for (int32_t i = 0; i < region->size; i++)
        region->after[i] = present_color(&region->state, i);
    int64_t gain =
        sc_fuse(region->fusion, &region->state.graph, costs_of(region), region->before, region->after, meter);
    gain = region->vertex_size ? keep_within_capacity(region, color, gain) : gain;
    for (int32_t i = 0; i < region->size; i++) {
        sc_color_twins(region->twins, region->original[i], region->window.first + region->before[i], color);
        region->place[region->original[i]] = 0;
    }
    sc_charge_each(meter, region->size, 10);
    region->size = 0;
    region->ends = 0;
    return rules->rough_weights ? (int64_t)ceil((double)gain * rules->rough_unit) : gain;
}
