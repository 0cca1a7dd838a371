#include "graph/peeling.h"

#include "core/numbers.h"
#include "graph/clique.h"

enum { LEAST_CLIQUE_WORK = 1 << 20 };

void sc_peeling_init(sc_peeling *peeling, sc_arena *arena, const sumcolor_graph *graph) {
    *peeling = (sc_peeling){.graph = graph, .peeled = SC_NONE};
    peeling->order = SC_NEW(arena, int32_t, graph->vertices);
    peeling->vertices = SC_NEW(arena, sc_peeled_vertex, graph->vertices);
    peeling->first_of_degree = SC_NEW(arena, int32_t, graph->max_degree + 1);
}

static void sort_by_degree(sc_peeling *peeling) {
    const sumcolor_graph *graph = peeling->graph;
    for (int32_t v = 0; v < graph->vertices; v++)
        peeling->first_of_degree[sc_degree(graph, v)]++;
    for (int32_t degree = 1; degree <= graph->max_degree; degree++)
        peeling->first_of_degree[degree] += peeling->first_of_degree[degree - 1];
    for (int32_t v = 0; v < graph->vertices; v++) {
        peeling->vertices[v] =
            (sc_peeled_vertex){sc_degree(graph, v), --peeling->first_of_degree[sc_degree(graph, v)]};
        peeling->order[peeling->vertices[v].place] = v;
    }
    peeling->peeled = 0;
}

/* Moves a vertex to the front of those with its degree, where it becomes the last of the degree below. */
static void lower_degree(sc_peeling *peeling, int32_t v) {
    sc_peeled_vertex *self = &peeling->vertices[v];
    const int32_t front = peeling->first_of_degree[self->core--]++, displaced = peeling->order[front];
    sc_swap(&peeling->order[front], &peeling->order[self->place]);
    sc_swap(&peeling->vertices[displaced].place, &self->place);
}

bool sc_peeling_advance(sc_peeling *peeling, sc_meter *meter) {
    const sumcolor_graph *graph = peeling->graph;
    if (peeling->peeled == SC_NONE)
        sort_by_degree(peeling);
    for (const int64_t end = sc_chunk_end(meter); peeling->peeled < graph->vertices && meter->ticks < end;) {
        sc_prefetch_lists(graph, peeling->order, peeling->peeled);
        const int32_t v = peeling->order[peeling->peeled++], core = peeling->vertices[v].core;
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
            if (peeling->vertices[*u].core > core)
                lower_degree(peeling, *u);
        sc_charge_loop(meter, 30, sc_degree(graph, v), 8);
    }
    return peeling->peeled == graph->vertices;
}

int32_t sc_core_start(const sc_peeling *peeling, int32_t k) {
    int32_t start = peeling->graph->vertices;
    while (start > 0 && peeling->vertices[peeling->order[start - 1]].core >= k)
        start--;
    return start;
}

/* Prefers the vertices that were peeled last. */
static int32_t grow_clique(const sc_peeling *peeling, int32_t root, sc_clique *clique, sc_meter *meter) {
    sc_clique_start(clique, root);
    sc_charge(meter, 10 + clique->count);
    while (clique->count > 0) {
        int32_t next = clique->candidates[0];
        for (const int32_t *u = clique->candidates; u < clique->candidates + clique->count; u++)
            next = peeling->vertices[*u].place > peeling->vertices[next].place ? *u : next;
        sc_clique_add(clique, next, meter);
    }
    return clique->size;
}

int32_t sc_clique_in_core(const sc_peeling *peeling, int32_t *scratch, int32_t *members) {
    sc_clique clique = {.graph = peeling->graph, .members = members, .candidates = scratch};
    sc_meter meter = {.pause_at = LEAST_CLIQUE_WORK + peeling->graph->edges / 2};
    int32_t largest = 0, best_root = SC_NONE;
    for (int32_t place = peeling->graph->vertices - 1;
         place >= 0 && peeling->vertices[peeling->order[place]].core >= largest && sc_meter_running(&meter);
         place--) {
        const int32_t size = grow_clique(peeling, peeling->order[place], &clique, &meter);
        best_root = size > largest ? peeling->order[place] : best_root;
        largest = SC_MAX(largest, size);
    }
    return largest ? grow_clique(peeling, best_root, &clique, &meter) : 0;
}
