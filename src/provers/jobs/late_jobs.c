#include "provers/jobs/late_jobs.h"

#include "core/sort.h"
#include "provers/rules/obstacles.h"

enum { CLIQUE_TRIES = 4, CAPACITY_OPENINGS = 32, FIRST_BALL = 8 };

#define NAME(v) (sc_quote_vertex(self->jobs->graph, v).text)
#define FOUND(...) (sc_explain(reason, __VA_ARGS__), true)

void sc_late_jobs_init(sc_late_jobs *self, sc_arena *arena, const sc_jobs *jobs) {
    self->jobs = jobs;
    sc_long_clique_init(&self->clique, arena, jobs);
    self->members = SC_NEW(arena, int32_t, jobs->count + 1);
    self->mark = SC_NEW(arena, int32_t, jobs->count);
    self->rank = SC_NEW(arena, int32_t, jobs->count);
    self->keys = SC_NEW(arena, int64_t, jobs->count);
}

static bool name_jobs(const sc_late_jobs *self, const int32_t *jobs, int32_t count, sumcolor_error *reason) {
    return sc_append_names(self->jobs->graph, jobs, count, reason);
}

static void reverse(int32_t *jobs, int32_t count) {
    for (int32_t i = 0; i < count / 2; i++)
        sc_swap(&jobs[i], &jobs[count - 1 - i]);
}

/* Every job that could not be ordered has a predecessor that could not. */
static bool has_cycle(sc_late_jobs *self, sumcolor_error *reason) {
    const sc_jobs *jobs = self->jobs;
    int32_t *place = self->rank, v = 0, length = 0;
    if (jobs->ordered == jobs->count)
        return false;
    for (int32_t i = 0; i < jobs->ordered; i++)
        place[jobs->topological[i]] = -1;
    while (place[v] < 0)
        v++;
    while (place[v] == 0) {
        self->members[length] = v;
        place[v] = ++length;
        SC_EACH_IN (u, &jobs->predecessors, self->members[length - 1])
            v = place[*u] >= 0 ? *u : v;
    }
    int32_t *cycle = self->members + place[v] - 1;
    reverse(cycle, length -= place[v] - 1);
    return FOUND("each of these %d must come before the next, and the last before the first", length) &&
           name_jobs(self, cycle, length, reason);
}

static bool is_hopeless(sc_late_jobs *self, int32_t v, sumcolor_error *reason) {
    const sc_jobs *jobs = self->jobs;
    const sc_rules *rules = &jobs->graph->rules;
    const long long finish = (long long)jobs->head[v] + jobs->duration[v];
    if (!sc_has_room(rules, 0, sc_size(rules, v)))
        return FOUND("%s has size %lld, and the capacity is %lld", NAME(v), (long long)sc_size(rules, v),
                     (long long)rules->capacity);
    if (finish <= sc_due(rules, v) || sc_due(rules, v) == SC_NO_DEADLINE)
        return false;
    int32_t length = 0;
    for (self->members[0] = v; jobs->head[self->members[length]] > sc_release(rules, self->members[length]);
         length++)
        SC_EACH_IN (u, &jobs->predecessors, self->members[length])
            if ((int64_t)jobs->head[*u] + jobs->duration[*u] >= jobs->head[self->members[length]])
                self->members[length + 1] = *u;
    reverse(self->members, ++length);
    if (length == 1)
        return FOUND("%s must finish by %d, but it is released at %d and takes %d", NAME(v), sc_due(rules, v),
                     jobs->head[v], jobs->duration[v]);
    return FOUND("%s must finish by %d, but this chain takes until %lld", NAME(v), sc_due(rules, v),
                 finish) &&
           name_jobs(self, self->members, length, reason);
}

static bool overloads_capacity(sc_late_jobs *self, sumcolor_error *reason) {
    __extension__ typedef __int128 wide;
    const sc_jobs *jobs = self->jobs;
    int32_t first = 0;
    for (int32_t v = 0; jobs->capacity && v < jobs->count; v++) {
        self->keys[v] = (int64_t)jobs->due[v] << 32 | v;
        first = jobs->head[v] < jobs->head[first] ? v : first;
    }
    sc_sort_rising(self->keys, jobs->capacity ? (size_t)jobs->count : 0);
    for (int32_t k = 0; jobs->capacity && k <= SC_MIN(jobs->count, CAPACITY_OPENINGS); k++) {
        const int32_t opening =
            jobs->head[k == 0 ? first
                              : (int64_t)(k - 1) * jobs->count / SC_MIN(jobs->count, CAPACITY_OPENINGS)];
        wide work = 0;
        for (int32_t i = 0, count = 0; i < jobs->count && self->keys[i] >> 32 != SC_NO_DEADLINE; i++) {
            const int32_t v = self->members[count] = (int32_t)(self->keys[i] & INT32_MAX);
            if (jobs->head[v] < opening || sc_size(&jobs->graph->rules, v) == 0)
                continue;
            work += (wide)sc_size(&jobs->graph->rules, v) * jobs->duration[v];
            if (++count && work > (wide)jobs->capacity * (jobs->due[v] - opening))
                return FOUND(
                           "these %d must run between %d and %d, which is too short with a capacity of %lld",
                           count, opening, jobs->due[v], (long long)jobs->capacity) &&
                       name_jobs(self, self->members, count, reason);
        }
    }
    return false;
}

static bool has_long_clique(sc_late_jobs *self, int32_t root, sc_meter *meter, sumcolor_error *reason) {
    const sc_jobs *jobs = self->jobs;
    const int32_t degree = sc_degree(jobs->graph, root);
    for (int32_t i = 0; degree > 0 && i < CLIQUE_TRIES; i++) {
        const int32_t other = sc_neighbours(jobs->graph, root)[sc_random_below(&self->random, degree)];
        const int32_t due = i == 0 || jobs->due[other] == SC_NO_DEADLINE
                                ? jobs->due[root]
                                : SC_MAX(jobs->due[root], jobs->due[other]);
        const int64_t end = sc_grow_long_clique(&self->clique, jobs, root, due, &self->random, meter);
        if (end > due)
            return FOUND("these %d all conflict and take %lld together, but must run between %d and %d",
                         self->clique.size, (long long)end - jobs->head[root], jobs->head[root], due) &&
                   name_jobs(self, self->clique.members, self->clique.size, reason);
    }
    return false;
}

static void join_ball(sc_late_jobs *self, int32_t v, int32_t *count) {
    if (*count < SC_FEW_JOBS && !self->mark[v] && self->jobs->due[v] != SC_NO_DEADLINE)
        self->mark[self->members[(*count)++] = v] = 1;
}

/* The nearest jobs that have deadlines. The others can always wait until these are done. */
static int32_t gather_ball(sc_late_jobs *self, int32_t root, sc_meter *meter) {
    const sc_jobs *jobs = self->jobs;
    int32_t count = 0;
    join_ball(self, root, &count);
    for (int32_t i = 0; i < count && count < SC_FEW_JOBS; i++) {
        const int32_t v = self->members[i];
        for (const int32_t *u = sc_neighbours(jobs->graph, v); u < sc_neighbours_end(jobs->graph, v); u++)
            join_ball(self, *u, &count);
        SC_EACH_IN (u, &jobs->predecessors, v)
            join_ball(self, *u, &count);
        SC_EACH_IN (u, &jobs->successors, v)
            join_ball(self, *u, &count);
        sc_charge(meter, sc_degree(jobs->graph, v));
    }
    for (int32_t i = 0; jobs->capacity && i < SC_MIN(jobs->count, SC_FEW_JOBS * SC_FEW_JOBS); i++)
        join_ball(self, (root + i) % jobs->count, &count);
    for (int32_t i = 0; i < count; i++)
        self->mark[self->members[i]] = 0;
    return count;
}

/* A predecessor has an earlier head, so sorting by that gives a topological order. */
static bool is_proven_late(sc_late_jobs *self, int32_t count, int64_t ticks, sc_meter *meter) {
    int32_t sorted[SC_FEW_JOBS];
    for (int32_t i = 0; i < count; i++)
        self->keys[i] = (int64_t)self->jobs->head[self->members[i]] << 32 | self->members[i];
    sc_sort_rising(self->keys, (size_t)count);
    for (int32_t i = 0; i < count; i++)
        sorted[i] = (int32_t)(self->keys[i] & INT32_MAX);
    sc_choose_few_jobs(&self->search.few, self->jobs, sorted, count, SC_NO_DEADLINE);
    sc_charge_each(meter, count, 10 * (int64_t)count);
    sc_order_search_start(&self->search, 1, meter);
    for (const int64_t end = meter->ticks + ticks; !sc_order_search_advance(&self->search, meter);)
        if (meter->ticks > end || sc_meter_stopped(meter))
            return false;
    return !self->search.path[0].found;
}

/* Leaves out each job that the others are late without. */
static int32_t shrink(sc_late_jobs *self, int32_t count, int64_t ticks, sc_meter *meter) {
    for (int32_t i = count - 1; i >= 0 && count > 1 && sc_meter_running(meter); i--) {
        sc_swap(&self->members[i], &self->members[count - 1]);
        count -= is_proven_late(self, count - 1, ticks, meter);
    }
    return count;
}

bool sc_look_for_late_jobs(sc_late_jobs *self, int32_t root, int64_t ticks, sc_meter *meter,
                           sumcolor_error *reason) {
    if (self->jobs->due[root] == SC_NO_DEADLINE)
        return false;
    if (has_long_clique(self, root, meter, reason))
        return true;
    const int32_t most = ticks > 0 ? gather_ball(self, root, meter) : 0;
    for (int32_t size = FIRST_BALL, count = 0; count < most; size *= 2) {
        if (!is_proven_late(self, count = SC_MIN(size, most), ticks, meter))
            continue;
        count = shrink(self, count, ticks / 8, meter);
        return FOUND("no order lets these %d all keep their deadlines", count) &&
               name_jobs(self, self->members, count, reason);
    }
    return false;
}

bool sc_find_late_jobs(const sc_jobs *jobs, int32_t first, sc_meter *meter, sumcolor_error *reason) {
    sc_arena arena = {0};
    sc_late_jobs *self = SC_NEW(&arena, sc_late_jobs, 1);
    if (self)
        sc_late_jobs_init(self, &arena, jobs);
    const bool allocated = self && !arena.failed;
    bool found = !allocated || has_cycle(self, reason);
    for (int32_t v = 0; !found && v < jobs->count; v++)
        found = is_hopeless(self, v, reason);
    found = found || overloads_capacity(self, reason);
    /* Cliques give the plainest reasons, so they get the first half of the time to themselves. */
    for (int64_t pass = 0, all = meter->pause_at; pass < 2; pass++)
        for (int32_t i = 0;
             !found && i < jobs->count && meter->ticks < all / 2 * (pass + 1) && sc_meter_running(meter); i++)
            found = sc_look_for_late_jobs(self, (first + i) % jobs->count, pass * all / 4, meter, reason);
    sc_arena_free(&arena);
    return allocated;
}
