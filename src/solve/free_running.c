#include <math.h>
#include <time.h>

#include "core/threads.h"
#include "solve/scheduler.h"
#include "solve/shares.h"

/* Turns start short, so that every engine is heard early, and lengthen to make switching cheap. */
static const double SHORTEST_TURN = 0.0003, LONGEST_TURN = 0.01;
/* A worker with a small share gets shorter ones, so that its runs still end on time. */
static const double TURNS_SO_FAR = 20;
/* A worker's speed changes with its phase and its helpers, so old turns fade from the estimate. */
static const double SPEED_MEMORY = 0.95;
/* Planning is the costly part of a change of turns, so it does not get more frequent with the threads. */
static const double PLANS_PER_TURN = 4;
static const double QUENCH_MARGIN = 0.8;

/* More would only take memory. */
enum { MAX_WORKERS_PER_PROCESSOR = 32 };

typedef struct scheduler {
    sc_roster *roster;
    double started; /* on the clock; other times are the policy's */
    /* Threads for each processor, or 1. Where there are more, each running one takes the turns of several.
     * The policy's clock runs that many times slower, so that a second of it is still a second's work for
     * each thread. */
    double crowding;
    double planned;
    int32_t active, busy, processors;
} scheduler;

typedef struct turn {
    sc_worker *worker;
    sc_turn plan;
    double seconds;
    bool helping; /* another thread holds the worker */
} turn;

static double work_ticks_left(sc_roster *roster) {
    const int64_t limit = roster->stop->params->work_limit;
    return limit ? (double)limit * SC_TICKS_PER_WORK_UNIT - (double)atomic_load(&roster->ticks) : INFINITY;
}

static double policy_time(const scheduler *self, double clock) {
    return (clock - self->started) / self->crowding;
}

/* The work limit is reached at the pace so far, which starts from the nominal one. */
static double deadline(const scheduler *self, double now) {
    sc_roster *roster = self->roster;
    const double nominal = (double)SC_TICKS_PER_SECOND * roster->policy.threads;
    const double pace =
        ((double)atomic_load(&roster->ticks) + SHORTEST_TURN * nominal) / (now + SHORTEST_TURN);
    return fmin(policy_time(self, roster->stop->control->start + roster->stop->params->time_limit),
                now + work_ticks_left(roster) / pace);
}

static void replan(scheduler *self, double now) {
    sc_roster *roster = self->roster;
    self->active = sc_assign_shares(roster, now, deadline(self, now));
    /* Only differences in credit matter. Centring them lets a newly active worker start level. The debt of
     * one that overran its turn is left out, or the largest share would inherit it and starve the others. */
    double total = 0;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_worker *worker = entry->workers; worker < entry->workers + entry->in_play; worker++) {
            const double earned = worker->share * (now - fmax(self->planned, fmin(now, worker->rests_until)));
            worker->credit = fmin(worker->credit + earned, 20 * LONGEST_TURN);
            total += worker->share > 0 && worker->credit > -2 * LONGEST_TURN ? worker->credit : 0;
        }
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_worker *worker = entry->workers; worker < entry->workers + entry->in_play; worker++)
            worker->credit -= total * worker->share / roster->policy.threads;
    self->planned = now;
}

static bool can_take(const sc_worker *worker) {
    return !worker->busy || atomic_load(&worker->entry->parallel.hiring);
}

static bool comes_before(const sc_worker *worker, const sc_worker *other, double now) {
    const bool rests = worker->rests_until > now;
    return rests != (other->rests_until > now) ? !rests : worker->credit > other->credit;
}

static sc_worker *next_in_line(const scheduler *self, double now) {
    const sc_roster *roster = self->roster;
    sc_worker *first = NULL;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_worker *worker = entry->workers; worker < entry->workers + entry->in_play; worker++)
            if (worker->share > 0 && can_take(worker) && (!first || comes_before(worker, first, now)))
                first = worker;
    return first;
}

static void end_turn(scheduler *self, turn ended, double now) {
    ended.worker->credit -= ended.seconds;
    if (ended.helping) {
        ended.worker->helpers--;
        ended.worker->helped_seconds += ended.seconds;
        ended.worker->entry->candidate->spent += ended.seconds;
    } else {
        sc_settle_turn(self->roster, ended.worker, now, ended.seconds);
    }
    self->busy--;
}

static double turn_length(double now, double share) {
    return fmin(SHORTEST_TURN + now * fmin(share / TURNS_SO_FAR, 1.0 / 50), LONGEST_TURN);
}

static turn begin_turn(scheduler *self, sc_worker *worker, double now) {
    turn next = {.worker = worker, .seconds = turn_length(now, worker->share), .helping = worker->busy};
    worker->helpers += next.helping;
    worker->busy = true;
    self->busy++;
    if (next.helping)
        return next;
    const double speed = (worker->recent_ticks + SHORTEST_TURN * SC_TICKS_PER_SECOND) /
                         (worker->recent_seconds + SHORTEST_TURN);
    next.plan = sc_plan_turn(self->roster, worker, now, speed * fmin(worker->share, self->crowding));
    next.plan.length =
        fmax(1000, fmin(next.seconds * speed, work_ticks_left(self->roster) / self->roster->policy.threads));
    next.plan.ends_on_news = true;
    /* Turns are uneven, so a quench aims to end early. */
    const double quench_end = atomic_load(&self->roster->stop->quench_end);
    if (quench_end > 0) {
        const double left = QUENCH_MARGIN * speed * fmin(worker->share, self->crowding) *
                            (policy_time(self, quench_end) - now);
        next.plan.until_due = fmin(next.plan.until_due, left);
        next.plan.until_deadline = fmin(next.plan.until_deadline, left);
    }
    return next;
}

/* Ends one turn and begins the next, whose worker is NULL if none is free. */
static turn change_turn(scheduler *self, turn ended) {
    sc_lock_take(&self->roster->schedule_lock);
    const double now = policy_time(self, sc_now());
    if (ended.worker)
        end_turn(self, ended, now);
    if (self->active == 0 || self->busy == 0 || (ended.worker && ended.worker->share == 0) ||
        now >= self->roster->policy.round_end ||
        now - self->planned > fmax(SHORTEST_TURN, turn_length(now, 1) / PLANS_PER_TURN))
        replan(self, now);
    sc_worker *worker = next_in_line(self, now);
    const turn next = worker ? begin_turn(self, worker, now) : (turn){0};
    if (self->busy == 0)
        sc_stop_for(self->roster->stop, SUMCOLOR_STOP_FINISHED);
    sc_lock_release(&self->roster->schedule_lock);
    return next;
}

static void take_turn(sc_roster *roster, turn *mine) {
    const double began = sc_now();
    sc_worker *worker = mine->worker;
    const int64_t ticks = sc_worker_run(roster, worker, mine->plan);
    sc_worker_deliver(roster, worker);
    mine->seconds = sc_now() - began;
    worker->recent_ticks = SPEED_MEMORY * worker->recent_ticks + (double)ticks;
    worker->recent_seconds = SPEED_MEMORY * worker->recent_seconds + mine->seconds;
}

int32_t sc_run_freely(sc_roster *roster, sc_observer *observer, int32_t team_size) {
    scheduler self = {.roster = roster, .started = sc_now(), .processors = sc_working_threads(team_size)};
    int32_t granted = 1;
    atomic_store(&roster->stop->quenches_from, self.started);
#pragma omp parallel num_threads(self.processors) default(none)                                              \
    shared(self, roster, observer, granted, team_size)
    {
#pragma omp single
        {
            granted = sc_threads_granted(team_size);
            roster->policy.threads = SC_MIN(granted, MAX_WORKERS_PER_PROCESSOR * self.processors);
            self.crowding = fmax(1, (double)roster->policy.threads / self.processors);
        }
        for (turn mine = {0}; !sc_stop_poll(roster->stop);) {
            mine = change_turn(&self, mine);
            if (mine.helping)
                mine.seconds = sc_worker_help(roster, mine.worker, mine.seconds);
            else if (mine.worker)
                take_turn(roster, &mine);
            else
                nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
            sc_observe(observer);
        }
    }
    return granted;
}
