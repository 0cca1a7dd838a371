/* The runs of the engines on adjacency lists or under rules. A run builds a coloring in the engine's own way
 * and then reheats it, or only goes on reheating while that gains more. Reheating wins where a graph falls
 * into loosely coupled parts, and building where it has one hard core.
 *
 * Taking in the incumbent: while that is the engine's own work and reheating pays, so that the gains of its
 * workers add up. Likewise, whoever made it, once many workers have found that the graph divides into parts
 * for each. Otherwise each run is just offered fused with it. */
#ifndef SC_ENGINES_SHARED_REHEATING_RUN_H
#define SC_ENGINES_SHARED_REHEATING_RUN_H

#include "engines/shared/reheating.h"
#include "worker/run_plan.h"

typedef struct sc_reheating_run {
    sc_run_plan plan;
    enum { SC_RUN_STARTING, SC_RUN_BUILDING, SC_RUN_REHEATING } phase;
    sc_reheating own;
    bool builds; /* in this run */

    double reheating_share; /* of the next run that builds */
    /* What the next run of each kind should gain, as a part of the sum. */
    double building_gain, reheating_gain;
    int64_t reheating_began, sum_when_built, sum_halfway;
} sc_reheating_run;

void sc_reheating_run_init(sc_reheating_run *run, sc_view *view);
/* Does a step, unless the phase is SC_RUN_BUILDING. Returns true if the engine should now start to build. */
bool sc_reheating_run_advance(sc_reheating_run *run, sc_view *view);
/* What is left for building. */
int64_t sc_reheating_run_ticks_left(const sc_reheating_run *run, const sc_view *view);
/* `color` is mended if it breaks a rule. It is NULL if the engine has built on the run's own coloring. */
void sc_reheating_run_built(sc_reheating_run *run, sc_view *view, int32_t *color);
/* For a build that came to nothing. */
void sc_reheating_run_end(sc_reheating_run *run, sc_view *view);
/* For `show_run`, by an engine that builds class by class and has ended so many. */
double sc_reheating_run_show(const sc_reheating_run *run, const sc_view *view, const int32_t *built,
                             int32_t classes, int32_t *color);
/* As the solve ends: offers the gains so far, and completes a partial coloring greedily if that is quick. */
void sc_reheating_run_cut_short(sc_reheating_run *run, sc_view *view, int32_t *color, int64_t uncolored);

#endif
