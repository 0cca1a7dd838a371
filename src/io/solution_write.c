#include <errno.h>
#include <string.h>
#include <strings.h>

#include "core/graph.h"
#include "io/output.h"

static void print_rows(const sumcolor_graph *graph, const int32_t *colors, bool csv, FILE *stream) {
    int64_t sum = 0;
    for (int32_t v = 0; v < graph->vertices; v++)
        sum += colors[v];
    if (csv)
        fputs("vertex,color\n", stream);
    else
        fprintf(stream, "c sumcolor solution: %d vertices, sum %lld\n", graph->vertices, (long long)sum);
    for (int32_t v = 0; v < graph->vertices; v++)
        fprintf(stream, "%d%c%d\n", v + graph->first_id, csv ? ',' : ' ', colors[v]);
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
    print_rows(graph, colors, extension && strcasecmp(extension, ".csv") == 0, output.stream);
    return sc_output_commit(&output, error);
}
