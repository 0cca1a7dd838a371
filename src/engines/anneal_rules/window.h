/* The part of a problem that one cooling works on. That is all of it, unless it is large: then it is some
 * colors and some of their vertices, while the other vertices stay as they are. So the tables stay small. */
#ifndef SC_ENGINES_ANNEAL_RULES_WINDOW_H
#define SC_ENGINES_ANNEAL_RULES_WINDOW_H

#include "worker/engine.h"

typedef struct sc_window {
    const sumcolor_graph *graph;
    bool partial;
    int32_t most_vertices, most_slots;
    int64_t most_links;

    int32_t *vertices, count;
    int32_t *color_of, slots; /* rising */
    /* If it is partial: the coloring that it was cut from, which vertices are in it, and the load that the
     * others put on each slot. */
    const int32_t *color;
    bool *inside;
    int64_t *fixed_load;
} sc_window;

/* Why no window can serve the problem, or NULL. */
const char *sc_fits_no_window(const sc_problem *problem);
/* One that is not partial is then complete. */
void sc_window_init(sc_window *window, sc_arena *arena, const sc_problem *problem);
/* Cuts a partial one from a coloring within the rules and the horizon, which must outlast it. */
void sc_window_choose(sc_window *window, const int32_t *color, sc_random *random, sc_meter *meter);
/* Returns SC_NONE for a color outside it. */
int32_t sc_slot_of(const sc_window *window, int32_t color);

#endif
