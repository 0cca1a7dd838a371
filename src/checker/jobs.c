#include "checker/jobs.h"

static int64_t common_divisor(int64_t a, int64_t b) {
    return b ? common_divisor(b, a % b) : a;
}

static void release_successors(const sc_rules *rules, sc_checked_jobs *jobs, int32_t v, int32_t *waiting) {
    for (int32_t i = 0; i < sc_relation_count(rules, v); i++) {
        const sc_relation *relation = sc_relation_of(rules, v, i);
        if (relation->kind != SUMCOLOR_BEFORE || relation->first != v)
            continue;
        const int64_t finish = SC_MIN(jobs->head[v] + sc_duration(rules, v), SC_MAX_TIME);
        jobs->head[relation->second] = SC_MAX(jobs->head[relation->second], finish);
        if (--waiting[relation->second] == 0)
            jobs->order[jobs->ordered++] = relation->second;
    }
}

sumcolor_status sc_take_jobs(sc_check *check, sc_checked_jobs *jobs) {
    const sc_rules *rules = &check->graph->rules;
    const int32_t n = check->graph->vertices;
    int32_t *waiting = SC_NEW(&check->arena, int32_t, n);
    *jobs = (sc_checked_jobs){.head = SC_NEW(&check->arena, int64_t, n),
                              .order = SC_NEW(&check->arena, int32_t, n)};
    if (check->arena.failed)
        return SC_NO_MEMORY(check->error);
    for (int32_t i = 0; rules->relations && i < rules->relations->count; i++)
        waiting[rules->relations->list[i].second] += rules->relations->list[i].kind == SUMCOLOR_BEFORE;
    for (int32_t v = 0; v < n; v++) {
        const int32_t first_color = sc_is_restricted(rules, v) ? sc_next_allowed(rules, v, 0) : 0;
        jobs->head[v] = first_color == SC_NO_COLOR_LEFT ? 0 : SC_MAX(first_color, sc_release(rules, v));
        jobs->unit = common_divisor(jobs->head[v], common_divisor(sc_duration(rules, v), jobs->unit));
        if (waiting[v] == 0)
            jobs->order[jobs->ordered++] = v;
    }
    for (int32_t i = 0; i < jobs->ordered; i++)
        release_successors(rules, jobs, jobs->order[i], waiting);
    jobs->unit = SC_MAX(jobs->unit, 1);
    return SUMCOLOR_OK;
}
