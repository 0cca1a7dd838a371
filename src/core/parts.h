/* Work on a large input before a solve has its team: independent parts, on threads that end with them. */
#ifndef SC_CORE_PARTS_H
#define SC_CORE_PARTS_H

#include "core/control.h"

/* It should take milliseconds, use little stack, and not allocate. */
typedef void sc_part_task(void *context, int64_t part);

/* How many threads a job's reading may use. `control` may be NULL. */
int32_t sc_reading_threads(const sumcolor_control *control);
/* Does parts 0 .. `parts` - 1 on as many of `threads` as can be started. Returns false, with some left
 * undone, if the reading of `control` is overdue. That may be NULL. */
bool sc_run_parts(int32_t threads, sumcolor_control *control, sc_part_task *task, void *context,
                  int64_t parts);

#endif
