#include <inttypes.h>
#include <string.h>

#include "checker/jobs.h"
#include "io/text/json.h"

static bool member_is(const json_t *object, const char *key, int64_t value) {
    return sc_whole_between(json_object_get(object, key), value, value);
}

static bool text_is(const json_t *object, const char *key, const char *text) {
    const char *found = json_string_value(json_object_get(object, key));
    return found && strcmp(found, text) == 0;
}

static bool is_for_this_graph(const sc_check *check) {
    const json_t *named = json_object_get(check->root, "graph");
    char fingerprint[17];
    snprintf(fingerprint, sizeof fingerprint, "%016" PRIx64, sc_fingerprint(check->graph));
    return member_is(named, "vertices", check->graph->vertices) &&
           member_is(named, "edges", check->graph->edges) && text_is(named, "fingerprint", fingerprint);
}

static bool is_for_these_rules(const sc_check *check) {
    const sumcolor_graph *graph = check->graph;
    char fingerprint[17];
    snprintf(fingerprint, sizeof fingerprint, "%016" PRIx64,
             sc_rules_fingerprint(&graph->rules, graph->vertices));
    /* One from a repair names its rules even if there are none. */
    if (graph->rules.terms == 0 && !json_object_get(check->root, "rules"))
        return !member_is(check->root, "version", 2);
    return !member_is(check->root, "version", 1) && text_is(check->root, "rules", fingerprint);
}

static sumcolor_status check_scaled(sc_check *check, int64_t *total) {
    const bool covers = text_is(check->root, "kind", "covers"), gains = text_is(check->root, "kind", "gains");
    if (!covers && !gains && !text_is(check->root, "kind", "prices"))
        return SC_REJECT(check, "kind must be partition, covers, prices, gains, filling, motif, parts, "
                                "classes, layers, splits or orders");
    if (!covers && !sc_counts_plainly(check))
        return SC_REJECT(check, "a certificate of prices knows no weights or costs of colors");
    if (!sc_whole_between(json_object_get(check->root, "scale"), 1, 1 << 24))
        return SC_REJECT(check, "scale must be a whole number from 1 to 2^24");
    check->scale = json_integer_value(json_object_get(check->root, "scale"));
    const sumcolor_status status = (covers  ? sc_check_covers
                                    : gains ? sc_check_gains
                                            : sc_check_prices)(check, total);
    if (!status && !member_is(check->root, "total", *total))
        return SC_REJECT(check, "the evidence comes to %" PRId64 ", which is not the stated total", *total);
    return status;
}

static sumcolor_status check_bounds(sc_check *check, int64_t *lower_bound, int32_t *colors_lower);

static sumcolor_status check_layers(sc_check *check, int64_t *total) {
    sumcolor_graph graph = *check->graph;
    graph.rules = (sc_rules){
        .horizon = graph.max_degree + 1, .total_weight = graph.vertices, .total_size = graph.vertices};
    sc_check plain = {.graph = &graph,
                      .root = json_object_get(check->root, "plain"),
                      .scale = 1,
                      .error = check->error,
                      .called_off = check->called_off};
    if (!json_is_object(plain.root) || json_object_get(plain.root, "plain") ||
        json_object_get(plain.root, "rules"))
        return SC_REJECT(check, "plain must be the evidence for the graph without its rules");
    int64_t plain_bound = 0;
    int32_t colors = 0;
    const sumcolor_status status = check_bounds(&plain, &plain_bound, &colors);
    sc_arena_free(&plain.arena);
    return status ? status : sc_add_layers(check, &plain, plain_bound, total);
}

/* `motif` is what the evidence come to. */
static sumcolor_status check_kind(sc_check *check, int64_t motif, int64_t *total) {
    const bool orders = text_is(check->root, "kind", "orders");
    if (text_is(check->root, "kind", "layers"))
        return check_layers(check, total);
    if (text_is(check->root, "kind", "splits"))
        return sc_check_splits(check, total);
    if (sc_has_durations(&check->graph->rules) && !orders)
        return SC_REJECT(check, "under durations, kind must be splits, orders or layers");
    if (text_is(check->root, "kind", "partition") || text_is(check->root, "kind", "parts"))
        return sc_check_parts(check, total);
    if (text_is(check->root, "kind", "filling"))
        return sc_check_filling(check, total);
    if (orders || text_is(check->root, "kind", "classes")) {
        if (!sc_whole_between(json_object_get(check->root, "lower_bound"), 0, SC_MAX_TOTAL))
            return SC_REJECT(check, "lower_bound must be a whole number from 0 to 2^53");
        *total = sc_number_in(check->root, "lower_bound");
        return (orders ? sc_check_orders : sc_check_classes)(check, *total, 0);
    }
    if (!text_is(check->root, "kind", "motif"))
        return check_scaled(check, total);
    *total = motif;
    return sc_counts_plainly(check) ? SUMCOLOR_OK
                                    : SC_REJECT(check, "a motif knows no weights or costs of colors");
}

static sumcolor_status check_bounds(sc_check *check, int64_t *lower_bound, int32_t *colors_lower) {
    int64_t total = 0, motif = 0, colors = 0;
    sumcolor_status status = sc_check_motif(check, &motif, &colors);
    if (!status)
        status = check_kind(check, motif, &total);
    if (status)
        return status;
    const int64_t proven = total > 0 ? (total + check->scale - 1) / check->scale : 0;
    if (!member_is(check->root, "lower_bound", proven))
        return SC_REJECT(check, "the evidence proves %" PRId64 ", which is not the stated lower_bound",
                         proven);
    *lower_bound = proven;
    *colors_lower = json_object_get(check->root, "chromatic") ? (int32_t)colors : 0;
    return SUMCOLOR_OK;
}

sumcolor_status sc_check_certificate(sc_check *check, int64_t *lower_bound, int32_t *colors_lower) {
    if (!sc_whole_between(json_object_get(check->root, "version"), 1, 5))
        return SC_REJECT(check, "version must be from 1 to 5, the ones that this release reads");
    if (!is_for_this_graph(check))
        return SC_REJECT(check, "it is a certificate for another graph");
    if (!is_for_these_rules(check))
        return SC_REJECT(check, "it is a certificate for other weights or rules; give those of its solve");
    const sumcolor_status status = sc_take_costs(check);
    return status ? status : check_bounds(check, lower_bound, colors_lower);
}

sumcolor_status sumcolor_certificate_check_colors(const sumcolor_graph *graph, const char *path,
                                                  int64_t *lower_bound, int32_t *colors_lower,
                                                  sumcolor_error *error) {
    json_t *root = NULL;
    sumcolor_status status = sc_json_read(path, &root, error);
    if (status)
        return status;
    sc_check check = {.graph = graph, .root = root, .scale = 1, .error = error};
    status = sc_check_certificate(&check, lower_bound, colors_lower);
    if (status)
        sc_explain_place(error, "%s", path);
    sc_arena_free(&check.arena);
    json_decref(root);
    return status;
}
