#include "engines/annealing/tuner.h"

#include <math.h>

enum { FIRST_TICKS_PER_VERTEX = 3000, FIRST_TRIAL_RATIO = 40 };
static const double FIRST_SPREAD = 1.6, LAST_SPREAD = 1.3, ROUND_GROWTH = 2.5, RUN_GROWTH = 3;
static const double TRIAL_SHARE = 0.2, STRAY = 1.2, DAMPING = 0.8;

/* Where the parabola through three outcomes is least, in steps from the middle one, and at most one. */
static double step_downhill(double below, double middle, double above) {
    const double curvature = below + above - 2 * middle;
    if (curvature <= 0)
        return below < above ? -0.5 : below > above ? 0.5 : 0;
    return fmax(-1, fmin(1, (below - above) / (2 * curvature)));
}

static int32_t repeats_wanted(const sc_tuning *tuning) {
    return SC_MAX(1, tuning->workers / SC_TRIALS);
}

/* Half of the repeats will do, since workers can lose their share in the middle of a trial. */
static void end_round_if_complete(sc_tuning *tuning) {
    double mean[SC_TRIALS];
    for (int32_t trial = 0; trial < SC_TRIALS; trial++) {
        if (2 * tuning->tally.ended[trial] < repeats_wanted(tuning))
            return;
        mean[trial] = tuning->tally.total[trial] / tuning->tally.ended[trial];
    }
    for (int32_t i = 0; i < SC_TUNED; i++)
        tuning->setting[i] *=
            pow(tuning->spread, DAMPING * step_downhill(mean[1 + 2 * i], mean[0], mean[2 + 2 * i]));
    tuning->spread = fmax(LAST_SPREAD, pow(tuning->spread, 0.9));
    tuning->tally = (sc_trial_tally){0};
    tuning->round++;
}

void sc_tuner_record(sc_tuner *tuner, sc_view *view, int64_t sum) {
    if (tuner->trial < 0 || tuner->round != tuner->tuning.round)
        return;
    tuner->news.ended[tuner->trial]++;
    tuner->news.total[tuner->trial] += (double)sum;
    view->meter.pause_at = view->meter.ticks; /* to trade, before it plans the next run */
}

static int32_t times_begun(const sc_tuner *tuner, int32_t trial) {
    return tuner->tuning.tally.begun[trial] + tuner->news.begun[trial];
}

/* The trial that was begun least often. Workers that choose at the same moment break ties differently. */
static int32_t choose_trial(const sc_tuner *tuner, const sc_view *view) {
    int32_t rarest = view->index % SC_TRIALS, overdue = -1;
    for (int32_t i = 0; i < SC_TRIALS; i++) {
        const int32_t trial = (view->index + i) % SC_TRIALS;
        rarest = times_begun(tuner, trial) < times_begun(tuner, rarest) ? trial : rarest;
        if (2 * (tuner->tuning.tally.ended[trial] + tuner->news.ended[trial]) <
            repeats_wanted(&tuner->tuning))
            overdue = trial;
    }
    if (times_begun(tuner, rarest) < repeats_wanted(&tuner->tuning))
        return rarest;
    return overdue;
}

static bool plan_trial(sc_tuner *tuner, const sc_view *view, int64_t first) {
    const sc_tuning *tuning = &tuner->tuning;
    const double length = (double)first * FIRST_TRIAL_RATIO * pow(ROUND_GROWTH, tuning->round);
    const double spent = (double)view->meter.ticks,
                 each = ceil((double)SC_TRIALS / SC_MAX(tuning->workers, 1));
    bool open = false;
    for (int32_t trial = 0; trial < SC_TRIALS; trial++)
        open |= times_begun(tuner, trial) > 0;
    /* Very short runs favour colder settings than long ones do, so they are not used as trials. */
    if (open ? length > (double)view->ticks_left / 2
             : spent < length / 2 || spent + each * length > TRIAL_SHARE * (spent + (double)view->ticks_left))
        return false;
    tuner->trial = choose_trial(tuner, view);
    if (tuner->trial < 0)
        return false;
    tuner->round = tuning->round;
    tuner->news.begun[tuner->trial]++;
    tuner->run = (sc_run_plan){.sum_before = INT64_MAX,
                               .always_grows = tuner->run.always_grows,
                               .length = (int64_t)length,
                               .start = view->meter.ticks,
                               .end = view->meter.ticks + (int64_t)length};
    if (tuner->trial > 0)
        tuner->setting[(tuner->trial - 1) / 2] *= tuner->trial % 2 ? 1 / tuning->spread : tuning->spread;
    return true;
}

static void add_news(sc_trial_tally *tally, const sc_trial_tally *news) {
    for (int32_t trial = 0; trial < SC_TRIALS; trial++) {
        tally->begun[trial] += news->begun[trial];
        tally->ended[trial] += news->ended[trial];
        tally->total[trial] += news->total[trial];
    }
}

void sc_tuner_plan(sc_tuner *tuner, sc_view *view, const double guess[SC_TUNED], const bool fixed[SC_TUNED]) {
    const int64_t first = (int64_t)view->problem->vertices * FIRST_TICKS_PER_VERTEX;
    if (tuner->tuning.spread == 0) {
        SC_COPY(tuner->tuning.setting, guess, SC_TUNED);
        tuner->tuning.spread = FIRST_SPREAD;
    }
    SC_COPY(tuner->setting, tuner->tuning.setting, SC_TUNED);
    if ((fixed[0] && fixed[1]) || !plan_trial(tuner, view, first)) {
        tuner->trial = -1;
        if (view->index > 0)
            tuner->run.length = SC_MAX(tuner->run.length, tuner->tuning.length / 2);
        for (int32_t i = 0; view->index > 0 && i < SC_TUNED; i++)
            tuner->setting[i] *=
                pow(STRAY, (2 * sc_random_unit(&view->random) - 1) * log2(1 + view->index) / 3);
        sc_plan_run(&tuner->run, view, first, view->index > 0 ? 2 : RUN_GROWTH);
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
    if (shared->spread == 0)
        *shared = tuner->tuning;
    shared->workers = SC_MAX(shared->workers, view->index + 1);
    shared->length = view->index == 0 ? tuner->run.length : shared->length;
    if (tuner->tuning.round == shared->round)
        add_news(&shared->tally, &tuner->news);
    end_round_if_complete(shared);
    tuner->news = (sc_trial_tally){0};
    tuner->tuning = *shared;
}
