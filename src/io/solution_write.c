#include <errno.h>
#include <string.h>

#include "io/output.h"
#include "io/solution.h"
#include "io/text/lines.h"
#include "model/terms/weights.h"

bool sc_needs_apostrophe(const char *name) {
    const size_t length = strlen(name), digits = strspn(name, "0123456789");
    const bool plain_number = digits == length && length <= 15 && (name[0] != '0' || length == 1);
    const bool number_like = (digits > 0 || name[0] == '.') && strspn(name, "0123456789 .,:/eE%+-") == length;
    return strchr("=+-@\t\r\n'", name[0]) || (number_like && !plain_number);
}

static bool needs_quotes(const char *name, bool csv) {
    const sc_span whole = {name, name + strlen(name)};
    return strpbrk(name, csv ? "\",;|\t\r\n" : "\",;|\t\r\n \f\x1a") || strchr("#%`", name[0]) ||
           sc_span_is(whole, "c") || strncmp(name, "c ", 2) == 0 || strstr(name, "\xc2\xa0") ||
           sc_span_length(sc_span_trim(whole)) != strlen(name);
}

static void print_name(const char *name, bool csv, FILE *stream) {
    const bool quoted = needs_quotes(name, csv);
    fputs(quoted ? "\"" : "", stream);
    fputs(csv && sc_needs_apostrophe(name) ? "'" : "", stream);
    for (; *name; name++) {
        if (*name == '"')
            putc('"', stream);
        putc(*name, stream);
    }
    fputs(quoted ? "\"" : "", stream);
}

static void print_vertex(const sumcolor_graph *graph, int32_t vertex, bool csv, FILE *stream) {
    if (graph->names.count > 0)
        print_name(sc_name(&graph->names, vertex), csv, stream);
    else
        sc_print_number(stream, "", vertex + graph->first_id);
}

static void print_rows(const sumcolor_graph *graph, const int32_t *colors, bool csv, FILE *stream) {
    uint64_t sum = 0; /* an unchecked coloring may make it wrap */
    for (int32_t v = 0; v < graph->vertices; v++)
        sum += (uint64_t)sc_weight(&graph->rules, v) * (uint64_t)colors[v];
    if (csv)
        fputs(graph->base ? "source,target,color\n" : "vertex,color\n", stream);
    else
        fprintf(stream, "c sumcolor solution: %d %s, sum %lld\n", graph->vertices,
                graph->base ? "edges" : "vertices", (long long)sum);
    for (int32_t v = 0; v < graph->vertices; v++) {
        if (graph->base) {
            print_vertex(graph->base, graph->ends[2 * v], csv, stream);
            putc(csv ? ',' : ' ', stream);
            print_vertex(graph->base, graph->ends[2 * v + 1], csv, stream);
        } else {
            print_vertex(graph, v, csv, stream);
        }
        sc_print_number(stream, csv ? "," : " ", colors[v]);
        putc('\n', stream);
    }
}

sumcolor_status sumcolor_coloring_print(const sumcolor_graph *graph, const int32_t *colors, FILE *stream,
                                        sumcolor_error *error) {
    print_rows(graph, colors, false, stream);
    if (fflush(stream) != 0 || ferror(stream))
        return SC_FAIL(error, SUMCOLOR_WRITE_FAILED, "cannot write the solution: %s", strerror(errno));
    return SUMCOLOR_OK;
}

sumcolor_status sumcolor_coloring_write(const sumcolor_graph *graph, const int32_t *colors, const char *path,
                                        sumcolor_error *error) {
    sc_output output;
    const sumcolor_status status = sc_output_open(&output, path, error);
    if (status)
        return status;
    const char *extension = strrchr(path, '.');
    print_rows(graph, colors, extension && sc_span_is(sc_span_of(extension), ".csv"), output.stream);
    return sc_output_commit(&output, error);
}
