/* Colorings inside the library: classes are numbered from 0, and SC_NONE marks an uncolored vertex. */
#ifndef SC_MODEL_COLORING_H
#define SC_MODEL_COLORING_H

#include "core/assert.h"
#include "model/graph.h"

enum { SC_NONE = -1 };

/* Lists the vertices class by class. Class c then occupies start[c] .. start[c + 1] - 1 of `members`. */
void sc_list_classes(const int32_t *color, int32_t vertices, int32_t classes, int32_t *start,
                     int32_t *members);
/* Returns a vertex with a neighbour of the same color or running at once, and that one in `other`; or
 * SC_NONE. */
int32_t sc_find_conflict(const sumcolor_graph *graph, const int32_t *color, int32_t *other);
/* For assertions: true if every label is `least` or more, and under `end`. */
bool sc_labels_within(const int32_t *color, int32_t vertices, int32_t least, int32_t end);
/* Maps any labels onto 0, 1, 2, ... in order, and returns their number, or -1 when out of memory. */
int32_t sc_compact_labels(const int32_t *labels, int32_t vertices, int32_t *compact);

#endif
