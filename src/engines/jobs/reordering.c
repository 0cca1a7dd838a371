#include "engines/jobs/reordering.h"

#include <math.h>

/* A window moves on by its first part, and its last part only shows what a move does to later jobs. */
enum { STRIDE = 32, FREE_JOBS = 56, LONG_WINDOW = 80 };
/* Once a move has been passed, the later jobs seldom make up for more than so many mean durations. */
static const double LATER_GAIN = 2;

void sc_reordering_init(sc_reordering *self, sc_arena *arena, sc_list_scheduler *scheduler, uint64_t seed) {
    *self = (sc_reordering){.scheduler = scheduler, .random = {seed}};
    sc_profile_init(&self->before, arena, scheduler->jobs->count);
}

static int32_t *window_of(const sc_reordering *self) {
    return self->scheduler->order + self->first;
}

static int64_t lateness_of(const sc_reordering *self, int32_t v) {
    const sc_jobs *jobs = self->scheduler->jobs;
    return SC_MAX(self->scheduler->start[v] + jobs->duration[v] - sc_due_by(jobs, v, self->goal.limit), 0);
}

static double cost_of_place(const sc_reordering *self, int32_t place) {
    const sc_jobs *jobs = self->scheduler->jobs;
    const int32_t v = window_of(self)[place];
    const double start = self->scheduler->start[v];
    const double beyond = place < self->free ? 0 : self->weight_beyond / (self->count - self->free);
    return (sc_search_weight(jobs, &self->goal, v) + beyond) * start +
           self->goal.lateness_price * (double)lateness_of(self, v);
}

/* Takes out the jobs from that place of the window on, and gives those before it their accepted starts. */
static void rewind_to(sc_reordering *self, int32_t place, sc_meter *meter) {
    sc_list_scheduler *scheduler = self->scheduler;
    sc_profile_copy(&scheduler->profile, &self->before);
    sc_charge(meter, self->before.count / 2 + self->count);
    for (int32_t i = 0; i < self->count; i++) {
        const int32_t v = window_of(self)[i];
        const int64_t size = sc_size(&scheduler->jobs->graph->rules, v);
        scheduler->start[v] = i < place ? self->start[i] : SC_UNPLACED;
        if (i < place && size > 0)
            sc_profile_occupy(&scheduler->profile, self->start[i], scheduler->jobs->duration[v], size, meter);
    }
}

/* Schedules the window from place `from`, where its order has changed up to `to`. Keeps that, unless it costs
 * over `threshold` more. */
static bool reschedule(sc_reordering *self, int32_t from, int32_t to, double threshold, sc_meter *meter) {
    sc_list_scheduler *scheduler = self->scheduler;
    const double hope = LATER_GAIN * scheduler->jobs->mean_duration;
    double cost[SC_REORDERING_WINDOW + 1];
    cost[from] = self->cost[from];
    rewind_to(self, from, meter);
    for (int32_t i = from; i < self->count; i++) {
        if (!sc_place_job(scheduler, window_of(self)[i], meter))
            return false;
        cost[i + 1] = cost[i] + cost_of_place(self, i);
        if (i >= to && cost[i + 1] - self->cost[i + 1] > threshold + (i + 1 < self->count ? hope : 0))
            return false;
    }
    int64_t lateness = 0;
    for (int32_t i = 0; i < self->count; i++) {
        self->start[i] = scheduler->start[window_of(self)[i]];
        self->cost[i + 1] = i < from ? self->cost[i + 1] : cost[i + 1];
        lateness += lateness_of(self, window_of(self)[i]);
    }
    if (lateness < self->best_lateness ||
        (lateness == self->best_lateness && cost[self->count] < self->best_cost)) {
        self->best_lateness = lateness;
        self->best_cost = cost[self->count];
        SC_COPY(self->best, window_of(self), self->count);
    }
    return true;
}

static bool is_last_window(const sc_reordering *self) {
    return self->scheduler->jobs->count - self->first <= SC_REORDERING_WINDOW;
}

static bool open_window(sc_reordering *self, sc_meter *meter) {
    const sc_jobs *jobs = self->scheduler->jobs;
    self->count = is_last_window(self) ? jobs->count - self->first : LONG_WINDOW;
    self->free = is_last_window(self) ? self->count : FREE_JOBS;
    self->weight_beyond = jobs->count - self->first - self->count;
    self->best_lateness = INT64_MAX;
    return reschedule(self, 0, self->count, INFINITY, meter);
}

bool sc_reordering_start(sc_reordering *self, const sc_job_goal *goal, const int32_t *start,
                         sc_meter *meter) {
    sc_list_scheduler *scheduler = self->scheduler;
    sc_order_by_time(scheduler, start, meter);
    sc_fill(scheduler->start, scheduler->jobs->count, SC_UNPLACED);
    sc_profile_clear(&self->before, scheduler->jobs->capacity);
    self->goal = *goal;
    self->first = 0;
    return open_window(self, meter);
}

static int32_t count_windows(const sc_reordering *self) {
    return 1 + SC_MAX(self->scheduler->jobs->count - SC_REORDERING_WINDOW + STRIDE - 1, 0) / STRIDE;
}

double sc_reordering_progress(const sc_reordering *self, double progress) {
    const int32_t window = self->first / STRIDE;
    return progress * count_windows(self) - window;
}

bool sc_reordering_reach(sc_reordering *self, double progress, sc_meter *meter) {
    while (sc_reordering_progress(self, progress) >= 1) {
        SC_COPY(window_of(self), self->best, self->count);
        const bool fits = reschedule(self, 0, self->count, INFINITY, meter);
        if (!fits || is_last_window(self))
            return fits;
        int32_t earliest = INT32_MAX;
        for (int32_t i = 0; i < self->count; i++)
            earliest = SC_MIN(earliest, self->start[i]);
        rewind_to(self, STRIDE, meter);
        sc_profile_close_until(&self->scheduler->profile, earliest);
        sc_profile_copy(&self->before, &self->scheduler->profile);
        self->first += STRIDE;
        if (!open_window(self, meter))
            return false;
    }
    return true;
}

static void shift(int32_t *order, int32_t from, int32_t to) {
    for (const int32_t step = from < to ? 1 : -1; from != to; from += step)
        sc_swap(&order[from], &order[from + step]);
}

/* True if the job at `from` would not pass a predecessor or successor on its way to `to`. */
static bool may_pass(const sc_reordering *self, int32_t from, int32_t to) {
    const sc_jobs *jobs = self->scheduler->jobs;
    const int32_t *order = window_of(self);
    SC_EACH_IN (u, from < to ? &jobs->successors : &jobs->predecessors, order[from])
        for (int32_t i = SC_MIN(from, to); i <= SC_MAX(from, to); i++)
            if (order[i] == *u)
                return false;
    return true;
}

void sc_reordering_advance(sc_reordering *self, double heat, sc_meter *meter) {
    int32_t *order = window_of(self);
    for (const int64_t end = meter->ticks + SC_CHUNK_TICKS / 4; meter->ticks < end;) {
        const uint64_t bits = sc_random_bits(&self->random);
        const int32_t reach = 1 + sc_scale16(bits, 1 + sc_scale16(bits >> 16, self->free)),
                      from = sc_scale16(bits >> 32, self->free),
                      to = from + (bits >> 48 & 1 ? reach : -reach);
        const bool swaps = bits >> 49 & 1;
        sc_charge(meter, 20);
        if (to < 0 || to >= self->free || !may_pass(self, from, to) || (swaps && !may_pass(self, to, from)))
            continue;
        const double threshold =
            heat * self->scheduler->jobs->mean_duration * sc_exponential(sc_random_bits(&self->random));
        swaps ? sc_swap(&order[from], &order[to]) : shift(order, from, to);
        if (!reschedule(self, SC_MIN(from, to), SC_MAX(from, to), threshold, meter))
            swaps ? sc_swap(&order[from], &order[to]) : shift(order, to, from);
    }
}
