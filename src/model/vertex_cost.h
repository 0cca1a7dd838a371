/* What a vertex costs in a color, whatever the others do. Weights, costs and the wish for early slots all
 * compile to this, so a search that prices its moves here serves them all.
 *
 * Searches work with labels from 0. A label is its color less 1, except under SC_RISING_COSTS: there label 0
 * is the cheapest color, label 1 the next, and so on. */
#ifndef SC_MODEL_VERTEX_COST_H
#define SC_MODEL_VERTEX_COST_H

#include "core/numbers.h"
#include "model/terms/costs.h"

enum { SC_NO_COST = -1 };

/* Gives a solve's rules their order of the colors. Returns false when out of memory. */
bool sc_order_colors_by_cost(sc_rules *rules, sc_arena *arena);

static inline int32_t sc_color_of_label(const sc_rules *rules, int32_t label) {
    return rules->terms & SC_RISING_COSTS && label < rules->max_colors ? rules->cheapest_first[label] : label;
}

/* What the colors cost in the sum, for each unit of weight, from the cheapest at rank 0. */
static inline int64_t sc_cost_of_rank(const sc_rules *rules, int32_t rank) {
    return rules->rising_costs ? rules->rising_costs[SC_MIN(rank, rules->max_colors - 1)] : rank + 1;
}

/* The same by label. Searches pass through labels over the limit, and those go on rising for a while. */
static inline int64_t sc_cost_of_label(const sc_rules *rules, int32_t label) {
    const int32_t colors = rules->max_colors;
    if (!rules->rising_costs)
        return label + 1;
    if (label < colors)
        return rules->terms & SC_RISING_COSTS ? rules->rising_costs[label] : rules->costs.of_color[label];
    const int64_t dearest = rules->rising_costs[colors - 1];
    return dearest + SC_MIN(label - colors + 1, 3 * colors) * (dearest / colors + 1);
}

/* Sets `cost_bend` for colorings with about so many colors. */
void sc_measure_cost_bend(sc_rules *rules, int32_t colors);
/* A search that builds class by class prefers vertices of high degree, which leave an easier graph. This is
 * how much more that matters than under the plain sum. */
double sc_degree_emphasis(const sc_rules *rules);

/* What the vertex adds to the sum. */
static inline int64_t sc_cost_in_sum(const sc_rules *rules, int32_t vertex, int32_t label) {
    return sc_weight(rules, vertex) * sc_cost_of_label(rules, label) +
           (rules->costs.start && !rules->spread ? sc_surcharge_in(&rules->costs, vertex, label) : 0);
}

/* The least of that over the labels from `first` on that it may take, or SC_NO_COST if there is none. */
int64_t sc_least_cost_in_sum(const sc_rules *rules, int32_t vertex, int32_t first);
/* What the vertex adds to the objective: to the spread in that one's units, or else to the sum. */
int64_t sc_vertex_cost(const sc_rules *rules, int32_t vertex, int32_t label);
/* About what that grows by from one of the vertex's choices to the next, among so many. It is a median, so a
 * few forbidding costs do not count. */
double sc_vertex_cost_step(const sc_rules *rules, int32_t vertex, int32_t labels);

#endif
