/* Evidence for disjoint subgraphs. Dropping the edges between them never raises the least sum, so their
 * bounds add. */
#include <inttypes.h>
#include <string.h>

#include "checker/evidence.h"

sumcolor_status sc_place_vertices(sc_evidence *evidence, const json_t *vertices, int32_t *place) {
    if (!json_is_array(vertices))
        return SC_REJECT(evidence, "a list of vertices is missing");
    for (size_t i = 0; i < json_array_size(vertices); i++) {
        if (!sc_whole_between(json_array_get(vertices, i), 0, evidence->graph->vertices - 1))
            return SC_REJECT(evidence, "a list names a vertex that the graph lacks");
        if (place[sc_number_at(vertices, i)])
            return SC_REJECT(evidence, "vertex %" PRId64 " is listed twice", sc_number_at(vertices, i));
        place[sc_number_at(vertices, i)] = (int32_t)i + 1;
    }
    return SUMCOLOR_OK;
}

sumcolor_status sc_take_part(sc_evidence *evidence, const json_t *vertices, int32_t *place,
                             sumcolor_graph *graph, sc_evidence *part) {
    const sumcolor_graph *whole = evidence->graph;
    const int32_t n = (int32_t)json_array_size(vertices);
    *part = (sc_evidence){.graph = graph, .scale = 1, .error = evidence->error};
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
    return part->arena.failed ? SC_NO_MEMORY(evidence->error) : SUMCOLOR_OK;
}

static sumcolor_status check_part(sc_evidence *part) {
    const char *method = json_string_value(json_object_get(part->root, "method"));
    const int64_t claim = sc_number_in(part->root, "lower_bound"), n = part->graph->vertices;
    if (!sc_whole_between(json_object_get(part->root, "lower_bound"), 0, n * (n + 1) / 2))
        return SC_REJECT(part, "its lower_bound is missing or impossible");
    if (method && strcmp(method, "elimination") == 0)
        return sc_check_elimination(part, claim);
    if (method && strcmp(method, "classes") == 0)
        return sc_check_classes(part, claim, 0);
    if (method && strcmp(method, "branching") == 0)
        return sc_check_branching(part, claim);
    return SC_REJECT(part, "its method must be elimination, classes or branching");
}

sumcolor_status sc_check_parts(sc_evidence *evidence, int64_t *total) {
    const json_t *parts = json_object_get(evidence->root, "parts");
    int32_t *place = SC_NEW(&evidence->arena, int32_t, evidence->graph->vertices);
    if (!place)
        return SC_NO_MEMORY(evidence->error);
    if (parts && evidence->graph->rules.weights)
        return SC_REJECT(evidence, "a certificate of parts knows no weights");
    for (size_t i = 0; i < json_array_size(parts); i++) {
        const json_t *vertices = json_object_get(json_array_get(parts, i), "vertices");
        sumcolor_graph graph;
        sc_evidence part = {0};
        sumcolor_status status = sc_place_vertices(evidence, vertices, place);
        if (!status)
            status = sc_take_part(evidence, vertices, place, &graph, &part);
        part.root = json_array_get(parts, i);
        if (!status)
            status = check_part(&part);
        sc_arena_free(&part.arena);
        if (status) {
            sc_explain_place(evidence->error, "part %zu", i);
            return status;
        }
        *total += sc_number_in(part.root, "lower_bound");
    }
    return sc_check_partition(evidence, place, total);
}
