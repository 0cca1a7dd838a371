#include "core/parts.h"

#include "core/machine.h"
#include "core/numbers.h"
#include "core/threads.h"

enum { STACK_BYTES = 1 << 20 };

typedef struct job {
    sc_part_task *task;
    void *context;
    int64_t parts;
    _Atomic int64_t next;
} job;

static bool do_one(job *self) {
    const int64_t part = atomic_fetch_add(&self->next, 1);
    if (part < self->parts)
        self->task(self->context, part);
    return part < self->parts;
}

static void *help(void *self) {
    while (do_one(self))
        continue;
    return NULL;
}

int32_t sc_reading_threads(const sumcolor_control *control) {
    const int32_t usual = sc_default_threads();
    return control && control->reading.threads > 0 ? SC_MIN(control->reading.threads, usual) : usual;
}

bool sc_run_parts(int32_t threads, sumcolor_control *control, sc_part_task *task, void *context,
                  int64_t parts) {
    job self = {task, context, parts, 0};
    pthread_t helpers[SC_MAX_THREADS];
    int32_t started = 0;
    bool overdue = false;
    while (started + 1 < SC_MIN(SC_MIN(threads, SC_MAX_THREADS), parts) &&
           sc_start_thread(&helpers[started], STACK_BYTES, help, &self))
        started++;
    while (!overdue && do_one(&self))
        overdue = sc_reading_overdue(control);
    atomic_store(&self.next, parts);
    for (int32_t i = 0; i < started; i++)
        pthread_join(helpers[i], NULL);
    return !overdue;
}
