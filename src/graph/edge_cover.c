#include "graph/edge_cover.h"

#include "graph/clique.h"

/* A few rounds of careful choice settle which clique an edge belongs to; the rest of it follows. */
enum { CAREFUL_CHOICES = 2, CANDIDATES_COMPARED = 16 };

void sc_edge_cover_init(sc_edge_cover *cover, sc_arena *arena, const sumcolor_graph *graph) {
    const int32_t room = SC_CLIQUES_PER_VERTEX * graph->vertices;
    *cover = (sc_edge_cover){.graph = graph};
    sc_family_init(&cover->cliques, arena, room / 2, room);
    cover->covered = SC_NEW(arena, bool, 2 * graph->edges);
    cover->marked = SC_NEW(arena, bool, graph->vertices);
    cover->clique = SC_NEW(arena, int32_t, graph->max_degree + 1);
    cover->candidates = SC_NEW(arena, int32_t, graph->max_degree);
}

static void mark(sc_edge_cover *cover, const int32_t *vertices, int32_t count, bool value) {
    for (int32_t i = 0; i < count; i++)
        cover->marked[vertices[i]] = value;
}

static int32_t best_connected(sc_edge_cover *cover, int32_t count, sc_meter *meter) {
    const sumcolor_graph *graph = cover->graph;
    int32_t best = 0, most = -1;
    mark(cover, cover->candidates, count, true);
    for (int32_t i = 0; i < count; i += 1 + count / CANDIDATES_COMPARED) {
        const int32_t v = cover->candidates[i];
        int32_t kept = 0;
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
            kept += cover->marked[*u];
        best = kept > most ? v : best;
        most = SC_MAX(most, kept);
        sc_charge_loop(meter, 10, sc_degree(graph, v), 1);
    }
    mark(cover, cover->candidates, count, false);
    return best;
}

static int32_t grow_clique(sc_edge_cover *cover, int32_t v, int32_t joining, sc_meter *meter) {
    sc_clique clique = {.graph = cover->graph, .members = cover->clique, .candidates = cover->candidates};
    sc_clique_start(&clique, v);
    sc_clique_add(&clique, joining, meter);
    while (clique.count > 0) {
        const bool careful = clique.size - 2 < CAREFUL_CHOICES;
        sc_clique_add(&clique, careful ? best_connected(cover, clique.count, meter) : clique.candidates[0],
                      meter);
    }
    return clique.size;
}

static void cover_edges_of_clique(sc_edge_cover *cover, int32_t size, sc_meter *meter) {
    const sumcolor_graph *graph = cover->graph;
    mark(cover, cover->clique, size, true);
    for (const int32_t *v = cover->clique; v < cover->clique + size; v++) {
        for (int64_t edge = graph->start[*v]; edge < graph->start[*v + 1]; edge++)
            cover->covered[edge] |= cover->marked[graph->adjacent[edge]];
        sc_charge_loop(meter, 10, sc_degree(graph, *v), 1);
    }
    mark(cover, cover->clique, size, false);
}

bool sc_edge_cover_advance(sc_edge_cover *cover, sc_meter *meter) {
    const sumcolor_graph *graph = cover->graph;
    for (; cover->next < graph->vertices && !cover->failed; cover->next++)
        for (int64_t edge = graph->start[cover->next]; edge < graph->start[cover->next + 1]; edge++) {
            if (cover->covered[edge] || cover->failed)
                continue;
            if (!sc_meter_running(meter))
                return false;
            const int32_t size = grow_clique(cover, cover->next, graph->adjacent[edge], meter);
            cover_edges_of_clique(cover, size, meter);
            cover->failed = !sc_family_add(&cover->cliques, cover->clique, size);
            cover->largest = SC_MAX(cover->largest, size);
        }
    return true;
}

int32_t sc_vertices_in_cliques_of(sc_edge_cover *cover, int32_t size) {
    int32_t count = 0;
    for (int32_t k = 0; k < cover->cliques.count; k++)
        if (sc_family_size(&cover->cliques, k) == size)
            mark(cover, sc_family_begin(&cover->cliques, k), size, true);
    for (int32_t v = 0; v < cover->graph->vertices; v++)
        count += cover->marked[v];
    SC_ZERO(cover->marked, cover->graph->vertices);
    return count;
}
