/* The subgraph that a list of vertices names. */
#include <inttypes.h>

#include "checker/check.h"

sumcolor_status sc_place_vertices(sc_check *check, const json_t *vertices, int32_t *place) {
    if (!json_is_array(vertices))
        return SC_REJECT(check, "a list of vertices is missing");
    for (size_t i = 0; i < json_array_size(vertices); i++) {
        if (!sc_whole_between(json_array_get(vertices, i), 0, check->graph->vertices - 1))
            return SC_REJECT(check, "a list names a vertex that the graph lacks");
        if (place[sc_number_at(vertices, i)])
            return SC_REJECT(check, "vertex %" PRId64 " is listed twice", sc_number_at(vertices, i));
        place[sc_number_at(vertices, i)] = (int32_t)i + 1;
    }
    return SUMCOLOR_OK;
}

sumcolor_status sc_take_part(sc_check *check, const json_t *vertices, int32_t *place, sumcolor_graph *graph,
                             sc_check *part) {
    const sumcolor_graph *whole = check->graph;
    const int32_t n = (int32_t)json_array_size(vertices);
    *part = (sc_check){.graph = graph, .scale = 1, .error = check->error, .called_off = check->called_off};
    *graph = (sumcolor_graph){.vertices = n, .start = SC_NEW(&part->arena, int64_t, n + 2)};
    /* The first pass counts. The second adds each vertex to its neighbours' lists, which so come out sorted.
     */
    for (int pass = 0; pass < 2 && !part->arena.failed; pass++) {
        for (int32_t i = 0; i < n; i++) {
            const int32_t v = (int32_t)sc_number_at(vertices, (size_t)i);
            for (const int32_t *u = sc_neighbours(whole, v); u < sc_neighbours_end(whole, v); u++)
                if (place[*u] > 0 && pass == 0)
                    graph->start[place[*u] + 1]++;
                else if (place[*u] > 0)
                    graph->adjacent[graph->start[place[*u]]++] = i;
        }
        for (int32_t i = 1; pass == 0 && i <= n; i++)
            graph->start[i + 1] += graph->start[i];
        if (pass == 0)
            graph->adjacent = SC_NEW(&part->arena, int32_t, graph->start[n + 1]);
    }
    for (int32_t i = 0; i < n; i++)
        place[sc_number_at(vertices, (size_t)i)] = -1;
    return part->arena.failed ? SC_NO_MEMORY(check->error) : SUMCOLOR_OK;
}
