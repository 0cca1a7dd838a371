/* How a sweep of EXSCOL spends its time, which depends on how much there is for a graph of that size. */
#ifndef SC_ENGINES_PUBLISHED_EXSCOL_PACE_H
#define SC_ENGINES_PUBLISHED_EXSCOL_PACE_H

#include "core/random.h"
#include "engines/published/exscol/settings.h"

typedef struct sc_sweep_pace {
    bool scarce;     /* the best sets will seldom all be found */
    double ease;     /* from 0, with next to no time, to 1 */
    double rebuilds; /* of the whole graph, that there is time for */
    double backward_share, repair_share;
} sc_sweep_pace;

sc_sweep_pace sc_pace_sweep(const sc_exscol_settings *settings, int32_t vertices, int64_t ticks);
/* Rebuilds that weigh their sets differently lead to different colorings. */
sc_extraction_settings sc_draw_rebuild(const sc_exscol_settings *settings, const sc_sweep_pace *pace,
                                       const sumcolor_graph *graph, sc_random *random);
/* Those with which the extraction is set up. */
sc_extraction_settings sc_usual_rebuild(const sc_exscol_settings *settings, const sumcolor_graph *graph);
/* Over this size a sweep is slow, and sweeps do not differ by luck. */
enum { SC_SMALL_SWEEP_VERTICES = 1024 };

#endif
