#include "provers/splitting/value.h"

#include <stdlib.h>

__extension__ typedef __int128 wide;

typedef struct member {
    int64_t share, work;
    int32_t job;
} member;

int64_t sc_share_scale(const sc_jobs *jobs) {
    return SC_MIN(SC_PRICE_SCALE, ((int64_t)1 << 60) / jobs->total_weight);
}

bool sc_capacity_is_a_machine(const sc_jobs *jobs) {
    double work = 0;
    for (int32_t v = 0; jobs->capacity && v < jobs->count; v++)
        work += (double)sc_size(&jobs->graph->rules, v) * jobs->duration[v];
    return jobs->capacity && work < 0x1p59;
}

static int by_smiths_rule(const void *first, const void *second) {
    const member *a = first, *b = second;
    const wide lead = (wide)a->share * b->work - (wide)b->share * a->work;
    return lead ? (lead < 0) - (lead > 0) : a->job - b->job;
}

static wide value_machine(sc_certificate *splits, const sc_jobs *jobs, int32_t k, member *members) {
    const sc_rules *rules = &jobs->graph->rules;
    const bool shared = k < splits->capacity_count;
    const int32_t first = splits->start[k], count = splits->start[k + 1] - first;
    int64_t opening = INT32_MAX, done = 0;
    for (int32_t i = 0; i < count; i++) {
        const int32_t v = splits->members[first + i];
        members[i] =
            (member){splits->shares[first + i], jobs->duration[v] * (shared ? sc_size(rules, v) : 1), v};
        opening = SC_MIN(opening, jobs->head[v]);
    }
    qsort(members, (size_t)count, sizeof *members, by_smiths_rule);
    wide total = 0;
    for (int32_t i = 0; i < count; done += members[i++].work) {
        const wide share = splits->shares[first + i] = members[i].share;
        const int32_t v = splits->members[first + i] = members[i].job;
        total += shared ? share * (2 * opening + jobs->duration[v]) / 2 +
                              share * (2 * done + members[i].work) / (2 * (wide)rules->capacity)
                        : share * (opening + done + members[i].work);
    }
    return total;
}

void sc_value_splits(sc_certificate *splits, const sc_jobs *jobs) {
    const sc_rules *rules = &jobs->graph->rules;
    sc_arena arena = {0};
    member *members =
        SC_NEW(&arena, member, splits->capacity_count ? jobs->count : jobs->graph->max_degree + 1);
    wide total = 0;
    /* Every job is first charged its whole weight at its earliest finish. What is split off is taken back. */
    for (int32_t v = 0; v < jobs->count; v++)
        total +=
            (wide)sc_weight(rules, v) * splits->share_scale * ((int64_t)jobs->head[v] + jobs->duration[v]);
    for (int32_t k = 0; members && k < splits->clique_count; k++)
        total += value_machine(splits, jobs, k, members);
    for (int32_t i = 0; i < splits->start[splits->clique_count]; i++)
        total -= (wide)splits->shares[i] *
                 ((int64_t)jobs->head[splits->members[i]] + jobs->duration[splits->members[i]]);
    for (const int64_t *flow = splits->flows;
         splits->flow_count > 0 && flow < splits->flows + 3 * splits->flow_count; flow += 3)
        total -=
            (wide)flow[2] * ((int64_t)jobs->head[flow[1]] - jobs->head[flow[0]] - jobs->duration[flow[0]]);
    const wide unit = SC_MAX(jobs->unit, 1), step = unit * splits->share_scale;
    splits->scale = 1;
    splits->total = (int64_t)SC_MIN((SC_MAX(total, 0) + step - 1) / step * unit, INT64_MAX / 2);
    if (!members)
        sc_certificate_free(splits);
    sc_arena_free(&arena);
}
