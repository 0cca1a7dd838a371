#include "api/rules.h"

#include "core/list.h"
#include "core/numbers.h"
#include "model/bars.h"
#include "model/subject.h"
#include "model/terms/rooms.h"
#include "model/terms/terms.h"

sumcolor_status sc_adopt_rules(sumcolor_graph *graph, sc_rules rules, sumcolor_error *error) {
    sumcolor_status status = sc_settle_color_limit(&rules, error);
    if (!status && rules.rooms.count)
        status = sc_compile_rooms(&rules, graph, error);
    if (!status && !(status = sc_settle_rules(&rules, graph, error)))
        graph->rules = rules;
    return status;
}

static bool forbid_absences(sc_rules *rules, sumcolor_graph *graph) {
    sc_int_list entries = {0};
    for (sumcolor_absentee kind = SUMCOLOR_GROUP; kind < SUMCOLOR_ROOM; kind++) {
        const sc_groups *groups = sc_groups_of_kind(graph, kind);
        const sc_allowed_colors away = graph->stated.absences[kind];
        for (int32_t group = 0; away.start && group < groups->count; group++)
            for (int64_t i = away.start[group]; i < away.start[group + 1]; i++)
                for (int64_t j = groups->start[group]; j < groups->start[group + 1]; j++)
                    sc_push_range(&entries, groups->members[j], away.ranges[i].first, away.ranges[i].last);
    }
    return sc_forbid_colors(rules, graph, &entries);
}

sumcolor_status sc_adopt_lists(sumcolor_graph *graph, sc_allowed_colors listed, sc_allowed_colors forbidden,
                               sumcolor_error *error) {
    sc_rules rules = graph->rules;
    const sumcolor_status status =
        sc_subtract_colors(&rules.allowed, &graph->arena, graph->vertices, listed, forbidden) &&
                forbid_absences(&rules, graph) && sc_compile_times(&rules, graph)
            ? sc_adopt_rules(graph, rules, error)
            : SC_NO_MEMORY(error);
    if (!status) {
        graph->stated.listed = listed;
        graph->stated.forbidden = forbidden;
    }
    return status;
}

static sumcolor_status copy_amounts(sumcolor_graph *graph, const int64_t *given, const char *noun,
                                    const int64_t **kept, sumcolor_error *error) {
    for (int32_t v = 0; given && v < graph->vertices; v++)
        if (given[v] < 0 || given[v] > SC_MAX_AMOUNT)
            return SC_BAD_INPUT(error, "vertex %s has the %s %lld, which is outside 0 to 10^12",
                                sc_quote_vertex(graph, v).text, noun, (long long)given[v]);
    int64_t *amounts = given ? SC_NEW(&graph->arena, int64_t, graph->vertices) : NULL;
    *kept = amounts ? SC_COPY(amounts, given, graph->vertices) : NULL;
    return given && !amounts ? SC_NO_MEMORY(error) : SUMCOLOR_OK;
}

sumcolor_status sumcolor_graph_set_weights(sumcolor_graph *graph, const int64_t *weights,
                                           sumcolor_error *error) {
    sc_rules rules = graph->rules;
    sumcolor_status status = copy_amounts(graph, weights, "weight", &rules.weights, error);
    if (!status && !(status = sc_adopt_rules(graph, rules, error)))
        graph->stated.has_weights = weights;
    return status;
}

sumcolor_status sumcolor_graph_set_max_colors(sumcolor_graph *graph, int32_t max_colors,
                                              sumcolor_error *error) {
    sc_rules rules = graph->rules;
    rules.max_colors = max_colors;
    return max_colors < 0 ? SC_BAD_INPUT(error, "max_colors cannot be %d", max_colors)
                          : sc_adopt_rules(graph, rules, error);
}

sumcolor_status sumcolor_graph_set_capacity(sumcolor_graph *graph, int64_t capacity, const int64_t *sizes,
                                            sumcolor_error *error) {
    sc_rules rules = graph->rules;
    rules.capacity = capacity;
    if (capacity < 0 || capacity > SC_MAX_AMOUNT)
        return SC_BAD_INPUT(error, "the capacity %lld is outside 0 to 10^12", (long long)capacity);
    sumcolor_status status = copy_amounts(graph, sizes, "size", &rules.sizes, error);
    if (!status && !(status = sc_adopt_rules(graph, rules, error)))
        graph->stated.has_sizes = sizes;
    return status;
}

static sumcolor_status make_lists(sumcolor_graph *graph, int64_t count, const int32_t *pairs,
                                  sc_allowed_colors *lists, sumcolor_error *error) {
    for (int64_t i = 0; i < count; i++)
        if (pairs[2 * i] < 0 || pairs[2 * i] >= graph->vertices || pairs[2 * i + 1] < 1 ||
            pairs[2 * i + 1] > SC_MAX_LISTED_COLOR)
            return SC_BAD_INPUT(error, "pair %lld needs a vertex of the graph, and a color from 1 to %d",
                                (long long)i, SC_MAX_LISTED_COLOR);
    sc_int_list entries = {0};
    for (int64_t i = 0; i < count; i++) {
        sc_push(&entries, pairs[2 * i]);
        sc_push(&entries, pairs[2 * i + 1] - 1);
        sc_push(&entries, pairs[2 * i + 1] - 1);
    }
    const bool made = !entries.failed &&
                      sc_make_allowed(lists, &graph->arena, graph->vertices, entries.items, entries.count);
    sc_int_list_free(&entries);
    return made ? SUMCOLOR_OK : SC_NO_MEMORY(error);
}

sumcolor_status sumcolor_graph_set_allowed(sumcolor_graph *graph, int64_t count, const int32_t *pairs,
                                           sumcolor_error *error) {
    sc_allowed_colors listed;
    const sumcolor_status status = make_lists(graph, count, pairs, &listed, error);
    return status ? status : sc_adopt_lists(graph, listed, graph->stated.forbidden, error);
}

sumcolor_status sumcolor_graph_set_forbidden(sumcolor_graph *graph, int64_t count, const int32_t *pairs,
                                             sumcolor_error *error) {
    sc_allowed_colors forbidden;
    const sumcolor_status status = make_lists(graph, count, pairs, &forbidden, error);
    return status ? status : sc_adopt_lists(graph, graph->stated.listed, forbidden, error);
}

sumcolor_status sumcolor_graph_set_color_costs(sumcolor_graph *graph, int32_t count, const int64_t *costs,
                                               sumcolor_error *error) {
    sc_rules rules = graph->rules;
    const sumcolor_status status = sc_make_color_costs(&rules.costs, &graph->arena, count, costs, error);
    return status ? status : sc_adopt_rules(graph, rules, error);
}

sumcolor_status sumcolor_graph_set_costs(sumcolor_graph *graph, int64_t count, const int32_t *pairs,
                                         const int64_t *costs, sumcolor_error *error) {
    sc_rules rules = graph->rules;
    const sumcolor_status status = sc_make_surcharges(&rules.costs, graph, count, pairs, costs, error);
    return status ? status : sc_adopt_rules(graph, rules, error);
}

sumcolor_status sumcolor_graph_color(sumcolor_graph **graph, const char *what, sumcolor_error *error) {
    if ((*graph)->labels.subject != SC_COLOR_VERTICES || (*graph)->rules.terms != 0 ||
        (*graph)->rules.sizes || (*graph)->given || sumcolor_graph_has_jobs(*graph))
        return SC_BAD_INPUT(error, "choose what to color once, and before any rule");
    for (sc_subject subject = 0; subject < SC_COLOR_COLUMNS; subject++)
        if (strcmp(what, sc_subject_names[subject]) == 0)
            return subject == SC_COLOR_VERTICES ? SUMCOLOR_OK
                                                : sc_change_subject(graph, subject, NULL, error);
    return SC_BAD_INPUT(error, "color must be vertices, edges or distance-2, not '%.60s'", what);
}

bool sumcolor_graph_ends(const sumcolor_graph *graph, int32_t vertex, int32_t ends[2]) {
    const bool known = graph->labels.base && vertex >= 0 && vertex < graph->vertices;
    if (known)
        SC_COPY(ends, graph->labels.ends + 2 * vertex, 2);
    return known;
}

bool sumcolor_graph_has_rules(const sumcolor_graph *graph) {
    return graph->rules.terms != 0;
}

int32_t sumcolor_graph_max_colors(const sumcolor_graph *graph) {
    return graph->rules.max_colors;
}

int64_t sumcolor_graph_capacity(const sumcolor_graph *graph) {
    return graph->rules.capacity;
}

int64_t sumcolor_graph_weight(const sumcolor_graph *graph, int32_t vertex) {
    return vertex >= 0 && vertex < graph->vertices ? sc_weight(&graph->rules, vertex) : 0;
}

int64_t sumcolor_graph_size(const sumcolor_graph *graph, int32_t vertex) {
    return vertex >= 0 && vertex < graph->vertices ? sc_size(&graph->rules, vertex) : 0;
}
