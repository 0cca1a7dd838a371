#include "model/builder.h"

#include <stdlib.h>

#include "core/control.h"
#include "core/numbers.h"
#include "core/pages.h"

enum { ALWAYS_BUILT = 200000 }; /* so few edges and vertices are not worth giving up on */

static const int64_t LOOKAHEAD = 24; /* edges */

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

/* Each edge once, filed under its lower end. */
typedef struct upper_lists {
    int64_t *start;
    int32_t *higher;
} upper_lists;

static bool overdue_at(int64_t step, int64_t period, sumcolor_control *control) {
    return step % period == period - 1 && sc_reading_overdue(control);
}

static bool file_by_lower_end(const sc_builder *builder, const sumcolor_graph *graph, upper_lists *upper,
                              sumcolor_control *control) {
    for (int64_t e = 0; e < builder->edges; e++)
        upper->start[builder->ends[2 * e] - graph->first_id]++;
    for (int32_t v = 0; v < graph->vertices; v++)
        upper->start[v + 1] += upper->start[v];
    for (int64_t e = builder->edges - 1; e >= 0; e--) {
        const int32_t lower = builder->ends[2 * e] - graph->first_id;
        if (e >= 2 * LOOKAHEAD) {
            __builtin_prefetch(&upper->start[builder->ends[2 * (e - 2 * LOOKAHEAD)] - graph->first_id], 1);
            __builtin_prefetch(
                &upper->higher[SC_MAX(upper->start[builder->ends[2 * (e - LOOKAHEAD)] - graph->first_id] - 1,
                                      0)],
                1);
        }
        upper->higher[--upper->start[lower]] = builder->ends[2 * e + 1] - graph->first_id;
        if (overdue_at(e, 65536, control))
            return false;
    }
    return true;
}

/* Side by side, so that an edge costs one cache miss. */
typedef struct tally {
    int32_t last_seen_from, degree;
} tally;

/* Marks repeats with -1, and lays out the graph's lists for the edges that remain. */
static bool count_distinct(upper_lists *upper, sumcolor_graph *graph, tally *tallies,
                           sumcolor_control *control) {
    for (int32_t v = 0; v < graph->vertices; v++) {
        for (int64_t i = upper->start[v]; i < upper->start[v + 1]; i++) {
            const int32_t u = upper->higher[i];
            if (i + LOOKAHEAD < upper->start[graph->vertices])
                __builtin_prefetch(&tallies[upper->higher[i + LOOKAHEAD]], 1);
            if (tallies[u].last_seen_from == v + 1) {
                upper->higher[i] = -1;
                continue;
            }
            tallies[u].last_seen_from = v + 1;
            tallies[u].degree++;
            tallies[v].degree++;
            graph->edges++;
        }
        if (overdue_at(v, 256, control))
            return false;
    }
    for (int32_t v = 0; v < graph->vertices; v++) {
        graph->max_degree = SC_MAX(graph->max_degree, tallies[v].degree);
        graph->start[v + 1] = graph->start[v] + tallies[v].degree;
    }
    return true;
}

/* The appends go all over a large graph, so their places are fetched a few vertices ahead. */
static void prefetch_appends(const upper_lists *upper, const sumcolor_graph *graph, const int64_t *next,
                             int32_t v) {
    for (int64_t i = graph->start[v]; i < next[v]; i++)
        __builtin_prefetch(&graph->adjacent[next[graph->adjacent[i]]], 1);
    for (int64_t i = upper->start[v]; i < upper->start[v + 1]; i++)
        __builtin_prefetch(&graph->adjacent[next[SC_MAX(upper->higher[i], 0)]], 1);
}

static void prefetch_places(const upper_lists *upper, const sumcolor_graph *graph, const int64_t *next,
                            int32_t v) {
    for (int64_t i = graph->start[v]; i < next[v]; i++)
        __builtin_prefetch(&next[graph->adjacent[i]], 1);
    for (int64_t i = upper->start[v]; i < upper->start[v + 1]; i++)
        __builtin_prefetch(&next[SC_MAX(upper->higher[i], 0)], 1);
}

/* Visiting vertices in order sorts every list without comparing: v is appended to its higher neighbours'
 * lists, and to those of its lower neighbours, which its own list names by then. */
static bool fill_sorted(const upper_lists *upper, sumcolor_graph *graph, int64_t *next,
                        sumcolor_control *control) {
    SC_COPY(next, graph->start, graph->vertices);
    for (int32_t v = 0; v < graph->vertices; v++) {
        if (v + 4 < graph->vertices) {
            prefetch_places(upper, graph, next, v + 4);
            prefetch_appends(upper, graph, next, v + 2);
        }
        for (int64_t i = graph->start[v]; i < next[v]; i++)
            graph->adjacent[next[graph->adjacent[i]]++] = v;
        for (int64_t i = upper->start[v]; i < upper->start[v + 1]; i++)
            if (upper->higher[i] >= 0)
                graph->adjacent[next[upper->higher[i]]++] = v;
        if (overdue_at(v, 256, control))
            return false;
    }
    return true;
}

static sumcolor_status build(sc_builder *builder, sumcolor_graph *graph, upper_lists *upper, void *scratch,
                             sumcolor_control *control) {
    if (!file_by_lower_end(builder, graph, upper, control))
        return SUMCOLOR_STOPPED;
    sc_builder_free(builder); /* before the lists are allocated, to lower the peak */
    if (!count_distinct(upper, graph, scratch, control))
        return SUMCOLOR_STOPPED;
    graph->adjacent = sc_calloc_large((size_t)graph->edges * 2 + 1, sizeof *graph->adjacent);
    if (!graph->adjacent)
        return SUMCOLOR_NO_MEMORY;
    return fill_sorted(upper, graph, scratch, control) ? SUMCOLOR_OK : SUMCOLOR_STOPPED;
}

sumcolor_status sc_builder_finish(sc_builder *builder, int32_t vertices, int32_t first_id,
                                  sumcolor_control *control, sumcolor_graph **graph, sumcolor_error *error) {
    const size_t slots = (size_t)vertices + 1;
    upper_lists upper = {sc_calloc_large(slots, sizeof(int64_t)),
                         sc_calloc_large((size_t)builder->edges + 1, sizeof(int32_t))};
    void *scratch = sc_calloc_large(slots, sizeof(int64_t));
    sumcolor_graph *made = malloc(sizeof *made);
    if (made)
        *made = (sumcolor_graph){.vertices = vertices,
                                 .start = sc_calloc_large(slots, sizeof(int64_t)),
                                 .format = "memory",
                                 .words = {{"vertex", "vertices"}, {"color", "colors"}, {"group", "groups"}},
                                 .first_id = first_id};
    if (builder->edges + vertices < ALWAYS_BUILT)
        control = NULL;
    sumcolor_status status = SUMCOLOR_NO_MEMORY;
    if (!builder->failed && upper.start && upper.higher && scratch && made && made->start)
        status = build(builder, made, &upper, scratch, control);
    sc_builder_free(builder);
    free(upper.start);
    free(upper.higher);
    free(scratch);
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
