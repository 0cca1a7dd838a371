#include "api/jobs.h"

#include "api/rules.h"
#include "model/terms/durations.h"

sumcolor_status sc_adopt_times(sumcolor_graph *graph, sc_times times, sumcolor_error *error) {
    for (int32_t v = 0; times.releases && times.deadlines && v < graph->vertices; v++)
        if (times.releases[v] > times.deadlines[v])
            return SC_BAD_INPUT(error, "%s has its release at %d, after its deadline at %d",
                                sc_quote_vertex(graph, v).text, times.releases[v], times.deadlines[v]);
    const sc_times former = graph->stated.times;
    graph->stated.times = times;
    const sumcolor_status status =
        sc_adopt_lists(graph, graph->stated.listed, graph->stated.forbidden, error);
    graph->stated.times = status ? former : times;
    return status;
}

/* A negative deadline is none. */
static sumcolor_status copy_times(sumcolor_graph *graph, const int64_t *given, const char *noun,
                                  int64_t least, const int32_t **kept, sumcolor_error *error) {
    int32_t *times = given ? SC_NEW(&graph->arena, int32_t, graph->vertices) : NULL;
    for (int32_t v = 0; times && v < graph->vertices; v++) {
        if (given[v] < least || given[v] > SC_MAX_TIME)
            return SC_BAD_INPUT(error, "%s has the %s %lld, which is outside %d to %d",
                                sc_quote_vertex(graph, v).text, noun, (long long)given[v], least > 0,
                                SC_MAX_TIME);
        times[v] = given[v] < 0 ? SC_NO_DEADLINE : (int32_t)given[v];
    }
    *kept = times;
    return given && !times ? SC_NO_MEMORY(error) : SUMCOLOR_OK;
}

sumcolor_status sumcolor_graph_set_durations(sumcolor_graph *graph, const int64_t *durations,
                                             sumcolor_error *error) {
    sc_times times = graph->stated.times;
    const sumcolor_status status = copy_times(graph, durations, "duration", 1, &times.durations, error);
    return status ? status : sc_adopt_times(graph, times, error);
}

sumcolor_status sumcolor_graph_set_windows(sumcolor_graph *graph, const int64_t *releases,
                                           const int64_t *deadlines, sumcolor_error *error) {
    sc_times times = graph->stated.times;
    sumcolor_status status = copy_times(graph, releases, "release", 0, &times.releases, error);
    status = status ? status : copy_times(graph, deadlines, "deadline", INT64_MIN, &times.deadlines, error);
    return status ? status : sc_adopt_times(graph, times, error);
}
