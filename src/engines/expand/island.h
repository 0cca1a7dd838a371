/* Workers that make one sweep together. Each rebuilds the best coloring that any of them has, so more threads
 * give a sweep more and longer rebuilds, rather than more sweeps that are each too short. Two islands stay
 * apart, because sweeps differ by luck. */
#ifndef SC_ENGINES_EXPAND_ISLAND_H
#define SC_ENGINES_EXPAND_ISLAND_H

#include "worker/engine.h"

enum { SC_ISLANDS = 2 };

typedef struct sc_island {
    double due;
    int32_t *best;
    sc_score score;
} sc_island;

void sc_islands_init(sc_island *islands, sc_arena *arena, int32_t vertices);
/* Leaves the better of its coloring and its island's with both, if their sweeps are due together. */
void sc_meet_island(sc_island *islands, const sc_view *view, int32_t *best, sc_score *score);

#endif
