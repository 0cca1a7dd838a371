/* What the Python package needs beyond the public header: the JSON results and the report, and quick ways
 * to hand over a graph. Only that package calls these, so they may change with it. */
#include <stdlib.h>

#include "api/rule_settings.h"
#include "core/control.h"
#include "core/numbers.h"
#include "core/pages.h"
#include "io/graph_read.h"
#include "io/listed_vertices.h"
#include "model/bars.h"
#include "model/groups.h"
#include "model/words.h"
#include "output/report/report.h"
#include "output/result_fields.h"
#include "output/result_json.h"
#include "solve/settings.h"

#pragma GCC visibility push(default)

/* The steps of sumcolor_graph_read_with, which a graph from memory shares from the second on. */
sumcolor_status sumcolor_bridge_read(const char *path, const sumcolor_params *params,
                                     sumcolor_control *control, sumcolor_graph **graph,
                                     sumcolor_error *error) {
    if (control)
        sc_limit_reading(control, params);
    const sc_input_settings input = sc_input_settings_of(params);
    return sc_read_graph(path, &input, control, graph, error);
}

sumcolor_status sumcolor_bridge_choose_subject(sumcolor_graph **graph, const sumcolor_params *params,
                                               sumcolor_control *control, sumcolor_error *error) {
    sc_limit_reading(control, params);
    return sc_choose_subject(graph, params, control, error);
}

sumcolor_status sumcolor_bridge_apply_rules(sumcolor_graph *graph, const sumcolor_params *params,
                                            sumcolor_control *control, sumcolor_error *error) {
    sc_limit_reading(control, params);
    const sumcolor_status status =
        sc_add_listed_vertices(graph, params->input.rules.tables[SC_ATTRIBUTES_TABLE], control, error);
    return status ? status : sc_apply_rule_settings(graph, params, control, error);
}

/* True if the rows are rising and symmetric. Row by row, each lower entry must be the next upper one of its
 * column. */
static bool mirror_each_other(int32_t vertices, const int64_t *start, const int32_t *columns, int64_t *next) {
    for (int32_t v = 0; v < vertices; v++) {
        next[v] = start[v + 1];
        for (int64_t at = start[v]; at < start[v + 1]; at++) {
            const int32_t u = columns[at];
            if (u < 0 || u >= vertices || u == v || (at > start[v] && u <= columns[at - 1]) ||
                (u < v && (next[u] == start[u + 1] || columns[next[u]++] != v)))
                return false;
            next[v] = u > v ? SC_MIN(next[v], at) : next[v];
        }
    }
    for (int32_t v = 0; v < vertices; v++)
        if (next[v] != start[v + 1])
            return false;
    return true;
}

/* Compressed rows that are adjacency lists already need only be copied. For any others `graph` stays NULL. */
sumcolor_status sumcolor_bridge_from_rows(int32_t vertices, const int64_t *start, const int32_t *columns,
                                          sumcolor_graph **graph, sumcolor_error *error) {
    sumcolor_graph *made = NULL;
    const sumcolor_status status = sumcolor_graph_from_edges(vertices, 0, NULL, &made, error);
    if (status || !mirror_each_other(vertices, start, columns, made->start)) {
        sumcolor_graph_free(made);
        return status;
    }
    free(made->adjacent);
    if (!(made->adjacent = sc_calloc_large((size_t)start[vertices] + 1, sizeof *columns))) {
        sumcolor_graph_free(made);
        return SC_NO_MEMORY(error);
    }
    SC_COPY(made->start, start, vertices + 1);
    SC_COPY(made->adjacent, columns, start[vertices]);
    made->edges = start[vertices] / 2;
    for (int32_t v = 0; v < vertices; v++)
        made->max_degree = SC_MAX(made->max_degree, sc_degree(made, v));
    *graph = made;
    return SUMCOLOR_OK;
}

/* `names` has one for each vertex, each ended by a NUL. If two are equal, the vertices keep their numbers. */
sumcolor_status sumcolor_bridge_name_vertices(sumcolor_graph *graph, const char *names,
                                              sumcolor_error *error) {
    for (int32_t v = 0; v < graph->vertices; v++, names += strlen(names) + 1) {
        const int32_t number =
            sc_names_add(&graph->labels.names, names, SC_MIN(strlen(names), SUMCOLOR_NAME_SIZE - 1));
        if (number != v) {
            sc_names_free(&graph->labels.names);
            graph->labels.names = (sc_names){0};
            return number < 0 ? SC_NO_MEMORY(error) : SUMCOLOR_OK;
        }
    }
    return SUMCOLOR_OK;
}

/* Gives a graph from memory the groups that its edges came from. `pairs` holds a group and a vertex in turn,
 * and `names` the plural for the vertices, that for the groups, and then any names of groups, each ended by a
 * NUL. */
sumcolor_status sumcolor_bridge_set_groups(sumcolor_graph *graph, int64_t count, int32_t *pairs,
                                           int32_t named, const char *names, sumcolor_error *error) {
    const char *group_nouns = names + strlen(names) + 1;
    sc_adopt_words(graph, names, group_nouns);
    bool made =
        sc_groups_make(&graph->groups, &(sc_int_list){.items = pairs, .count = 2 * count}, graph->vertices);
    names = group_nouns + strlen(group_nouns) + 1;
    for (int32_t i = 0; made && i < named; i++, names += strlen(names) + 1)
        made = sc_names_add(&graph->groups.names, names, strlen(names)) >= 0;
    return made ? SUMCOLOR_OK : SC_NO_MEMORY(error);
}

/* Of the spread, or -1 if that is not the objective. */
double sumcolor_bridge_cost(const sumcolor_result *result) {
    const sumcolor_summary *summary = sumcolor_result_summary(result);
    return summary->spread && strcmp(summary->objective, "spread") == 0 ? summary->spread->cost : -1;
}

void sumcolor_bridge_lend(sumcolor_control *control, const char *(*lend)(const char *name)) {
    control->lend = lend;
}

void sumcolor_bridge_list_edges(const sumcolor_graph *graph, int32_t *ends) {
    for (int32_t v = 0; v < graph->vertices; v++)
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
            if (*u > v) {
                *ends++ = v;
                *ends++ = *u;
            }
}

/* Each of these returns text for sumcolor_bridge_free, or NULL when out of memory. */

char *sumcolor_bridge_names(const sumcolor_graph *graph) {
    json_t *list = json_array();
    bool whole = list;
    for (int32_t v = 0; whole && v < graph->vertices; v++) {
        char name[SUMCOLOR_NAME_SIZE];
        sumcolor_graph_vertex_name(graph, v, name, sizeof name);
        whole = json_array_append_new(list, sc_json_name(name)) == 0;
    }
    char *text = whole ? json_dumps(list, JSON_COMPACT) : NULL;
    json_decref(list);
    return text;
}

static json_t *group_list(const sumcolor_graph *graph) {
    json_t *list = json_array();
    for (int32_t group = 0; list && group < graph->groups.count; group++) {
        char name[SUMCOLOR_NAME_SIZE];
        json_t *members = json_array();
        sumcolor_graph_group_name(graph, group, name, sizeof name);
        for (int64_t i = graph->groups.start[group]; i < graph->groups.start[group + 1]; i++)
            json_array_append_new(members, json_integer(graph->groups.members[i]));
        json_array_append_new(list, json_pack("[o, o]", sc_json_name(name), members));
    }
    return list;
}

/* The graph's words, its slots with their days and times, its groups with their vertices, and any durations
 * and titles.
 */
char *sumcolor_bridge_people(const sumcolor_graph *graph) {
    const sumcolor_words *words = &graph->labels.words;
    json_t *slots = json_array();
    const sumcolor_slot *slot = NULL;
    for (int32_t color = 1; (slot = sumcolor_graph_slot(graph, color)); color++)
        json_array_append_new(
            slots,
            json_pack(
                "[o, o?, o?, i, i]", sc_json_name(slot->name), slot->day ? sc_json_name(slot->day) : NULL,
                slot->year ? json_sprintf("%d-%02d-%02d", slot->year, slot->month, slot->day_of_month) : NULL,
                slot->start, slot->minutes));
    json_t *minutes = json_array();
    for (int32_t v = 0; graph->rules.calendar && v < graph->vertices; v++)
        json_array_append_new(minutes, json_integer(sc_minutes(&graph->rules, v)));
    json_t *durations = json_array(), *titles = json_array();
    for (int32_t v = 0; sumcolor_graph_has_jobs(graph) && v < graph->vertices; v++)
        json_array_append_new(durations, json_integer(sumcolor_graph_duration(graph, v)));
    for (int32_t v = 0; sumcolor_graph_title(graph, v); v++)
        json_array_append_new(titles, sc_json_name(sumcolor_graph_title(graph, v)));
    return sc_json_text(json_pack("{s:o, s:o, s:o, s:[s, s], s:[s, s], s:o, s:o}", "minutes", minutes,
                                  "durations", durations, "titles", titles, "vertex", words->vertex[0],
                                  words->vertex[1], "group", words->group[0], words->group[1], "slots", slots,
                                  "groups", group_list(graph)));
}

char *sumcolor_bridge_spread(const sumcolor_graph *graph, const int32_t *colors) {
    sumcolor_spread spread;
    const bool known =
        sumcolor_graph_is_timetable(graph) && !sumcolor_coloring_spread(graph, colors, &spread, NULL);
    return sc_json_text(
        sc_json_fields((sc_findings){.graph = graph, .colors = colors, .spread = known ? &spread : NULL}));
}

char *sumcolor_bridge_readings(const sumcolor_control *control) {
    return sc_json_text(sc_json_readings(control));
}

/* Closes a stream in memory, and returns its text. */
static char *close_text(FILE *stream, char **text, bool written) {
    if (fclose(stream) == 0 && written)
        return *text;
    free(*text);
    return NULL;
}

char *sumcolor_bridge_rooms(const sumcolor_graph *graph, const int32_t *colors) {
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    if (stream)
        sc_write_rooms_json(stream, graph, colors);
    return stream ? close_text(stream, &text, true) : NULL;
}

/* `former` is the coloring that a repair mended, or NULL. */
char *sumcolor_bridge_json(sumcolor_graph *graph, sumcolor_result *result, int32_t *former,
                           bool bounds_only) {
    if (bounds_only)
        return sc_json_text(sc_json_fields((sc_findings){.graph = graph, .result = result}));
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    return stream ? close_text(stream, &text, sc_write_result_json(stream, graph, result, former, false))
                  : NULL;
}

char *sumcolor_bridge_report(const sumcolor_graph *graph, const sumcolor_result *result,
                             const int32_t *former, const char *title) {
    return sc_report_text(graph, result, former, title);
}

void sumcolor_bridge_free(void *text) {
    free(text);
}

#pragma GCC visibility pop
