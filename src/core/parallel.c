#include "core/parallel.h"

#include <sched.h>

/* A part takes microseconds, so a longer wait means that its thread has lost its processor. */
enum { SPINS_BEFORE_YIELDING = 20000 };

bool sc_parallel_help(sc_parallel_loop *parallel) {
    int unclaimed = atomic_load(&parallel->unclaimed);
    while (unclaimed > 0 && !atomic_compare_exchange_weak(&parallel->unclaimed, &unclaimed, unclaimed - 1))
        continue;
    if (unclaimed == 0)
        return false;
    /* The task cannot change while a claimed part is unfinished. */
    parallel->task(parallel->context, parallel->first + parallel->parts - unclaimed);
    atomic_fetch_sub(&parallel->unfinished, 1);
    return true;
}

void sc_parallel_run(sc_parallel_loop *parallel, sc_parallel_task *task, void *context, int32_t first,
                     int32_t end) {
    parallel->task = task;
    parallel->context = context;
    parallel->first = first;
    parallel->parts = end - first;
    atomic_store(&parallel->unfinished, parallel->parts);
    atomic_store(&parallel->unclaimed, parallel->parts);
    while (sc_parallel_help(parallel))
        continue;
    for (int64_t spins = 0; atomic_load(&parallel->unfinished) > 0; spins++)
        if (spins > SPINS_BEFORE_YIELDING)
            sched_yield();
}

void sc_parallel_share(sc_parallel_loop *parallel, bool hiring, sc_parallel_task *task, void *context,
                       int32_t parts) {
    if (parallel && atomic_load(&parallel->hiring) != hiring)
        atomic_store(&parallel->hiring, hiring);
    if (parallel && hiring)
        sc_parallel_run(parallel, task, context, 0, parts);
    for (int32_t part = 0; !(parallel && hiring) && part < parts; part++)
        task(context, part);
}
