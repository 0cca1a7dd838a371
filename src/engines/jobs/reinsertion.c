#include "engines/jobs/reinsertion.h"

#include <math.h>

enum { MOST_REMOVED = 3, NO_START = -1 };

void sc_reinsertion_init(sc_reinsertion *self, sc_arena *arena, const sc_jobs *jobs, int32_t *best,
                         uint64_t seed) {
    const int32_t n = jobs->count;
    *self = (sc_reinsertion){.jobs = jobs,
                             .job = SC_NEW(arena, sc_running_job, n),
                             .adjacent = SC_NEW(arena, int32_t, 2 * jobs->graph->edges),
                             .queue = SC_NEW(arena, int64_t, n),
                             .places = SC_NEW(arena, sc_place, jobs->graph->max_degree + 1),
                             .trail = SC_NEW(arena, int32_t, n),
                             .pushed = SC_NEW(arena, int32_t, n),
                             .changed = SC_NEW(arena, int32_t, n),
                             .random = {seed}};
    self->best = best;
}

void sc_reinsertion_start(sc_reinsertion *self, const sc_job_goal *goal, sc_meter *meter) {
    const sc_jobs *jobs = self->jobs;
    if (self->job[0].duration == 0)
        SC_COPY(self->adjacent, jobs->graph->adjacent, 2 * jobs->graph->edges);
    for (int32_t v = 0; v < jobs->count; v++)
        self->job[v] = (sc_running_job){.start = self->best[v],
                                        .finish = self->best[v] + jobs->duration[v],
                                        .duration = jobs->duration[v],
                                        .due = sc_due_by(jobs, v, goal->limit),
                                        .weight = (float)sc_search_weight(jobs, goal, v)};
    self->cost = self->best_cost = sc_cost_of_schedule(jobs, self->best, goal->limit);
    self->lateness_price = goal->lateness_price;
    self->changed_count = 0;
    sc_charge_each(meter, jobs->count, 10);
}

static inline double cost_at(const sc_reinsertion *self, const sc_running_job *job, int64_t finish) {
    return job->weight * (double)finish + self->lateness_price * (double)SC_MAX(finish - job->due, 0);
}

static void move_job(sc_reinsertion *self, int32_t v, int32_t start) {
    sc_running_job *job = &self->job[v];
    if (!job->on_trail) {
        job->on_trail = true;
        job->former = job->start;
        self->trail[self->trail_count++] = v;
    }
    self->delta -= job->start == SC_UNPLACED ? 0 : cost_at(self, job, job->finish);
    job->start = start;
    job->finish = start == SC_UNPLACED ? start : start + job->duration;
    self->delta += start == SC_UNPLACED ? 0 : cost_at(self, job, job->finish);
}

/* Jobs are taken up in the order of their starts, so each comes after all that can affect it. */
static inline void enqueue(sc_reinsertion *self, int32_t v) {
    const int64_t key = (int64_t)self->job[v].start << 32 | v;
    int32_t at = self->queued++;
    for (; at > 0 && self->queue[at - 1] < key; at--)
        self->queue[at] = self->queue[at - 1];
    self->queue[at] = key;
    self->ticks += 10 + (self->queued - at) / 2;
}

static inline int32_t dequeue(sc_reinsertion *self) {
    return (int32_t)(self->queue[--self->queued] & INT32_MAX);
}

static inline void wake(sc_reinsertion *self, int32_t v, int32_t time) {
    if (self->job[v].start == time && !self->job[v].queued) {
        self->job[v].queued = true;
        enqueue(self, v);
    }
}

/* Those that waited for a job that finished at `time` may move up. */
static void wake_followers(sc_reinsertion *self, int32_t v, int32_t time) {
    const sumcolor_graph *graph = self->jobs->graph;
    for (const int32_t *u = sc_neighbours(graph, v), *end = sc_neighbours_end(graph, v); u < end; u++)
        wake(self, *u, time);
    SC_EACH_IN (u, &self->jobs->successors, v)
        wake(self, *u, time);
    self->ticks += 10 + sc_degree(graph, v) / 2;
}

/* A job stays where it is while a predecessor is out, so that one can always go back. */
static void move_up(sc_reinsertion *self) {
    const sumcolor_graph *graph = self->jobs->graph;
    while (self->queued > 0) {
        const int32_t v = dequeue(self), was = self->job[v].start;
        int32_t start = self->jobs->head[v];
        self->job[v].queued = false;
        for (const int32_t *u = sc_neighbours(graph, v), *end = sc_neighbours_end(graph, v); u < end; u++) {
            const int32_t finish = self->job[*u].finish & -(self->job[*u].finish <= was);
            start = SC_MAX(start, finish);
        }
        SC_EACH_IN (u, &self->jobs->predecessors, v)
            start = SC_MAX(start, self->job[*u].finish);
        self->ticks += 10 + sc_degree(graph, v) / 2;
        if (start < was) {
            move_job(self, v, start);
            wake_followers(self, v, was + self->job[v].duration);
        }
    }
}

static inline double push(sc_reinsertion *self, int32_t v, int64_t start) {
    sc_running_job *job = &self->job[v];
    const int32_t was = job->pushed ? job->pushed : job->start;
    if (start <= was)
        return 0;
    if (start + job->duration > self->jobs->graph->rules.unlimited_horizon)
        return INFINITY;
    if (!job->pushed) {
        enqueue(self, v);
        self->pushed[self->pushed_count++] = v;
    }
    job->pushed = (int32_t)start;
    return cost_at(self, job, start + job->duration) - cost_at(self, job, was + job->duration);
}

/* Returns what it costs to push the job's followers behind it. */
static double push_followers(sc_reinsertion *self, int32_t v, int32_t start, int32_t rank) {
    const sumcolor_graph *graph = self->jobs->graph;
    const int32_t finish = start + self->job[v].duration, ended = self->job[v].pushed ? 0 : start;
    const uint32_t reach = (uint32_t)SC_MAX(finish - rank, 0);
    double cost = 0;
    for (const int32_t *u = sc_neighbours(graph, v), *end = sc_neighbours_end(graph, v); u < end; u++)
        if ((uint32_t)(self->job[*u].start - rank) < reach && self->job[*u].finish > ended)
            cost += push(self, *u, finish);
    SC_EACH_IN (u, &self->jobs->successors, v)
        cost += push(self, *u, finish);
    self->ticks += 10 + sc_degree(graph, v) / 2;
    return cost;
}

/* Leaves the pushed jobs marked. Pushing never gains, so it stops once the cost is over `most`. */
static double try_place(sc_reinsertion *self, int32_t v, sc_place place, double most) {
    while (self->pushed_count > 0)
        self->job[self->pushed[--self->pushed_count]].pushed = 0;
    double cost = cost_at(self, &self->job[v], place.start + self->job[v].duration) +
                  push_followers(self, v, place.start, place.rank);
    while (self->queued > 0 && cost <= most) {
        const int32_t u = dequeue(self);
        cost += push_followers(self, u, self->job[u].pushed, self->job[u].start);
    }
    self->queued = 0;
    return cost;
}

static int32_t *sort_neighbours(sc_reinsertion *self, int32_t v) {
    int32_t *list = self->adjacent + self->jobs->graph->start[v];
    const int32_t degree = sc_degree(self->jobs->graph, v);
    for (int32_t i = 1, at; i < degree; i++) {
        const int32_t u = list[i], start = self->job[u].start;
        for (at = i; at > 0 && self->job[list[at - 1]].start > start; at--)
            list[at] = list[at - 1];
        list[at] = u;
        self->ticks += 3 + i - at;
    }
    return list;
}

/* What goes before a job must start before its successors do, or the order would have a cycle. Gives that
 * time, and returns false if a predecessor fails it. */
static bool find_range(const sc_reinsertion *self, int32_t v, int32_t *earliest, int32_t *barrier) {
    *earliest = self->jobs->head[v];
    *barrier = SC_UNPLACED;
    SC_EACH_IN (u, &self->jobs->successors, v)
        *barrier = SC_MIN(*barrier, self->job[*u].start);
    SC_EACH_IN (u, &self->jobs->predecessors, v) {
        if (self->job[*u].start == SC_UNPLACED)
            continue;
        if (self->job[*u].start >= *barrier)
            return false;
        *earliest = SC_MAX(*earliest, self->job[*u].finish);
    }
    return true;
}

static void file_place(sc_reinsertion *self, int32_t at, sc_place place) {
    for (; at > 0 && self->places[at - 1].least_cost > place.least_cost; at--)
        self->places[at] = self->places[at - 1];
    self->places[at] = place;
}

/* Lists those that could cost at most `most` by their effect on the neighbours alone, the cheapest first. */
static int32_t list_places(sc_reinsertion *self, int32_t v, int32_t avoided, double most) {
    const sc_running_job *job = self->job;
    const int32_t *next = sort_neighbours(self, v), *end = next + sc_degree(self->jobs->graph, v);
    int32_t start = 0, barrier = 0, count = 0;
    if (!find_range(self, v, &start, &barrier))
        return 0;
    for (int32_t passed = -1;; next++) {
        const int64_t finish = (int64_t)start + job[v].duration;
        const int32_t rank = next < end ? job[*next].start : SC_UNPLACED;
        double cost = cost_at(self, &job[v], finish);
        if (cost > most || finish > self->jobs->graph->rules.unlimited_horizon)
            break;
        if (rank > passed && start != avoided && (next == end || job[*next].finish > start)) {
            const int32_t *u = next;
            for (; u < end && job[*u].start < finish && cost <= most; u++)
                cost += job[*u].finish > start ? job[*u].weight * (double)(finish - job[*u].start) : 0;
            self->ticks += 10 + u - next;
            if (cost <= most)
                file_place(self, count++, (sc_place){cost, start, rank});
            if (rank >= finish)
                break;
        }
        if (rank >= barrier)
            break;
        passed = rank;
        start = SC_MAX(start, job[*next].finish);
    }
    return count;
}

/* Returns false if no place costs at most `most`. */
static bool insert(sc_reinsertion *self, int32_t v, int32_t avoided, double most) {
    const sc_place *best = NULL, *tried = NULL, *end = self->places + list_places(self, v, avoided, most);
    for (const sc_place *place = self->places; place < end && place->least_cost <= most; place++) {
        const double cost = try_place(self, v, *(tried = place), most);
        best = cost <= most ? place : best;
        most = cost <= most ? cost - 1e-6 : most;
    }
    if (best && best != tried)
        try_place(self, v, *best, INFINITY);
    if (best)
        move_job(self, v, best->start);
    while (self->pushed_count > 0) {
        const int32_t u = self->pushed[--self->pushed_count];
        if (best)
            move_job(self, u, self->job[u].pushed);
        self->job[u].pushed = 0;
    }
    return best;
}

/* A job, and some of the neighbours that it would meet if it took the place of one. */
static int32_t choose_jobs(sc_reinsertion *self, int32_t *chosen) {
    const sumcolor_graph *graph = self->jobs->graph;
    const uint64_t bits = sc_random_bits(&self->random);
    const int32_t v = chosen[0] = sc_random_below(&self->random, graph->vertices),
                  degree = sc_degree(graph, v), wanted = 1 + sc_scale16(bits, MOST_REMOVED),
                  *neighbours = sc_neighbours(graph, v);
    if (degree == 0 || wanted == 1)
        return 1;
    const int32_t first = sc_random_below(&self->random, degree), duration = self->job[v].duration;
    const sc_running_job *rival = &self->job[chosen[1] = neighbours[first]];
    const int64_t start = bits >> 16 & 1 ? rival->start : SC_MAX(rival->finish - duration, 0);
    int32_t count = 2;
    for (int32_t i = 1; i < degree && count < wanted; i++) {
        const int32_t u = chosen[count] = neighbours[first + i - (first + i < degree ? 0 : degree)];
        count += self->job[u].start < start + duration && self->job[u].finish > start;
    }
    return count;
}

static void keep_if_best(sc_reinsertion *self) {
    if (!sc_costs_less(self->cost, self->best_cost))
        return;
    self->best_cost = self->cost;
    while (self->changed_count > 0) {
        const int32_t v = self->changed[--self->changed_count];
        self->best[v] = self->job[v].start;
        self->job[v].changed = false;
    }
}

static void end_move(sc_reinsertion *self, bool accepted) {
    self->ticks += 30 + 4 * self->trail_count;
    while (self->trail_count > 0) {
        const int32_t v = self->trail[--self->trail_count];
        sc_running_job *job = &self->job[v];
        job->on_trail = false;
        job->start = accepted ? job->start : job->former;
        job->finish = job->start + job->duration;
        if (job->start == job->former)
            continue;
        self->cost.sum += sc_weight(&self->jobs->graph->rules, v) * (job->start - job->former);
        self->cost.lateness +=
            SC_MAX(job->finish - job->due, 0) - SC_MAX(job->former + job->duration - job->due, 0);
        if (!job->changed)
            self->changed[self->changed_count++] = v;
        job->changed = true;
    }
    keep_if_best(self);
}

static void try_move(sc_reinsertion *self, double threshold) {
    const sc_jobs *jobs = self->jobs;
    int32_t chosen[MOST_REMOVED + 1];
    const int32_t count = choose_jobs(self, chosen);
    double to_come = 0, hope = 0;
    self->delta = 0;
    for (const int32_t *v = chosen; v < chosen + count; v++) {
        const sc_running_job *job = &self->job[*v];
        to_come += cost_at(self, job, jobs->head[*v] + job->duration);
        SC_EACH_IN (u, &jobs->successors, *v)
            hope =
                self->job[*u].start == job->finish ? INFINITY : hope; /* the successor may gain any amount */
        move_job(self, *v, SC_UNPLACED);
    }
    for (const int32_t *v = chosen; v < chosen + count; v++)
        wake_followers(self, *v, self->job[*v].former + self->job[*v].duration);
    move_up(self);
    bool placed = true;
    for (const int32_t *v = chosen; v < chosen + count && placed; v++) {
        const bool elsewhere = v == chosen && (count == 1 || sc_random_bits(&self->random) & 1);
        to_come -= cost_at(self, &self->job[*v], jobs->head[*v] + self->job[*v].duration);
        placed = insert(self, *v, elsewhere ? self->job[*v].former : NO_START,
                        fmin(threshold + hope - self->delta - to_come, 1e300));
    }
    for (const int32_t *v = chosen; v < chosen + count && placed; v++)
        SC_EACH_IN (u, &jobs->successors, *v)
            wake(self, *u, self->job[*u].start);
    move_up(self);
    end_move(self, placed && self->delta <= threshold);
}

void sc_reinsertion_advance(sc_reinsertion *self, double heat, sc_meter *meter) {
    for (self->ticks = 0; self->ticks < SC_CHUNK_TICKS / 4;)
        try_move(self, heat * self->jobs->mean_duration * sc_exponential(sc_random_bits(&self->random)));
    sc_charge(meter, self->ticks);
}
