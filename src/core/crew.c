#include "core/crew.h"

#include <sched.h>

/* A part takes microseconds, so a longer wait means that its thread has lost its processor. */
enum { SPINS_BEFORE_YIELDING = 20000 };

bool sc_crew_help(sc_crew *crew) {
    int unclaimed = atomic_load(&crew->unclaimed);
    while (unclaimed > 0 && !atomic_compare_exchange_weak(&crew->unclaimed, &unclaimed, unclaimed - 1))
        continue;
    if (unclaimed == 0)
        return false;
    /* The task cannot change while a claimed part is unfinished. */
    crew->task(crew->context, crew->first + crew->parts - unclaimed);
    atomic_fetch_sub(&crew->unfinished, 1);
    return true;
}

void sc_crew_run(sc_crew *crew, sc_crew_task *task, void *context, int32_t first, int32_t end) {
    crew->task = task;
    crew->context = context;
    crew->first = first;
    crew->parts = end - first;
    atomic_store(&crew->unfinished, crew->parts);
    atomic_store(&crew->unclaimed, crew->parts);
    while (sc_crew_help(crew))
        continue;
    for (int64_t spins = 0; atomic_load(&crew->unfinished) > 0; spins++)
        if (spins > SPINS_BEFORE_YIELDING)
            sched_yield();
}

void sc_crew_share(sc_crew *crew, bool hiring, sc_crew_task *task, void *context, int32_t parts) {
    if (crew && atomic_load(&crew->hiring) != hiring)
        atomic_store(&crew->hiring, hiring);
    if (crew && hiring)
        sc_crew_run(crew, task, context, 0, parts);
    for (int32_t part = 0; !(crew && hiring) && part < parts; part++)
        task(context, part);
}
