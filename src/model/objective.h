/* What a coloring costs, which of two is better, and the canonical order of its classes. */
#ifndef SC_MODEL_OBJECTIVE_H
#define SC_MODEL_OBJECTIVE_H

#include "model/occupancy.h"
#include "model/terms/terms.h"

/* In the order of sc_objective_names. The last is settled before a solve begins. */
typedef enum sc_objective {
    SC_OBJECTIVE_SUM,
    SC_OBJECTIVE_COLORS,
    SC_OBJECTIVE_SPREAD,
    SC_OBJECTIVE_AUTO
} sc_objective;

/* Ends with NULL. */
extern const char *const sc_objective_names[];

/* What a coloring costs once its classes are in canonical order. */
typedef struct sc_score {
    int64_t sum;
    int32_t colors; /* the highest, or the last finish of jobs; some under it may be unused */
    int32_t breach; /* how far it is from keeping the rules; 0 if it does */
    int64_t moves;  /* the weight of what a repair changed, and of the clashes if the fewest are sought */
    double cost;    /* of the spread */
} sc_score;

#define SC_NO_SCORE ((sc_score){INT64_MAX, INT32_MAX, INT32_MAX, INT64_MAX, 0x1p63})

/* The two questions that a search or a schedule may ask of the objective. */
static inline bool sc_minimizes_sum(sc_objective objective) {
    return objective == SC_OBJECTIVE_SUM;
}

static inline bool sc_minimizes_colors(sc_objective objective) {
    return objective == SC_OBJECTIVE_COLORS;
}

/* The measure that is minimized. A double holds any exactly. */
static inline double sc_value(sc_objective objective, sc_score score) {
    return sc_minimizes_sum(objective)      ? (double)score.sum
           : sc_minimizes_colors(objective) ? score.colors
                                            : score.cost;
}

/* What an engine is credited with. */
static inline int64_t sc_total(sc_objective objective, sc_score score) {
    return objective == SC_OBJECTIVE_SPREAD && score.cost < 0x1p63 ? (int64_t)(score.cost + 0.5) : score.sum;
}

/* The rules come first and then the moves. After those the objective decides, and the other measure breaks
 * ties. */
static inline bool sc_better(sc_objective objective, sc_score a, sc_score b) {
    if (a.breach != b.breach || a.moves != b.moves)
        return a.breach != b.breach ? a.breach < b.breach : a.moves < b.moves;
    if (sc_value(objective, a) != sc_value(objective, b))
        return sc_value(objective, a) < sc_value(objective, b);
    return objective != SC_OBJECTIVE_SPREAD && (a.sum < b.sum || a.colors < b.colors);
}

static inline bool sc_is_optimal(sc_objective objective, sc_score score, const sumcolor_bounds *bounds) {
    const sc_score least = {
        .sum = bounds->sum_lower, .colors = bounds->colors_lower, .cost = bounds->cost_lower};
    return score.breach == 0 && score.moves == 0 && sc_value(objective, score) == sc_value(objective, least);
}

/* What some of the vertices cost in the classes that they have. */
sc_score sc_score_of_part(const int32_t *color, const int32_t *members, int32_t size);

/* Scratch space for sorting the classes of colorings with up to `vertices` vertices and `labels` labels. */
typedef struct sc_sorter {
    int32_t *size, *rank, *next_rank;
    int32_t labels;
    struct sc_class_total *totals; /* under rules */
    int64_t *events;               /* for jobs under a capacity */
    sc_occupancy occupancy;
} sc_sorter;

void sc_sorter_init(sc_sorter *sorter, sc_arena *arena, int32_t vertices, int32_t labels);
/* Puts a complete coloring in canonical order: sizes never increase, and equal sizes keep their order.
 * `sorted` may be `color` itself. O(vertices + labels). */
sc_score sc_sort_classes(const sc_sorter *sorter, const int32_t *color, int32_t vertices, int32_t *sorted);
/* A sorter that serves sc_appraise too. */
void sc_sorter_init_for(sc_sorter *sorter, sc_arena *arena, const sumcolor_graph *graph, int32_t labels);
/* The same under the graph's rules. The heaviest class comes first, among those that no term ties to their
 * colors; labels may then reach the horizon. Jobs stay where they are. Edges are not looked at. `sorted` has
 * the length of a coloring, and gets rooms greedily. */
sc_score sc_appraise(const sc_sorter *sorter, const sumcolor_graph *graph, const int32_t *color,
                     int32_t *sorted);
/* The same for a coloring that has its rooms. */
sc_score sc_appraise_seated(const sc_sorter *sorter, const sumcolor_graph *graph, const int32_t *color,
                            int32_t *sorted);
/* For assertions: true if the classes are in that order, and cost `score`. */
bool sc_is_canonical(const int32_t *color, int32_t vertices, sc_score score);

#endif
