/* The last few colorings that runs have ended with, for an engine that recombines them. */
#ifndef SC_WORKER_FINALS_H
#define SC_WORKER_FINALS_H

#include "core/lock.h"
#include "worker/view.h"

typedef struct sc_finals {
    const sc_problem *problem; /* of which they are colorings, or NULL if no engine wants them */
    sc_lock lock;
    int32_t *colorings;
    int64_t count; /* so far */
} sc_finals;

void sc_finals_init(sc_finals *finals, sc_arena *arena, const sc_problem *problem);
void sc_finals_add(sc_finals *finals, const int32_t *color);
/* Copies the oldest that is still there from number `*next` on. Returns false if there is none. */
bool sc_finals_read(sc_finals *finals, int64_t *next, int32_t *color);

#endif
