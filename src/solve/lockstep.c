#include <math.h>

#include "core/threads.h"
#include "solve/applicability.h"
#include "solve/scheduler.h"
#include "solve/shares.h"

/* Workers exchange results between steps. These lengths are in nominal seconds for each thread. A step is cut
 * into turns that any thread may take, so it ends evenly even though a tick is not equally long for every
 * engine. */
static const double SHORTEST_STEP = 0.001, LONGEST_STEP = 0.04;
enum { TURNS_PER_STEP = 24 };
static const double HELPING_SECONDS = 0.0003;

typedef struct lockstep {
    sc_roster *roster;
    double step_end, turn_length;
    bool over;
} lockstep;

static double seconds_of(int64_t ticks) {
    return (double)ticks / SC_TICKS_PER_SECOND;
}

static double counted_time(sc_roster *roster) {
    return seconds_of(atomic_load(&roster->ticks)) / roster->policy.threads;
}

static void deliver_in_order(sc_roster *roster) {
    const double now = counted_time(roster);
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_worker *worker = entry->workers; worker < entry->workers + entry->in_play; worker++)
            if (worker->share > 0) {
                sc_worker_deliver(roster, worker);
                sc_settle_turn(roster, worker, now,
                               seconds_of(worker->ledger.view.meter.ticks) - worker->worked);
            }
}

/* Returns false if every worker with a share is resting. */
static bool give_credit(sc_roster *roster, double length, double now) {
    bool given = false;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_worker *worker = entry->workers; worker < entry->workers + entry->in_play; worker++)
            if (worker->share > 0 && worker->rests_until <= now) {
                worker->credit += worker->share * length;
                given = true;
            }
    return given;
}

static void plan_step(lockstep *self) {
    sc_roster *roster = self->roster;
    const sumcolor_params *params = roster->stop->params;
    const double now = counted_time(roster), deadline = sc_ticks_allowed(params) / SC_TICKS_PER_SECOND;
    const double left = params->work_limit ? deadline - now + seconds_of(SC_TICKS_PER_WORK_UNIT) : INFINITY;
    const double length = fmin(fmin(SHORTEST_STEP + now / 32, LONGEST_STEP), left);
    self->step_end = now + length;
    self->turn_length = length / TURNS_PER_STEP + seconds_of(1);
    if (sc_assign_shares(roster, now, deadline) == 0)
        sc_stop_for(roster->stop, SUMCOLOR_STOP_FINISHED);
    if (!give_credit(roster, length, now))
        give_credit(roster, length, INFINITY);
    self->over = sc_stop_poll(roster->stop);
}

/* The free worker with the most work left in this step, or NULL. */
static sc_worker *change_turn(lockstep *self, sc_worker *ended, int64_t ticks) {
    const sc_roster *roster = self->roster;
    sc_worker *next = NULL;
    sc_lock_take(&self->roster->schedule_lock);
    if (ended) {
        ended->credit = ended->ledger.asleep ? 0 : ended->credit - seconds_of(ticks);
        ended->busy = false;
    }
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        for (sc_worker *worker = entry->workers; worker < entry->workers + entry->in_play; worker++)
            if (worker->share > 0 && !worker->busy && !worker->exhausted &&
                worker->credit > (next ? next->credit : 0))
                next = worker;
    if (next)
        next->busy = true;
    sc_lock_release(&self->roster->schedule_lock);
    return next;
}

static int64_t take_turn(const lockstep *self, sc_worker *worker) {
    const double now = self->step_end - worker->credit / worker->share;
    sc_turn turn = sc_plan_turn(self->roster, worker, now, SC_TICKS_PER_SECOND * worker->share);
    turn.length = self->turn_length * SC_TICKS_PER_SECOND * fmax(worker->share, 1);
    return sc_worker_run(self->roster, worker, turn);
}

static void work_through_step(lockstep *self) {
    int64_t ticks = 0;
    for (sc_worker *worker = NULL;
         !sc_stop_poll(self->roster->stop) && (worker = change_turn(self, worker, ticks));)
        ticks = take_turn(self, worker);
}

/* A divided worker that still has work in this step, or NULL. */
static sc_worker *wanting_help(lockstep *self) {
    const sc_roster *roster = self->roster;
    sc_worker *wanting = NULL;
    sc_lock_take(&self->roster->schedule_lock);
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (entry->workers->busy && atomic_load(&entry->parallel.hiring))
            wanting = entry->workers;
    sc_lock_release(&self->roster->schedule_lock);
    return wanting;
}

static void help_until_step_ends(lockstep *self) {
    for (sc_worker *worker; !sc_stop_poll(self->roster->stop) && (worker = wanting_help(self));) {
        const double seconds = sc_worker_help(self->roster, worker, HELPING_SECONDS);
        sc_lock_take(&self->roster->schedule_lock);
        worker->helped_seconds += seconds;
        sc_lock_release(&self->roster->schedule_lock);
    }
}

int32_t sc_run_in_lockstep(sc_roster *roster, sc_observer *observer, int32_t team_size) {
    lockstep self = {.roster = roster};
    int32_t granted = 1;
    plan_step(&self);
#pragma omp parallel num_threads(sc_working_threads(team_size)) default(none)                                \
    shared(self, roster, observer, granted, team_size)
    while (!self.over) {
        sc_observe(observer);
        work_through_step(&self);
        help_until_step_ends(&self);
#pragma omp barrier
#pragma omp single
        {
            granted = sc_threads_granted(team_size);
            deliver_in_order(roster);
            plan_step(&self);
        }
    }
    return granted;
}
