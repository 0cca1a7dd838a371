#include "api/timetable.h"

#include "api/rules.h"
#include "core/numbers.h"
#include "model/groups.h"
#include "model/separations.h"
#include "model/terms/terms.h"

/* Leaves amounts that were given as they are. Returns false when out of memory. */
static bool default_to_heads(sumcolor_graph *graph, bool given, const int64_t **amounts) {
    int64_t *heads =
        given || !graph->groups.head_count ? NULL : SC_NEW(&graph->arena, int64_t, graph->vertices);
    for (int32_t v = 0; heads && v < graph->vertices; v++)
        heads[v] = graph->groups.head_count[v];
    *amounts = heads ? heads : *amounts;
    return !graph->arena.failed;
}

static void free_calendar(void *context) {
    sc_calendar *calendar = context;
    sc_names_free(&calendar->names);
    sc_names_free(&calendar->day_names);
}

static sumcolor_status add_name(sc_names *names, const char *name, int32_t slot, const char *what,
                                int32_t *place, sumcolor_error *error) {
    if (!name || !name[0] || strlen(name) >= SUMCOLOR_NAME_SIZE)
        return SC_BAD_INPUT(error, "slot %d needs a %s of 1 to %d bytes", slot + 1, what,
                            SUMCOLOR_NAME_SIZE - 1);
    *place = sc_names_add(names, name, strlen(name));
    return *place < 0 ? SC_NO_MEMORY(error) : SUMCOLOR_OK;
}

sumcolor_status sumcolor_graph_set_slots(sumcolor_graph *graph, int32_t count, const char *const *names,
                                         const char *const *days, const int64_t *seats,
                                         sumcolor_error *error) {
    if (graph->rules.calendar)
        return SC_BAD_INPUT(error, "the graph already has its slots");
    if (count < 1 || count > SUMCOLOR_MAX_SLOTS)
        return SC_BAD_INPUT(error, "a calendar has 1 to %d slots, not %d", SUMCOLOR_MAX_SLOTS, count);
    sc_calendar *calendar = SC_NEW(&graph->arena, sc_calendar, 1);
    int32_t *day = SC_NEW(&graph->arena, int32_t, count);
    int64_t *limits = SC_NEW(&graph->arena, int64_t, count);
    sc_arena_defer(&graph->arena, free_calendar, calendar);
    sumcolor_status status = graph->arena.failed ? SC_NO_MEMORY(error) : SUMCOLOR_OK;
    for (int32_t c = 0, place = 0; c < count && !status; c++) {
        if (!(status = add_name(&calendar->names, names[c], c, "name", &place, error)) && place != c)
            status = SC_BAD_INPUT(error, "slots %d and %d have the same name", place + 1, c + 1);
        if (!status && days)
            status = add_name(&calendar->day_names, days[c], c, "day", &day[c], error);
        limits[c] = seats && seats[c] >= 0 ? SC_MIN(seats[c], SC_MAX_AMOUNT) : SC_MAX_AMOUNT;
        calendar->seats = limits[c] < SC_MAX_AMOUNT ? limits : calendar->seats;
        calendar->day = days ? day : NULL;
    }
    sc_rules rules = graph->rules;
    rules.calendar = calendar;
    if (!status && calendar->seats && !default_to_heads(graph, graph->stated.has_sizes, &rules.sizes))
        status = SC_NO_MEMORY(error);
    if (!status && !(status = sc_adopt_rules(graph, rules, error)))
        sc_speak_of_slots(graph);
    return status;
}

/* Makes the edges follow the relations or further groups of `changed`, a copy of the graph's handle. */
static sumcolor_status adopt_separations(sumcolor_graph *graph, sumcolor_graph *changed,
                                         sumcolor_control *control, sumcolor_error *error) {
    changed->arena = graph->arena;
    sumcolor_status status = sc_add_separations(changed, control, error);
    if (!status)
        status = sc_adopt_rules(changed, changed->rules, error);
    graph->arena = changed->arena;
    if (!status)
        *graph = *changed;
    return status;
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
    return changed.rules.relations ? adopt_separations(graph, &changed, control, error) : SC_NO_MEMORY(error);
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
    return adopt_separations(graph, &changed, control, error);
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
    if (!status && early > 0 && !default_to_heads(graph, graph->stated.has_weights, &rules.weights))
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

bool sumcolor_graph_is_timetable(const sumcolor_graph *graph) {
    return graph->rules.calendar || graph->rules.spread;
}

int64_t sumcolor_graph_seats(const sumcolor_graph *graph, int32_t color) {
    const int64_t seats = sc_capacity_of(&graph->rules, SC_MAX(color, 0) - 1);
    return graph->rules.capacity && seats < SC_MAX_AMOUNT ? seats : -1;
}
