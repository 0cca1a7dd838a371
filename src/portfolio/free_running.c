#include <math.h>
#include <time.h>

#include "portfolio/scheduler.h"
#include "portfolio/shares.h"

/* Turns start short, so that every engine is heard early, and lengthen to make switching cheap. */
static const double SHORTEST_TURN = 0.0003, LONGEST_TURN = 0.01;
/* Planning is the costly part of a change of turns, so it does not get more frequent with the threads. */
static const double PLANS_PER_TURN = 4;

/* More would add no work, and each must get a processor before the solve can end. */
enum { MAX_WORKERS_PER_PROCESSOR = 32 };

typedef struct scheduler {
    sc_roster *roster;
    double started, planned; /* on the clock */
    int32_t active, busy, processors;
} scheduler;

typedef struct turn {
    sc_worker *worker;
    double share, seconds;
    double helped_seconds;
    bool helping; /* another thread holds the worker */
} turn;

static double seconds_left(const sc_roster *roster, double now) {
    return roster->stop->control->start + roster->stop->params->time_limit - now;
}

static double work_ticks_left(sc_roster *roster) {
    const int64_t limit = roster->stop->params->work_limit;
    return limit ? (double)limit * SC_TICKS_PER_WORK_UNIT - (double)atomic_load(&roster->ticks) : 1e18;
}

/* Threads that share a processor need longer on the clock for the same work. */
static double crowding(const scheduler *self) {
    return fmax(1, (double)self->roster->threads / self->processors);
}

static void replan(scheduler *self, double now) {
    sc_roster *roster = self->roster;
    const double elapsed = now - self->started, done = (double)atomic_load(&roster->ticks);
    const double progress = fmax(elapsed / (elapsed + fmax(seconds_left(roster, now), 1e-9)),
                                 done / (done + fmax(work_ticks_left(roster), 1)));
    self->active = sc_assign_shares(roster, elapsed, progress);
    /* Only differences in credit matter. Centring them lets a newly active worker start level. The debt of
     * one that overran its turn is left out, or the largest share would inherit it and starve the others. */
    double total = 0;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_worker *worker = entry->workers; worker < entry->workers + entry->active; worker++) {
            worker->credit = fmin(worker->credit + worker->share * (now - self->planned),
                                  20 * LONGEST_TURN * crowding(self));
            total += worker->credit > -2 * LONGEST_TURN * crowding(self) ? worker->credit : 0;
        }
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_worker *worker = entry->workers; worker < entry->workers + entry->active; worker++)
            worker->credit -= total * worker->share / roster->threads;
    self->planned = now;
}

/* Helpers wait for each other by spinning, so each needs a processor. */
static bool can_take(const scheduler *self, const sc_worker *worker) {
    return !worker->busy ||
           (atomic_load(&worker->entry->crew.hiring) && worker->helpers + 1 < self->processors);
}

static sc_worker *next_in_line(const scheduler *self) {
    const sc_roster *roster = self->roster;
    sc_worker *most = NULL;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_worker *worker = entry->workers;
             sc_entry_live(entry) && worker < entry->workers + entry->active; worker++)
            if (can_take(self, worker) && (!most || worker->credit > most->credit))
                most = worker;
    return most;
}

/* Ends one turn and begins the next, whose worker is NULL if none is free. */
static turn change_turn(scheduler *self, turn ended) {
    sc_lock_take(&self->roster->schedule_lock);
    const double now = sc_now();
    if (ended.worker) {
        ended.worker->credit -= ended.seconds;
        ended.worker->helpers -= ended.helping;
        ended.worker->helped_seconds += ended.helping ? ended.seconds : 0;
        if (!ended.helping)
            sc_settle_turn(ended.worker);
        self->busy--;
    }
    const double length = fmin(SHORTEST_TURN + (now - self->started) / 50, LONGEST_TURN * crowding(self));
    if (self->active == 0 || self->busy == 0 || (ended.worker && !sc_entry_live(ended.worker->entry)) ||
        now - self->planned > fmax(SHORTEST_TURN, length / PLANS_PER_TURN))
        replan(self, now);
    turn next = {.worker = next_in_line(self), .seconds = length};
    if (next.worker) {
        next.helping = next.worker->busy;
        next.worker->helpers += next.helping;
        next.helped_seconds = next.worker->helped_seconds;
        next.worker->busy = true;
        next.share = next.worker->share;
        self->busy++;
    } else if (self->busy == 0) {
        sc_stop_for(self->roster->stop, SUMCOLOR_STOP_FINISHED);
    }
    sc_lock_release(&self->roster->schedule_lock);
    return next;
}

static void take_turn(sc_roster *roster, turn *mine) {
    sc_worker *worker = mine->worker;
    const double now = sc_now(), work_left = work_ticks_left(roster) / roster->threads;
    /* Its own speed so far, starting from the nominal one. */
    const double ticks_per_second =
        ((double)worker->ledger.view.meter.ticks + 1e6) / (worker->seconds + mine->helped_seconds + 1e-3);
    const double ticks_left = mine->share * fmin(seconds_left(roster, now) * ticks_per_second, work_left);
    const double ticks = fmin(mine->seconds * fmax(mine->share, 1) * ticks_per_second, work_left);
    sc_worker_run(roster, worker, (int64_t)fmax(ticks, 1000), (int64_t)fmax(ticks_left, 0), true);
    sc_worker_deliver(roster, worker);
    mine->seconds = sc_now() - now;
}

int32_t sc_run_freely(sc_roster *roster, sc_observer *observer, int32_t team_size) {
    scheduler self = {
        .roster = roster, .started = sc_now(), .planned = sc_now(), .processors = omp_get_num_procs()};
    int32_t granted = 1;
#pragma omp parallel num_threads(team_size) default(none) shared(self, roster, observer, granted)
    {
#pragma omp single
        {
            granted = omp_get_num_threads();
            roster->threads = SC_MIN(granted, MAX_WORKERS_PER_PROCESSOR * self.processors);
        }
        for (turn mine = {0}; omp_get_thread_num() < roster->threads && !sc_stop_poll(roster->stop);) {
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
