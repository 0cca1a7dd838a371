/* The spread adds up over the parts of a graph that no edge joins, such as faculties with no student in
 * common. A run is seldom lucky in all of them, so each part is taken from the timetable that has it best. */
#ifndef SC_ENGINES_ANNEAL_RULES_PARTS_H
#define SC_ENGINES_ANNEAL_RULES_PARTS_H

#include "worker/engine.h"

typedef struct sc_spread_parts {
    int32_t *part; /* of each vertex: one of its part's */
    int32_t count;
    int64_t *lead; /* by part */
    int32_t *other;
} sc_spread_parts;

void sc_spread_parts_init(sc_spread_parts *parts, sc_view *view);
void sc_find_spread_parts(sc_spread_parts *parts, sc_view *view);
/* Offers the better of `color` and the incumbent in each part. */
void sc_offer_best_parts(sc_spread_parts *parts, sc_view *view, const int32_t *color);

#endif
