/* Workers that make one sweep together. Each rebuilds the best coloring that any of them has, so more threads
 * give a sweep more and longer rebuilds, rather than more sweeps that are each too short. Two squads stay
 * apart, because sweeps differ by luck. */
#ifndef SC_ENGINES_EXPAND_SQUAD_H
#define SC_ENGINES_EXPAND_SQUAD_H

#include "worker/engine.h"

enum { SC_SQUADS = 2 };

typedef struct sc_sweep_state {
    int32_t *best; /* classes sorted */
    sc_score score;
    double progress;
} sc_sweep_state;

void *sc_create_squads(const sc_problem *problem, const void *settings, sc_arena *arena, int32_t workers);
/* Leaves the better of the two colorings with both, if they are of one sweep. Returns the size of the squad.
 */
int32_t sc_meet_squad(void *squads, sc_view *view, sc_sweep_state *own);

#endif
