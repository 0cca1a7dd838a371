/* The clock, cancellation flag and callbacks of one job. */
#ifndef SC_CORE_CONTROL_H
#define SC_CORE_CONTROL_H

#include <stdatomic.h>

#include "core/error.h"

struct sumcolor_control {
    double start;
    double reading_limit, cancelled_at; /* seconds after `start`; the second as the reader noticed it */
    atomic_bool cancelled;
    sumcolor_log_fn *log;
    void *log_context;
    sumcolor_progress_fn *progress;
    void *progress_context;
};

/* Seconds on a monotonic clock. */
double sc_now(void);
void sc_control_init(sumcolor_control *control);
void sc_log(const sumcolor_control *control, sumcolor_log_level level, const char *format, ...)
    SC_PRINTF(3, 4);
/* True once reading should give up. For the reading thread only; `control` may be NULL. */
bool sc_reading_overdue(sumcolor_control *control);

#endif
