#include "model/separations.h"

#include "core/machine.h"
#include "model/groups.h"
#include "model/terms/relations.h"

static void free_graph(void *graph) {
    sumcolor_graph_free(graph);
}

static void copy_edges(const sumcolor_graph *from, sc_builder *builder) {
    for (int32_t v = 0; v < from->vertices; v++)
        for (const int32_t *u = sc_neighbours(from, v); u < sc_neighbours_end(from, v) && *u < v; u++)
            sc_builder_add(builder, *u, v);
}

/* What is built lives as long as the arena of `owner`. Returns NULL when out of memory. */
static const sumcolor_graph *build(sumcolor_graph *owner, sc_builder *builder) {
    sumcolor_graph *made = NULL;
    if (sc_builder_finish(builder, owner->vertices, 0, NULL, &made, NULL))
        return NULL;
    sc_arena_defer(&owner->arena, free_graph, made);
    if (!owner->arena.failed)
        return made;
    sumcolor_graph_free(made);
    return NULL;
}

static bool borrow_edges(sumcolor_graph *graph, const sumcolor_graph *from) {
    sumcolor_graph *given = graph->given || !from ? NULL : SC_NEW(&graph->arena, sumcolor_graph, 1);
    if (given) {
        *given = *graph;
        graph->given = given;
    }
    if (!from || !graph->given)
        return false;
    graph->start = from->start;
    graph->adjacent = from->adjacent;
    graph->edges = from->edges;
    graph->max_degree = from->max_degree;
    return true;
}

sumcolor_status sc_add_separations(sumcolor_graph *graph, sumcolor_error *error) {
    const sc_relations *relations = graph->rules.relations;
    sc_builder builder = {0}, all = {0};
    if (graph->also.count > 0 && sc_groups_add_edges(&graph->also, graph->vertices, &builder,
                                                     sc_group_edge_limit(sc_machine_memory() / 2), NULL)) {
        sc_builder_free(&builder);
        return SC_FAIL(error, SUMCOLOR_NO_MEMORY, "the further groups make more edges than fit in memory");
    }
    for (int32_t i = 0; relations && i < relations->count; i++)
        if (relations->list[i].kind == SUMCOLOR_APART)
            sc_builder_add(&builder, relations->list[i].first, relations->list[i].second);
    const sumcolor_graph *separations = build(graph, &builder);
    if (!separations)
        return SC_NO_MEMORY(error);
    copy_edges(sc_given_graph(graph), &all);
    copy_edges(separations, &all);
    if (!borrow_edges(graph, build(graph, &all)))
        return SC_NO_MEMORY(error);
    graph->separations = separations;
    return SUMCOLOR_OK;
}

bool sc_keep_only_separations(sumcolor_graph *graph) {
    return borrow_edges(graph, graph->separations ? graph->separations : build(graph, &(sc_builder){0}));
}
