#include "solve/bound_history.h"

#include <string.h>

/* At this ratio between the times of every second step, the space lasts from a millisecond to over a week. */
static const double LEAST_TIME_RATIO = 1.09;

void sc_bound_history_add(sc_bound_history *history, sumcolor_bound_step step) {
    const sumcolor_bound_step *end = history->steps + history->count;
    if (history->count > 0 && end[-1].sum_lower >= step.sum_lower &&
        end[-1].colors_lower >= step.colors_lower)
        return;
    if (history->count == SC_MAX_BOUND_STEPS ||
        (history->count > 1 && step.seconds < LEAST_TIME_RATIO * end[-2].seconds &&
         strcmp(step.source, end[-1].source) == 0))
        history->count--;
    history->steps[history->count++] = step;
}
