/* The weights and lists of colors that a graph file carries. */
#include "io/amounts.h"
#include "io/formats/reader.h"
#include "model/terms/allowed.h"

/* A weight is stored in two parts. */
enum { LOW_BITS = 30 };

bool sc_wants_weights(const sc_reader *reader) {
    const sc_rule_settings *rules = &reader->settings->rules;
    return sc_comes_from_input(rules, SC_WEIGHTS_TABLE) || sc_comes_from_input(rules, SC_SIZES_TABLE) ||
           sc_comes_from_input(rules, SC_DURATIONS_TABLE);
}

const char *sc_wanted_attribute(const sc_reader *reader) {
    return sc_comes_from_input(&reader->settings->rules, SC_DURATIONS_TABLE) ? "duration" : "weight";
}

bool sc_wants_lists(const sc_reader *reader) {
    return sc_comes_from_input(&reader->settings->rules, SC_ALLOWED_TABLE);
}

sumcolor_status sc_weigh_vertex(sc_reader *reader, const sc_lines *place, int32_t vertex, sc_span text) {
    if (sc_span_length(text) == 0 || !sc_wants_weights(reader))
        return SUMCOLOR_OK;
    int64_t weight = 0;
    const sumcolor_status status = sc_parse_amount(place, text, sc_wanted_attribute(reader), &weight);
    sc_push(&reader->carried_weights, vertex);
    sc_push(&reader->carried_weights, (int32_t)(weight >> LOW_BITS));
    sc_push(&reader->carried_weights, (int32_t)(weight & ((1 << LOW_BITS) - 1)));
    return status;
}

static void free_arena(void *arena) {
    sc_arena_free(arena);
}

static void hand_over_details(sc_reader *reader, sumcolor_graph *graph) {
    sc_arena *arena = reader->competition ? SC_NEW(&graph->arena, sc_arena, 1) : NULL;
    graph->stated.has_own_durations = reader->has_durations;
    graph->stated.has_own_titles = reader->has_titles;
    if (arena)
        sc_arena_defer(&graph->arena, free_arena, arena);
    if (!arena || graph->arena.failed)
        return;
    *arena = reader->carried;
    reader->carried = (sc_arena){0};
    graph->stated.competition = reader->competition;
}

sumcolor_status sc_hand_over_carried(sc_reader *reader, sumcolor_graph *graph, sumcolor_error *error) {
    hand_over_details(reader, graph);
    const sc_int_list *given = &reader->carried_weights, *lists = &reader->carried_allowed;
    int64_t *weights =
        given->count || reader->has_default_weight ? SC_NEW(&graph->arena, int64_t, graph->vertices) : NULL;
    const sc_rule_settings *rules = &reader->settings->rules;
    if (weights && sc_comes_from_input(rules, SC_DURATIONS_TABLE) &&
        sc_span_among(sc_span_of(reader->format), "graphml gexf gml json") &&
        (sc_comes_from_input(rules, SC_WEIGHTS_TABLE) || sc_comes_from_input(rules, SC_SIZES_TABLE)))
        return SC_BAD_INPUT(error,
                            "%s: only one attribute of the nodes can be read; give the other in a table",
                            reader->file.name);
    for (int64_t i = 0; i + 2 < lists->count; i += 3)
        lists->items[i] -= reader->first_id;
    if (given->failed || lists->failed || graph->arena.failed ||
        !sc_make_allowed(&graph->stated.carried_allowed, &graph->arena, graph->vertices, lists->items,
                         lists->count))
        return SC_NO_MEMORY(error);
    for (int32_t v = 0; weights && v < graph->vertices; v++)
        weights[v] = -1;
    for (const int32_t *entry = given->items; weights && entry < given->items + given->count; entry += 3) {
        const int32_t v = entry[0] - reader->first_id;
        const int64_t weight = (int64_t)entry[1] << LOW_BITS | entry[2];
        if (weights[v] >= 0 && weights[v] != weight)
            return SC_BAD_INPUT(error, "%s: vertex %s has two weights", reader->file.name,
                                sc_quote_vertex(graph, v).text);
        weights[v] = weight;
    }
    for (int32_t v = 0; weights && v < graph->vertices; v++)
        weights[v] = weights[v] >= 0 ? weights[v] : reader->has_default_weight ? reader->default_weight : 1;
    graph->stated.carried_weights = weights;
    return SUMCOLOR_OK;
}
