#include "model/separations.h"

#include "core/control.h"
#include "core/numbers.h"
#include "model/groups.h"
#include "model/terms/relations.h"

static void free_graph(void *graph) {
    sumcolor_graph_free(graph);
}

/* The separations, and then the graph with them, are each built from a list of edges. */
enum { BUILT_TWICE = 2 };

static bool copy_edges(const sumcolor_graph *from, sc_builder *builder, sumcolor_control *control) {
    enum { EDGES_BETWEEN_CHECKS = 1 << 22 };
    int64_t checked = builder->edges;
    for (int32_t v = 0; v < from->vertices; v++) {
        for (const int32_t *u = sc_neighbours(from, v); u < sc_neighbours_end(from, v) && *u < v; u++)
            sc_builder_add(builder, *u, v);
        if (builder->edges < checked + EDGES_BETWEEN_CHECKS)
            continue;
        if (sc_reading_overdue(control))
            return false;
        checked = builder->edges;
    }
    return true;
}

/* What is built lives as long as the arena of `owner`. */
static sumcolor_status build(sumcolor_graph *owner, sc_builder *builder, sumcolor_control *control,
                             const sumcolor_graph **built) {
    sumcolor_graph *made = NULL;
    const sumcolor_status status = sc_builder_finish(builder, owner->vertices, 0, control, &made, NULL);
    if (status)
        return status;
    sc_arena_defer(&owner->arena, free_graph, made);
    if (owner->arena.failed) {
        sumcolor_graph_free(made);
        return SUMCOLOR_NO_MEMORY;
    }
    *built = made;
    return SUMCOLOR_OK;
}

static bool borrow_edges(sumcolor_graph *graph, const sumcolor_graph *from) {
    sumcolor_graph *given = graph->given ? NULL : SC_NEW(&graph->arena, sumcolor_graph, 1);
    if (given) {
        *given = *graph;
        graph->given = given;
    }
    if (!graph->given)
        return false;
    graph->start = from->start;
    graph->adjacent = from->adjacent;
    graph->edges = from->edges;
    graph->max_degree = from->max_degree;
    return true;
}

static sumcolor_status separate(sumcolor_graph *graph, int64_t edge_limit, sumcolor_control *control) {
    const sc_relations *relations = graph->rules.relations;
    const sumcolor_graph *separations = NULL, *whole = NULL;
    sc_builder builder = {0}, all = {0};
    sumcolor_status status = graph->also.count > 0 ? sc_groups_add_edges(&graph->also, graph->vertices,
                                                                         relations ? relations->block : NULL,
                                                                         &builder, edge_limit, control)
                                                   : SUMCOLOR_OK;
    /* An earlier slot that overlaps has not ended. */
    for (int32_t i = 0; relations && i < relations->count; i++)
        if (relations->list[i].kind == SUMCOLOR_APART ||
            (relations->list[i].kind == SUMCOLOR_BEFORE && sc_has_overlaps(graph->rules.calendar)))
            sc_builder_add(&builder, relations->list[i].first, relations->list[i].second);
    if (!status && !(status = build(graph, &builder, control, &separations)))
        status = copy_edges(sc_given_graph(graph), &all, control) && copy_edges(separations, &all, control)
                     ? build(graph, &all, control, &whole)
                     : SUMCOLOR_STOPPED;
    sc_builder_free(&builder);
    sc_builder_free(&all);
    if (status || !borrow_edges(graph, whole))
        return status ? status : SUMCOLOR_NO_MEMORY;
    graph->separations = separations;
    return SUMCOLOR_OK;
}

sumcolor_status sc_add_separations(sumcolor_graph *graph, sumcolor_control *control, sumcolor_error *error) {
    const uint64_t memory = sc_reading_memory(control);
    const int64_t edge_limit =
        SC_MAX(0, sc_group_edge_limit(memory) - sc_given_graph(graph)->edges) / BUILT_TWICE;
    const sumcolor_status status = separate(graph, edge_limit, control);
    if (status == SUMCOLOR_BAD_INPUT)
        return SC_BAD_INPUT(
            error,
            "the further groups make more than the %lld edges that fit in %llu MiB of memory; "
            "the largest has %d members",
            (long long)edge_limit, (unsigned long long)(memory >> 20), graph->also.largest);
    if (status == SUMCOLOR_STOPPED)
        return SC_FAIL(error, status, "stopped before its conflicts were built, so there is no coloring");
    return status ? SC_NO_MEMORY(error) : SUMCOLOR_OK;
}

bool sc_keep_only_separations(sumcolor_graph *graph) {
    sumcolor_graph *whole = SC_NEW(&graph->arena, sumcolor_graph, 1);
    if (!whole)
        return false;
    *whole = *graph;
    graph->whole = whole;
    const sumcolor_graph *kept = graph->separations;
    return (kept || !build(graph, &(sc_builder){0}, NULL, &kept)) && borrow_edges(graph, kept);
}
