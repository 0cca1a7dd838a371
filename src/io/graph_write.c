#include <errno.h>
#include <string.h>

#include "core/error.h"
#include "model/graph.h"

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
