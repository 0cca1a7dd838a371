/* Evidence for disjoint subgraphs. Dropping the edges between them never raises the least sum, so their
 * bounds add. */
#include <inttypes.h>
#include <string.h>

#include "checker/check.h"

static sumcolor_status check_part(sc_check *part) {
    const char *method = json_string_value(json_object_get(part->root, "method"));
    const int64_t claim = sc_number_in(part->root, "lower_bound"), n = part->graph->vertices;
    if (!sc_whole_between(json_object_get(part->root, "lower_bound"), 0,
                          part->whole ? SC_MAX_TOTAL : n * (n + 1) / 2))
        return SC_REJECT(part, "its lower_bound is missing or impossible");
    if (method && strcmp(method, "elimination") == 0)
        return sc_check_elimination(part, claim);
    if (method && strcmp(method, "classes") == 0 && !part->whole)
        return sc_check_classes(part, claim, 0);
    if (method && strcmp(method, "branching") == 0)
        return sc_check_branching(part, claim);
    return SC_REJECT(part, "its method must be elimination, branching or, for the plain sum, classes");
}

sumcolor_status sc_check_parts(sc_check *check, int64_t *total) {
    const json_t *parts = json_object_get(check->root, "parts");
    int32_t *place = SC_NEW(&check->arena, int32_t, check->graph->vertices);
    if (!place)
        return SC_NO_MEMORY(check->error);
    /* Until version 5 a part bounded the plain sum, whatever the rules. */
    const sc_rules *rules = &check->graph->rules;
    const bool costed = !sc_counts_plainly(check) || (sc_number_in(check->root, "version") >= 5 &&
                                                      (rules->allowed.start || rules->costs.start));
    for (size_t i = 0; i < json_array_size(parts); i++) {
        const json_t *vertices = json_object_get(json_array_get(parts, i), "vertices");
        sumcolor_graph graph;
        sc_check part = {0};
        sumcolor_status status = sc_place_vertices(check, vertices, place);
        if (!status)
            status = sc_take_part(check, vertices, place, &graph, &part);
        part.root = json_array_get(parts, i);
        part.whole = costed ? check : NULL;
        part.members = vertices;
        if (!status)
            status = check_part(&part);
        sc_arena_free(&part.arena);
        if (status) {
            sc_explain_place(check->error, "part %zu", i);
            return status;
        }
        *total = SC_MIN(*total + sc_number_in(part.root, "lower_bound"), INT64_MAX / 4);
    }
    return sc_check_partition(check, place, total);
}
