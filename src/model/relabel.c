#include "model/relabel.h"

#include "core/random.h"
#include "model/builder.h"

static sumcolor_status move_edges(sumcolor_graph *graph, sumcolor_control *control, sumcolor_error *error) {
    sc_builder builder = {0};
    sumcolor_graph *moved = NULL;
    for (int32_t v = 0; v < graph->vertices; v++)
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v) && *u < v; u++)
            sc_builder_add(&builder, graph->labels.vertex_at[*u], graph->labels.vertex_at[v]);
    const sumcolor_status status = sc_builder_finish(&builder, graph->vertices, 0, control, &moved, error);
    if (status)
        return status;
    int32_t *shared = graph->stated.shared ? SC_NEW(&graph->arena, int32_t, 2 * graph->edges) : NULL;
    for (int32_t v = 0; shared && v < graph->vertices; v++)
        for (int64_t i = graph->start[v]; i < graph->start[v + 1]; i++)
            shared[sc_place_of_edge(moved, graph->labels.vertex_at[v],
                                    graph->labels.vertex_at[graph->adjacent[i]])] = graph->stated.shared[i];
    graph->stated.shared = shared;
    graph->stated.repeats = NULL; /* only the choice of what to color reads them, and that came first */
    const sumcolor_graph old = *graph;
    graph->start = moved->start;
    graph->adjacent = moved->adjacent;
    moved->start = old.start;
    moved->adjacent = old.adjacent;
    sumcolor_graph_free(moved);
    return graph->arena.failed ? SC_NO_MEMORY(error) : SUMCOLOR_OK;
}

/* Here and below, `place` has the old number of each new vertex. Numbered vertices get their numbers as
 * names. */
static bool move_names(const sumcolor_graph *graph, sc_names *names, const int32_t *place) {
    sc_names moved = {0};
    char number[SUMCOLOR_NAME_SIZE];
    bool added = true;
    for (int32_t v = 0; added && v < graph->vertices; v++) {
        if (names->count == 0)
            sumcolor_graph_vertex_name(graph, place[v], number, sizeof number);
        const char *name = names->count ? sc_name(names, place[v]) : number;
        added = sc_names_add(&moved, name, strlen(name)) == v;
    }
    sc_names_free(names);
    *names = moved;
    return added;
}

/* Returns a copy in the graph's arena, or NULL if `items` is. */
static void *moved_items(sumcolor_graph *graph, const void *items, size_t size, const int32_t *place) {
    char *moved = items ? sc_arena_take(&graph->arena, (size_t)graph->vertices, size) : NULL;
    for (int32_t v = 0; moved && v < graph->vertices; v++)
        memcpy(moved + v * size, (const char *)items + place[v] * size, size);
    return moved;
}

static void move_lists(sumcolor_graph *graph, const int32_t *place) {
    const sc_allowed_colors old = graph->stated.carried_allowed;
    int64_t *start = SC_NEW(&graph->arena, int64_t, graph->vertices + 1);
    sc_color_range *ranges = SC_NEW(&graph->arena, sc_color_range, old.start[graph->vertices]);
    for (int32_t v = 0; start && ranges && v < graph->vertices; v++) {
        start[v + 1] = start[v] + old.start[place[v] + 1] - old.start[place[v]];
        SC_COPY(ranges + start[v], old.ranges + old.start[place[v]], start[v + 1] - start[v]);
    }
    graph->stated.carried_allowed = (sc_allowed_colors){start, ranges};
}

sumcolor_status sc_relabel(sumcolor_graph *graph, uint64_t seed, sumcolor_control *control,
                           sumcolor_error *error) {
    int32_t *place = SC_NEW(&graph->arena, int32_t, graph->vertices),
            *vertex_at = SC_NEW(&graph->arena, int32_t, graph->vertices);
    sc_groups *groups = &graph->groups;
    if (graph->arena.failed)
        return SC_NO_MEMORY(error);
    sc_random_permutation(&(sc_random){sc_mix(seed)}, place, graph->vertices);
    for (int32_t v = 0; v < graph->vertices; v++)
        vertex_at[place[v]] = v;
    graph->labels.vertex_at = vertex_at;
    for (int64_t i = 0; groups->count > 0 && i < groups->start[groups->count]; i++)
        groups->members[i] = vertex_at[groups->members[i]];
    groups->head_count = moved_items(graph, groups->head_count, sizeof *groups->head_count, place);
    graph->stated.carried_weights =
        moved_items(graph, graph->stated.carried_weights, sizeof *graph->stated.carried_weights, place);
    graph->labels.ends = moved_items(graph, graph->labels.ends, 2 * sizeof *graph->labels.ends, place);
    if (graph->stated.carried_allowed.start)
        move_lists(graph, place);
    if (graph->arena.failed || !move_names(graph, &graph->labels.names, place) ||
        (graph->labels.aliases.count > 0 && !move_names(graph, &graph->labels.aliases, place)))
        return SC_NO_MEMORY(error);
    return move_edges(graph, control, error);
}
