/* For the sum, the prior is what the engines did on the generated graphs that are most like this one. */
#include "solve/prior.h"

#include <math.h>

#include "solve/registry.h"

static const sc_method_id MEASURED[] = {SC_ANNEAL,       SC_RAMP,       SC_EXSCOL,
                                        SC_ANNEAL_LISTS, SC_RAMP_LISTS, SC_EXPAND_LISTS};

/* Each run is so many times as long as the one before. */
enum { LENGTHS = 3, LENGTH_RATIO = 5 };

typedef struct example {
    sc_features features;
    float longest_seconds;
    float percent_behind[LENGTHS][SC_LENGTH(MEASURED)];
} example;

static const example EXAMPLES[] = {
#include "solve/prior_table.h"
};

/* A wider gap is a matter of luck on that example, such as finding a planted coloring, and soon shows in a
 * run. */
static const double MOST_PERCENT = 2.5;
/* The times in the table include reading and setting up, for each vertex and edge. */
static const double SETUP_SECONDS_PER_ITEM = 6e-8;
/* The engines that are not in the table lead nowhere in it. */
static const double UNMEASURED_GAP = 0.05;
/* Under rules, from runs on random graphs and exam conflicts. */
static const double GAP_PER_WEIGHT_SPREAD = 0.25, RULES_ANNEALER_GAP = 0.005, NATIVE_MENDING_PART = 0.3;
static const double JOBS_GAP = 0.04, GAP_PER_DURATION_SPREAD = 0.22;
/* For an engine that lowers the plain sum where colors have costs. */
static const double GAP_FOR_COSTS = 0.005;
/* Conflict is best on clustered graphs and Duet on random ones, but counts of colors are coarse. */
static const double COLORS_GAP = 1, CLUSTERING_GAP = 0.01, EVEN_CLUSTERING = 0.05, SUM_GAP_FOR_COLORS = 20;

static double squared_distance(const sc_features *a, const sc_features *b) {
    const double differences[] = {log((a->vertices + 1) / (b->vertices + 1)),
                                  log((a->mean_degree + 1) / (b->mean_degree + 1)),
                                  3 * (a->density - b->density),
                                  2 * log((a->degree_spread + 0.3) / (b->degree_spread + 0.3)),
                                  2 * (asinh(a->degree_skew) - asinh(b->degree_skew)),
                                  7 * (a->clustering - b->clustering)};
    double total = 0;
    for (size_t i = 0; i < SC_LENGTH(differences); i++)
        total += differences[i] * differences[i];
    return total;
}

static double items(const sc_features *features) {
    return (features->vertices + 1) * (1 + features->mean_degree / 2);
}

/* The weights fall so steeply that the nearest two or three examples decide. */
static example interpolate(const sc_features *features) {
    double weight[SC_LENGTH(EXAMPLES)], total = 0, log_seconds = 0;
    example blend = {0};
    for (size_t i = 0; i < SC_LENGTH(EXAMPLES); i++)
        total += weight[i] = pow(0.1 + squared_distance(features, &EXAMPLES[i].features), -4);
    for (size_t i = 0; i < SC_LENGTH(EXAMPLES); i++) {
        const example *near = &EXAMPLES[i];
        log_seconds +=
            weight[i] / total * log(near->longest_seconds * items(features) / items(&near->features));
        for (int32_t length = 0; length < LENGTHS; length++)
            for (size_t column = 0; column < SC_LENGTH(MEASURED); column++)
                blend.percent_behind[length][column] +=
                    (float)(weight[i] / total * fmin(near->percent_behind[length][column], MOST_PERCENT));
    }
    blend.longest_seconds = (float)exp(log_seconds);
    return blend;
}

static double gap_for_colors(int32_t id, const sc_features *features) {
    switch (id) {
    case SC_COMPLETION:
    case SC_CONFLICT:
        return 0;
    case SC_DUET:
        return CLUSTERING_GAP * (features->clustering - EVEN_CLUSTERING);
    case SC_ANNEAL_RULES:
        return CLUSTERING_GAP;
    default:
        return COLORS_GAP;
    }
}

static double gap_without_rules(int32_t id, const float *percent_behind) {
    for (size_t column = 0; column < SC_LENGTH(MEASURED); column++)
        if (id == (int32_t)MEASURED[column])
            return percent_behind[column] / 100.0;
    return UNMEASURED_GAP;
}

static double gap(int32_t id, bool relaxed, const sc_circumstances *circumstances,
                  const float *percent_behind) {
    const sc_features *features = &circumstances->features;
    const double mending = circumstances->mending_cost;
    /* Batches lose as the durations come to differ, and know nothing of releases and deadlines. */
    if (id == SC_ANNEAL_JOBS)
        return circumstances->has_windows
                   ? -UNMEASURED_GAP
                   : JOBS_GAP - GAP_PER_DURATION_SPREAD * circumstances->duration_spread;
    /* A low sum has few colors too, and on a large graph the best engine for the sum often gets there first.
     */
    if (circumstances->for_colors && circumstances->limit_only)
        return fmin(gap_for_colors(id, features),
                    CLUSTERING_GAP + SUM_GAP_FOR_COLORS * gap_without_rules(id, percent_behind));
    if (circumstances->for_colors)
        return gap_for_colors(id, features) + (relaxed ? mending * UNMEASURED_GAP : 0);
    if (relaxed)
        return gap_without_rules(id, percent_behind) + mending +
               GAP_PER_WEIGHT_SPREAD * circumstances->weight_spread +
               (circumstances->terms & SC_OWN_COSTS      ? UNMEASURED_GAP
                : circumstances->terms & SC_RISING_COSTS ? GAP_FOR_COSTS
                                                         : 0);
    /* It alone moves well among classes that are full or closed to many, and the others must mend theirs. */
    if (id == SC_ANNEAL_RULES)
        return circumstances->terms & SC_TIMETABLE_TERMS ? 0
               : circumstances->terms & SC_RISING_COSTS &&
                       !(circumstances->terms & (SC_WEIGHTS | SC_CAPACITY))
                   ? UNMEASURED_GAP
                   : gap_without_rules(SC_ANNEAL_LISTS, percent_behind) + RULES_ANNEALER_GAP;
    return gap_without_rules(id == SC_RAMP_RULES ? SC_RAMP : id, percent_behind) +
           NATIVE_MENDING_PART * mending;
}

sc_curve sc_prior(int32_t id, bool relaxed, const sc_circumstances *circumstances) {
    const example like = interpolate(&circumstances->features);
    sc_curve prior = {.count = LENGTHS};
    for (int32_t length = 0; length < LENGTHS; length++)
        prior.points[length] =
            (sc_curve_point){like.longest_seconds * pow(LENGTH_RATIO, length + 1 - LENGTHS) -
                                 SETUP_SECONDS_PER_ITEM * items(&circumstances->features),
                             gap(id, relaxed, circumstances, like.percent_behind[length])};
    return prior;
}
