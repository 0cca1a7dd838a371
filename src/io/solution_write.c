#include "io/solution_write.h"

#include <errno.h>
#include <math.h>
#include <string.h>

#include "io/sheets/columns.h"
#include "io/sheets/writing_time.h"
#include "model/relabel.h"
#include "model/terms/costs.h"

static void add_vertex(sc_text *text, const sumcolor_graph *graph, int32_t vertex, bool csv) {
    if (graph->labels.names.count > 0)
        sc_add_field(text, sc_name(&graph->labels.names, vertex), csv);
    else
        sc_text_number(text, "", vertex + graph->labels.first_id);
}

static int64_t sum_of(const sumcolor_graph *graph, const int32_t *colors) {
    int64_t sum = 0;
    sc_add_up_sum(graph, colors, &sum);
    return sum;
}

static sc_text as_rows(const sumcolor_graph *graph, const int32_t *colors, sc_output_format format) {
    const bool csv = format != SC_AS_USUAL, timed = csv && sumcolor_graph_has_jobs(graph);
    const char *separator = format == SC_AS_CSV ? "," : format == SC_AS_TSV ? "\t" : " ";
    sc_text text = {0};
    if (csv) {
        sc_text_put(&text, graph->labels.base ? "source" : "vertex");
        sc_text_put(&text, graph->labels.base ? separator : "");
        sc_text_put(&text, graph->labels.base ? "target" : "");
        sc_text_put(&text, separator);
        sc_text_put(&text, "color");
        sc_text_put(&text, !timed ? "" : format == SC_AS_CSV ? ",start,finish" : "\tstart\tfinish");
        sc_text_put(&text, !graph->rules.rooms.count ? "" : format == SC_AS_CSV ? ",room" : "\troom");
    } else {
        sc_text_number(&text, "c sumcolor solution: ", graph->vertices);
        sc_text_number(&text, graph->labels.base ? " edges, sum " : " vertices, sum ", sum_of(graph, colors));
    }
    for (int32_t place = 0; place < graph->vertices; place++) {
        const int32_t v = sc_vertex_at(graph, place);
        sc_text_put(&text, "\n");
        if (graph->labels.base) {
            add_vertex(&text, graph->labels.base, graph->labels.ends[2 * v], csv);
            sc_text_put(&text, separator);
        }
        add_vertex(&text, graph->labels.base ? graph->labels.base : graph,
                   graph->labels.base ? graph->labels.ends[2 * v + 1] : v, csv);
        sc_text_number(&text, separator, colors[v]);
        for (int32_t end = 0; timed && end < 2; end++)
            sc_text_number(&text, separator, colors[v] - 1 + end * sumcolor_graph_duration(graph, v));
        sc_text_put(&text, graph->rules.rooms.count ? separator : "");
        if (graph->rules.rooms.count)
            sc_add_field(
                &text, sc_name_rooms(graph, v, sc_parts_of(graph, colors, v), (char[SUMCOLOR_NAME_SIZE]){0}),
                csv);
    }
    sc_text_put(&text, "\n");
    return text;
}

/* The competition's own format counts periods and rooms from 0. */
static sc_text as_competition(const sumcolor_graph *graph, const int32_t *colors) {
    sc_text text = {0};
    for (int32_t place = 0; place < graph->vertices; place++) {
        const int32_t v = sc_vertex_at(graph, place);
        sc_text_number(&text, "", colors[v] - 1LL);
        sc_text_number(&text, ", ", sc_parts_of(graph, colors, v)->room - 1LL);
        sc_text_put(&text, "\n");
    }
    return text;
}

static void add_json_text(sc_text *text, const char *name) {
    char utf8[SUMCOLOR_TEXT_SIZE], escape[8];
    sc_text_put(text, "\"");
    for (const char *at = sumcolor_name_as_utf8(name, utf8); *at; at++)
        if ((unsigned char)*at < ' ' || *at == '"' || *at == '\\')
            sc_text_add(text, escape, (size_t)snprintf(escape, sizeof escape, "\\u%04x", (unsigned)*at));
        else
            sc_text_add(text, at, 1);
    sc_text_put(text, "\"");
}

static void add_json_name(sc_text *text, const sumcolor_graph *graph, int32_t vertex) {
    char name[SUMCOLOR_NAME_SIZE];
    sumcolor_graph_vertex_name(graph, vertex, name, sizeof name);
    add_json_text(text, name);
}

static void add_json_rooms(sc_text *text, const sumcolor_graph *graph, const int32_t *colors) {
    sc_text_put(text, "\n}, \"rooms\": {");
    for (int32_t v = 0; v < graph->vertices; v++) {
        const sc_part *parts = sc_parts_of(graph, colors, v);
        sc_text_put(text, v ? ",\n" : "\n");
        add_json_name(text, graph, v);
        sc_text_put(text, ": [");
        for (int32_t i = 0; i < sc_part_count(&graph->rules, v) && parts[i].room >= 1 &&
                            parts[i].room <= graph->rules.rooms.count;
             i++) {
            sc_text_put(text, i ? ", {\"room\": " : "{\"room\": ");
            add_json_text(text, graph->rules.rooms.list[parts[i].room - 1].name);
            sc_text_number(text, ", \"seats\": ", parts[i].seats);
            sc_text_put(text, "}");
        }
        sc_text_put(text, "]");
    }
}

static sc_text as_json(const sumcolor_graph *graph, const int32_t *colors) {
    sc_text text = {0};
    sc_text_number(&text, "{\"version\": 1, \"sum\": ", sum_of(graph, colors));
    sc_text_put(&text, ", \"coloring\": {");
    for (int32_t v = 0; v < graph->vertices; v++) {
        sc_text_put(&text, v ? ",\n" : "\n");
        add_json_name(&text, graph, v);
        sc_text_number(&text, ": ", colors[v]);
    }
    if (graph->rules.rooms.count)
        add_json_rooms(&text, graph, colors);
    sc_text_put(&text, "\n}}\n");
    return text;
}

sumcolor_status sumcolor_coloring_print(const sumcolor_graph *graph, const int32_t *colors, FILE *stream,
                                        sumcolor_error *error) {
    sc_text text = as_rows(graph, colors, SC_AS_USUAL);
    sumcolor_status status = text.failed ? SC_NO_MEMORY(error) : SUMCOLOR_OK;
    if (!status &&
        (fwrite(text.chars, 1, text.length, stream) < text.length || fflush(stream) != 0 || ferror(stream)))
        status = SC_FAIL(error, SUMCOLOR_WRITE_FAILED, "cannot write the solution: %s", strerror(errno));
    sc_text_free(&text);
    return status;
}

sumcolor_status sc_write_solution(const sumcolor_graph *graph, const int32_t *colors, const int32_t *former,
                                  const char *path, double seconds, bool *whole, sumcolor_error *error) {
    const sc_output_format format = sc_output_format_of(path);
    sumcolor_status status = sumcolor_output_check_name(path, SUMCOLOR_SOLUTION_FILE, error);
    const sc_views postponed = !status && format == SC_AS_XLSX ? sc_views_to_postpone(graph, seconds) : 0;
    *whole = !postponed;
    if (status || format == SC_AS_XLSX)
        return status ? status
                      : sc_write_views(graph, colors, former, sc_workbook_views(graph, former), postponed,
                                       path, error);
    const bool for_competition = graph->rules.rooms.never_split && strrchr(path, '.') &&
                                 sc_span_is(sc_span_of(strrchr(path, '.')), ".sln");
    sc_text text = for_competition        ? as_competition(graph, colors)
                   : format == SC_AS_JSON ? as_json(graph, colors)
                                          : as_rows(graph, colors, format);
    status = text.failed ? SC_NO_MEMORY(error) : sumcolor_output_write(path, text.chars, text.length, error);
    sc_text_free(&text);
    return status;
}

sumcolor_status sumcolor_coloring_write(const sumcolor_graph *graph, const int32_t *colors, const char *path,
                                        sumcolor_error *error) {
    return sc_write_solution(graph, colors, NULL, path, INFINITY, &(bool){false}, error);
}
