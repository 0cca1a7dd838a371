#include "model/vertex_cost.h"

#include <math.h>

#include "core/sort.h"
#include "model/terms/term.h"

/* Tuned on random and clustered graphs, at the costs c * c. */
static const double EMPHASIS_PER_BEND = 0.4;

bool sc_order_colors_by_cost(sc_rules *rules, sc_arena *arena) {
    const int64_t *cost = rules->costs.of_color;
    if (!cost)
        return true;
    int32_t *order = SC_NEW(arena, int32_t, rules->max_colors);
    int64_t *rising = SC_NEW(arena, int64_t, rules->max_colors);
    if (!order || !rising)
        return false;
    for (int32_t c = 0, at; c < rules->max_colors; order[at] = c++)
        for (at = c; at > 0 && cost[order[at - 1]] > cost[c]; at--)
            order[at] = order[at - 1];
    for (int32_t rank = 0; rank < rules->max_colors; rank++)
        rising[rank] = cost[order[rank]];
    rules->cheapest_first = order;
    rules->rising_costs = rules->spread ? NULL : rising;
    return true;
}

void sc_measure_cost_bend(sc_rules *rules, int32_t colors) {
    const int32_t half = SC_MAX(colors / 2, 1);
    const double early = (double)(sc_cost_of_rank(rules, half) - sc_cost_of_rank(rules, 0)),
                 late = (double)(sc_cost_of_rank(rules, 2 * half) - sc_cost_of_rank(rules, half));
    rules->cost_bend = early + late > 0 ? 2 * (late - early) / (late + early) : 0;
}

double sc_degree_emphasis(const sc_rules *rules) {
    return exp(EMPHASIS_PER_BEND * rules->cost_bend);
}

/* Labels come by rising cost, so the first without a surcharge is the last that can be the least. */
int64_t sc_least_cost_in_sum(const sc_rules *rules, int32_t vertex, int32_t first) {
    const bool by_rank = rules->rising_costs && rules->terms & SC_OWN_COSTS;
    int64_t least = SC_NO_COST;
    for (int32_t i = by_rank ? 0 : first; !by_rank || i < rules->max_colors; i++) {
        if (!by_rank && (i = sc_next_allowed(rules, vertex, i)) == SC_NO_COLOR_LEFT)
            break;
        const int32_t label = by_rank ? rules->cheapest_first[i] : i;
        if (by_rank && (label < first || !sc_may_take(rules, vertex, label)))
            continue;
        const int64_t cost = sc_cost_in_sum(rules, vertex, label);
        least = least == SC_NO_COST ? cost : SC_MIN(least, cost);
        if (least <= sc_weight(rules, vertex) * sc_cost_of_label(rules, label))
            break;
    }
    return least;
}

int64_t sc_vertex_cost(const sc_rules *rules, int32_t vertex, int32_t label) {
    const sc_spread *spread = rules->spread;
    return spread ? spread->early * sc_weight(rules, vertex) * (label + 1) +
                        spread->scale * sc_slot_penalty(&rules->costs, vertex, label)
                  : sc_cost_in_sum(rules, vertex, label);
}

/* If the better half of the colors cost the same, the step is that to the first one that costs more. */
static double color_step(const sc_rules *rules, int32_t middle) {
    const int64_t *cost = rules->costs.of_color, least = cost[rules->cheapest_first[0]];
    int32_t rank = SC_MIN(middle, rules->max_colors - 1);
    while (rank + 1 < rules->max_colors && cost[rules->cheapest_first[rank]] == least)
        rank++;
    return (double)(cost[rules->cheapest_first[rank]] - least) / SC_MAX(rank, 1);
}

/* With `needed`, likewise. */
static double surcharge_step(const sc_costs *costs, int32_t vertex, int32_t labels, int32_t middle,
                             bool needed) {
    int64_t sorted[SUMCOLOR_MAX_SLOTS];
    const int32_t count = sc_surcharge_count(costs, vertex), free = SC_MAX(labels - count, 0);
    if (count == 0 || (middle < free && !needed))
        return 0;
    for (int32_t i = 0; i < count; i++)
        sorted[i] = sc_surcharges_of(costs, vertex)[i].cost;
    sc_sort_rising(sorted, (size_t)count);
    return (double)(sorted[SC_MIN(SC_MAX(middle - free, 0), count - 1)] - (free ? 0 : sorted[0])) / middle;
}

double sc_vertex_cost_step(const sc_rules *rules, int32_t vertex, int32_t labels) {
    const sc_spread *spread = rules->spread;
    const int32_t middle = SC_MAX(labels / 2, 1);
    const double weight = (double)sc_weight(rules, vertex), unit = spread ? (double)spread->scale : 1;
    const double of_color = rules->costs.of_color ? color_step(rules, middle) : spread ? 0 : 1;
    const double step = spread ? (double)spread->early * weight + unit * of_color : weight * of_color;
    return step + unit * surcharge_step(&rules->costs, vertex, labels, middle, step == 0 && !spread);
}
