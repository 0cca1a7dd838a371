/* Plans an annealer's runs and finds its two settings.
 *
 * Up to a fifth of the time goes to rounds of trial runs, each round longer than the last: at the present
 * settings, and on either side of each. An engine's workers share out a round, and many workers repeat its
 * trials to average them. Other runs grow ever longer, and all but the first worker's stray a little. */
#ifndef SC_ENGINES_ANNEALING_TUNER_H
#define SC_ENGINES_ANNEALING_TUNER_H

#include "worker/run_plan.h"

enum { SC_TUNED = 2, SC_TRIALS = 1 + 2 * SC_TUNED };

/* Of one round. */
typedef struct sc_trial_tally {
    int32_t begun[SC_TRIALS], ended[SC_TRIALS];
    double total[SC_TRIALS];
} sc_trial_tally;

/* What the workers of an engine share. */
typedef struct sc_tuning {
    double setting[SC_TUNED];
    double spread; /* the factor between neighbouring trials; 0 before any worker has begun */
    int32_t round, workers;
    sc_trial_tally tally;
    int64_t length; /* of the first worker's latest run */
} sc_tuning;

typedef struct sc_tuner {
    sc_tuning tuning;     /* as of its last trade, with its own news */
    sc_trial_tally news;  /* not yet traded */
    int32_t trial, round; /* of the run in hand; the first is -1 unless that is a trial */
    double setting[SC_TUNED];
    sc_run_plan run;
} sc_tuner;

/* Plans the next run. `guess` is where the search for settings starts, and with `fixed` where it stays. */
void sc_tuner_plan(sc_tuner *tuner, sc_view *view, const double guess[SC_TUNED], const bool fixed[SC_TUNED]);
void sc_tuner_record(sc_tuner *tuner, sc_view *view, int64_t sum);

/* For sc_engine. The tuner is the first member of the engine's state. */
void *sc_tuner_create_team(const sc_problem *problem, const void *settings, sc_arena *arena, int32_t workers);
void sc_tuner_trade(void *state, sc_view *view, void *team);

#endif
