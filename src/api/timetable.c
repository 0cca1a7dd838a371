#include "api/timetable.h"

#include <stdlib.h>

#include "api/rules.h"
#include "core/numbers.h"
#include "model/groups.h"
#include "model/separations.h"
#include "model/terms/terms.h"

bool sc_default_to_heads(sumcolor_graph *graph, bool given, const int64_t **amounts) {
    int64_t *heads =
        given || !graph->groups.head_count ? NULL : SC_NEW(&graph->arena, int64_t, graph->vertices);
    for (int32_t v = 0; heads && v < graph->vertices; v++)
        heads[v] = graph->groups.head_count[v];
    *amounts = heads ? heads : *amounts;
    return !graph->arena.failed;
}

sumcolor_status sc_adopt_changes(sumcolor_graph *graph, sumcolor_graph *changed, bool separates,
                                 sumcolor_control *control, sumcolor_error *error) {
    changed->arena = graph->arena;
    sumcolor_status status = separates ? sc_add_separations(changed, control, error) : SUMCOLOR_OK;
    if (!status)
        status = sc_adopt_lists(changed, changed->stated.listed, changed->stated.forbidden, error);
    graph->arena = changed->arena;
    if (!status)
        *graph = *changed;
    return status;
}

sumcolor_status sc_adopt_calendar(sumcolor_graph *graph, int32_t count, const sumcolor_slot *slots,
                                  bool as_listed, sumcolor_error *error) {
    if (graph->rules.calendar)
        return SC_BAD_INPUT(error, "the graph already has its slots");
    sumcolor_graph changed = *graph;
    sumcolor_status status =
        sc_make_calendar(&graph->arena, count, slots, as_listed, &changed.rules.calendar, error);
    if (!status && changed.rules.calendar->seats &&
        !sc_default_to_heads(graph, graph->stated.has_sizes, &changed.rules.sizes))
        status = SC_NO_MEMORY(error);
    if (status)
        return status;
    sc_speak_of_slots(&changed);
    return sc_adopt_changes(graph, &changed,
                            graph->rules.relations && sc_has_overlaps(changed.rules.calendar), NULL, error);
}

sumcolor_status sumcolor_graph_set_calendar(sumcolor_graph *graph, int32_t count, const sumcolor_slot *slots,
                                            sumcolor_error *error) {
    return sc_adopt_calendar(graph, count, slots, false, error);
}

sumcolor_status sumcolor_graph_set_slots(sumcolor_graph *graph, int32_t count, const char *const *names,
                                         const char *const *days, const int64_t *seats,
                                         sumcolor_error *error) {
    const int32_t copied = count <= SUMCOLOR_MAX_SLOTS ? SC_MAX(count, 0) : 0;
    sumcolor_slot *slots = calloc((size_t)copied + 1, sizeof *slots);
    for (int32_t c = 0; slots && c < copied; c++)
        slots[c] = (sumcolor_slot){names[c],
                                   !days     ? NULL
                                   : days[c] ? days[c]
                                             : "",
                                   .start = -1, .seats = seats ? seats[c] : -1, .most_vertices = -1};
    const sumcolor_status status =
        slots ? sumcolor_graph_set_calendar(graph, count, slots, error) : SC_NO_MEMORY(error);
    free(slots);
    return status;
}

sumcolor_status sumcolor_graph_set_max_per_day(sumcolor_graph *graph, int32_t most, sumcolor_error *error) {
    sc_rules rules = graph->rules;
    rules.max_per_day = most;
    if (most < 0)
        return SC_BAD_INPUT(error, "max_per_day cannot be %d", most);
    if (most > 0 && !graph->groups.head_count)
        return SC_BAD_INPUT(
            error, "--max-per-day needs the students: give the enrolments, and not just the conflicts");
    return most > 0 && sc_day_of(rules.calendar, 0) < 0
               ? SC_BAD_INPUT(error, "--max-per-day needs the days: give --slots with a column for them")
               : sc_adopt_rules(graph, rules, error);
}

static bool has_vertex(const sumcolor_graph *graph, int32_t vertex) {
    return vertex >= 0 && vertex < graph->vertices;
}

sumcolor_status sc_adopt_relations(sumcolor_graph *graph, int32_t count, const int32_t *triples,
                                   sumcolor_control *control, sumcolor_error *error) {
    if (count < 0 || count > INT32_MAX / 3)
        return SC_BAD_INPUT(error, "there cannot be %d relations", count);
    for (const int32_t *at = triples; count > 0 && at < triples + 3 * (size_t)count; at += 3)
        if (!has_vertex(graph, at[0]) || !has_vertex(graph, at[2]) || at[0] == at[2] ||
            at[1] < SUMCOLOR_BEFORE || at[1] > SUMCOLOR_APART)
            return SC_BAD_INPUT(error, "triple %d needs a relation between two vertices of the graph",
                                (int)((at - triples) / 3));
    sumcolor_graph changed = *graph;
    changed.rules.relations = sc_make_relations(&graph->arena, graph->vertices, count, triples);
    return changed.rules.relations ? sc_adopt_changes(graph, &changed, true, control, error)
                                   : SC_NO_MEMORY(error);
}

sumcolor_status sumcolor_graph_set_relations(sumcolor_graph *graph, int32_t count, const int32_t *triples,
                                             sumcolor_error *error) {
    return sc_adopt_relations(graph, count, triples, NULL, error);
}

static void free_groups(void *groups) {
    sc_groups_free(groups);
}

sumcolor_status sc_adopt_also(sumcolor_graph *graph, const sc_int_list *pairs, sc_names names,
                              sumcolor_control *control, sumcolor_error *error) {
    sc_groups *groups = SC_NEW(&graph->arena, sc_groups, 1);
    sc_arena_defer(&graph->arena, free_groups, groups);
    if (graph->arena.failed) {
        sc_names_free(&names);
        return SC_NO_MEMORY(error);
    }
    groups->names = names;
    if (!sc_groups_make(groups, pairs, graph->vertices))
        return SC_NO_MEMORY(error);
    sumcolor_graph changed = *graph;
    changed.also = *groups;
    changed.stated.absences[SUMCOLOR_FURTHER_GROUP] = (sc_allowed_colors){0};
    return sc_adopt_changes(graph, &changed, true, control, error);
}

sumcolor_status sumcolor_graph_set_also(sumcolor_graph *graph, int64_t count, const int32_t *pairs,
                                        sumcolor_error *error) {
    for (int64_t i = 0; i < count; i++)
        if (pairs[2 * i] < 0 || pairs[2 * i] >= SC_MAX_VERTICES || !has_vertex(graph, pairs[2 * i + 1]))
            return SC_BAD_INPUT(error, "pair %lld needs a group from 0 to %d, and a vertex of the graph",
                                (long long)i, SC_MAX_VERTICES - 1);
    return sc_adopt_also(graph, &(sc_int_list){.items = (int32_t *)pairs, .count = 2 * SC_MAX(count, 0)},
                         (sc_names){0}, NULL, error);
}

sumcolor_status sc_adopt_spread(sumcolor_graph *graph, const double *costs, int32_t count, double same_day,
                                double early, double clash, sumcolor_control *control,
                                sumcolor_error *error) {
    sc_rules rules = graph->rules;
    sumcolor_status status =
        sc_make_spread(graph, costs, count, same_day, early, clash, control, &rules.spread, error);
    if (!status && early > 0 && !sc_default_to_heads(graph, graph->stated.has_weights, &rules.weights))
        status = SC_NO_MEMORY(error);
    if (!status && !(status = sc_adopt_rules(graph, rules, error)))
        sc_speak_of_slots(graph);
    return status;
}

sumcolor_status sumcolor_graph_set_spread(sumcolor_graph *graph, const double *costs, int32_t count,
                                          double same_day, double early, double clash,
                                          sumcolor_error *error) {
    return sc_adopt_spread(graph, costs, count, same_day, early, clash, NULL, error);
}

sumcolor_status sumcolor_graph_allow_fewest_clashes(sumcolor_graph *graph, sumcolor_error *error) {
    sc_rules rules = graph->rules;
    if (!rules.spread)
        return SC_BAD_INPUT(error, "clashes can be allowed only under the spread, so set that first");
    sc_spread *spread = SC_NEW(&graph->arena, sc_spread, 1);
    if (!spread)
        return SC_NO_MEMORY(error);
    *spread = *rules.spread;
    spread->clash = 0;
    spread->fewest_clashes = true;
    rules.spread = spread;
    return sc_adopt_rules(graph, rules, error);
}

bool sumcolor_graph_is_timetable(const sumcolor_graph *graph) {
    return graph->rules.calendar || graph->rules.spread || graph->rules.rooms.count;
}

int64_t sumcolor_graph_seats(const sumcolor_graph *graph, int32_t color) {
    const int64_t seats = sc_capacity_of(&graph->rules, SC_MAX(color, 0) - 1);
    return graph->rules.capacity && seats < SC_MAX_AMOUNT ? seats : -1;
}
