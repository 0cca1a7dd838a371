#include "engines/textbook/dsatur.h"

#include "search/greedy.h"

void sc_dsatur_init(sc_dsatur *dsatur, sc_arena *arena, const sumcolor_graph *graph) {
    dsatur->graph = graph;
    dsatur->vertices = SC_NEW(arena, sc_dsatur_vertex, graph->vertices);
    dsatur->seen_higher = SC_NEW(arena, uint64_t, graph->edges / 32 + 1);
    dsatur->heap = SC_NEW(arena, sc_dsatur_entry, graph->vertices);
    dsatur->barred_for = SC_NEW(arena, int32_t, graph->max_degree + 2);
}

static bool goes_first(sc_dsatur_entry a, sc_dsatur_entry b) {
    return a.saturation != b.saturation ? a.saturation > b.saturation : a.degree > b.degree;
}

static void put(sc_dsatur *dsatur, int32_t place, sc_dsatur_entry entry) {
    dsatur->heap[place] = entry;
    dsatur->vertices[entry.vertex].place = place;
}

static void sift_up(sc_dsatur *dsatur, int32_t place, sc_dsatur_entry entry) {
    for (; place > 0 && goes_first(entry, dsatur->heap[(place - 1) / 2]); place = (place - 1) / 2)
        put(dsatur, place, dsatur->heap[(place - 1) / 2]);
    put(dsatur, place, entry);
}

static void replace_top(sc_dsatur *dsatur, sc_dsatur_entry entry) {
    int32_t place = 0;
    for (int32_t child = 1; child < dsatur->waiting; child = 2 * place + 1) {
        child += child + 1 < dsatur->waiting && goes_first(dsatur->heap[child + 1], dsatur->heap[child]);
        if (!goes_first(dsatur->heap[child], entry))
            break;
        put(dsatur, place, dsatur->heap[child]);
        place = child;
    }
    put(dsatur, place, entry);
}

void sc_dsatur_start(sc_dsatur *dsatur, int32_t *color, sc_meter *meter) {
    dsatur->waiting = dsatur->graph->vertices;
    for (int32_t v = 0; v < dsatur->waiting; v++) {
        color[v] = SC_NONE;
        dsatur->vertices[v].degree = sc_degree(dsatur->graph, v);
        sift_up(dsatur, v, (sc_dsatur_entry){0, dsatur->vertices[v].degree, v});
    }
    sc_charge_each(meter, dsatur->waiting, 15);
}

/* Returns true if the color is new to the vertex. */
static bool show_color(sc_dsatur *dsatur, int32_t v, int32_t c) {
    const int64_t bit = c < 64 ? c : dsatur->graph->start[v] + c % sc_degree(dsatur->graph, v);
    uint64_t *word = c < 64 ? &dsatur->vertices[v].seen : &dsatur->seen_higher[bit / 64];
    const uint64_t before = *word;
    *word |= (uint64_t)1 << bit % 64;
    return *word != before;
}

static void color_top(sc_dsatur *dsatur, int32_t *color) {
    const sumcolor_graph *graph = dsatur->graph;
    const int32_t v = dsatur->heap[0].vertex;
    for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
        __builtin_prefetch(&dsatur->vertices[*u], 1);
    replace_top(dsatur, dsatur->heap[--dsatur->waiting]);
    dsatur->vertices[v].place = SC_NONE;
    if (~dsatur->vertices[v].seen)
        color[v] = __builtin_ctzll(~dsatur->vertices[v].seen);
    else
        sc_fit_vertex(graph, v, color, dsatur->barred_for, v + 1);
    dsatur->colors = SC_MAX(dsatur->colors, color[v] + 1);
    for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++) {
        sc_dsatur_vertex *other = &dsatur->vertices[*u];
        other->degree--;
        if (other->place != SC_NONE && show_color(dsatur, *u, color[v]))
            sift_up(dsatur, other->place,
                    (sc_dsatur_entry){dsatur->heap[other->place].saturation + 1, other->degree, *u});
    }
}

bool sc_dsatur_advance(sc_dsatur *dsatur, int32_t *color, sc_meter *meter) {
    for (const int64_t end = sc_chunk_end(meter); dsatur->waiting > 0 && meter->ticks < end;) {
        const sc_dsatur_entry top = dsatur->heap[0];
        const int32_t degree = dsatur->vertices[top.vertex].degree;
        sc_charge_each(meter, sc_bit_length(dsatur->waiting), 10);
        if (top.degree > degree) {
            replace_top(dsatur, (sc_dsatur_entry){top.saturation, degree, top.vertex});
        } else {
            color_top(dsatur, color);
            sc_charge_each(meter, sc_degree(dsatur->graph, top.vertex), 12);
        }
    }
    return dsatur->waiting == 0;
}
