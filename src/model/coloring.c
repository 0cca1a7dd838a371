#include "model/coloring.h"

#include <stdlib.h>

#include "model/terms/durations.h"

void sc_list_classes(const int32_t *color, int32_t vertices, int32_t classes, int32_t *start,
                     int32_t *members) {
    SC_ASSERT(sc_labels_within(color, vertices, 0, classes));
    SC_ZERO(start, classes + 1);
    for (int32_t v = 0; v < vertices; v++)
        start[color[v]]++;
    for (int32_t c = 0; c < classes; c++)
        start[c + 1] += start[c];
    for (int32_t v = vertices - 1; v >= 0; v--)
        members[--start[color[v]]] = v;
}

int32_t sc_find_conflict(const sumcolor_graph *graph, const int32_t *color, int32_t *other) {
    const bool jobs = sc_has_durations(&graph->rules);
    for (int32_t v = 0; v < graph->vertices; v++)
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v) && *u < v; u++)
            if (jobs ? sc_run_at_once(&graph->rules, color, *u, v) : color[*u] == color[v]) {
                *other = v;
                return *u;
            }
    return SC_NONE;
}

bool sc_labels_within(const int32_t *color, int32_t vertices, int32_t least, int32_t end) {
    for (int32_t v = 0; v < vertices; v++)
        if (color[v] < least || color[v] >= end)
            return false;
    return true;
}

static int compare_labels(const void *a, const void *b) {
    const int32_t x = *(const int32_t *)a, y = *(const int32_t *)b;
    return (x > y) - (x < y);
}

static int32_t compact_small_labels(const int32_t *labels, int32_t vertices, int32_t end, int32_t *compact) {
    int32_t *place = calloc((size_t)end, sizeof *place), count = 0;
    if (!place)
        return -1;
    for (int32_t v = 0; v < vertices; v++)
        place[labels[v]] = 1;
    for (int32_t label = 0; label < end; label++)
        place[label] = place[label] ? count++ : 0;
    for (int32_t v = 0; compact && v < vertices; v++)
        compact[v] = place[labels[v]];
    free(place);
    return count;
}

int32_t sc_compact_labels(const int32_t *labels, int32_t vertices, int32_t *compact) {
    if (vertices < INT32_MAX && sc_labels_within(labels, vertices, 0, vertices + 1))
        return compact_small_labels(labels, vertices, vertices + 1, compact);
    int32_t *distinct = malloc(((size_t)vertices + 1) * sizeof *distinct);
    if (!distinct)
        return -1;
    for (int32_t v = 0; v < vertices; v++)
        distinct[v] = labels[v];
    qsort(distinct, (size_t)vertices, sizeof *distinct, compare_labels);
    int32_t count = 0;
    for (int32_t i = 0; i < vertices; i++)
        if (i == 0 || distinct[i] != distinct[count - 1])
            distinct[count++] = distinct[i];
    for (int32_t v = 0; compact && v < vertices; v++) {
        const int32_t *found = bsearch(&labels[v], distinct, (size_t)count, sizeof *distinct, compare_labels);
        compact[v] = (int32_t)(found - distinct);
    }
    free(distinct);
    return count;
}
