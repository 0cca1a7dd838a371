#include <inttypes.h>
#include <string.h>

#include "checker/evidence.h"
#include "io/text/json.h"

static bool member_is(const json_t *object, const char *key, int64_t value) {
    return sc_whole_between(json_object_get(object, key), value, value);
}

static bool text_is(const json_t *object, const char *key, const char *text) {
    const char *found = json_string_value(json_object_get(object, key));
    return found && strcmp(found, text) == 0;
}

static bool is_for_this_graph(const sc_evidence *evidence) {
    const json_t *named = json_object_get(evidence->root, "graph");
    char fingerprint[17];
    snprintf(fingerprint, sizeof fingerprint, "%016" PRIx64, sc_fingerprint(evidence->graph));
    return member_is(named, "vertices", evidence->graph->vertices) &&
           member_is(named, "edges", evidence->graph->edges) && text_is(named, "fingerprint", fingerprint);
}

static bool is_for_these_rules(const sc_evidence *evidence) {
    const sumcolor_graph *graph = evidence->graph;
    char fingerprint[17];
    snprintf(fingerprint, sizeof fingerprint, "%016" PRIx64,
             sc_rules_fingerprint(&graph->rules, graph->vertices));
    return graph->rules.level == SC_NO_RULES
               ? member_is(evidence->root, "version", 1)
               : member_is(evidence->root, "version", 2) && text_is(evidence->root, "rules", fingerprint);
}

static sumcolor_status check_scaled(sc_evidence *evidence, int64_t *total) {
    const bool covers = text_is(evidence->root, "kind", "covers");
    if (!covers && !text_is(evidence->root, "kind", "prices"))
        return SC_REJECT(evidence, "kind must be partition, covers, prices or filling");
    if (!covers && evidence->graph->rules.weights)
        return SC_REJECT(evidence, "a certificate of prices knows no weights");
    if (!sc_whole_between(json_object_get(evidence->root, "scale"), 1, 1 << 24))
        return SC_REJECT(evidence, "scale must be a whole number from 1 to 2^24");
    if (evidence->graph->vertices > 1 << 16)
        return SC_REJECT(evidence, "this kind of certificate is for graphs of up to 65536 vertices");
    evidence->scale = json_integer_value(json_object_get(evidence->root, "scale"));
    const sumcolor_status status =
        covers ? sc_check_covers(evidence, total) : sc_check_prices(evidence, total);
    if (!status && !member_is(evidence->root, "total", *total))
        return SC_REJECT(evidence, "the evidence comes to %" PRId64 ", which is not the stated total",
                         *total);
    return status;
}

static sumcolor_status check(sc_evidence *evidence, int64_t *lower_bound) {
    if (!sc_whole_between(json_object_get(evidence->root, "version"), 1, 2))
        return SC_REJECT(evidence, "version must be 1 or 2, the ones that this release reads");
    if (!is_for_this_graph(evidence))
        return SC_REJECT(evidence, "it is a certificate for another graph");
    if (!is_for_these_rules(evidence))
        return SC_REJECT(evidence, "it is a certificate for other weights or rules; give those of its solve");
    int64_t total = 0;
    const sumcolor_status status =
        text_is(evidence->root, "kind", "partition") ? sc_check_partition(evidence, &total)
        : text_is(evidence->root, "kind", "filling") ? sc_check_filling(evidence, &total)
                                                     : check_scaled(evidence, &total);
    if (status)
        return status;
    const int64_t proven = total > 0 ? (total + evidence->scale - 1) / evidence->scale : 0;
    if (!member_is(evidence->root, "lower_bound", proven))
        return SC_REJECT(evidence, "the evidence proves %" PRId64 ", which is not the stated lower_bound",
                         proven);
    *lower_bound = proven;
    return SUMCOLOR_OK;
}

sumcolor_status sumcolor_certificate_check(const sumcolor_graph *graph, const char *path,
                                           int64_t *lower_bound, sumcolor_error *error) {
    json_t *root = NULL;
    sumcolor_status status = sc_json_read(path, &root, error);
    if (status)
        return status;
    sc_evidence evidence = {.graph = graph, .root = root, .scale = 1, .error = error};
    status = check(&evidence, lower_bound);
    if (status)
        sc_explain_place(error, "%s", path);
    sc_arena_free(&evidence.arena);
    json_decref(root);
    return status;
}
