/* Workers that make one sweep together. Each rebuilds the best coloring that any of them has, so more threads
 * give a sweep more and longer rebuilds, rather than more sweeps that are each too short. Two squads stay
 * apart, because sweeps differ by luck. */
#ifndef SC_ENGINES_EXPAND_SQUAD_H
#define SC_ENGINES_EXPAND_SQUAD_H

#include "worker/engine.h"

enum { SC_SQUADS = 2 };

typedef struct sc_squad {
    double due;
    int32_t *best;
    sc_score score;
} sc_squad;

void sc_squads_init(sc_squad *squads, sc_arena *arena, int32_t vertices);
/* Leaves the better of its coloring and its squad's with both, if their sweeps are due together. */
void sc_meet_squad(sc_squad *squads, const sc_view *view, int32_t *best, sc_score *score);

#endif
