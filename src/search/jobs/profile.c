#include "search/jobs/profile.h"

#include "core/numbers.h"

void sc_profile_init(sc_profile *profile, sc_arena *arena, int32_t jobs) {
    profile->steps = SC_NEW(arena, sc_profile_step, 2 * (size_t)jobs + 1);
}

void sc_profile_clear(sc_profile *profile, int64_t capacity) {
    profile->steps[0] = (sc_profile_step){0, capacity};
    profile->count = 1;
}

void sc_profile_copy(sc_profile *to, const sc_profile *from) {
    SC_COPY(to->steps, from->steps, to->count = from->count);
}

/* The first step, for a time before it. */
static int32_t step_at(const sc_profile *profile, int64_t time) {
    int32_t at = 0;
    for (int32_t left = profile->count; left > 1; left -= left / 2)
        at += profile->steps[at + left / 2].time <= time ? left / 2 : 0;
    return at;
}

static void drop_steps(sc_profile *profile, int32_t first, int32_t count) {
    profile->count -= count;
    memmove(profile->steps + first, profile->steps + first + count,
            (size_t)(profile->count - first) * sizeof *profile->steps);
}

void sc_profile_close_until(sc_profile *profile, int64_t time) {
    drop_steps(profile, 0, step_at(profile, time));
}

int64_t sc_profile_first_fit(const sc_profile *profile, int64_t from, int32_t duration, int64_t size,
                             sc_meter *meter) {
    const sc_profile_step *first = profile->steps + step_at(profile, from), *at = first;
    from = SC_MAX(from, first->time);
    for (; at + 1 < profile->steps + profile->count && at->time < from + duration; at++)
        from = at->free < size ? at[1].time : from;
    sc_charge_loop(meter, 10, at - first, 1);
    return from;
}

/* Returns the step that begins at `time`, which step `at` holds. */
static int32_t split(sc_profile *profile, int32_t at, int64_t time) {
    sc_profile_step *step = profile->steps + at;
    if (step->time == time)
        return at;
    memmove(step + 1, step, (size_t)(profile->count++ - at) * sizeof *step);
    step[1].time = time;
    return at + 1;
}

void sc_profile_occupy(sc_profile *profile, int64_t start, int32_t duration, int64_t size, sc_meter *meter) {
    sc_profile_step *steps = profile->steps;
    const int32_t first = split(profile, step_at(profile, start), start);
    int32_t last = first;
    while (last + 1 < profile->count && steps[last + 1].time <= start + duration)
        last++;
    for (int32_t at = first, end = split(profile, last, start + duration); at < end; at++)
        steps[at].free -= size;
    /* A stretch in which all is taken stays one step. */
    if (first > 0 && steps[first - 1].free == steps[first].free)
        drop_steps(profile, first, 1);
    sc_charge_loop(meter, 25 + (profile->count - first) / 2, last - first, 1);
}
