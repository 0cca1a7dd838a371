#include "core/control.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <time.h>

#include "core/machine.h"

/* Reading may run a little over, because a graph that arrives in that time still gets a coloring. */
static const double READING_GRACE = 0.05;

double sc_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

void sc_control_init(sumcolor_control *control) {
    *control = (sumcolor_control){.start = sc_now(), .reading.seconds = INFINITY, .cancelled_at = INFINITY};
}

sumcolor_control *sumcolor_control_new(void) {
    sumcolor_control *control = malloc(sizeof *control);
    if (control)
        sc_control_init(control);
    return control;
}

static void forget_offers(sumcolor_control *control) {
    for (sc_offered_coloring *offer = atomic_exchange(&control->offers, NULL), *next; offer; offer = next) {
        next = offer->next;
        free(offer);
    }
}

void sumcolor_control_free(sumcolor_control *control) {
    if (control)
        forget_offers(control);
    free(control);
}

void sumcolor_control_restart(sumcolor_control *control) {
    if (!control)
        return;
    control->start = sc_now();
    control->cancelled_at = INFINITY;
    control->reserved = 0;
    forget_offers(control);
    atomic_store(&control->cancelled, false);
}

void sumcolor_control_on_log(sumcolor_control *control, sumcolor_log_fn *log, void *context) {
    if (!control)
        return;
    control->log = log;
    control->log_context = context;
}

void sumcolor_control_on_progress(sumcolor_control *control, sumcolor_progress_fn *progress, void *context) {
    if (!control)
        return;
    control->progress = progress;
    control->progress_context = context;
}

void sumcolor_control_limit_reading(sumcolor_control *control, double seconds) {
    if (control)
        control->reading.seconds = seconds;
}

void sumcolor_control_cancel(sumcolor_control *control) {
    if (control)
        atomic_store(&control->cancelled, true);
}

void sc_log(const sumcolor_control *control, sumcolor_log_level level, const char *format, ...) {
    if (!control || !control->log)
        return;
    char message[sizeof(sumcolor_error)];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    control->log(control->log_context, level, message);
}

bool sc_reading_overdue(sumcolor_control *control) {
    if (!control)
        return false;
    const double elapsed = sc_now() - control->start;
    if (atomic_load(&control->cancelled))
        control->cancelled_at = fmin(control->cancelled_at, elapsed);
    return elapsed > fmin(control->reading.seconds, control->cancelled_at) + READING_GRACE;
}

uint64_t sc_reading_memory(const sumcolor_control *control) {
    return control && control->reading.bytes ? control->reading.bytes : sc_machine_memory() / 5 * 4;
}

const sumcolor_reading *sumcolor_control_reading(const sumcolor_control *control, size_t index) {
    return control && index < control->reading_count ? &control->readings[index].shown : NULL;
}
