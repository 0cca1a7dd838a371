/* Plans an annealer's runs and finds its two settings.
 *
 * The first worker of an engine spends up to a fifth of its time on rounds of trial runs, each round longer
 * than the last: one at the present settings and one on either side of each. It then makes ever longer runs
 * at the result. Other workers follow its settings and run lengths, each straying a little. */
#ifndef SC_ENGINES_ANNEALING_TUNER_H
#define SC_ENGINES_ANNEALING_TUNER_H

#include "worker/run_plan.h"

enum { SC_TUNED = 2 };

typedef struct sc_tuning {
    double setting[SC_TUNED];
    int64_t length; /* of the first worker's latest run; 0 before it has begun */
} sc_tuning;

typedef struct sc_tuner {
    sc_tuning tuning;
    double spread; /* the factor between neighbouring trials */
    int32_t trial; /* within the round, or -1 outside one */
    int32_t rounds;
    double outcome[1 + 2 * SC_TUNED];
    double setting[SC_TUNED]; /* for the run in hand */
    sc_run_plan run;
} sc_tuner;

/* Plans the next run. `guess` is where the search for settings starts, and with `fixed` where it stays. */
void sc_tuner_plan(sc_tuner *tuner, sc_view *view, const double guess[SC_TUNED], const bool fixed[SC_TUNED]);
void sc_tuner_record(sc_tuner *tuner, int64_t sum);

/* For sc_engine. The tuner is the first member of the engine's state. */
void *sc_tuner_create_team(const sc_problem *problem, const void *settings, sc_arena *arena, int32_t workers);
void sc_tuner_trade(void *state, sc_view *view, void *team);

#endif
