#include "provers/exact/ladder.h"

#include <math.h>

#include "core/numbers.h"

/* The first rung is one part in so many of the gap. A rung of less work than this says nothing of the next.
 */
enum { FIRST_PARTS = 16, SLIGHT_TICKS = 30000000 };
static const double WORK_GROWTH = 4;

static void aim(sc_ladder *ladder, sc_exact_task *task) {
    const int64_t step = SC_MAX(1, llround(ladder->step));
    ladder->goal = task->evidence ? SC_MIN(ladder->from + step, task->beat) : task->beat;
    task->step = ladder->goal - ladder->from;
}

void sc_ladder_start(sc_ladder *ladder, sc_exact_task *task, int64_t relaxed, const sc_meter *meter) {
    *ladder = (sc_ladder){.from = SC_MAX(relaxed, task->lower), .began = meter->ticks};
    ladder->step = fmax(1, (double)(task->beat - ladder->from) / FIRST_PARTS);
    aim(ladder, task);
}

void sc_ladder_climb(sc_ladder *ladder, sc_exact_task *task, const sc_meter *meter) {
    const int64_t ticks = meter->ticks - ladder->began;
    const double growth = (double)ticks / (double)SC_MAX(ladder->last_ticks, SLIGHT_TICKS);
    /* The work is about exponential in the goal. */
    ladder->step =
        (double)(ladder->goal - ladder->from) * fmin(2, log(WORK_GROWTH) / log(fmax(growth, 1.01)));
    ladder->from = SC_MAX(ladder->goal, task->lower);
    ladder->began = meter->ticks;
    ladder->last_ticks = ticks;
    aim(ladder, task);
}

bool sc_ladder_shorten(sc_ladder *ladder, sc_exact_task *task) {
    const int64_t before = ladder->goal;
    ladder->step = floor((double)(ladder->goal - ladder->from) / 2);
    aim(ladder, task);
    return ladder->goal < before;
}
