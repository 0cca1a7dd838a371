#include "engines/annealing/tuner.h"

#include <math.h>

enum { TRIALS = 1 + 2 * SC_TUNED, FIRST_TICKS_PER_VERTEX = 3000, FIRST_TRIAL_RATIO = 40 };
static const double FIRST_SPREAD = 1.6, LAST_SPREAD = 1.3, ROUND_GROWTH = 2.5, RUN_GROWTH = 3;
static const double TRIAL_SHARE = 0.2, STRAY = 1.2, DAMPING = 0.8;

/* Where the parabola through three outcomes is least, in steps from the middle one, and at most one. */
static double step_downhill(double below, double middle, double above) {
    const double curvature = below + above - 2 * middle;
    if (curvature <= 0)
        return below < above ? -0.5 : below > above ? 0.5 : 0;
    return fmax(-1, fmin(1, (below - above) / (2 * curvature)));
}

void sc_tuner_record(sc_tuner *tuner, int64_t sum) {
    if (tuner->trial < 0)
        return;
    tuner->outcome[tuner->trial++] = (double)sum;
    if (tuner->trial < TRIALS)
        return;
    for (int32_t i = 0; i < SC_TUNED; i++)
        tuner->tuning.setting[i] *=
            pow(tuner->spread, DAMPING * step_downhill(tuner->outcome[1 + 2 * i], tuner->outcome[0],
                                                       tuner->outcome[2 + 2 * i]));
    tuner->spread = fmax(LAST_SPREAD, pow(tuner->spread, 0.9));
    tuner->trial = 0;
    tuner->rounds++;
}

static bool plan_trial(sc_tuner *tuner, const sc_view *view, int64_t first) {
    const double length = (double)first * FIRST_TRIAL_RATIO * pow(ROUND_GROWTH, tuner->rounds);
    const double spent = (double)view->meter.ticks;
    /* Very short runs favour colder settings than long ones do, so they are not used as trials. */
    if (tuner->trial == 0 &&
        (spent < length / 2 || spent + TRIALS * length > TRIAL_SHARE * (spent + (double)view->ticks_left)))
        return false;
    tuner->run = (sc_run_plan){.sum_before = INT64_MAX,
                               .length = (int64_t)length,
                               .start = view->meter.ticks,
                               .end = view->meter.ticks + (int64_t)length};
    if (tuner->trial > 0)
        tuner->setting[(tuner->trial - 1) / 2] *= tuner->trial % 2 ? 1 / tuner->spread : tuner->spread;
    return true;
}

void sc_tuner_plan(sc_tuner *tuner, sc_view *view, const double guess[SC_TUNED], const bool fixed[SC_TUNED]) {
    const int64_t first = (int64_t)view->problem->vertices * FIRST_TICKS_PER_VERTEX;
    if (tuner->tuning.length == 0) {
        SC_COPY(tuner->tuning.setting, guess, SC_TUNED);
        tuner->spread = FIRST_SPREAD;
    }
    SC_COPY(tuner->setting, tuner->tuning.setting, SC_TUNED);
    if (view->index > 0) {
        tuner->trial = -1;
        tuner->run.length = SC_MAX(tuner->run.length, tuner->tuning.length / 2);
        for (int32_t i = 0; i < SC_TUNED; i++)
            tuner->setting[i] *=
                pow(STRAY, (2 * sc_random_unit(&view->random) - 1) * log2(1 + view->index) / 3);
        sc_plan_run(&tuner->run, view, first, 2);
    } else {
        /* A share of the time that has grown since the last round can pay for another. */
        tuner->trial = SC_MAX(tuner->trial, 0);
        if ((fixed[0] && fixed[1]) || !plan_trial(tuner, view, first)) {
            tuner->trial = -1;
            sc_plan_run(&tuner->run, view, first, RUN_GROWTH);
        }
        tuner->tuning.length = tuner->run.length;
    }
    for (int32_t i = 0; i < SC_TUNED; i++)
        tuner->setting[i] = fixed[i] ? guess[i] : tuner->setting[i];
}

void *sc_tuner_create_team(const sc_problem *problem, const void *settings, sc_arena *arena,
                           int32_t workers) {
    (void)problem, (void)settings, (void)workers;
    return SC_NEW(arena, sc_tuning, 1);
}

void sc_tuner_trade(void *state, sc_view *view, void *team) {
    sc_tuner *tuner = state;
    sc_tuning *shared = team;
    if (view->index == 0)
        *shared = tuner->tuning;
    else
        tuner->tuning = *shared;
}
