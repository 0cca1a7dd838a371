#include "worker/finals.h"

enum { KEPT = 8 };

void sc_finals_init(sc_finals *finals, sc_arena *arena, const sc_problem *problem) {
    finals->problem = problem;
    finals->colorings = SC_NEW(arena, int32_t, (size_t)KEPT * (size_t)problem->vertices);
}

static int32_t *place_of(const sc_finals *finals, int64_t number) {
    return finals->colorings + number % KEPT * finals->problem->vertices;
}

void sc_finals_add(sc_finals *finals, const int32_t *color) {
    sc_lock_take(&finals->lock);
    SC_COPY(place_of(finals, finals->count), color, finals->problem->vertices);
    finals->count++;
    sc_lock_release(&finals->lock);
}

bool sc_finals_read(sc_finals *finals, int64_t *next, int32_t *color) {
    sc_lock_take(&finals->lock);
    *next = SC_MAX(*next, finals->count - KEPT);
    const bool found = *next < finals->count;
    if (found)
        SC_COPY(color, place_of(finals, (*next)++), finals->problem->vertices);
    sc_lock_release(&finals->lock);
    return found;
}
