#include "search/fusion.h"

void sc_fuse(const sumcolor_graph *graph, int32_t *base, const int32_t *other, int32_t *queue, bool *queued) {
    for (int32_t v = 0; v < graph->vertices; v++)
        queued[v] = base[v] == other[v];
    for (int32_t root = 0; root < graph->vertices; root++) {
        if (queued[root])
            continue;
        int32_t length = 1;
        int64_t gain = 0;
        queue[0] = root;
        queued[root] = true;
        for (int32_t next = 0; next < length; next++) {
            const int32_t v = queue[next];
            gain += base[v] - other[v];
            for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
                if (!queued[*u] && (base[*u] == other[v] || other[*u] == base[v])) {
                    queued[*u] = true;
                    queue[length++] = *u;
                }
        }
        for (int32_t i = 0; gain > 0 && i < length; i++)
            base[queue[i]] = other[queue[i]];
    }
}
