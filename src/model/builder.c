#include "model/builder.h"

#include <stdlib.h>

#include "core/numbers.h"
#include "core/pages.h"
#include "model/adjacency.h"

void sc_builder_add(sc_builder *builder, int32_t u, int32_t v) {
    if (u == v) {
        builder->loops++;
        return;
    }
    if (builder->edges == builder->capacity) {
        const int64_t capacity = builder->capacity * 3 / 2 + 1024;
        int32_t *ends =
            builder->failed ? NULL : sc_realloc_large(builder->ends, (size_t)capacity * 2 * sizeof *ends);
        if (!ends) {
            builder->failed = true;
            return;
        }
        builder->ends = ends;
        builder->capacity = capacity;
    }
    builder->ends[2 * builder->edges] = SC_MIN(u, v);
    builder->ends[2 * builder->edges++ + 1] = SC_MAX(u, v);
}

void sc_builder_free(sc_builder *builder) {
    free(builder->ends);
    builder->ends = NULL;
}

sumcolor_status sc_builder_finish(sc_builder *builder, int32_t vertices, int32_t first_id,
                                  sumcolor_control *control, sumcolor_graph **graph, sumcolor_error *error) {
    sumcolor_graph *made = malloc(sizeof *made);
    if (made)
        *made = (sumcolor_graph){
            .vertices = vertices,
            .start = sc_calloc_large((size_t)vertices + 1, sizeof(int64_t)),
            .labels.format = "memory",
            .labels.words = {{"vertex", "vertices"}, {"color", "colors"}, {"group", "groups"}},
            .labels.first_id = first_id};
    const sumcolor_status status = !builder->failed && made && made->start
                                       ? sc_make_adjacency(made, builder->ends, builder->edges, control)
                                       : SUMCOLOR_NO_MEMORY;
    sc_builder_free(builder);
    *graph = status ? NULL : made;
    if (!status)
        return SUMCOLOR_OK;
    sumcolor_graph_free(made);
    if (status == SUMCOLOR_STOPPED)
        return SC_FAIL(error, status, "stopped before the graph was built");
    return SC_NO_MEMORY(error);
}

sumcolor_status sumcolor_graph_from_edges(int32_t vertices, int64_t edges, const int32_t *ends,
                                          sumcolor_graph **graph, sumcolor_error *error) {
    *graph = NULL;
    if (vertices < 0 || vertices > SC_MAX_VERTICES || edges < 0)
        return SC_BAD_INPUT(error, "a graph needs 0 to %d vertices and 0 or more edges", SC_MAX_VERTICES);
    if (edges > SC_MAX_EDGES)
        return SC_BAD_INPUT(error, "%lld edges are over the limit of %lld", (long long)edges,
                            (long long)SC_MAX_EDGES);
    if (edges > 0 && !ends)
        return SC_BAD_INPUT(error, "the array of edges is NULL");
    for (int64_t i = 0; i < 2 * edges; i++)
        if (ends[i] < 0 || ends[i] >= vertices)
            return SC_BAD_INPUT(error, "edge %lld: vertex %d is outside 0 to %d", (long long)(i / 2), ends[i],
                                vertices - 1);
    sc_builder builder = {0};
    for (int64_t e = 0; e < edges; e++)
        sc_builder_add(&builder, ends[2 * e], ends[2 * e + 1]);
    return sc_builder_finish(&builder, vertices, 0, NULL, graph, error);
}
