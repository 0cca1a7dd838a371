/* The capacity that is free over time, as a step function. */
#ifndef SC_SEARCH_JOBS_PROFILE_H
#define SC_SEARCH_JOBS_PROFILE_H

#include "core/arena.h"
#include "core/meter.h"

/* It lasts until the next one's time, and the last one for ever. */
typedef struct sc_profile_step {
    int64_t time, free;
} sc_profile_step;

typedef struct sc_profile {
    sc_profile_step *steps;
    int32_t count;
} sc_profile;

void sc_profile_init(sc_profile *profile, sc_arena *arena, int32_t jobs);
void sc_profile_clear(sc_profile *profile, int64_t capacity);
void sc_profile_copy(sc_profile *to, const sc_profile *from);
/* Nothing will start before `time`, so the steps until then are dropped. */
void sc_profile_close_until(sc_profile *profile, int64_t time);
/* The first time from `from` on at which that much is free for that long. */
int64_t sc_profile_first_fit(const sc_profile *profile, int64_t from, int32_t duration, int64_t size,
                             sc_meter *meter);
void sc_profile_occupy(sc_profile *profile, int64_t start, int32_t duration, int64_t size, sc_meter *meter);

#endif
