/* The engines and provers of one solve, their workers, and what each has been given and has earned. */
#ifndef SC_SOLVE_ROSTER_H
#define SC_SOLVE_ROSTER_H

#include "graph/features.h"
#include "schedule/policy.h"
#include "solve/relaxation.h"
#include "solve/remainder.h"
#include "solve/set_feed.h"
#include "solve/trail.h"
#include "worker/ledger.h"

typedef struct sc_worker {
    struct sc_entry *entry;
    int32_t index;
    void *state; /* NULL until its first turn */
    sc_ledger ledger;
    uint64_t seen;     /* the incumbent's revision in the worker's snapshot */
    sc_snapshot whole; /* of the whole graph, for deciding when to stop */
    uint64_t seen_whole;
    sc_proven reported;
    sc_subscriber subscriber;
    double seconds;
    int64_t
        best_lifted;    /* the least whole sum of its own making, by way of the remainder or the relaxation */
    int64_t best_noted; /* its own best sum at its last delivery */
    int64_t evictions;
    bool evicted;   /* its state was freed, and is made afresh at its next turn */
    bool exhausted; /* its last step said that no work is left */

    /* The scheduler's. Times are the policy's. */
    double share;  /* of one thread; more for a divided method, and 0 while it gets no time */
    double credit; /* the time owed to it */
    double worked; /* in its own turns */
    double recent_ticks, recent_seconds;
    double run_began;    /* when the run in hand did */
    double marked;       /* when it last left a waypoint */
    double rests_until;  /* it takes only turns that nobody else wants */
    bool busy, resident; /* as of its last turn */
    bool spent;          /* likewise, `exhausted` */
    int64_t runs_seen;
    int32_t helpers;       /* threads that help it now */
    double helped_seconds; /* their time so far */
} sc_worker;

typedef struct sc_entry {
    sc_engine method;
    const sc_prover *prover; /* or NULL */
    const void *settings;
    int32_t id;
    /* What it works on. */
    enum { SC_ON_WHOLE, SC_ON_REMAINDER, SC_ON_RELAXATION, SC_ON_BATCHES } place;
    sc_subproblem *sub; /* NULL on the whole */
    const sc_problem *problem;
    sc_incumbent *incumbent;
    double weight; /* 0 if it is not enabled */
    const char *skipped;
    int64_t least_ticks;
    sc_worker *workers;
    void *shared; /* among its workers */
    sc_lock shared_lock;
    sc_parallel_loop parallel;
    _Atomic int64_t improvements;

    /* The scheduler's. */
    sc_candidate *candidate;
    int32_t in_play; /* the workers from here on have never had a share */
    bool closed;     /* a worker has run out of work, so no new one is started */
    bool asleep;     /* until the sum is proven, or from then on */
    int64_t promised_sum;
} sc_entry;

typedef struct sc_roster {
    const sc_problem *problem;
    sc_incumbent *incumbent;
    sc_remainder *remainder;   /* NULL if the engines work on the whole graph */
    sc_relaxation *relaxation; /* NULL unless there are rules that some methods do not serve */
    sc_relaxation *batches;    /* NULL unless jobs of nearly one length have further rules */
    sc_stop *stop;
    int32_t worker_capacity; /* that each entry has room for: the threads asked for */
    int32_t count;
    sc_entry *entries;
    sc_policy policy;
    sc_features features;
    double weight_spread, duration_spread;
    double mending_cost;  /* as the priors have it */
    sc_snapshot snapshot; /* the scheduler's */
    uint64_t seen;
    sc_snapshot relaxed; /* likewise, of the relaxation */
    uint64_t relaxed_seen;
    sc_set_feed feed;
    sc_trail trail;
    sc_finals finals;
    sc_lock schedule_lock;
    _Atomic int64_t ticks;
    atomic_bool out_of_memory;
    sc_arena arena;
} sc_roster;

/* Completes a roster whose first eight fields are set. Returns false when out of memory. */
bool sc_roster_init(sc_roster *roster, const sc_method *methods, const sc_method_settings *use);
void sc_roster_free(sc_roster *roster);

static inline bool sc_is_enrolled(const sc_entry *entry) {
    return entry->weight > 0 && !entry->skipped;
}

/* In ticks. */
typedef struct sc_turn {
    double length;
    double until_due, until_deadline;  /* what the worker can expect, from the start of the turn */
    double due, engine_threads;        /* as in sc_view */
    bool ends_on_news;                 /* as soon as it has a better coloring */
    double seconds_done, seconds_left; /* of the run; the first is 0 unless the turn ends with a waypoint */
} sc_turn;

/* Joins the parallel loops of a worker that another thread holds, for up to `seconds` or until it has no work
 * to share. Returns the seconds spent. */
double sc_worker_help(sc_roster *roster, sc_worker *worker, double seconds);

/* Frees the state of a worker that no thread holds. */
void sc_worker_evict(sc_worker *worker);

/* Each of these is for the one thread that holds the worker. */

/* Returns the ticks used. */
int64_t sc_worker_run(sc_roster *roster, sc_worker *worker, sc_turn turn);
/* Lets it offer unfinished work, as the solve ends. */
void sc_worker_finish(sc_roster *roster, sc_worker *worker);
/* Passes on what it has found and proven, and lets it trade with the other workers of its engine. */
void sc_worker_deliver(sc_roster *roster, sc_worker *worker);

#endif
