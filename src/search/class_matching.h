/* Matches the classes of a coloring to colors, so that the allowed colors are cheapest to mend. */
#ifndef SC_SEARCH_CLASS_MATCHING_H
#define SC_SEARCH_CLASS_MATCHING_H

#include "graph/assignment.h"
#include "model/terms/term.h"

enum { SC_MATCHING_SCRATCH = SC_MAX_ASSIGNED * SC_MAX_ASSIGNED };

/* Renumbers a coloring of so many classes, unless they are over SC_MAX_ASSIGNED. */
void sc_match_classes(const sumcolor_graph *graph, int32_t *color, int32_t classes, double *scratch);

#endif
