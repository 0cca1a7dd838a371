/* DIMACS text: `c` comments, one `p WORD n m` line, and `e u v` lines. */
#include <errno.h>
#include <string.h>

#include "core/builder.h"
#include "io/lines.h"

typedef struct reading {
    sc_lines lines;
    sc_builder builder;
    int64_t vertices, declared_edges; /* -1 before the p line */
    int64_t edge_lines;
    int64_t line_of_zero, line_of_last; /* where vertex 0 and vertex n first occur */
    bool weights, color_lists;
} reading;

static sumcolor_status read_problem_line(reading *r) {
    if (r->vertices >= 0)
        return SC_BAD_LINE(&r->lines, "a second 'p' line");
    sc_next_word(&r->lines);
    sumcolor_status status =
        sc_next_integer(&r->lines, "the number of vertices, as in 'p edge 5 4'", &r->vertices);
    if (!status)
        status = sc_next_integer(&r->lines, "the number of edges, as in 'p edge 5 4'", &r->declared_edges);
    if (!status && (r->vertices < 0 || r->vertices > SC_MAX_VERTICES || r->declared_edges < 0))
        return SC_BAD_LINE(&r->lines, "a graph has 0 to %d vertices and 0 or more edges", SC_MAX_VERTICES);
    return status;
}

static sumcolor_status read_end(reading *r, int64_t *vertex) {
    const sumcolor_status status = sc_next_integer(&r->lines, "a vertex number", vertex);
    if (status)
        return status;
    if (*vertex < 0 || *vertex > r->vertices)
        return SC_BAD_LINE(&r->lines, "vertex %lld is outside 1 to %lld", (long long)*vertex,
                           (long long)r->vertices);
    if (*vertex == 0 && !r->line_of_zero)
        r->line_of_zero = r->lines.number;
    if (*vertex == r->vertices && !r->line_of_last)
        r->line_of_last = r->lines.number;
    if (r->line_of_zero && r->line_of_last)
        return SC_BAD_LINE(&r->lines,
                           "vertices 0 (line %lld) and %lld (line %lld) both occur, but there are only %lld",
                           (long long)r->line_of_zero, (long long)r->vertices, (long long)r->line_of_last,
                           (long long)r->vertices);
    return SUMCOLOR_OK;
}

static sumcolor_status read_edge_line(reading *r) {
    if (r->vertices < 0)
        return SC_BAD_LINE(&r->lines, "an edge comes before the 'p edge VERTICES EDGES' line");
    int64_t u = 0, v = 0;
    sumcolor_status status = read_end(r, &u);
    if (!status)
        status = read_end(r, &v);
    if (status)
        return status;
    sc_builder_add(&r->builder, (int32_t)u, (int32_t)v);
    r->edge_lines++;
    r->weights |= sc_span_length(sc_next_word(&r->lines)) > 0;
    return SUMCOLOR_OK;
}

static sumcolor_status read_line(reading *r) {
    const sc_span word = sc_next_word(&r->lines);
    const int letter = word.begin < word.end ? *word.begin | 0x20 : 'c';
    if (letter == 'c' || *word.begin == '#' || *word.begin == '%')
        return SUMCOLOR_OK;
    if (sc_span_length(word) == 1 && letter == 'e')
        return read_edge_line(r);
    if (sc_span_is(word, "p"))
        return read_problem_line(r);
    if (sc_span_is(word, "n"))
        r->weights = true;
    else if (sc_span_is(word, "f"))
        r->color_lists = true;
    else
        return sc_unexpected(&r->lines, "a DIMACS line that starts with c, p or e", word);
    return SUMCOLOR_OK;
}

static void report_oddities(const reading *r, const sumcolor_graph *graph) {
    const char *name = r->lines.file->name;
    const sumcolor_control *control = r->lines.file->control;
    if (r->line_of_zero)
        sc_log(control, SUMCOLOR_LOG_WARNING, "%s: vertices are numbered from 0, not from 1", name);
    if (r->builder.loops)
        sc_log(control, SUMCOLOR_LOG_WARNING, "%s: dropped %lld self loops", name,
               (long long)r->builder.loops);
    if (r->weights)
        sc_log(control, SUMCOLOR_LOG_WARNING, "%s: ignored the weights", name);
    if (r->color_lists)
        sc_log(control, SUMCOLOR_LOG_WARNING,
               "%s: ignored the 'f' lines; list coloring is a different problem", name);
    /* Many headers count each edge in both directions. */
    if (r->edge_lines < r->declared_edges && 2 * graph->edges != r->declared_edges)
        sc_log(control, SUMCOLOR_LOG_WARNING, "%s: declares %lld edges but lists %lld; it may be cut off",
               name, (long long)r->declared_edges, (long long)r->edge_lines);
}

sumcolor_status sumcolor_graph_read(const char *path, sumcolor_control *control, sumcolor_graph **graph,
                                    sumcolor_error *error) {
    *graph = NULL;
    sc_file file;
    sumcolor_status status = sc_file_read(&file, path, SC_FILE_LIMIT, control, error);
    if (!status)
        status = sc_file_decode(&file, error);
    reading r = {.lines = sc_lines_of(&file, error), .vertices = -1};
    while (!status && sc_next_line(&r.lines))
        status = read_line(&r);
    status = status ? status : r.lines.status;
    sc_file_free(&file);
    if (!status && r.vertices < 0)
        status = SC_BAD_INPUT(error, "%s: has no 'p edge VERTICES EDGES' line, so it is not a DIMACS graph",
                              file.name);
    if (!status)
        status = sc_builder_finish(&r.builder, (int32_t)r.vertices, !r.line_of_zero, control, graph, error);
    sc_builder_free(&r.builder);
    if (status)
        return status;
    (*graph)->format = "dimacs";
    report_oddities(&r, *graph);
    return SUMCOLOR_OK;
}

sumcolor_status sumcolor_graph_print(const sumcolor_graph *graph, FILE *stream, sumcolor_error *error) {
    fprintf(stream, "p edge %d %lld\n", graph->vertices, (long long)graph->edges);
    for (int32_t v = 0; v < graph->vertices && !ferror(stream); v++)
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
            if (*u > v)
                fprintf(stream, "e %d %d\n", v + 1, *u + 1);
    if (fflush(stream) != 0 || ferror(stream))
        return SC_FAIL(error, SUMCOLOR_WRITE_FAILED, "cannot write the graph: %s", strerror(errno));
    return SUMCOLOR_OK;
}
