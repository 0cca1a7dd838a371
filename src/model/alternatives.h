/* The other slots that a vertex could take in a timetable while everything else stays. Those that are held
 * together with it move too. */
#ifndef SC_MODEL_ALTERNATIVES_H
#define SC_MODEL_ALTERNATIVES_H

#include "model/occupancy.h"

enum { SC_ALTERNATIVES = 3 };

typedef struct sc_alternative {
    int32_t color; /* from 1 */
    double extra_cost;
    const sc_part *parts; /* valid until the next search */
} sc_alternative;

typedef struct sc_alternatives sc_alternatives;

/* For a user's coloring. Returns NULL when out of memory, or if a color lies outside the slots. */
sc_alternatives *sc_new_alternatives(sc_arena *arena, const sumcolor_graph *graph, const int32_t *colors);
/* Gives the cheapest first, and returns their number. */
int32_t sc_find_alternatives(sc_alternatives *self, int32_t vertex, sc_alternative found[SC_ALTERNATIVES]);

#endif
