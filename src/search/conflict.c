#include "search/conflict.h"

#include <math.h>

#include "search/greedy.h"

/* A vertex weighs 1 + its ejections to this power, as in Crombez et al. */
static const float EJECTION_POWER = 1.2F;
/* Each attempt draws its noise from this range. Geometric graphs do best at one end, timetables at the other.
 */
static const double LEAST_NOISE = 0.25, MAX_NOISE = 1;

void sc_conflict_init(sc_conflict *search, sc_arena *arena, const sc_peeling *peeling, int32_t color_capacity,
                      uint64_t seed) {
    const int32_t n = peeling->graph->vertices;
    *search = (sc_conflict){.peeling = peeling, .color_capacity = color_capacity, .random = {seed}};
    search->vertices = SC_NEW(arena, sc_conflict_vertex, n);
    search->ejections = SC_NEW(arena, int32_t, n);
    search->queue = SC_NEW(arena, int32_t, n);
    search->cost = SC_NEW(arena, float, color_capacity + 1);
}

static void enqueue(sc_conflict *search, int32_t v) {
    const int32_t n = search->peeling->graph->vertices, place = search->front + search->waiting++;
    search->vertices[v].color = search->colors;
    search->queue[place < n ? place : place - n] = v;
}

static void forget_ejections(sc_conflict *search, sc_meter *meter) {
    const int32_t n = search->peeling->graph->vertices;
    for (const int32_t *v = search->peeling->order + search->core_start; v < search->peeling->order + n;
         v++) {
        search->ejections[*v] = 0;
        search->vertices[*v].weight = 1;
    }
    sc_charge(meter, 4 * (int64_t)(n - search->core_start));
}

void sc_conflict_start(sc_conflict *search, const int32_t *color, int32_t colors, sc_meter *meter) {
    const sc_peeling *peeling = search->peeling;
    SC_ASSERT(colors <= search->color_capacity);
    search->colors = colors;
    search->core_start = sc_core_start(peeling, colors);
    search->front = search->waiting = 0;
    search->noise = LEAST_NOISE * pow(MAX_NOISE / LEAST_NOISE, sc_random_unit(&search->random));
    for (int32_t v = 0; v < peeling->graph->vertices; v++) {
        const bool in_core = peeling->vertices[v].core >= colors;
        search->vertices[v].color = in_core ? color[v] : colors;
        if (in_core && color[v] >= colors)
            enqueue(search, v);
    }
    search->fewest_waiting = search->waiting;
    sc_charge_each(meter, peeling->graph->vertices, 6);
    forget_ejections(search, meter);
}

/* The lowest free color, which suits the sum, or else the cheapest. */
static int32_t choose_color(sc_conflict *search, int32_t v) {
    const sumcolor_graph *graph = search->peeling->graph;
    float *restrict cost = search->cost, least = INFINITY;
    int32_t best = 0;
    SC_ZERO(cost, search->colors + 1);
    for (const int32_t *u = sc_neighbours(graph, v), *end = sc_neighbours_end(graph, v); u < end; u++)
        cost[search->vertices[*u].color] += search->vertices[*u].weight;
    for (int32_t c = 0; c < search->colors; c++) {
        if (cost[c] >= least)
            continue;
        const float noisy = cost[c] * (float)(1 + search->noise * sc_random_unit(&search->random));
        best = noisy < least ? c : best;
        least = SC_MIN(least, noisy);
    }
    return best;
}

bool sc_conflict_advance(sc_conflict *search, sc_meter *meter) {
    const sumcolor_graph *graph = search->peeling->graph;
    for (const int64_t end = sc_chunk_end(meter); search->waiting > 0 && meter->ticks < end;
         search->moves++) {
        const int32_t v = search->queue[search->front], c = choose_color(search, v);
        search->front = search->front + 1 < graph->vertices ? search->front + 1 : 0;
        search->waiting--;
        for (const int32_t *u = sc_neighbours(graph, v), *last = sc_neighbours_end(graph, v);
             search->cost[c] > 0 && u < last; u++)
            if (search->vertices[*u].color == c) {
                search->ejections[*u] += search->ejections[*u] < INT32_MAX;
                search->vertices[*u].weight = 1 + powf((float)search->ejections[*u], EJECTION_POWER);
                enqueue(search, *u);
            }
        search->vertices[v].color = c;
        search->fewest_waiting = SC_MIN(search->fewest_waiting, search->waiting);
        sc_charge(meter, 60 + search->colors + 3 * (int64_t)sc_degree(graph, v) / 2);
    }
    return search->waiting == 0;
}

void sc_conflict_complete(const sc_conflict *search, int32_t *color, int32_t *barred_for, sc_meter *meter) {
    const sumcolor_graph *graph = search->peeling->graph;
    for (int32_t v = 0; v < graph->vertices; v++)
        color[v] = search->vertices[v].color < search->colors ? search->vertices[v].color : SC_NONE;
    SC_ZERO(barred_for, graph->max_degree + 2);
    for (int32_t place = search->core_start - 1; place >= 0; place--) {
        const int32_t v = search->peeling->order[place];
        sc_fit_vertex(graph, v, color, barred_for, v + 1);
        sc_charge_loop(meter, 20, sc_degree(graph, v), 3);
    }
}
