#include "engines/published/exscol/pace.h"

#include <math.h>

#include "model/vertex_cost.h"

/* These were set by runs on random graphs and on the marked half of the hard graphs. */

/* A sweep of this length has its usual number of rebuilds on the largest of the small graphs. In a shorter
 * one, finding sets is all that pays, so everything else shrinks in proportion. */
static const double LONG_SWEEP_TICKS = 1e10;
/* Where sets are scarce, a slow rebuild beats several quick ones, a stage packs two sizes only if the largest
 * leaves room for a sample of the next, and a size that is too rare is given up. */
static const double SCARCE_PATIENCE = 0.15, SCARCE_TWO_SIZE_COVER = 0.2;
/* So many rebuilds pack two sizes at once, in so many of their stages; a larger set is then worth about this
 * much more. */
static const double TWO_SIZE_REBUILDS = 0.45, TWO_SIZE_STAGES = 0.6, LARGER_SET_BONUS = 1.55;
/* The quick repair after a rebuild, as a part of the rebuild's time. */
static const double REPAIR_SHARE = 0.3;

sc_sweep_pace sc_pace_sweep(const sc_exscol_settings *settings, int32_t vertices, int64_t ticks) {
    const double smallness = pow((double)SC_SMALL_SWEEP_VERTICES / vertices, 2);
    const double plenty = fmax(1, smallness) * sqrt((double)ticks / LONG_SWEEP_TICKS);
    const double ease = settings->fit_to_time ? fmin(1, plenty) : 1;
    return (sc_sweep_pace){.scarce = smallness < 1 || ease < 1,
                           .ease = ease,
                           .rebuilds =
                               (double)settings->rebuilds * (smallness < 1 ? smallness * ease : plenty),
                           .backward_share = settings->backward_share * ease,
                           .repair_share = REPAIR_SHARE * ease};
}

sc_extraction_settings sc_usual_rebuild(const sc_exscol_settings *settings, const sumcolor_graph *graph) {
    sc_extraction_settings usual = settings->extraction;
    usual.ats_shortlists = usual.edge_weight > 0;
    usual.packings = usual.edge_weight > 0 ? 1 : usual.packings;
    if (usual.edge_weight == 0 || sumcolor_graph_density(graph) < usual.enumerate_density)
        usual.listed_sets = 0;
    return usual;
}

/* With full ease, as likely to halve as to double. */
static double random_factor(const sc_sweep_pace *pace, sc_random *random) {
    return pow(1 + pace->ease, 2 * sc_random_unit(random) - 1);
}

sc_extraction_settings sc_draw_rebuild(const sc_exscol_settings *settings, const sc_sweep_pace *pace,
                                       const sumcolor_graph *graph, sc_random *random) {
    sc_extraction_settings drawn = sc_usual_rebuild(settings, graph);
    drawn.haste = 1 - pace->ease;
    drawn.patience = pace->scarce && settings->fit_to_time ? SCARCE_PATIENCE : 0;
    if (drawn.edge_weight == 0)
        return drawn;
    drawn.edge_weight *= sc_degree_emphasis(&graph->rules) * random_factor(pace, random);
    drawn.larger_worth = 1 + LARGER_SET_BONUS * random_factor(pace, random);
    drawn.two_size_cover = pace->scarce ? SCARCE_TWO_SIZE_COVER * pace->ease : INFINITY;
    drawn.two_size_chance = graph->vertices > SC_SMALL_SWEEP_VERTICES     ? 1
                            : sc_random_chance(random, TWO_SIZE_REBUILDS) ? TWO_SIZE_STAGES
                                                                          : 0;
    return drawn;
}
