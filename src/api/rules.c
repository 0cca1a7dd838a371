#include "api/rules.h"

#include "core/control.h"
#include "core/list.h"
#include "core/machine.h"
#include "core/random.h"
#include "io/rule_tables.h"
#include "model/subject.h"
#include "model/terms/terms.h"

enum { WEIGHTS, SIZES, LISTS };

static sumcolor_status adopt(sumcolor_graph *graph, sc_rules rules, sumcolor_error *error) {
    const sumcolor_status status = sc_settle_rules(&rules, graph, error);
    if (!status)
        graph->rules = rules;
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
    const sumcolor_status status = copy_amounts(graph, weights, "weight", &rules.weights, error);
    return status ? status : adopt(graph, rules, error);
}

sumcolor_status sumcolor_graph_set_max_colors(sumcolor_graph *graph, int32_t max_colors,
                                              sumcolor_error *error) {
    sc_rules rules = graph->rules;
    rules.max_colors = max_colors;
    return max_colors < 0 ? SC_BAD_INPUT(error, "max_colors cannot be %d", max_colors)
                          : adopt(graph, rules, error);
}

sumcolor_status sumcolor_graph_set_capacity(sumcolor_graph *graph, int64_t capacity, const int64_t *sizes,
                                            sumcolor_error *error) {
    sc_rules rules = graph->rules;
    rules.capacity = capacity;
    if (capacity < 0 || capacity > SC_MAX_AMOUNT)
        return SC_BAD_INPUT(error, "the capacity %lld is outside 0 to 10^12", (long long)capacity);
    const sumcolor_status status = copy_amounts(graph, sizes, "size", &rules.sizes, error);
    return status ? status : adopt(graph, rules, error);
}

sumcolor_status sumcolor_graph_set_allowed(sumcolor_graph *graph, int64_t count, const int32_t *pairs,
                                           sumcolor_error *error) {
    for (int64_t i = 0; i < count; i++)
        if (pairs[2 * i] < 0 || pairs[2 * i] >= graph->vertices || pairs[2 * i + 1] < 1 ||
            pairs[2 * i + 1] > SC_MAX_LISTED_COLOR)
            return SC_BAD_INPUT(error, "pair %lld needs a vertex of the graph, and a color from 1 to %d",
                                (long long)i, SC_MAX_LISTED_COLOR);
    sc_rules rules = graph->rules;
    sc_int_list entries = {0};
    for (int64_t i = 0; i < count; i++) {
        sc_push(&entries, pairs[2 * i]);
        sc_push(&entries, pairs[2 * i + 1] - 1);
        sc_push(&entries, pairs[2 * i + 1] - 1);
    }
    const bool made = !entries.failed && sc_make_allowed(&rules.allowed, &graph->arena, graph->vertices,
                                                         entries.items, entries.count);
    sc_int_list_free(&entries);
    return made ? adopt(graph, rules, error) : SC_NO_MEMORY(error);
}

sumcolor_status sumcolor_graph_color(sumcolor_graph **graph, const char *what, sumcolor_error *error) {
    if ((*graph)->subject != SC_COLOR_VERTICES || (*graph)->rules.terms != 0 || (*graph)->rules.sizes)
        return SC_BAD_INPUT(error, "choose what to color once, and before any rule");
    for (sc_subject subject = 0; sc_subject_names[subject]; subject++)
        if (strcmp(what, sc_subject_names[subject]) == 0)
            return subject == SC_COLOR_VERTICES
                       ? SUMCOLOR_OK
                       : sc_change_subject(graph, subject, sc_machine_memory() / 5 * 4, NULL, error);
    return SC_BAD_INPUT(error, "color must be vertices, edges or distance-2, not '%.60s'", what);
}

bool sumcolor_graph_ends(const sumcolor_graph *graph, int32_t vertex, int32_t ends[2]) {
    const bool known = graph->base && vertex >= 0 && vertex < graph->vertices;
    if (known)
        SC_COPY(ends, graph->ends + 2 * vertex, 2);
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

/* Notes the source of a rule, and returns true if it is one and new. A pipe could not be read twice. */
static bool is_new_source(uint64_t *known, const char *source) {
    uint64_t hash = 0;
    for (const char *c = source; *c; c++)
        hash = sc_mix(hash + (unsigned char)*c);
    const bool is_new = source[0] && hash != *known;
    *known = is_new ? hash : *known;
    return is_new;
}

sumcolor_status sc_apply_rule_settings(sumcolor_graph *graph, const sc_rule_settings *settings,
                                       sumcolor_control *control, sumcolor_error *error) {
    sc_rules rules = graph->rules;
    sumcolor_status status = SUMCOLOR_OK;
    if (settings->subject != SC_COLOR_VERTICES && settings->subject != graph->subject)
        return SC_BAD_INPUT(error,
                            "rules.color: read the graph with this parameter, or call sumcolor_graph_color");
    if (is_new_source(&graph->sources[WEIGHTS], settings->weights))
        status = sc_read_amounts(graph, settings->weights, false, &rules.weights, control, error);
    const bool new_sizes = is_new_source(&graph->sources[SIZES], settings->sizes);
    if (!status && new_sizes)
        status = sc_read_amounts(graph, settings->sizes, true, &rules.sizes, control, error);
    if (!status && is_new_source(&graph->sources[LISTS], settings->allowed))
        status = sc_read_allowed(graph, settings->allowed, &rules.allowed, control, error);
    rules.max_colors = settings->max_colors ? (int32_t)settings->max_colors : rules.max_colors;
    rules.capacity = settings->capacity ? settings->capacity : rules.capacity;
    if (!status && new_sizes && rules.capacity == 0)
        sc_log(control, SUMCOLOR_LOG_WARNING, "the sizes change nothing without --capacity");
    if (status ||
        !(rules.weights || rules.sizes || rules.allowed.start || rules.max_colors || rules.capacity))
        return status;
    status = adopt(graph, rules, error);
    if (status && (settings->weights[0] || settings->sizes[0]))
        sc_explain_place(error, "%s", settings->weights[0] ? settings->weights : settings->sizes);
    return status;
}
