/* Improves a coloring by passes that reheat it, region by region. It learns how hot to start, and whether to
 * reheat all classes or only the last. */
#ifndef SC_ENGINES_SHARED_REHEATING_H
#define SC_ENGINES_SHARED_REHEATING_H

#include "engines/shared/bandit.h"
#include "engines/shared/region_pass.h"
#include "worker/engine.h"

typedef struct sc_reheating {
    int32_t *color;
    sc_score score;            /* when it was last offered */
    int64_t unoffered_gain;    /* since then */
    int64_t offered_at, began; /* on the meter */
    sc_fusion *fusion;
    sc_region_pass pass;
    bool in_pass;
    sc_bandit heat, tail;
    int64_t pass_gain, pass_began, region_began;
} sc_reheating;

void sc_reheating_init(sc_reheating *reheating, sc_view *view);
/* Takes up another proper coloring, and offers it. */
void sc_reheating_restart(sc_reheating *reheating, sc_view *view, const int32_t *color);
/* Offers its coloring if that has gained since the last offer. */
void sc_reheating_flush(sc_reheating *reheating, sc_view *view);
/* Takes what is better from a coloring that was imported into `view->sorted`. */
void sc_reheating_absorb(sc_reheating *reheating, sc_view *view, sc_score score);
/* Begins a pass for the caller to drive, over the classes from `first_class` on. */
void sc_reheating_start_pass(sc_reheating *reheating, sc_view *view, int32_t first_class, int64_t ticks);
/* Works on a pass of its own choice, which ends within `ticks_left`. After any news but SC_PASS_WORKING, the
 * coloring may be changed. */
sc_pass_news sc_reheating_advance(sc_reheating *reheating, sc_view *view, int64_t ticks_left);

static inline bool sc_reheating_between_regions(const sc_reheating *reheating) {
    return reheating->pass.phase == SC_PASS_GATHERING;
}

#endif
