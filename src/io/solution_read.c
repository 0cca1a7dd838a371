#include "core/numbers.h"
#include "io/records.h"
#include "io/solution.h"

enum { MOST_TITLES = 10 };

static int32_t find_vertex(const sumcolor_graph *graph, sc_span name, bool csv) {
    int64_t id = 0;
    if (graph->names.count == 0)
        return sc_span_integer(name, &id) && id >= graph->first_id && id - graph->first_id < graph->vertices
                   ? (int32_t)(id - graph->first_id)
                   : -1;
    if (csv && sc_span_length(name) > 1 && *name.begin == '\'') {
        const int32_t guarded = sc_names_find(&graph->names, name.begin + 1, sc_span_length(name) - 1);
        if (guarded >= 0 && sc_needs_apostrophe(sc_name(&graph->names, guarded)))
            return guarded;
    }
    return sc_names_find(&graph->names, name.begin, sc_span_length(name));
}

/* pandas and spreadsheets may write the color 2 as 2.0. */
static sc_span without_zero_fraction(sc_span number) {
    const char *end = number.end;
    while (end > number.begin && end[-1] == '0')
        end--;
    return end > number.begin && end[-1] == '.' ? (sc_span){number.begin, end - 1} : number;
}

/* Counted from 0. */
typedef struct columns {
    int32_t vertex, color;
} columns;

static sumcolor_status read_pair(sc_records *records, columns at, const sumcolor_graph *graph,
                                 int32_t *colors) {
    sc_lines *lines = &records->lines;
    int32_t vertex = -1;
    int64_t color = 0, id = 0;
    sc_quote shown = {""};
    for (int32_t column = 0; column <= SC_MAX(at.vertex, at.color); column++) {
        const sc_span field = sc_next_field(records);
        if (lines->status)
            return lines->status;
        if (column == at.color && !sc_span_integer(without_zero_fraction(field), &color))
            return sc_unexpected(lines, "a color", field);
        if (column != at.vertex)
            continue;
        vertex = find_vertex(graph, field, records->separator != SC_BLANKS);
        shown = sc_quote_span(field);
        if (vertex < 0 && graph->names.count == 0 && !sc_span_integer(field, &id))
            return sc_unexpected(lines, "a vertex number", field);
    }
    const sc_span extra = sc_next_field(records);
    if (records->separator == SC_BLANKS && sc_span_length(extra) > 0)
        return sc_unexpected(lines, "the line to end after the color", extra);
    if (vertex < 0)
        sc_explain_line(lines, "the graph has no vertex %s", shown.text);
    else if (color < 1 || color > INT32_MAX)
        sc_explain_line(lines, "color %lld is outside 1 to %d", (long long)color, INT32_MAX);
    else if (colors[vertex] != 0)
        sc_explain_line(lines, "vertex %s is colored a second time", shown.text);
    else {
        colors[vertex] = (int32_t)color;
        return SUMCOLOR_OK;
    }
    return SUMCOLOR_WRONG;
}

/* Passes over the `c` comments, or over a header that names the columns, with any titles above it. */
static columns read_opening(sc_records *records) {
    sc_lines *lines = &records->lines;
    for (sc_lines ahead = *lines; sc_next_line(&ahead); *lines = ahead) {
        const sc_span word = sc_next_word(&ahead);
        if (sc_span_length(word) > 0 && !sc_span_is(word, "c"))
            break;
    }
    sc_records ahead = *records;
    ahead.lines.error = NULL;
    for (int32_t row = 0; row < MOST_TITLES && sc_next_record(&ahead); row++) {
        columns at = {-1, -1};
        for (int32_t column = 0; ahead.more; column++) {
            const sc_span title = sc_next_field(&ahead);
            if (at.vertex < 0 && sc_span_is(title, "vertex"))
                at.vertex = column;
            if (at.color < 0 && (sc_span_is(title, "color") || sc_span_is(title, "colour")))
                at.color = column;
        }
        if (at.vertex >= 0 && at.color >= 0 && !ahead.lines.status) {
            ahead.lines.error = lines->error;
            *records = ahead;
            return at;
        }
    }
    return (columns){0, 1};
}

sumcolor_status sc_parse_solution(const sc_file *file, const sumcolor_graph *graph, int32_t *colors,
                                  sumcolor_error *error) {
    sc_fill(colors, graph->vertices, 0);
    sc_records records;
    sc_records_open(&records, file, error);
    /* Quoted names can mislead the guess, so the openings that we write settle it. */
    if (strncmp(file->data, "c ", 2) == 0)
        records.separator = SC_BLANKS;
    if (strncmp(file->data, "vertex,color", strlen("vertex,color")) == 0)
        records.separator = ',';
    const columns at = read_opening(&records);
    sumcolor_status status = SUMCOLOR_OK;
    while (!status && sc_next_record(&records))
        status = read_pair(&records, at, graph, colors);
    if (status || records.lines.status)
        return status ? status : records.lines.status;
    for (int32_t v = 0; v < graph->vertices; v++)
        if (colors[v] == 0)
            return SC_FAIL(error, SUMCOLOR_WRONG, "%s: vertex %s has no color", file->name,
                           sc_quote_vertex(graph, v).text);
    return SUMCOLOR_OK;
}

sumcolor_status sumcolor_coloring_read(const sumcolor_graph *graph, const char *path,
                                       sumcolor_control *control, int32_t *colors, sumcolor_error *error) {
    sc_file file;
    sumcolor_status status = sc_file_read(&file, path, SC_FILE_LIMIT, control, error);
    if (!status)
        status = sc_file_decode(&file, error);
    if (!status)
        status = sc_parse_solution(&file, graph, colors, error);
    sc_file_free(&file);
    return status;
}
