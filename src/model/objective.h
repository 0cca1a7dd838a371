/* What a coloring costs, which of two is better, and the canonical order of its classes. */
#ifndef SC_MODEL_OBJECTIVE_H
#define SC_MODEL_OBJECTIVE_H

#include "model/coloring.h"

/* In the order of sc_objective_names. */
typedef enum sc_objective { SC_OBJECTIVE_SUM, SC_OBJECTIVE_COLORS } sc_objective;

/* Ends with NULL. */
extern const char *const sc_objective_names[];

/* What a coloring costs once its classes are in canonical order. */
typedef struct sc_score {
    int64_t sum;
    int32_t colors;
} sc_score;

#define SC_NO_SCORE ((sc_score){INT64_MAX, INT32_MAX})

/* The one question that a search or a schedule may ask of the objective. If not, the sum only breaks ties. */
static inline bool sc_minimizes_sum(sc_objective objective) {
    return objective == SC_OBJECTIVE_SUM;
}

/* The measure that is minimized. */
static inline int64_t sc_value(sc_objective objective, sc_score score) {
    return sc_minimizes_sum(objective) ? score.sum : score.colors;
}

/* The objective decides, and the other measure breaks ties. */
static inline bool sc_better(sc_objective objective, sc_score a, sc_score b) {
    if (sc_value(objective, a) != sc_value(objective, b))
        return sc_value(objective, a) < sc_value(objective, b);
    return a.sum < b.sum || a.colors < b.colors;
}

static inline bool sc_is_optimal(sc_objective objective, sc_score score, const sumcolor_bounds *bounds) {
    return sc_value(objective, score) ==
           sc_value(objective, (sc_score){bounds->sum_lower, bounds->colors_lower});
}

/* What some of the vertices cost in the classes that they have. */
sc_score sc_score_of_part(const int32_t *color, const int32_t *members, int32_t size);

/* Scratch space for sorting the classes of colorings with up to `vertices` vertices and `labels` labels. */
typedef struct sc_sorter {
    int32_t *size, *rank, *next_rank;
    int32_t labels;
} sc_sorter;

void sc_sorter_init(sc_sorter *sorter, sc_arena *arena, int32_t vertices, int32_t labels);
/* Puts a complete coloring in canonical order: sizes never increase, and equal sizes keep their order.
 * `sorted` may be `color` itself. O(vertices + labels). */
sc_score sc_sort_classes(const sc_sorter *sorter, const int32_t *color, int32_t vertices, int32_t *sorted);
/* For assertions: true if the classes are in that order, and cost `score`. */
bool sc_is_canonical(const int32_t *color, int32_t vertices, sc_score score);

#endif
