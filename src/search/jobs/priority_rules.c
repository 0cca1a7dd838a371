#include "search/jobs/priority_rules.h"

#include <math.h>

#include "core/sort.h"

/* How much of the others' time a job takes while it runs, against its share of a capacity. */
static double hindrance(const sc_jobs *jobs, int32_t v) {
    const sumcolor_graph *graph = jobs->graph;
    const double share = jobs->capacity ? (double)sc_size(&graph->rules, v) / (double)jobs->capacity : 0;
    return sqrt(1 + sc_degree(graph, v)) * (1 + sc_degree(graph, v) + share * jobs->count) /
           (1 + sc_degree(graph, v));
}

static double work_ahead(const sc_jobs *jobs, int32_t v) {
    double beside = 0;
    for (const int32_t *u = sc_neighbours(jobs->graph, v); u < sc_neighbours_end(jobs->graph, v); u++)
        beside += jobs->duration[*u];
    return (double)jobs->duration[v] + jobs->tail[v] + beside / 4;
}

/* The order goes on to rank jobs by a time, and keeps its own among equals. */
static void refine_by(sc_list_scheduler *scheduler, const int32_t *time) {
    const int32_t n = scheduler->jobs->count;
    for (int32_t i = 0; i < n; i++)
        scheduler->keys[i] = (int64_t)time[scheduler->ready[i] = scheduler->order[i]] << 32 | i;
    sc_sort_rising(scheduler->keys, (size_t)n);
    for (int32_t i = 0; i < n; i++)
        scheduler->order[i] = scheduler->ready[scheduler->keys[i] & INT32_MAX];
}

bool sc_order_by_priority(sc_list_scheduler *scheduler, sc_priority_rule rule) {
    const sc_jobs *jobs = scheduler->jobs;
    sc_arena arena = {0};
    double *priority = SC_NEW(&arena, double, jobs->count);
    if (priority)
        sc_inherit_weights(jobs, priority);
    for (int32_t v = 0; priority && v < jobs->count; v++)
        priority[v] = rule == SC_MOST_WORK_AHEAD ? work_ahead(jobs, v)
                                                 : priority[v] / jobs->duration[v] / hindrance(jobs, v);
    const bool ordered = priority && sc_order_by_falling_key(priority, jobs->count, scheduler->order);
    sc_arena_free(&arena);
    if (ordered && rule == SC_EARLIEST_DEADLINE)
        refine_by(scheduler, jobs->due);
    return ordered;
}
