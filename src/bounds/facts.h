/* What has been proven of a graph, and the bounds that follow from it. */
#ifndef SC_BOUNDS_FACTS_H
#define SC_BOUNDS_FACTS_H

#include "core/coloring.h"

typedef struct sc_facts {
    int32_t alpha_lower, alpha_upper;
    int32_t colors_lower;
    int64_t sum_lower, certified;
    int32_t strength_lower;
    int32_t
        most_largest; /* if positive, no more classes than this have alpha vertices; alpha is then exact */
} sc_facts;

#define SC_NO_FACTS ((sc_facts){.alpha_upper = INT32_MAX})

/* Keeps the stronger of each pair, and returns true if anything changed. */
bool sc_facts_merge(sc_facts *facts, const sc_facts *news);
/* Combines the facts with a known coloring. O(log vertices). */
sumcolor_bounds sc_derive_bounds(const sumcolor_graph *graph, const sc_facts *facts, sc_score known);

#endif
