/* Searches through the schedules of up to 64 jobs in which none could start earlier, by their order of
 * starts. Jobs are numbered here with predecessors first, and equal starts come by rising number. */
#include "checker/jobs.h"

enum { MOST_JOBS = 64 };
static const int64_t NEVER = (int64_t)1 << 61;

typedef struct search {
    int32_t count, number[MOST_JOBS], by_due[MOST_JOBS];
    int64_t duration[MOST_JOBS], head[MOST_JOBS], due[MOST_JOBS], size[MOST_JOBS], weight[MOST_JOBS];
    int64_t capacity, finish[MOST_JOBS];
    uint64_t all, linked[MOST_JOBS], earlier[MOST_JOBS], cliques[MOST_JOBS];
    sc_checked_machines machines; /* none, with a scale of 0, if any schedule will do */
    int32_t job[MOST_JOBS];
    const atomic_bool *called_off;
} search;

static uint64_t bit(int32_t v) {
    return (uint64_t)1 << v;
}

static int32_t lowest(uint64_t set) {
    return __builtin_ctzll(set);
}

static bool misses_a_deadline(const search *s, uint64_t set, bool by_size, const int64_t *start) {
    int64_t opening = NEVER;
    sc_wide work = 0;
    for (int32_t i = 0, v; set && s->due[v = s->by_due[i]] < NEVER; i++, set &= ~bit(v))
        if (set & bit(v)) {
            opening = SC_MIN(opening, start[v]);
            work += (sc_wide)s->duration[v] * (by_size ? s->size[v] : 1);
            if (work > (sc_wide)(s->due[v] - opening) * (by_size ? s->capacity : 1))
                return true;
        }
    return false;
}

static sc_wide cost_on_machine(const search *s, size_t k, uint64_t open, const int64_t *start) {
    const sc_checked_machines *all = &s->machines;
    int64_t opening = NEVER, done = 0;
    sc_wide shares = 0, middles = 0, halves = 0, alone = 0;
    for (const sc_checked_share *at = all->members + all->start[k]; at < all->members + all->start[k + 1];
         at++) {
        const int32_t v = s->number[at->job];
        if (!(open & bit(v)))
            continue;
        opening = SC_MIN(opening, start[v]);
        shares += at->share;
        middles += (sc_wide)at->share * (2 * done + at->work);
        halves += (sc_wide)at->share * s->duration[v];
        alone += (sc_wide)at->share * (start[v] + s->duration[v]);
        done += at->work;
    }
    return SC_MAX(alone, shares * opening + ((all->shared[k] && s->capacity ? middles / s->capacity
                                              : all->shared[k]              ? 0
                                                                            : middles) +
                                             halves) /
                                                2);
}

static int64_t least_cost(const search *s, uint64_t open, const int64_t *start) {
    sc_wide cost = 0;
    for (uint64_t rest = open; rest; rest &= rest - 1) {
        const int32_t v = lowest(rest);
        if (start[v] + s->duration[v] > s->due[v] || misses_a_deadline(s, s->cliques[v] & open, false, start))
            return NEVER;
        cost += s->machines.scale ? s->machines.unsplit[s->job[v]] * (start[v] + s->duration[v]) : 0;
    }
    for (uint64_t rest = s->all & ~open; rest; rest &= rest - 1)
        if (misses_a_deadline(s, s->cliques[lowest(rest)] & open, false, start))
            return NEVER;
    if (s->capacity && misses_a_deadline(s, open, true, start))
        return NEVER;
    for (size_t k = 0; k < s->machines.count; k++)
        cost += cost_on_machine(s, k, open, start);
    return cost ? (int64_t)SC_MIN((cost + s->machines.scale - 1) / s->machines.scale, NEVER) : 0;
}

/* The load of the started jobs at that time, and the next time at which one of them finishes. */
static int64_t load_at(const search *s, uint64_t open, int64_t time, int64_t *next) {
    int64_t load = 0;
    *next = NEVER;
    for (uint64_t rest = s->all & ~open; rest; rest &= rest - 1)
        if (s->finish[lowest(rest)] > time) {
            load += s->size[lowest(rest)];
            *next = SC_MIN(*next, s->finish[lowest(rest)]);
        }
    return load;
}

/* Gives each open job its earliest start, and returns those that may start next. */
static uint64_t find_starts(const search *s, uint64_t open, int64_t now, int32_t last, int64_t *start) {
    uint64_t ready = 0, passed = 0;
    int64_t first_finish = NEVER, next = 0;
    const bool room_freed = s->capacity && (load_at(s, open, now - 1, &next), next == now);
    for (uint64_t rest = open; rest; rest &= rest - 1) {
        const int32_t v = lowest(rest);
        int64_t free = s->head[v];
        for (uint64_t done = s->linked[v] & ~open; done; done &= done - 1)
            free = SC_MAX(free, s->finish[lowest(done)]);
        start[v] = SC_MAX(free, now);
        for (uint64_t first = s->earlier[v] & open; first; first &= first - 1)
            start[v] = SC_MAX(start[v], start[lowest(first)] + s->duration[lowest(first)]);
        while (s->capacity && start[v] < NEVER &&
               load_at(s, open, start[v], &next) + s->size[v] > s->capacity)
            start[v] = next;
        if (s->earlier[v] & open)
            continue;
        first_finish = SC_MIN(first_finish, (s->capacity ? start[v] : free) + s->duration[v]);
        *(start[v] > now || (v > last && (free == now || room_freed)) ? &ready : &passed) |= bit(v);
    }
    for (uint64_t rest = ready; rest; rest &= rest - 1)
        ready &= start[lowest(rest)] < first_finish ? ready : ~bit(lowest(rest));
    for (uint64_t rest = s->capacity ? 0 : passed; rest; rest &= rest - 1) {
        int64_t first = NEVER;
        for (uint64_t other = s->linked[lowest(rest)] & open; other; other &= other - 1)
            first = SC_MIN(first, start[lowest(other)] + s->duration[lowest(other)]);
        start[lowest(rest)] = first;
    }
    return ready;
}

static uint64_t smallest_component(const search *s, uint64_t open) {
    uint64_t smallest = open;
    for (uint64_t rest = s->capacity ? 0 : open, part = 0; rest; rest &= ~part) {
        part = bit(lowest(rest));
        for (uint64_t seen = 0; seen != part; seen |= bit(lowest(part & ~seen)))
            part |= s->linked[lowest(part & ~seen)] & open;
        smallest = __builtin_popcountll(part) < __builtin_popcountll(smallest) ? part : smallest;
    }
    return smallest;
}

/* The least cost of the open jobs, or `limit` if it is not under that. */
static int64_t solve(search *s, uint64_t open, int64_t now, int32_t last, int64_t limit) {
    int64_t start[MOST_JOBS];
    if (!open || limit <= 0 || sc_is_set(s->called_off))
        return SC_MIN(limit, 0);
    uint64_t ready = find_starts(s, open, now, last, start);
    if (!ready || least_cost(s, open, start) >= limit)
        return limit;
    const uint64_t part = smallest_component(s, open);
    if (part != open) {
        const int64_t room = limit - least_cost(s, open & ~part, start),
                      cost = solve(s, part, now, last, room);
        return cost < room ? cost + solve(s, open & ~part, now, last, limit - cost) : limit;
    }
    while (ready) {
        int32_t v = lowest(ready);
        for (uint64_t rest = ready; rest; rest &= rest - 1)
            v = start[lowest(rest)] + s->duration[lowest(rest)] < start[v] + s->duration[v] ? lowest(rest)
                                                                                            : v;
        ready &= ~bit(v);
        const int64_t own = s->weight[v] * (s->finish[v] = start[v] + s->duration[v]);
        limit = own + solve(s, open & ~bit(v), start[v], v, limit - own);
    }
    return limit;
}

static void link_jobs(search *s, const sumcolor_graph *graph) {
    const sc_relations *relations = graph->rules.relations;
    for (int32_t v = 0; v < s->count; v++)
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
            s->linked[s->number[v]] |= bit(s->number[*u]);
    for (int32_t i = 0; relations && i < relations->count; i++) {
        const int32_t first = s->number[relations->list[i].first],
                      second = s->number[relations->list[i].second];
        s->earlier[second] |= relations->list[i].kind == SUMCOLOR_BEFORE ? bit(first) : 0;
        s->linked[first] |= bit(second);
        s->linked[second] |= bit(first);
    }
}

/* Passes deadlines on to predecessors, and prepares the tests for them. */
static void tighten_deadlines(search *s) {
    for (int32_t v = s->count - 1; v >= 0; v--)
        for (uint64_t first = s->due[v] < NEVER ? s->earlier[v] : 0; first; first &= first - 1)
            s->due[lowest(first)] = SC_MIN(s->due[lowest(first)], s->due[v] - s->duration[v]);
    for (int32_t v = 0, at; v < s->count; s->by_due[at] = v++) {
        s->cliques[v] = bit(v);
        for (uint64_t candidates = s->linked[v]; candidates;) {
            int32_t longest = lowest(candidates);
            for (uint64_t rest = candidates; rest; rest &= rest - 1)
                longest = s->duration[lowest(rest)] > s->duration[longest] ? lowest(rest) : longest;
            s->cliques[v] |= bit(longest);
            candidates &= s->linked[longest];
        }
        for (at = v; at > 0 && s->due[s->by_due[at - 1]] > s->due[v]; at--)
            s->by_due[at] = s->by_due[at - 1];
    }
}

sumcolor_status sc_check_orders(sc_check *check, int64_t claim, int64_t makespan) {
    const sc_rules *rules = &check->graph->rules;
    search s = {.count = check->graph->vertices, .called_off = check->called_off};
    sc_checked_jobs jobs;
    if (!sc_has_durations(rules) || s.count < 1 || s.count > MOST_JOBS)
        return SC_REJECT(check, "a search through orders takes 1 to %d jobs with durations", MOST_JOBS);
    sumcolor_status status = sc_take_jobs(check, &jobs);
    if (status || jobs.ordered < s.count || (!makespan && (status = sc_take_machines(check, &s.machines))))
        return status;
    s.all = UINT64_MAX >> (64 - s.count);
    s.capacity = rules->total_size > rules->capacity ? rules->capacity : 0;
    for (int32_t i = 0; i < s.count; i++) {
        const int32_t v = s.job[i] = jobs.order[i];
        if (!makespan && s.machines.unsplit[v] < 0)
            return SC_REJECT(check, "vertex %d gives away more weight than it has", v);
        s.number[v] = i;
        s.duration[i] = sc_duration(rules, v);
        s.head[i] = jobs.head[v];
        s.due[i] = SC_MIN(sc_due(rules, v) == SC_NO_DEADLINE ? NEVER : sc_due(rules, v),
                          makespan ? makespan - 1 : NEVER);
        s.size[i] = sc_size(rules, v);
        s.weight[i] = makespan ? 0 : sc_weight(rules, v);
    }
    link_jobs(&s, check->graph);
    tighten_deadlines(&s);
    return solve(&s, s.all, -1, -1, claim) == claim && !sc_is_set(check->called_off)
               ? SUMCOLOR_OK
               : SC_REJECT(check, "a search finds a schedule that is better than it claims");
}
