#include "model/graph.h"

#include <stdlib.h>

#include "core/error.h"
#include "core/numbers.h"

void sumcolor_graph_free(sumcolor_graph *graph) {
    if (!graph)
        return;
    sc_names_free(&graph->labels.names);
    sc_names_free(&graph->labels.aliases);
    sc_names_free(&graph->groups.names);
    sc_arena_free(&graph->groups.arena);
    free(sc_given_graph(graph)->start);
    free(sc_given_graph(graph)->adjacent);
    sc_arena_free(&graph->arena);
    sumcolor_graph_free(graph->labels.base);
    free(graph);
}

int32_t sumcolor_graph_vertices(const sumcolor_graph *graph) {
    return graph->vertices;
}

int64_t sumcolor_graph_edges(const sumcolor_graph *graph) {
    return graph->edges;
}

int32_t sumcolor_graph_max_degree(const sumcolor_graph *graph) {
    return graph->max_degree;
}

const char *sumcolor_graph_format(const sumcolor_graph *graph) {
    return graph->labels.format;
}

static bool has_vertex(const sumcolor_graph *graph, int32_t vertex) {
    return vertex >= 0 && vertex < graph->vertices;
}

const char *sumcolor_graph_description(const sumcolor_graph *graph) {
    return graph->labels.description;
}

int32_t sumcolor_graph_groups(const sumcolor_graph *graph) {
    return graph->groups.count;
}

int32_t sumcolor_graph_head_count(const sumcolor_graph *graph, int32_t vertex) {
    return graph->groups.head_count && has_vertex(graph, vertex) ? graph->groups.head_count[vertex] : 0;
}

const int32_t *sumcolor_graph_neighbours(const sumcolor_graph *graph, int32_t vertex, int32_t *degree) {
    *degree = has_vertex(graph, vertex) ? sc_degree(graph, vertex) : 0;
    return has_vertex(graph, vertex) ? sc_neighbours(graph, vertex) : NULL;
}

int32_t sc_label_components(const sumcolor_graph *graph, int32_t *component, int32_t *order) {
    sc_fill(component, graph->vertices, -1);
    int32_t count = 0, reached = 0;
    for (int32_t root = 0; root < graph->vertices; root++) {
        if (component[root] >= 0)
            continue;
        component[root] = count;
        order[reached] = root;
        for (int32_t next = reached++; next < reached; next++) {
            const int32_t v = order[next];
            if (reached == graph->vertices)
                break;
            if (next + 16 < reached)
                sc_prefetch_lists(graph, order, next);
            for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
                if (component[*u] < 0) {
                    component[*u] = count;
                    order[reached++] = *u;
                }
        }
        count++;
    }
    return count;
}

sumcolor_status sumcolor_graph_components(const sumcolor_graph *graph, int32_t *components,
                                          sumcolor_error *error) {
    sc_arena arena = {0};
    int32_t *component = SC_NEW(&arena, int32_t, graph->vertices);
    int32_t *order = SC_NEW(&arena, int32_t, graph->vertices);
    const sumcolor_status status = arena.failed ? SC_NO_MEMORY(error) : SUMCOLOR_OK;
    if (!status)
        *components = sc_label_components(graph, component, order);
    sc_arena_free(&arena);
    return status;
}

double sumcolor_graph_density(const sumcolor_graph *graph) {
    return graph->vertices > 1 ? 2 * (double)graph->edges / graph->vertices / (graph->vertices - 1) : 0;
}

uint64_t sc_fingerprint(const sumcolor_graph *graph) {
    uint64_t hash = 0xcbf29ce484222325U;
    for (int32_t v = 0; v < graph->vertices; v++)
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
            if (*u > v)
                hash = (hash ^ ((uint64_t)v << 32 | (uint64_t)*u)) * 0x100000001b3U;
    return hash;
}

/* Writes backwards from `end`, and returns the first digit. snprintf would take a third of a second for the
 * names of a large graph. */
static const char *decimal(int64_t number, char *end) {
    *--end = '\0';
    do
        *--end = (char)('0' + number % 10);
    while ((number /= 10) > 0);
    return end;
}

size_t sumcolor_graph_vertex_name(const sumcolor_graph *graph, int32_t vertex, char *name, size_t size) {
    char digits[16];
    const char *text = !has_vertex(graph, vertex) ? ""
                       : graph->labels.names.count > 0
                           ? sc_name(&graph->labels.names, vertex)
                           : decimal((int64_t)vertex + graph->labels.first_id, digits + sizeof digits);
    const size_t length = strlen(text);
    if (size > 0) {
        memcpy(name, text, SC_MIN(length, size - 1));
        name[SC_MIN(length, size - 1)] = '\0';
    }
    return length;
}

sc_quote sc_quote_vertex(const sumcolor_graph *graph, int32_t vertex) {
    char name[sizeof(sc_quote)];
    sumcolor_graph_vertex_name(graph, vertex, name, sizeof name);
    return sc_quote_text(name, strlen(name));
}

int32_t sc_find_neighbour(const sumcolor_graph *graph, int32_t other, int32_t vertex) {
    const int32_t *list = sc_neighbours(graph, other);
    int32_t low = 0;
    for (int32_t high = sc_degree(graph, other); low < high;) {
        const int32_t middle = low + (high - low) / 2;
        if (list[middle] < vertex)
            low = middle + 1;
        else
            high = middle;
    }
    return low < sc_degree(graph, other) && list[low] == vertex ? low : -1;
}
