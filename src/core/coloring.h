/* Colorings inside the library: classes are numbered from 0, and SC_NONE marks an uncolored vertex. */
#ifndef SC_CORE_COLORING_H
#define SC_CORE_COLORING_H

#include "core/arena.h"
#include "core/graph.h"

enum { SC_NONE = -1 };

/* What a coloring costs once its classes are sorted largest first. */
typedef struct sc_score {
    int64_t sum;
    int32_t colors;
} sc_score;

#define SC_NO_SCORE ((sc_score){INT64_MAX, INT32_MAX})

typedef enum sc_objective { SC_OBJECTIVE_SUM, SC_OBJECTIVE_COLORS } sc_objective;

/* The objective decides, and the other measure breaks ties. */
static inline bool sc_better(sc_objective objective, sc_score a, sc_score b) {
    const bool by_colors = objective == SC_OBJECTIVE_COLORS ? a.colors != b.colors : a.sum == b.sum;
    return by_colors ? a.colors < b.colors : a.sum < b.sum;
}

/* Scratch space for sorting the classes of colorings with up to `vertices` vertices and `labels` labels. */
typedef struct sc_sorter {
    int32_t *size, *rank, *next_rank;
} sc_sorter;

void sc_sorter_init(sc_sorter *sorter, sc_arena *arena, int32_t vertices, int32_t labels);
/* Relabels a complete coloring so that sizes never increase; equal sizes keep their order. `sorted` may be
 * `color` itself. O(vertices + labels). */
sc_score sc_sort_classes(const sc_sorter *sorter, const int32_t *color, int32_t vertices, int32_t *sorted);
/* Lists the vertices class by class. Class c then occupies start[c] .. start[c + 1] - 1 of `members`. */
void sc_list_classes(const int32_t *color, int32_t vertices, int32_t classes, int32_t *start,
                     int32_t *members);
/* Returns a vertex with a neighbour of the same color, and that neighbour in `other`; or SC_NONE. */
int32_t sc_find_conflict(const sumcolor_graph *graph, const int32_t *color, int32_t *other);
/* Maps any labels onto 0, 1, 2, ... in order, and returns their number, or -1 when out of memory. */
int32_t sc_compact_labels(const int32_t *labels, int32_t vertices, int32_t *compact);

#endif
