#include "graph/precedence.h"

#include "core/numbers.h"
#include "model/coloring.h"
#include "model/terms/relations.h"

static int32_t predecessor(const sc_rules *rules, int32_t v, int32_t i) {
    const sc_relation *relation = sc_relation_of(rules, v, i);
    return relation->kind == SUMCOLOR_BEFORE && relation->second == v ? relation->first : SC_NONE;
}

/* A depth-first search through the predecessors, which lists each vertex as it leaves it. */
bool sc_put_predecessors_first(const sumcolor_graph *graph, int32_t *order) {
    const sc_rules *rules = &graph->rules;
    const int32_t n = graph->vertices;
    sc_arena arena = {0};
    int32_t *roots = SC_NEW(&arena, int32_t, n), *path = SC_NEW(&arena, int32_t, n),
            *followed = SC_NEW(&arena, int32_t, n);
    bool *reached = SC_NEW(&arena, bool, n);
    const bool allocated = !arena.failed;
    if (allocated)
        SC_COPY(roots, order, n);
    for (int32_t i = 0, listed = 0; allocated && i < n; i++) {
        int32_t depth = !reached[roots[i]];
        reached[path[0] = roots[i]] = true;
        while (depth > 0) {
            const int32_t v = path[depth - 1];
            if (followed[v] == sc_relation_count(rules, v)) {
                order[listed++] = path[--depth];
                continue;
            }
            const int32_t u = predecessor(rules, v, followed[v]++);
            if (u != SC_NONE && !reached[u])
                reached[path[depth++] = u] = true;
        }
    }
    sc_arena_free(&arena);
    return allocated;
}

bool sc_measure_chains(const sumcolor_graph *graph, int32_t *length) {
    sc_arena arena = {0};
    int32_t *order = SC_NEW(&arena, int32_t, graph->vertices);
    for (int32_t v = 0; order && v < graph->vertices; v++) {
        order[v] = v;
        length[v] = 1;
    }
    const bool ordered = order && sc_put_predecessors_first(graph, order);
    for (const int32_t *v = order; ordered && v < order + graph->vertices; v++)
        for (int32_t i = 0; i < sc_relation_count(&graph->rules, *v); i++) {
            const int32_t u = predecessor(&graph->rules, *v, i);
            length[*v] = u == SC_NONE ? length[*v] : SC_MAX(length[*v], length[u] + 1);
        }
    sc_arena_free(&arena);
    return ordered;
}
