#include "model/subject.h"

#include "core/control.h"
#include "core/numbers.h"
#include "model/groups.h"
#include "model/relabel.h"

const char *const sc_subject_names[] = {"vertices", "edges", "distance-2", "columns", NULL};

static int32_t items_at(const sumcolor_graph *base, int64_t place) {
    return base->stated.repeats ? base->stated.repeats[place] : 1;
}

int32_t sc_vertex_of_edge(const sumcolor_graph *graph, int32_t u, int32_t v, int32_t nth) {
    const sumcolor_graph *base = graph->labels.base;
    if (SC_MIN(u, v) < 0 || sc_find_neighbour(base, u, v) < 0)
        return -1;
    const int64_t place = sc_place_of_edge(base, SC_MIN(u, v), SC_MAX(u, v));
    return nth < items_at(base, place) ? sc_vertex_at(graph, graph->labels.first_item[place] + nth) : -1;
}

int32_t sc_items_of_edge(const sumcolor_graph *graph, int32_t u, int32_t v) {
    return items_at(graph->labels.base, sc_place_of_edge(graph->labels.base, u, v));
}

static int64_t count_items(const sumcolor_graph *base) {
    int64_t ends = 0;
    for (int64_t place = 0; place < 2 * base->edges; place++)
        ends += items_at(base, place);
    return ends / 2;
}

/* Each vertex gives a clique: its edges, or itself and its neighbours. */
static void list_cliques(const sumcolor_graph *graph, sc_subject subject, sc_int_list *pairs) {
    for (int32_t v = 0, edge = 0; v < graph->vertices; v++) {
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++) {
            for (int32_t i = 0; subject != SC_COLOR_EDGES && i < 2; i++)
                sc_push(pairs, i ? *u : v);
            for (int32_t left = subject == SC_COLOR_EDGES && *u > v ? items_at(graph, u - graph->adjacent)
                                                                    : 0;
                 left > 0; left--, edge++)
                for (int32_t i = 0; i < 4; i++)
                    sc_push(pairs, i % 2 ? edge : i ? *u : v);
        }
        for (int32_t i = 0; subject != SC_COLOR_EDGES && i < 2; i++)
            sc_push(pairs, v);
    }
}

/* The name is for messages and JSON; a solution gives the ends in two columns. */
static bool name_edge(sumcolor_graph *made, const sumcolor_graph *base, int32_t edge) {
    char ends[2][SUMCOLOR_NAME_SIZE / 2 - 16], name[SUMCOLOR_NAME_SIZE];
    for (int32_t i = 0; i < 2; i++)
        sumcolor_graph_vertex_name(base, made->labels.ends[2 * edge + i], ends[i], sizeof ends[i]);
    int length = snprintf(name, sizeof name, "%s -- %s", ends[0], ends[1]);
    while (sc_names_find(&made->labels.names, name, (size_t)length) >= 0 && length < SUMCOLOR_NAME_SIZE - 12)
        length += snprintf(name + length, 12, "#%d", edge + 1);
    return sc_names_add(&made->labels.names, name, (size_t)length) == edge;
}

/* The items of an edge are its rows in turn. */
static bool point_as_stated(sumcolor_graph *made, const sumcolor_graph *base, int32_t *ends) {
    sc_arena arena = {0};
    int32_t *taken = SC_NEW(&arena, int32_t, base->stated.transfer_count ? made->vertices : 0);
    for (int64_t i = 0; taken && i < base->stated.transfer_count; i++) {
        const int32_t *row = base->stated.transfers + 2 * i;
        const int32_t first =
            made->labels.first_item[sc_place_of_edge(base, SC_MIN(row[0], row[1]), SC_MAX(row[0], row[1]))];
        const size_t item = (size_t)first + (size_t)taken[first]++;
        SC_COPY(ends + 2 * item, row, 2);
    }
    const bool allocated = !arena.failed;
    sc_arena_free(&arena);
    return allocated;
}

static bool adopt_as_base(sumcolor_graph *made, sumcolor_graph *base) {
    int32_t *ends = SC_NEW(&made->arena, int32_t, 2 * (size_t)made->vertices), edge = 0;
    int32_t *first_item = SC_NEW(&made->arena, int32_t, 2 * base->edges);
    made->labels.ends = ends;
    made->labels.first_item = first_item;
    bool named = !made->arena.failed;
    for (int32_t v = 0; named && v < base->vertices; v++)
        for (int64_t place = base->start[v]; place < base->start[v + 1]; place++)
            for (first_item[place] = edge;
                 base->adjacent[place] > v && edge < first_item[place] + items_at(base, place); edge++) {
                ends[2 * edge] = v;
                ends[2 * edge + 1] = base->adjacent[place];
            }
    named = named && point_as_stated(made, base, ends);
    for (edge = 0; named && edge < made->vertices; edge++)
        named = name_edge(made, base, edge);
    snprintf(made->labels.description, sizeof made->labels.description,
             "%d edges, in conflict when they share an end, of %.400s", made->vertices,
             base->labels.description[0] ? base->labels.description : "a graph");
    made->labels.base = named ? base : NULL;
    return named;
}

static bool inherit_vertices(sumcolor_graph *made, sumcolor_graph *old) {
    int64_t *heads = old->groups.head_count ? SC_NEW(&old->arena, int64_t, old->vertices) : NULL;
    for (int32_t v = 0; heads && v < old->vertices; v++)
        heads[v] = old->groups.head_count[v];
    if (old->groups.head_count && !heads)
        return false;
    made->labels.first_id = old->labels.first_id;
    made->labels.names = old->labels.names;
    made->labels.aliases = old->labels.aliases;
    made->stated.carried_weights = heads ? heads : old->stated.carried_weights;
    made->stated.carried_allowed = old->stated.carried_allowed;
    made->arena = old->arena;
    snprintf(made->labels.description, sizeof made->labels.description,
             "%.400s, or when both conflict with a third",
             old->labels.description[0] ? old->labels.description
                                        : "vertices, in conflict when an edge joins them");
    old->labels.names = old->labels.aliases = (sc_names){0};
    old->arena = (sc_arena){0};
    sumcolor_graph_free(old);
    return true;
}

sumcolor_status sc_change_subject(sumcolor_graph **graph, sc_subject subject, sumcolor_control *control,
                                  sumcolor_error *error) {
    sumcolor_graph *old = *graph, *made = NULL;
    const int64_t vertices = subject == SC_COLOR_EDGES ? count_items(old) : old->vertices,
                  limit = sc_group_edge_limit(sc_reading_memory(control));
    sc_int_list pairs = {0};
    sc_groups groups = {0};
    sc_builder builder = {0};
    sumcolor_status status = vertices > SC_MAX_VERTICES ? SUMCOLOR_BAD_INPUT : SUMCOLOR_OK;
    if (!status) {
        list_cliques(old, subject, &pairs);
        status = sc_groups_make(&groups, &pairs, (int32_t)vertices)
                     ? sc_groups_add_edges(&groups, (int32_t)vertices, NULL, &builder, limit, control)
                     : SUMCOLOR_NO_MEMORY;
    }
    sc_int_list_free(&pairs);
    if (status)
        sc_builder_free(&builder);
    else
        status = sc_builder_finish(&builder, (int32_t)vertices, 0, control, &made, error);
    if (!status) {
        made->labels.format = old->labels.format;
        made->labels.subject = subject;
        status = (subject == SC_COLOR_EDGES ? adopt_as_base(made, old) : inherit_vertices(made, old))
                     ? SUMCOLOR_OK
                     : SUMCOLOR_NO_MEMORY;
    }
    if (!status) {
        made->groups = groups;
        made->groups.head_count = NULL;
        *graph = made;
        return SUMCOLOR_OK;
    }
    sc_groups_free(&groups);
    sumcolor_graph_free(made);
    if (status == SUMCOLOR_BAD_INPUT)
        return SC_BAD_INPUT(
            error,
            "--color %s makes more than the %lld conflicts that fit in memory; the largest degree is %d",
            sc_subject_names[subject], (long long)limit, old->max_degree);
    return status == SUMCOLOR_STOPPED ? SC_FAIL(error, status, "stopped before the graph was built")
                                      : SC_NO_MEMORY(error);
}
