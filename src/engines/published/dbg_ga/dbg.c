#include "engines/published/dbg_ga/dbg.h"

#include "core/numbers.h"

/* Deleted vertices keep being counted down, but from so high that they never look least again. */
enum { DELETED = INT32_MAX };

static bool is_deleted(int32_t degree) {
    return degree > DELETED / 2;
}

static void delete_vertex(const sumcolor_graph *graph, int32_t *degree, int32_t vertex) {
    const int32_t *end = sc_neighbours_end(graph, vertex);
    degree[vertex] = DELETED;
    for (const int32_t *u = sc_neighbours(graph, vertex); u < end; u++)
        degree[*u]--;
}

int32_t sc_dbg(const sumcolor_graph *graph, int32_t *degree, int32_t *color, sc_meter *meter) {
    int32_t size = 0;
    sc_fill(color, graph->vertices, SC_NONE);
    for (int32_t v = 0; v < graph->vertices; v++)
        degree[v] = sc_degree(graph, v);
    sc_charge(meter, graph->edges);
    for (; graph->vertices > 0 && !sc_meter_stopped(meter); size++) {
        int32_t least = 0;
        for (int32_t v = 1; v < graph->vertices; v++)
            least = degree[v] < degree[least] ? v : least;
        sc_charge(meter, graph->vertices);
        if (is_deleted(degree[least]))
            break;
        color[least] = 0;
        delete_vertex(graph, degree, least);
        for (const int32_t *u = sc_neighbours(graph, least); u < sc_neighbours_end(graph, least); u++)
            if (!is_deleted(degree[*u]))
                delete_vertex(graph, degree, *u);
    }
    return size;
}
