/* The engines and provers of one solve, their workers, and what each has been given and has earned. */
#ifndef SC_PORTFOLIO_ROSTER_H
#define SC_PORTFOLIO_ROSTER_H

#include "portfolio/remainder.h"
#include "portfolio/set_feed.h"
#include "worker/ledger.h"

enum { SC_STUCK_RATIO = 8 };

typedef struct sc_worker {
    struct sc_entry *entry;
    int32_t index;
    void *state; /* NULL until its first turn */
    sc_ledger ledger;
    uint64_t seen;     /* the incumbent's revision in the worker's standing */
    sc_standing whole; /* of the whole graph, for deciding when to stop */
    uint64_t seen_whole;
    sc_proven reported;
    sc_subscriber subscriber;
    double seconds;
    int64_t best_lifted; /* the least whole sum that it gave by way of the remainder */
    bool evicted;        /* its state was freed, and is made afresh at its next turn */
    bool exhausted;      /* its last step said that no work is left */

    /* The scheduler's. */
    double share;          /* of one thread; more for a divided engine */
    double credit;         /* the time owed to it */
    bool busy, resident;   /* as of its last turn */
    int32_t helpers;       /* threads in its crew now */
    double helped_seconds; /* their time so far */
} sc_worker;

typedef struct sc_entry {
    sc_engine method;
    const sc_prover *prover; /* or NULL */
    const void *settings;
    int32_t id;
    /* The whole graph's or the remainder's. */
    const sc_problem *problem;
    sc_incumbent *incumbent;
    double weight; /* 0 if it is not enabled */
    const char *skipped;
    int32_t worker_limit;
    size_t worker_bytes; /* that one reserves */
    sc_worker *workers;
    void *team;
    sc_lock team_lock;
    sc_crew crew;
    _Atomic int64_t improvements;

    /* The scheduler's. */
    int32_t active; /* the first so many workers get time */
    int32_t places; /* and so many may stay in memory */
    bool tried;
    double trial_began; /* the solve's progress then */
    bool retired, asleep;
    sc_score unaided; /* over its workers, as of their last turns */
    int64_t longest_run;
    double sum_at_longest_run, gain_per_doubling;
    bool spent, committed;
    double last_merit;
    int64_t promised_bound;
    double promised_ticks, ticks;
    int64_t improvements_seen;
    double improved_at; /* seconds into the solve */
} sc_entry;

typedef struct sc_roster {
    const sc_problem *problem;
    sc_incumbent *incumbent;
    sc_remainder *remainder; /* NULL if the engines work on the whole graph */
    sc_stop *stop;
    int32_t worker_capacity; /* that each entry has room for: the threads asked for */
    int32_t count;
    int32_t threads; /* that the schedule is made for; OpenMP may grant fewer than were asked for */
    sc_entry *entries;
    sc_standing standing; /* the scheduler's */
    uint64_t seen;

    int64_t improved_ticks; /* when it last saw a new incumbent */
    sc_set_feed feed;
    sc_lock schedule_lock;
    sc_serial_time starting, between_rounds, finishing;
    _Atomic int64_t ticks;
    atomic_bool out_of_memory;
    sc_arena arena;
} sc_roster;

/* Completes a roster whose first six fields are set. Returns false when out of memory. */
bool sc_roster_init(sc_roster *roster, const sc_method *methods, const sc_method_settings *use);
void sc_roster_free(sc_roster *roster);

static inline bool sc_runs_alone(const sc_entry *entry) {
    return entry->prover || entry->method.divided || entry->method.role == SC_OPENER;
}

static inline bool sc_entry_live(const sc_entry *entry) {
    return entry->weight > 0 && !entry->skipped && !entry->retired && !entry->asleep;
}

static inline bool sc_competes(const sc_entry *entry) {
    return sc_entry_live(entry) && !entry->prover && entry->method.role != SC_OPENER;
}

/* The solve has worked many times as long as its best coloring took. */
static inline bool sc_is_stuck(const sc_roster *roster, double seconds) {
    return seconds > 0.1 && atomic_load(&roster->ticks) / SC_STUCK_RATIO > roster->improved_ticks;
}

/* Joins the crew of a worker that another thread holds, for up to `seconds` or until it has no work to share.
 * Returns the seconds spent. */
double sc_worker_help(sc_roster *roster, sc_worker *worker, double seconds);

/* Frees the state of a worker that no thread holds. */
void sc_worker_evict(sc_worker *worker);

/* Each of these is for the one thread that holds the worker. */

/* Runs it for about `ticks`; with `until_news`, only until it has a better coloring. It is told that it can
 * expect `ticks_left` in all. Returns the ticks used. */
int64_t sc_worker_run(sc_roster *roster, sc_worker *worker, int64_t ticks, int64_t ticks_left,
                      bool until_news);
/* Lets it offer unfinished work, as the solve ends. */
void sc_worker_finish(sc_roster *roster, sc_worker *worker);
/* Passes on what it has found and proven, and lets it trade with its team. */
void sc_worker_deliver(sc_roster *roster, sc_worker *worker);

#endif
