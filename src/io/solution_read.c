#include "core/graph.h"
#include "core/numbers.h"
#include "io/lines.h"

static sumcolor_status read_pair(sc_lines *lines, const sumcolor_graph *graph, int64_t id, int32_t *colors) {
    int64_t color = 0;
    const sumcolor_status status = sc_next_integer(lines, "a color", &color);
    if (status)
        return status;
    const sc_span extra = sc_next_word(lines);
    if (sc_span_length(extra) > 0)
        return sc_unexpected(lines, "the line to end after the color", extra);
    const int64_t vertex = id - graph->first_id;
    if (vertex < 0 || vertex >= graph->vertices)
        sc_explain_line(lines, "the graph has no vertex %lld", (long long)id);
    else if (color < 1 || color > INT32_MAX)
        sc_explain_line(lines, "color %lld is outside 1 to %d", (long long)color, INT32_MAX);
    else if (colors[vertex] != 0)
        sc_explain_line(lines, "vertex %lld is colored a second time", (long long)id);
    else {
        colors[vertex] = (int32_t)color;
        return SUMCOLOR_OK;
    }
    return SUMCOLOR_WRONG;
}

static sumcolor_status read_pairs(sc_file *file, const sumcolor_graph *graph, int32_t *colors,
                                  sumcolor_error *error) {
    /* Every field is a number, so CSV punctuation is as good as a blank. */
    for (char *at = file->data; (at = strpbrk(at, ",;\""));)
        *at = ' ';
    sc_lines lines = sc_lines_of(file, error);
    for (bool started = false; sc_next_line(&lines);) {
        const sc_span word = sc_next_word(&lines);
        if (sc_span_length(word) == 0 || (!started && (sc_span_is(word, "c") || sc_span_is(word, "vertex"))))
            continue;
        int64_t id = 0;
        const sumcolor_status status = sc_span_integer(word, &id)
                                           ? read_pair(&lines, graph, id, colors)
                                           : sc_unexpected(&lines, "a vertex number", word);
        if (status)
            return status;
        started = true;
    }
    return lines.status;
}

sumcolor_status sumcolor_coloring_read(const sumcolor_graph *graph, const char *path,
                                       sumcolor_control *control, int32_t *colors, sumcolor_error *error) {
    sc_fill(colors, graph->vertices, 0);
    sc_file file;
    sumcolor_status status = sc_file_read(&file, path, SC_FILE_LIMIT, control, error);
    if (!status)
        status = sc_file_decode(&file, error);
    if (!status)
        status = read_pairs(&file, graph, colors, error);
    for (int32_t v = 0; !status && v < graph->vertices; v++)
        if (colors[v] == 0)
            status =
                SC_FAIL(error, SUMCOLOR_WRONG, "%s: vertex %d has no color", file.name, v + graph->first_id);
    sc_file_free(&file);
    return status;
}
