#include "core/numbers.h"
#include "model/coloring.h"
#include "model/terms/term.h"

static bool is_stated(const sc_rules *rules) {
    return rules->capacity > 0;
}

static int64_t largest_size(const sumcolor_graph *graph) {
    int64_t largest = 0;
    for (int32_t v = 0; v < graph->vertices; v++)
        largest = SC_MAX(largest, sc_size(&graph->rules, v));
    return largest;
}

static bool can_bind(const sumcolor_graph *graph, int32_t largest_class) {
    const sc_rules *rules = &graph->rules;
    return rules->total_size > rules->capacity &&
           largest_size(graph) > rules->capacity / SC_MAX(largest_class, 1);
}

static void count_overloads(sc_tally *tally) {
    const sc_rules *rules = &tally->graph->rules;
    for (int32_t v = 0; v < tally->graph->vertices; v++)
        tally->classes[tally->color[v]].load += sc_size(rules, v);
    for (int32_t c = 0; c < tally->labels; c++)
        tally->breach += tally->classes[c].load > sc_capacity_of(rules, c);
}

static void inspect_running_jobs(sc_inspection *inspection) {
    const sumcolor_graph *graph = inspection->graph;
    const int64_t count = 2 * (int64_t)graph->vertices;
    sc_arena arena = {0};
    int64_t *events = SC_NEW(&arena, int64_t, count), load = 0;
    inspection->out_of_memory |= !events;
    if (events)
        sc_list_events(graph, inspection->colors, events);
    for (int64_t i = 0; events && i < count && inspection->wanted; i++) {
        const int32_t v = sc_job_of_event(events[i]);
        load += sc_event_is_start(events[i]) ? sc_size(&graph->rules, v) : -sc_size(&graph->rules, v);
        if (sc_event_is_start(events[i]) && sc_size(&graph->rules, v) > 0 && load > graph->rules.capacity)
            sc_tell_fault(inspection,
                          "when %s starts at %lld, the load is %lld, which is over the capacity of %lld",
                          sc_quote_vertex(graph, v).text, inspection->colors[v] - 1LL, (long long)load,
                          (long long)graph->rules.capacity);
    }
    sc_arena_free(&arena);
}

static void inspect_classes(sc_inspection *inspection) {
    const sc_rules *rules = &inspection->graph->rules;
    const int32_t n = inspection->graph->vertices;
    sc_arena arena = {0};
    int32_t *place = SC_NEW(&arena, int32_t, n), *color = SC_NEW(&arena, int32_t, n);
    int64_t *load = SC_NEW(&arena, int64_t, n);
    const int32_t classes = arena.failed ? -1 : sc_compact_labels(inspection->colors, n, place);
    for (int32_t v = 0; classes > 0 && v < n; v++) {
        load[place[v]] += sc_size(rules, v);
        color[place[v]] = inspection->colors[v];
    }
    for (int32_t c = 0; c < classes && inspection->wanted; c++)
        if (load[c] > sc_capacity_of(rules, SC_MAX(color[c], 0) - 1))
            sc_tell_fault(inspection, "%s %s has a load of %lld, which is over the capacity of %lld",
                          SC_COLOR_WORD(inspection->graph, 1),
                          sc_quote_color(inspection->graph, color[c]).text, (long long)load[c],
                          (long long)sc_capacity_of(rules, SC_MAX(color[c], 0) - 1));
    sc_arena_free(&arena);
    inspection->out_of_memory |= classes < 0;
}

static void inspect(sc_inspection *inspection) {
    (sc_has_durations(&inspection->graph->rules) ? inspect_running_jobs : inspect_classes)(inspection);
}

static void bound(const sumcolor_graph *graph, sc_term_bounds *bounds) {
    const sc_rules *rules = &graph->rules;
    bounds->impossible |= largest_size(graph) > rules->capacity;
    if (!bounds->impossible)
        bounds->colors =
            (int32_t)SC_MAX(bounds->colors, (rules->total_size + rules->capacity - 1) / rules->capacity);
}

const sc_term sc_capacity_term = {SC_CAPACITY, is_stated, can_bind, count_overloads, inspect, bound};

static bool has_seats(const sc_rules *rules) {
    return rules->seats;
}

/* It only tells the methods that know a single capacity to stand back. */
const sc_term sc_seats_term = {.bit = SC_SEATS, .is_stated = has_seats};
