#include <math.h>

#include "core/list.h"
#include "core/sort.h"
#include "model/bars.h"
#include "model/terms/term.h"

/* Lists cost time and memory for each color, so they suit only early windows. */
static bool fit_lists(const sc_rules *stated, int32_t jobs) {
    for (int32_t v = 0; v < jobs; v++)
        if (sc_duration(stated, v) > 1 || sc_release(stated, v) >= SUMCOLOR_MAX_SLOTS)
            return false;
    return true;
}

static bool narrow_lists(sc_rules *rules, const sc_rules *stated, sumcolor_graph *graph) {
    sc_int_list entries = {0};
    for (int32_t v = 0; v < graph->vertices; v++) {
        sc_push_range(&entries, v, 0, sc_release(stated, v) - 1);
        sc_push_range(&entries, v, sc_deadline(stated, v), SC_MAX_LISTED_COLOR - 1);
        for (int32_t slot = 0; rules->minutes && slot < rules->calendar->names.count; slot++)
            if (sc_is_too_short(rules, slot, v))
                sc_push_range(&entries, v, slot, slot);
    }
    return sc_forbid_colors(rules, graph, &entries);
}

static const int32_t *unless_all(const int32_t *times, int32_t jobs, int32_t usual) {
    for (int32_t v = 0; times && v < jobs; v++)
        if (times[v] != usual)
            return times;
    return NULL;
}

bool sc_compile_times(sc_rules *rules, sumcolor_graph *graph) {
    const sc_rules stated = {.times = graph->stated.times};
    rules->times = (sc_times){0};
    rules->minutes = rules->calendar ? stated.times.durations : NULL;
    if (rules->calendar || fit_lists(&stated, graph->vertices))
        return narrow_lists(rules, &stated, graph);
    rules->times.releases = unless_all(stated.times.releases, graph->vertices, 0);
    rules->times.deadlines = unless_all(stated.times.deadlines, graph->vertices, SC_NO_DEADLINE);
    int32_t *ones = stated.times.durations ? NULL : SC_NEW(&graph->arena, int32_t, graph->vertices);
    if (ones)
        sc_fill(ones, graph->vertices, 1);
    rules->times.durations = ones ? ones : stated.times.durations;
    return rules->times.durations;
}

sumcolor_status sc_check_mix_with_durations(const sc_rules *rules, sumcolor_error *error) {
    const char *other = rules->spread        ? "the spread, unless --slots gives the lengths of the slots"
                        : rules->rooms.count ? "--rooms, unless --slots gives the lengths of the slots"
                        : rules->allowed.start
                            ? "--allowed or --forbidden; give releases and deadlines instead"
                        : sc_has_costs(rules) ? "costs"
                        : rules->home         ? "--repair"
                                              : NULL;
    for (int32_t i = 0; !other && rules->relations && i < rules->relations->count; i++)
        other = rules->relations->list[i].kind == SUMCOLOR_TOGETHER ? "the relation 'together'" : NULL;
    return other ? SC_BAD_INPUT(error, "durations cannot be combined with %s", other) : SUMCOLOR_OK;
}

double sc_duration_spread(const sumcolor_graph *graph) {
    double mean = 0, squares = 0;
    for (int32_t v = 0; v < graph->vertices; v++)
        mean += (double)sc_duration(&graph->rules, v) / graph->vertices;
    for (int32_t v = 0; sc_has_durations(&graph->rules) && v < graph->vertices; v++)
        squares += pow(sc_duration(&graph->rules, v) - mean, 2);
    return squares > 0 ? sqrt(squares / graph->vertices) / mean : 0;
}

int64_t sc_makespan(const sumcolor_graph *graph, const int32_t *colors) {
    int64_t last = 0;
    for (int32_t v = 0; v < graph->vertices; v++)
        last = SC_MAX(last, (int64_t)colors[v] - 1 + sc_duration(&graph->rules, v));
    return last;
}

void sc_list_events(const sumcolor_graph *graph, const int32_t *start, int64_t *events) {
    for (int32_t v = 0; v < graph->vertices; v++) {
        events[2 * v] = (2 * (int64_t)start[v] + 1) * (1 << 29) + v;
        events[2 * v + 1] = 2 * ((int64_t)start[v] + sc_duration(&graph->rules, v)) * (1 << 29) + v;
    }
    sc_sort_rising(events, 2 * (size_t)graph->vertices);
}

bool sumcolor_graph_has_jobs(const sumcolor_graph *graph) {
    const sc_times *times = &graph->stated.times;
    return (times->durations || times->releases || times->deadlines) && !graph->rules.calendar &&
           !graph->rules.spread && !graph->rules.rooms.count;
}

static int32_t time_of(const sumcolor_graph *graph, const int32_t *times, int32_t vertex, int32_t usual) {
    return times && vertex >= 0 && vertex < graph->vertices && times[vertex] != SC_NO_DEADLINE ? times[vertex]
                                                                                               : usual;
}

int64_t sumcolor_graph_duration(const sumcolor_graph *graph, int32_t vertex) {
    return time_of(graph, graph->stated.times.durations, vertex, 1);
}

int64_t sumcolor_graph_release(const sumcolor_graph *graph, int32_t vertex) {
    return time_of(graph, graph->stated.times.releases, vertex, 0);
}

int64_t sumcolor_graph_deadline(const sumcolor_graph *graph, int32_t vertex) {
    return time_of(graph, graph->stated.times.deadlines, vertex, -1);
}

const char *sumcolor_graph_title(const sumcolor_graph *graph, int32_t vertex) {
    return graph->labels.titles && vertex >= 0 && vertex < graph->vertices ? graph->labels.titles[vertex]
                                                                           : NULL;
}

static void inspect(sc_inspection *inspection) {
    const sumcolor_graph *graph = inspection->graph;
    const sc_rules *rules = &graph->rules;
    for (int32_t v = 0; v < graph->vertices && inspection->wanted; v++) {
        const long long start = inspection->colors[v] - 1LL, finish = start + sc_duration(rules, v);
        if (start >= 0 && start < sc_release(rules, v))
            sc_tell_fault(inspection, "%s starts at %lld, before its release at %d",
                          sc_quote_vertex(graph, v).text, start, sc_release(rules, v));
        else if (finish > SC_MIN(sc_due(rules, v), rules->horizon))
            sc_tell_fault(inspection, "%s finishes at %lld, after %s %d", sc_quote_vertex(graph, v).text,
                          finish, finish > sc_deadline(rules, v) ? "its deadline at" : "the limit of",
                          finish > sc_deadline(rules, v) ? sc_deadline(rules, v) : rules->horizon);
    }
}

const sc_term sc_durations_term = {.bit = SC_DURATIONS, .is_stated = sc_has_durations, .inspect = inspect};
