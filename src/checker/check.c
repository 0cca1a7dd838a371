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
    /* One from a repair names its rules even if there are none. */
    if (graph->rules.level == SC_NO_RULES && !json_object_get(evidence->root, "rules"))
        return !member_is(evidence->root, "version", 2);
    return !member_is(evidence->root, "version", 1) && text_is(evidence->root, "rules", fingerprint);
}

static sumcolor_status check_scaled(sc_evidence *evidence, int64_t *total) {
    const bool covers = text_is(evidence->root, "kind", "covers");
    if (!covers && !text_is(evidence->root, "kind", "prices"))
        return SC_REJECT(evidence,
                         "kind must be partition, covers, prices, filling, motif, parts or classes");
    if (!covers && evidence->graph->rules.weights)
        return SC_REJECT(evidence, "a certificate of prices knows no weights");
    if (!sc_whole_between(json_object_get(evidence->root, "scale"), 1, 1 << 24))
        return SC_REJECT(evidence, "scale must be a whole number from 1 to 2^24");
    evidence->scale = json_integer_value(json_object_get(evidence->root, "scale"));
    const sumcolor_status status =
        covers ? sc_check_covers(evidence, total) : sc_check_prices(evidence, total);
    if (!status && !member_is(evidence->root, "total", *total))
        return SC_REJECT(evidence, "the evidence comes to %" PRId64 ", which is not the stated total",
                         *total);
    return status;
}

/* `motif` is what the exhibits come to. */
static sumcolor_status check_kind(sc_evidence *evidence, int64_t motif, int64_t *total) {
    if (text_is(evidence->root, "kind", "partition") || text_is(evidence->root, "kind", "parts"))
        return sc_check_parts(evidence, total);
    if (text_is(evidence->root, "kind", "filling"))
        return sc_check_filling(evidence, total);
    if (text_is(evidence->root, "kind", "classes")) {
        if (!sc_whole_between(json_object_get(evidence->root, "lower_bound"), 0, SC_MAX_TOTAL))
            return SC_REJECT(evidence, "lower_bound must be a whole number from 0 to 2^53");
        *total = sc_number_in(evidence->root, "lower_bound");
        return sc_check_classes(evidence, *total, 0);
    }
    if (!text_is(evidence->root, "kind", "motif"))
        return check_scaled(evidence, total);
    *total = motif;
    return evidence->graph->rules.weights ? SC_REJECT(evidence, "a motif knows no weights") : SUMCOLOR_OK;
}

static sumcolor_status check(sc_evidence *evidence, int64_t *lower_bound, int32_t *colors_lower) {
    if (!sc_whole_between(json_object_get(evidence->root, "version"), 1, 3))
        return SC_REJECT(evidence, "version must be 1, 2 or 3, the ones that this release reads");
    if (!is_for_this_graph(evidence))
        return SC_REJECT(evidence, "it is a certificate for another graph");
    if (!is_for_these_rules(evidence))
        return SC_REJECT(evidence, "it is a certificate for other weights or rules; give those of its solve");
    int64_t total = 0, motif = 0, colors = 0;
    sumcolor_status status = sc_check_motif(evidence, &motif, &colors);
    if (!status)
        status = check_kind(evidence, motif, &total);
    if (status)
        return status;
    const int64_t proven = total > 0 ? (total + evidence->scale - 1) / evidence->scale : 0;
    if (!member_is(evidence->root, "lower_bound", proven))
        return SC_REJECT(evidence, "the evidence proves %" PRId64 ", which is not the stated lower_bound",
                         proven);
    *lower_bound = proven;
    *colors_lower = json_object_get(evidence->root, "chromatic") ? (int32_t)colors : 0;
    return SUMCOLOR_OK;
}

sumcolor_status sumcolor_certificate_check(const sumcolor_graph *graph, const char *path,
                                           int64_t *lower_bound, sumcolor_error *error) {
    int32_t colors_lower = 0;
    return sumcolor_certificate_check_colors(graph, path, lower_bound, &colors_lower, error);
}

sumcolor_status sumcolor_certificate_check_colors(const sumcolor_graph *graph, const char *path,
                                                  int64_t *lower_bound, int32_t *colors_lower,
                                                  sumcolor_error *error) {
    json_t *root = NULL;
    sumcolor_status status = sc_json_read(path, &root, error);
    if (status)
        return status;
    sc_evidence evidence = {.graph = graph, .root = root, .scale = 1, .error = error};
    status = check(&evidence, lower_bound, colors_lower);
    if (status)
        sc_explain_place(error, "%s", path);
    sc_arena_free(&evidence.arena);
    json_decref(root);
    return status;
}
