/* The promise of an engine that only improves the colorings of others: it rises with each gain, and fades as
 * its work grows. */
#ifndef SC_ENGINES_SHARED_HOPE_H
#define SC_ENGINES_SHARED_HOPE_H

#include <math.h>

#include "worker/engine.h"

typedef struct sc_hope {
    double gain;   /* a part of the sum */
    int64_t ticks; /* on the meter, when it was last told */
} sc_hope;

/* After each piece of work, which has taken the best known sum from `before` to `after`. */
static inline void sc_renew_hope(sc_hope *hope, sc_view *view, int64_t before, int64_t after) {
    /* Gains are rare and come in runs. With the head start, a first hope lasts for some tenths of a second.
     */
    const double optimism = 5, fading = 1.5, head_start = SC_TICKS_PER_SECOND / 20.0;
    hope->gain *= pow(((double)hope->ticks + head_start) / ((double)view->meter.ticks + head_start), fading);
    hope->gain += optimism * fmax(0, 1 - (double)after / (double)before);
    hope->ticks = view->meter.ticks;
    sc_promise_sum(view, llround((double)sc_best_known(view).sum * (1 - hope->gain)));
}

#endif
