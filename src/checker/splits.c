/* Weights that are split among machines, each of which is then scheduled by Smith's rule. */
#include <stdlib.h>

#include "checker/jobs.h"

/* The shares of all jobs, and the work of one machine, stay under this. So no product overflows. */
static const int64_t MOST = (int64_t)1 << 60;

static int by_smiths_rule(const void *first, const void *second) {
    const sc_checked_share *a = first, *b = second;
    const sc_wide lead = (sc_wide)a->share * b->work - (sc_wide)b->share * a->work;
    return (lead < 0) - (lead > 0);
}

static const json_t *jobs_of(const json_t *machine) {
    return json_object_get(machine, json_object_get(machine, "capacity") ? "capacity" : "clique");
}

static sumcolor_status take_machine(sc_check *check, const json_t *machine, size_t k,
                                    sc_checked_machines *all, int32_t *place) {
    const sc_rules *rules = &check->graph->rules;
    const json_t *jobs = jobs_of(machine), *shares = json_object_get(machine, "shares");
    const size_t count = json_array_size(jobs);
    sc_checked_share *members = all->members + all->start[k];
    all->shared[k] = json_object_get(machine, "capacity");
    all->start[k + 1] = all->start[k] + count;
    const sumcolor_status status =
        all->shared[k] ? sc_place_vertices(check, jobs, place) : sc_check_clique(check, jobs, k);
    if (status)
        return status;
    if (json_array_size(shares) != count || (all->shared[k] && !rules->capacity))
        return SC_REJECT(check, "machine %zu needs a share for each job, and a capacity if it is no clique",
                         k);
    sc_wide all_work = 0;
    for (size_t i = 0; i < count; i++) {
        const int32_t v = (int32_t)sc_number_at(jobs, i);
        const sc_wide work = (sc_wide)sc_duration(rules, v) * (all->shared[k] ? sc_size(rules, v) : 1);
        if (!sc_whole_between(json_array_get(shares, i), 0, MOST) || work == 0 || (all_work += work) > MOST)
            return SC_REJECT(check, "machine %zu has a share, or an amount of work, that is out of range", k);
        members[i] = (sc_checked_share){sc_number_at(shares, i), (int64_t)work, v};
        all->unsplit[v] -= members[i].share;
        place[v] = 0;
    }
    qsort(members, count, sizeof *members, by_smiths_rule);
    return SUMCOLOR_OK;
}

sumcolor_status sc_take_machines(sc_check *check, sc_checked_machines *all) {
    const json_t *list = json_object_get(check->root, "machines");
    const sc_rules *rules = &check->graph->rules;
    const int32_t n = check->graph->vertices;
    if (check->rising_costs)
        return SC_REJECT(check, "a split of weights knows no costs of colors");
    if (!json_is_array(list) || !sc_whole_between(json_object_get(check->root, "scale"), 1,
                                                  MOST / SC_MAX(rules->weights ? rules->total_weight : n, 1)))
        return SC_REJECT(check, "machines must be a list, and scale times the total weight from 1 to 2^60");
    size_t members = 0;
    for (size_t k = 0; k < json_array_size(list); k++)
        members += json_array_size(jobs_of(json_array_get(list, k)));
    *all = (sc_checked_machines){.count = json_array_size(list),
                                 .start = SC_NEW(&check->arena, size_t, json_array_size(list) + 1),
                                 .shared = SC_NEW(&check->arena, bool, json_array_size(list)),
                                 .members = SC_NEW(&check->arena, sc_checked_share, members),
                                 .unsplit = SC_NEW(&check->arena, sc_wide, n),
                                 .scale = sc_number_in(check->root, "scale")};
    int32_t *place = SC_NEW(&check->arena, int32_t, n);
    sumcolor_status status = check->arena.failed ? SC_NO_MEMORY(check->error) : SUMCOLOR_OK;
    for (int32_t v = 0; !status && v < n; v++)
        all->unsplit[v] = (sc_wide)sc_weight(rules, v) * all->scale;
    for (size_t k = 0; !status && k < all->count; k++)
        status = take_machine(check, json_array_get(list, k), k, all, place);
    return status;
}

static bool precedes(const sc_rules *rules, int32_t first, int32_t second) {
    const int32_t v = sc_relation_count(rules, first) < sc_relation_count(rules, second) ? first : second;
    for (int32_t i = 0; i < sc_relation_count(rules, v); i++) {
        const sc_relation *relation = sc_relation_of(rules, v, i);
        if (relation->kind == SUMCOLOR_BEFORE && relation->first == first && relation->second == second)
            return true;
    }
    return false;
}

/* A job finishes at least its duration after a predecessor. */
static sumcolor_status add_flows(sc_check *check, sc_wide *unsplit, sc_wide *total) {
    const json_t *flows = json_object_get(check->root, "flows");
    for (size_t i = 0; i < json_array_size(flows); i += 3) {
        const int32_t first = (int32_t)sc_number_at(flows, i), second = (int32_t)sc_number_at(flows, i + 1);
        if (!sc_whole_between(json_array_get(flows, i), 0, check->graph->vertices - 1) ||
            !sc_whole_between(json_array_get(flows, i + 1), 0, check->graph->vertices - 1) ||
            !sc_whole_between(json_array_get(flows, i + 2), 0, MOST) ||
            !precedes(&check->graph->rules, first, second))
            return SC_REJECT(check, "flow %zu needs a job, a successor of it, and an amount from 0 to 2^60",
                             i / 3);
        unsplit[first] += sc_number_at(flows, i + 2);
        unsplit[second] -= sc_number_at(flows, i + 2);
        *total += (sc_wide)sc_number_at(flows, i + 2) * sc_duration(&check->graph->rules, second);
    }
    return SUMCOLOR_OK;
}

static sc_wide cost_of_machine(const sc_rules *rules, const sc_checked_machines *all, size_t k,
                               const int64_t *head) {
    const sc_checked_share *first = all->members + all->start[k], *end = all->members + all->start[k + 1];
    int64_t opening = SC_MAX_TIME, done = 0;
    sc_wide cost = 0;
    for (const sc_checked_share *at = first; at < end; at++)
        opening = SC_MIN(opening, head[at->job]);
    for (const sc_checked_share *at = first; at < end; done += at++->work)
        cost += !all->shared[k]
                    ? (sc_wide)at->share * (opening + done + at->work)
                    : (sc_wide)at->share * (2 * opening + sc_duration(rules, at->job)) / 2 +
                          (sc_wide)at->share * (2 * done + at->work) / (2 * (sc_wide)rules->capacity);
    return cost;
}

sumcolor_status sc_check_splits(sc_check *check, int64_t *bound) {
    const sc_rules *rules = &check->graph->rules;
    sc_checked_jobs jobs;
    sc_checked_machines all;
    sc_wide total = 0;
    sumcolor_status status = sc_take_jobs(check, &jobs);
    if (status || (status = sc_take_machines(check, &all)) ||
        (status = add_flows(check, all.unsplit, &total)))
        return status;
    for (int32_t v = 0; v < check->graph->vertices; v++)
        if (all.unsplit[v] < 0)
            return SC_REJECT(check, "vertex %d gives away more weight than it has", v);
    for (int32_t v = 0; v < check->graph->vertices; v++)
        total += all.unsplit[v] * (jobs.head[v] + sc_duration(rules, v));
    for (size_t k = 0; k < all.count; k++)
        total += cost_of_machine(rules, &all, k, jobs.head);
    const sc_wide step = (sc_wide)all.scale * jobs.unit;
    *bound = (int64_t)SC_MIN((total + step - 1) / step * jobs.unit, INT64_MAX / 2);
    return SUMCOLOR_OK;
}
