/* The clock, cancellation flag and callbacks of one job. */
#ifndef SC_CORE_CONTROL_H
#define SC_CORE_CONTROL_H

#include <stdatomic.h>

#include "core/error.h"

enum { SC_MAX_READINGS = 5, SC_MAX_FLAG_WORDS = 26 };

typedef struct sc_offered_reading {
    sumcolor_reading shown;
    const char *flags[SC_MAX_FLAG_WORDS];
    char words[1024], description[1536];
} sc_offered_reading;

enum { SC_SOURCE_SIZE = 32 };

/* A coloring from outside, until a solve takes it. */
typedef struct sc_offered_coloring {
    struct sc_offered_coloring *next;
    char source[SC_SOURCE_SIZE];
    int32_t length, colors[];
} sc_offered_coloring;

/* What reading a file, and building a problem from it, may use. */
typedef struct sc_reading_limits {
    double seconds;  /* after the control's start */
    int32_t threads; /* 0 for the default */
    uint64_t bytes;  /* 0 for most of the machine's memory */
} sc_reading_limits;

struct sumcolor_control {
    double start;
    sc_reading_limits reading;
    double cancelled_at; /* seconds after `start`, as the reader noticed it */
    double reserved;     /* seconds of a time limit that are set aside for writing */
    atomic_bool cancelled;
    sc_offered_coloring *_Atomic offers; /* the newest first */
    sumcolor_log_fn *log;
    void *log_context;
    sumcolor_progress_fn *progress;
    void *progress_context;
    /* Optional, for the Python package: the cells that stand for the file of that name, as io/file.h has
     * them, or NULL. */
    const char *(*lend)(const char *name);
    sc_offered_reading readings[SC_MAX_READINGS]; /* of the last graph file */
    size_t reading_count;
};

/* Seconds on a monotonic clock. */
double sc_now(void);
void sc_control_init(sumcolor_control *control);
void sc_log(const sumcolor_control *control, sumcolor_log_level level, const char *format, ...)
    SC_PRINTF(3, 4);
/* True once reading should give up. For the reading thread only; `control` may be NULL. */
bool sc_reading_overdue(sumcolor_control *control);
/* In bytes. `control` may be NULL. */
uint64_t sc_reading_memory(const sumcolor_control *control);

#endif
