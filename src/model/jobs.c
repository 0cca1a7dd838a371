#include "model/jobs.h"

void sc_jobs_init(sc_jobs *jobs, sc_arena *arena, const sumcolor_graph *graph) {
    const int32_t n = graph->vertices, relations = graph->rules.relations ? graph->rules.relations->count : 0;
    *jobs = (sc_jobs){.graph = graph,
                      .count = n,
                      .duration = SC_NEW(arena, int32_t, n),
                      .head = SC_NEW(arena, int32_t, n),
                      .tail = SC_NEW(arena, int32_t, n),
                      .due = SC_NEW(arena, int32_t, n),
                      .topological = SC_NEW(arena, int32_t, n)};
    sc_family_init(&jobs->predecessors, arena, n, relations);
    sc_family_init(&jobs->successors, arena, n, relations);
}

static void list_precedences(sc_jobs *jobs) {
    const sc_rules *rules = &jobs->graph->rules;
    sc_family *successors = &jobs->successors;
    for (int32_t v = 0, listed = 0; v < jobs->count; successors->start[++v] = listed)
        for (int32_t i = 0; i < sc_relation_count(rules, v); i++) {
            const sc_relation *relation = sc_relation_of(rules, v, i);
            if (relation->kind == SUMCOLOR_BEFORE && relation->first == v)
                successors->members[listed++] = relation->second;
        }
    successors->count = jobs->count;
    sc_family_invert(successors, jobs->count, &jobs->predecessors);
}

static void sort_topologically(sc_jobs *jobs) {
    int32_t *waiting = jobs->tail; /* it is all 0 again afterwards, unless there is a cycle */
    for (int32_t v = 0; v < jobs->count; v++)
        if ((waiting[v] = sc_family_size(&jobs->predecessors, v)) == 0)
            jobs->topological[jobs->ordered++] = v;
    for (int32_t i = 0; i < jobs->ordered; i++)
        SC_EACH_IN (next, &jobs->successors, jobs->topological[i])
            if (--waiting[*next] == 0)
                jobs->topological[jobs->ordered++] = *next;
}

static int32_t sum_of_times(int32_t a, int32_t b) {
    return (int32_t)SC_MIN((int64_t)a + b, SC_MAX_TIME);
}

static void follow_chains(sc_jobs *jobs) {
    for (const int32_t *v = jobs->topological; v < jobs->topological + jobs->ordered; v++)
        SC_EACH_IN (u, &jobs->predecessors, *v)
            jobs->head[*v] = SC_MAX(jobs->head[*v], sum_of_times(jobs->head[*u], jobs->duration[*u]));
    for (int32_t i = jobs->ordered - 1; i >= 0; i--) {
        const int32_t v = jobs->topological[i];
        SC_EACH_IN (u, &jobs->successors, v) {
            jobs->tail[v] = SC_MAX(jobs->tail[v], sum_of_times(jobs->tail[*u], jobs->duration[*u]));
            if (jobs->due[*u] != SC_NO_DEADLINE)
                jobs->due[v] = SC_MIN(jobs->due[v], SC_MAX(jobs->due[*u] - jobs->duration[*u], 0));
        }
    }
}

static int32_t common_divisor(int32_t a, int32_t b) {
    return b ? common_divisor(b, a % b) : a;
}

void sc_jobs_compile(sc_jobs *jobs) {
    const sc_rules *rules = &jobs->graph->rules;
    for (int32_t v = 0; v < jobs->count; v++) {
        const int32_t first_color = sc_is_restricted(rules, v) ? sc_next_allowed(rules, v, 0) : 0;
        jobs->duration[v] = sc_duration(rules, v);
        jobs->head[v] = first_color == SC_NO_COLOR_LEFT ? 0 : SC_MAX(sc_release(rules, v), first_color);
        jobs->due[v] = sc_due(rules, v);
        jobs->unit = common_divisor(jobs->head[v], common_divisor(jobs->duration[v], jobs->unit));
        jobs->mean_duration += (double)jobs->duration[v] / jobs->count;
    }
    jobs->capacity = rules->total_size > rules->capacity ? rules->capacity : 0;
    jobs->total_weight = SC_MAX(rules->weights ? rules->total_weight : jobs->count, 1);
    list_precedences(jobs);
    sort_topologically(jobs);
    follow_chains(jobs);
}

void sc_inherit_weights(const sc_jobs *jobs, double *weight) {
    for (int32_t i = jobs->ordered - 1; i >= 0; i--) {
        const int32_t v = jobs->topological[i];
        weight[v] = (double)sc_weight(&jobs->graph->rules, v);
        SC_EACH_IN (u, &jobs->successors, v)
            weight[v] += weight[*u] / sc_family_size(&jobs->predecessors, *u);
    }
}
