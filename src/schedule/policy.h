/* Who runs next, and for how long. The policy is a function from what was observed to shares of the threads.
 * Time is a number that the caller passes in: seconds since the search began, on the clock or in counted
 * work.
 *
 * rounds.c   Time is cut into growing rounds. An engine's run ends with its round.
 * ranking.c  Each round has a leader: the engine that is expected to do best with equal work.
 * policy.c   The leader gets most of the time. The others claim some by being close, or by what they promise.
 * memory.c   If they do not all fit in memory, the strongest claims stay for the round. */
#ifndef SC_SCHEDULE_POLICY_H
#define SC_SCHEDULE_POLICY_H

#include <stdbool.h>
#include <stddef.h>

#include "schedule/curve.h"

/* An engine or a prover. A gap or a gain is a part of the incumbent's value. */
typedef struct sc_candidate {
    /* Known beforehand. */
    bool proves;  /* it raises the bound, and is paid from the provers' part of the time */
    bool divided; /* its one worker can use several threads */
    double weight;
    sc_curve prior;       /* the gap to the best engine that the graph's features predict, by length of run */
    double least_seconds; /* for a first result, on one thread */
    size_t worker_bytes;

    /* Observed. */
    int32_t usable_workers; /* 0 if it cannot run, or has no work left */
    int32_t resident_workers;
    double spent;     /* seconds, over all threads */
    sc_curve results; /* checked, and reached without another engine's help */
    double promised_gain, promised_seconds;

    /* Decided for the round. */
    double gap;   /* expected, behind the leader */
    double trust; /* how far that rests on its results, from 0 to 1 */
    double spent_before;
    int32_t tenants; /* its workers that hold their memory until the round ends */

    /* Decided by each plan. */
    double claim, threads;
    int32_t workers;  /* that get time */
    int32_t admitted; /* that may be in memory */
} sc_candidate;

typedef struct sc_policy {
    sc_candidate *candidates;
    int32_t count, threads;
    bool adaptive;
    double floor, bounds_share;
    double first_round;     /* its length */
    double played;          /* earlier runs have had the rounds that end before this */
    sc_candidate *resumed;  /* or NULL. It leads the first round, to finish a run of an earlier solve */
    double resumed_seconds; /* that this needs */
    size_t memory_limit, memory_goal; /* the second yields to one worker for each thread */

    /* Observed. */
    double deadline;    /* INFINITY if there is none */
    double improved_at; /* when the incumbent last did */
    double resolution;  /* the smallest gap that there can be */

    /* Decided for the round. */
    double round_start, round_end;
    const sc_candidate *leader; /* or NULL */
} sc_policy;

/* Decides every candidate's threads, workers and memory. Returns the number of workers that get time. */
int32_t sc_plan(sc_policy *policy, double now);
/* The part of a thread that a candidate's worker gets; more than one if it is divided. The first workers get
 * whole threads, since one long run beats two shorter ones. */
double sc_worker_share(const sc_candidate *candidate, int32_t worker);
/* About the most of a long solve that the provers get while the search is not stuck. */
double sc_provers_allowance(double bounds_share);
/* Has the next plan rank the engines afresh, after a change to their priors. */
static inline void sc_end_round(sc_policy *policy) {
    policy->round_end = 0;
}

#endif
