#include "search/jobs/list_schedule.h"

#include "core/sort.h"

/* Under a capacity, a gap is given up once so many jobs in a row have not used it. */
enum { BACKFILL = 256 };
enum { SHORT_LIST = 48 };

void sc_list_scheduler_init(sc_list_scheduler *self, sc_arena *arena, const sc_jobs *jobs) {
    const int32_t n = jobs->count;
    *self = (sc_list_scheduler){.jobs = jobs,
                                .start = SC_NEW(arena, int32_t, n),
                                .order = SC_NEW(arena, int32_t, n),
                                .keys = SC_NEW(arena, int64_t, n),
                                .busy = SC_NEW(arena, int64_t, jobs->graph->max_degree + 1),
                                .waiting = SC_NEW(arena, int32_t, n),
                                .ready = SC_NEW(arena, int32_t, n)};
    sc_profile_init(&self->profile, arena, jobs->capacity ? n : 0);
}

static void sort(int64_t *values, int32_t count, sc_meter *meter) {
    sc_charge_each(meter, count, 5 * (int64_t)sc_bit_length(count));
    if (count > SHORT_LIST) {
        sc_sort_rising(values, (size_t)count);
        return;
    }
    for (int32_t i = 1, at; i < count; i++) {
        const int64_t value = values[i];
        for (at = i; at > 0 && values[at - 1] > value; at--)
            values[at] = values[at - 1];
        values[at] = value;
    }
}

void sc_order_by_time(sc_list_scheduler *self, const int32_t *time, sc_meter *meter) {
    for (int32_t v = 0; v < self->jobs->count; v++)
        self->keys[v] = (int64_t)time[v] << 32 | v;
    sort(self->keys, self->jobs->count, meter);
    for (int32_t i = 0; i < self->jobs->count; i++)
        self->order[i] = (int32_t)(self->keys[i] & INT32_MAX);
}

/* Each entry has a start above a finish. */
static int32_t list_busy_times(sc_list_scheduler *self, int32_t job, int64_t from, sc_meter *meter) {
    const sumcolor_graph *graph = self->jobs->graph;
    int32_t count = 0;
    for (const int32_t *u = sc_neighbours(graph, job); u < sc_neighbours_end(graph, job); u++) {
        const int64_t start = self->start[*u], finish = start + self->jobs->duration[*u];
        self->busy[count] = start << 32 | finish;
        count += (start != SC_UNPLACED) & (finish > from);
    }
    sc_charge_loop(meter, 15, sc_degree(graph, job), 1);
    sort(self->busy, count, meter);
    return count;
}

bool sc_place_job(sc_list_scheduler *self, int32_t job, sc_meter *meter) {
    const sc_jobs *jobs = self->jobs;
    const int32_t duration = jobs->duration[job];
    const int64_t size = jobs->capacity ? sc_size(&jobs->graph->rules, job) : 0;
    int64_t start = jobs->head[job];
    SC_EACH_IN (u, &jobs->predecessors, job)
        start = SC_MAX(start, (int64_t)self->start[*u] + jobs->duration[*u]);
    start = size ? sc_profile_first_fit(&self->profile, start, duration, size, meter) : start;
    const int64_t *busy = self->busy, *end = busy + list_busy_times(self, job, start, meter);
    for (int64_t tried = -1; tried != start;) {
        for (tried = start; busy < end && *busy >> 32 < start + duration; busy++)
            start = SC_MAX(start, *busy & INT32_MAX);
        if (size && start != tried)
            start = sc_profile_first_fit(&self->profile, start, duration, size, meter);
    }
    if (start + duration > jobs->graph->rules.unlimited_horizon)
        return false;
    if (size)
        sc_profile_occupy(&self->profile, start, duration, size, meter);
    self->start[job] = (int32_t)start;
    return true;
}

bool sc_schedule_in_order(sc_list_scheduler *self, sc_meter *meter) {
    const sc_jobs *jobs = self->jobs;
    sc_fill(self->start, jobs->count, SC_UNPLACED);
    sc_profile_clear(&self->profile, jobs->capacity);
    /* A job waits for its predecessors, and for its turn. */
    for (int32_t v = 0; v < jobs->count; v++)
        self->waiting[v] = sc_family_size(&jobs->predecessors, v) + 1;
    for (int32_t i = 0, placed = 0, earliest = INT32_MAX; i < jobs->count; i++) {
        self->ready[0] = self->order[i];
        for (int32_t ready = --self->waiting[self->order[i]] == 0; ready > 0;) {
            const int32_t v = self->ready[--ready];
            if (!sc_place_job(self, v, meter))
                return false;
            SC_EACH_IN (next, &jobs->successors, v)
                if (--self->waiting[*next] == 0)
                    self->ready[ready++] = *next;
            earliest = SC_MIN(earliest, self->start[v]);
            if (++placed % BACKFILL == 0) {
                sc_profile_close_until(&self->profile, earliest);
                earliest = INT32_MAX;
            }
        }
    }
    return true;
}

sc_schedule_cost sc_cost_of_schedule(const sc_jobs *jobs, const int32_t *start, int32_t limit) {
    sc_schedule_cost cost = {0};
    for (int32_t v = 0; v < jobs->count; v++) {
        const int32_t finish = start[v] + jobs->duration[v];
        cost.lateness += SC_MAX(finish - sc_due_by(jobs, v, limit), 0);
        cost.sum += sc_weight(&jobs->graph->rules, v) * finish;
    }
    return cost;
}
