#include <math.h>
#include <time.h>

#include "portfolio/scheduler.h"
#include "portfolio/shares.h"

/* Turns start short, so that every engine is heard early, and lengthen to make switching cheap. */
static const double SHORTEST_TURN = 0.0003, LONGEST_TURN = 0.01;

/* More would add no work, and each must get a processor before the solve can end. */
enum { MOST_WORKERS_PER_PROCESSOR = 16 };

typedef struct scheduler {
    sc_roster *roster;
    omp_lock_t lock;
    double started, planned; /* on the clock */
    int32_t active, busy, processors;
} scheduler;

typedef struct turn {
    sc_copy *copy;
    double share, seconds;
    double helped_seconds;
    bool helping; /* another thread holds the copy */
} turn;

static double seconds_left(const sc_roster *roster, double now) {
    return roster->stop->control->start + roster->stop->params->time_limit - now;
}

static double work_ticks_left(sc_roster *roster) {
    const int64_t limit = roster->stop->params->work_limit;
    return limit ? (double)limit * SC_TICKS_PER_WORK_UNIT - (double)atomic_load(&roster->ticks) : 1e18;
}

static void replan(scheduler *self, double now) {
    sc_roster *roster = self->roster;
    const double elapsed = now - self->started, done = (double)atomic_load(&roster->ticks);
    const double progress = fmax(elapsed / (elapsed + fmax(seconds_left(roster, now), 1e-9)),
                                 done / (done + fmax(work_ticks_left(roster), 1)));
    self->active = sc_assign_shares(roster, elapsed, progress);
    /* Only differences in credit matter. Centring them lets a newly active copy start level. */
    double total = 0;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_copy *copy = entry->copies; copy < entry->copies + entry->active; copy++) {
            copy->credit = fmin(copy->credit + copy->share * (now - self->planned), 20 * LONGEST_TURN);
            total += copy->credit;
        }
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_copy *copy = entry->copies; copy < entry->copies + entry->active; copy++)
            copy->credit -= total * copy->share / roster->threads;
    self->planned = now;
}

/* Helpers wait for each other by spinning, so each needs a processor. */
static bool can_take(const scheduler *self, const sc_copy *copy) {
    return !copy->busy || (atomic_load(&copy->entry->crew.hiring) && copy->helpers + 1 < self->processors);
}

static sc_copy *most_owed(const scheduler *self) {
    const sc_roster *roster = self->roster;
    sc_copy *most = NULL;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_copy *copy = entry->copies; sc_entry_live(entry) && copy < entry->copies + entry->active;
             copy++)
            if (can_take(self, copy) && (!most || copy->credit > most->credit))
                most = copy;
    return most;
}

/* Ends one turn and begins the next, whose copy is NULL if none is free. */
static turn change_turn(scheduler *self, turn ended) {
    omp_set_lock(&self->lock);
    const double now = sc_now();
    if (ended.copy) {
        ended.copy->credit -= ended.seconds;
        ended.copy->helpers -= ended.helping;
        ended.copy->helped_seconds += ended.helping ? ended.seconds : 0;
        if (!ended.helping)
            sc_settle_turn(ended.copy);
        self->busy--;
    }
    if (self->active == 0 || self->busy == 0 || (ended.copy && !sc_entry_live(ended.copy->entry)) ||
        now - self->planned > SHORTEST_TURN)
        replan(self, now);
    turn next = {.copy = most_owed(self),
                 .seconds = fmin(SHORTEST_TURN + (now - self->started) / 50, LONGEST_TURN)};
    if (next.copy) {
        next.helping = next.copy->busy;
        next.copy->helpers += next.helping;
        next.helped_seconds = next.copy->helped_seconds;
        next.copy->busy = true;
        next.share = next.copy->share;
        self->busy++;
    } else if (self->busy == 0) {
        sc_stop_for(self->roster->stop, SUMCOLOR_STOP_FINISHED);
    }
    omp_unset_lock(&self->lock);
    return next;
}

static void take_turn(sc_roster *roster, turn *mine) {
    sc_copy *copy = mine->copy;
    const double now = sc_now(), work_left = work_ticks_left(roster) / roster->threads;
    /* Its own speed so far, starting from the nominal one. */
    const double ticks_per_second =
        ((double)copy->worker.meter.ticks + 1e6) / (copy->seconds + mine->helped_seconds + 1e-3);
    const double ticks_left = mine->share * fmin(seconds_left(roster, now) * ticks_per_second, work_left);
    const double ticks = fmin(mine->seconds * fmax(mine->share, 1) * ticks_per_second, work_left);
    sc_copy_run(roster, copy, (int64_t)fmax(ticks, 1000), (int64_t)fmax(ticks_left, 0), true);
    sc_copy_deliver(roster, copy);
    mine->seconds = sc_now() - now;
}

int32_t sc_run_freely(sc_roster *roster, sc_observer *observer) {
    scheduler self = {
        .roster = roster, .started = sc_now(), .planned = sc_now(), .processors = omp_get_num_procs()};
    int32_t granted = 1;
    omp_init_lock(&self.lock);
#pragma omp parallel num_threads(roster->threads) default(none) shared(self, roster, observer, granted)
    {
#pragma omp single
        {
            granted = omp_get_num_threads();
            roster->threads = SC_MIN(granted, MOST_WORKERS_PER_PROCESSOR * self.processors);
        }
        for (turn mine = {0}; omp_get_thread_num() < roster->threads && !sc_stop_poll(roster->stop);) {
            mine = change_turn(&self, mine);
            if (mine.helping)
                mine.seconds = sc_copy_help(roster, mine.copy, mine.seconds);
            else if (mine.copy)
                take_turn(roster, &mine);
            else
                nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
            sc_observe(observer);
        }
    }
    omp_destroy_lock(&self.lock);
    return granted;
}
