#include <math.h>

#include "portfolio/scheduler.h"
#include "portfolio/shares.h"

/* In ticks for each thread. A round is cut into turns that any thread may take, so it ends evenly even though
 * a tick is not equally long for every engine. */
static const double SHORTEST_ROUND = 1e6, LONGEST_ROUND = 4e7;
enum { TURNS_PER_ROUND = 24 };
static const double HELPING_SECONDS = 0.0003;

typedef struct round_state {
    sc_roster *roster;
    double turn_ticks;
    double ticks_left; /* for each thread, as the round began */
    bool over;
} round_state;

static void deliver_in_order(sc_roster *roster) {
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_worker *worker = entry->workers; worker < entry->workers + entry->active; worker++) {
            sc_worker_deliver(roster, worker);
            sc_settle_turn(worker);
        }
}

static void plan_round(round_state *self) {
    sc_roster *roster = self->roster;
    const sumcolor_params *params = roster->stop->params;
    const double done = (double)atomic_load(&roster->ticks) / roster->threads;
    const double all = params->work_limit
                           ? (double)params->work_limit * SC_TICKS_PER_WORK_UNIT / roster->threads
                           : fmin(params->time_limit * 1e9, 1e18);
    /* Without a work limit a fast machine outlasts the nominal horizon, which then recedes. */
    self->ticks_left = params->work_limit ? all - done : fmax(all - done, done / 4);
    const double length =
        fmin(fmin(SHORTEST_ROUND + done / 16, LONGEST_ROUND), self->ticks_left + SC_TICKS_PER_WORK_UNIT);
    self->turn_ticks = length / TURNS_PER_ROUND + 1;
    if (sc_assign_shares(roster, done / 1e9, done / (done + self->ticks_left + 1)) == 0)
        sc_stop_for(roster->stop, SUMCOLOR_STOP_FINISHED);
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_worker *worker = entry->workers; worker < entry->workers + entry->active; worker++)
            worker->credit += worker->share * length;
    self->over = sc_stop_poll(roster->stop);
}

/* The free worker with the most work left in this round, or NULL. */
static sc_worker *change_turn(round_state *self, sc_worker *ended, int64_t ticks) {
    const sc_roster *roster = self->roster;
    sc_worker *next = NULL;
    sc_lock_take(&self->roster->schedule_lock);
    if (ended) {
        ended->credit = ended->ledger.asleep ? 0 : ended->credit - (double)ticks;
        ended->busy = false;
    }
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_worker *worker = entry->workers; worker < entry->workers + entry->active; worker++)
            if (!worker->busy && !worker->exhausted && worker->credit > (next ? next->credit : 0))
                next = worker;
    if (next)
        next->busy = true;
    sc_lock_release(&self->roster->schedule_lock);
    return next;
}

static void work_through_round(round_state *self) {
    int64_t ticks = 0;
    for (sc_worker *worker = NULL;
         !sc_stop_poll(self->roster->stop) && (worker = change_turn(self, worker, ticks));)
        ticks = sc_worker_run(self->roster, worker, (int64_t)self->turn_ticks,
                              (int64_t)(worker->share * self->ticks_left), false);
}

/* A divided worker that still has work in this round, or NULL. */
static sc_worker *wanting_help(round_state *self) {
    const sc_roster *roster = self->roster;
    sc_worker *wanting = NULL;
    sc_lock_take(&self->roster->schedule_lock);
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (entry->active > 0 && entry->workers->busy && atomic_load(&entry->crew.hiring))
            wanting = entry->workers;
    sc_lock_release(&self->roster->schedule_lock);
    return wanting;
}

/* Helpers wait for each other by spinning, so each needs a processor. */
static void help_until_round_ends(round_state *self) {
    for (sc_worker *worker; omp_get_thread_num() < omp_get_num_procs() && !sc_stop_poll(self->roster->stop) &&
                            (worker = wanting_help(self));) {
        const double seconds = sc_worker_help(self->roster, worker, HELPING_SECONDS);
        sc_lock_take(&self->roster->schedule_lock);
        worker->helped_seconds += seconds;
        sc_lock_release(&self->roster->schedule_lock);
    }
}

int32_t sc_run_in_lockstep(sc_roster *roster, sc_observer *observer, int32_t team_size) {
    round_state self = {.roster = roster};
    int32_t granted = 1;
    plan_round(&self);
#pragma omp parallel num_threads(team_size) default(none) shared(self, roster, observer, granted)
    while (!self.over) {
        sc_observe(observer);
        work_through_round(&self);
        help_until_round_ends(&self);
#pragma omp barrier
#pragma omp single
        {
            granted = omp_get_num_threads();
            sc_serial_begin(&roster->between_rounds);
            deliver_in_order(roster);
            plan_round(&self);
            sc_serial_end(&roster->between_rounds);
        }
    }
    return granted;
}
