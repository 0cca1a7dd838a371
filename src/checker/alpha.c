/* Evidence on the largest stable sets: how large they are, and how many are disjoint. */
#include <inttypes.h>

#include "checker/check.h"

enum { MAX_SETS = 4096 };

/* Some largest stable set avoids a vertex that is adjacent to a neighbour and to all of that one's other
 * neighbours. */
static sumcolor_status remove_dominated(sc_check *check, const json_t *pairs, int32_t *place) {
    const sumcolor_graph *graph = check->graph;
    for (size_t i = 0; i < json_array_size(pairs); i += 2) {
        if (!sc_whole_between(json_array_get(pairs, i), 0, graph->vertices - 1) ||
            !sc_whole_between(json_array_get(pairs, i + 1), 0, graph->vertices - 1))
            return SC_REJECT(check, "dominated must list pairs of vertices");
        const int32_t gone = (int32_t)sc_number_at(pairs, i), kept = (int32_t)sc_number_at(pairs, i + 1);
        bool holds = !place[kept] && sc_find_neighbour(graph, kept, gone) >= 0;
        for (const int32_t *u = sc_neighbours(graph, kept); holds && u < sc_neighbours_end(graph, kept); u++)
            holds = place[*u] || *u == gone || sc_find_neighbour(graph, gone, *u) >= 0;
        if (!holds)
            return SC_REJECT(check, "vertex %d does not give way to %d", gone, kept);
        place[gone] = -1;
    }
    return SUMCOLOR_OK;
}

static sumcolor_status search_part(sc_check *check, const json_t *vertices, int64_t bound, int32_t *place) {
    sumcolor_graph graph;
    sc_check part = {0};
    int64_t count = 0;
    sumcolor_status status = sc_place_vertices(check, vertices, place);
    if (!status)
        status = sc_take_part(check, vertices, place, &graph, &part);
    if (!status)
        status = sc_count_stable_sets(&part, bound + 1, 0, &count);
    sc_arena_free(&part.arena);
    return status || count == 0
               ? status
               : SC_REJECT(check, "a part has a stable set of more than %" PRId64 " vertices", bound);
}

sumcolor_status sc_check_alpha(sc_check *check, const json_t *evidence) {
    const int32_t n = check->graph->vertices;
    const json_t *parts = json_object_get(evidence, "parts");
    int64_t left = sc_number_in(evidence, "bound");
    if (!sc_whole_between(json_object_get(evidence, "bound"), 0, n))
        return SC_REJECT(check, "a bound on stable sets must be a number of vertices");
    if (json_object_get(evidence, "edges"))
        return sc_check_eigenvalue(check, json_object_get(evidence, "edges"), left);
    int32_t *place = SC_NEW(&check->arena, int32_t, n);
    if (!place)
        return SC_NO_MEMORY(check->error);
    sumcolor_status status = remove_dominated(check, json_object_get(evidence, "dominated"), place);
    for (size_t i = 0; !status && i < json_array_size(parts); i++) {
        const json_t *part = json_array_get(parts, i);
        if (!sc_whole_between(json_object_get(part, "bound"), 0, left))
            return SC_REJECT(check, "the bounds of the parts come to more than that of the whole");
        left -= sc_number_in(part, "bound");
        status = search_part(check, json_object_get(part, "vertices"), sc_number_in(part, "bound"), place);
    }
    json_t *rest = json_array();
    for (int32_t v = 0; !status && v < n; v++)
        if (!place[v] && json_array_append_new(rest, json_integer(v)))
            status = SC_NO_MEMORY(check->error);
    if (!status)
        status = search_part(check, rest, left, place);
    json_decref(rest);
    return status;
}

/* Checks set `index`, and lists the sets that meet it as its neighbours in `meeting`. `place` is all 0, and
 * left so. */
static sumcolor_status add_set(sc_check *check, const json_t *sets, int32_t index, int32_t *place,
                               sumcolor_graph *meeting) {
    const json_t *set = json_array_get(sets, (size_t)index);
    const sumcolor_status status = sc_place_vertices(check, set, place);
    if (status)
        return status;
    int64_t end = meeting->start[index];
    bool valid = true;
    for (int32_t other = 0; other < meeting->vertices; other++) {
        size_t common = 0;
        for (size_t i = 0; other != index && i < json_array_size(set); i++) {
            const json_t *member = json_array_get(json_array_get(sets, (size_t)other), i);
            common +=
                sc_whole_between(member, 0, check->graph->vertices - 1) && place[json_integer_value(member)];
        }
        valid &= common < json_array_size(set);
        if (common > 0)
            meeting->adjacent[end++] = other;
    }
    meeting->start[index + 1] = end;
    for (size_t i = 0; i < json_array_size(set); i++) {
        const int32_t v = (int32_t)sc_number_at(set, i);
        for (const int32_t *u = sc_neighbours(check->graph, v); u < sc_neighbours_end(check->graph, v); u++)
            valid &= !place[*u];
        place[v] = 0;
    }
    return valid ? SUMCOLOR_OK : SC_REJECT(check, "set %d is not stable, or is listed twice", index);
}

sumcolor_status sc_check_largest_classes(sc_check *check, const json_t *evidence, int64_t alpha) {
    const json_t *sets = json_object_get(evidence, "sets"), *disjoint = json_object_get(evidence, "disjoint");
    const int32_t n = check->graph->vertices;
    if (alpha < 1 || json_array_size(sets) > MAX_SETS ||
        !sc_whole_between(json_object_get(evidence, "bound"), 0, n))
        return SC_REJECT(check, "largest_classes needs a bound, and at most %d sets", MAX_SETS);
    const int32_t listed = (int32_t)json_array_size(sets);
    sumcolor_graph meeting = {.vertices = listed,
                              .start = SC_NEW(&check->arena, int64_t, listed + 1),
                              .adjacent = SC_NEW(&check->arena, int32_t, listed * listed)};
    int32_t *place = SC_NEW(&check->arena, int32_t, n), *uses = SC_NEW(&check->arena, int32_t, n);
    int64_t count = 0, covered = 0;
    sumcolor_status status =
        check->arena.failed ? SC_NO_MEMORY(check->error) : sc_count_stable_sets(check, alpha, listed, &count);
    if (!status && count > listed)
        return SC_REJECT(check, "not every stable set of %" PRId64 " vertices is listed", alpha);
    for (int32_t i = 0; !status && i < listed; i++) {
        const json_t *set = json_array_get(sets, (size_t)i);
        status = json_array_size(set) == (size_t)alpha ? add_set(check, sets, i, place, &meeting)
                                                       : SC_REJECT(check, "set %d has the wrong size", i);
        for (int64_t j = 0; !status && j < alpha; j++)
            covered += uses[sc_number_at(set, (size_t)j)]++ == 0;
    }
    if (status || sc_number_in(evidence, "bound") >= covered / alpha)
        return status;
    if (!disjoint || json_object_get(disjoint, "edges") ||
        sc_number_in(disjoint, "bound") != sc_number_in(evidence, "bound"))
        return SC_REJECT(check, "nothing shows that so few of the sets are disjoint");
    sc_check packing = {.graph = &meeting, .error = check->error, .called_off = check->called_off};
    status = sc_check_alpha(&packing, disjoint);
    sc_arena_free(&packing.arena);
    return status;
}
