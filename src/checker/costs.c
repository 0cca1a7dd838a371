/* What a vertex costs in a color, read from the rules as they were stated. Colors count from 1. */
#include "checker/check.h"
#include "core/sort.h"

/* Colors that differ in nothing but their cost can be renumbered, so the evidence has the cheapest first. */
sumcolor_status sc_take_costs(sc_check *check) {
    const sc_rules *rules = &check->graph->rules;
    if (!rules->costs.of_color || rules->spread)
        return SUMCOLOR_OK;
    int64_t *sorted = SC_NEW(&check->arena, int64_t, rules->max_colors);
    if (!sorted)
        return SC_NO_MEMORY(check->error);
    sc_sort_rising(SC_COPY(sorted, rules->costs.of_color, rules->max_colors), (size_t)rules->max_colors);
    const bool alike = !rules->costs.start && !rules->allowed.start && !rules->seats && !rules->relations;
    check->rising_costs = sorted;
    check->color_costs = alike ? sorted : rules->costs.of_color;
    return SUMCOLOR_OK;
}

int64_t sc_checked_rank_cost(const sc_check *check, int64_t rank) {
    const int64_t colors = check->graph->rules.max_colors;
    return check->rising_costs && rank > 0 ? check->rising_costs[(rank < colors ? rank : colors) - 1] : rank;
}

int64_t sc_checked_cost(const sc_check *check, int32_t vertex, int64_t color) {
    const sc_rules *rules = &check->graph->rules;
    return sc_weight(rules, vertex) * (check->color_costs ? check->color_costs[color - 1] : color) +
           (rules->spread ? 0 : sc_surcharge_in(&rules->costs, vertex, (int32_t)color - 1));
}

int64_t sc_checked_cost_above(const sc_check *check, int32_t vertex, int64_t color) {
    const sc_rules *rules = &check->graph->rules;
    const bool may_fall = check->color_costs != check->rising_costs && rules->costs.fall;
    int64_t least = -1;
    for (int32_t c = sc_next_allowed(rules, vertex, (int32_t)color); c != SC_NO_COLOR_LEFT;
         c = sc_next_allowed(rules, vertex, c + 1)) {
        const int64_t cost = sc_checked_cost(check, vertex, c + 1);
        least = least < 0 || cost < least ? cost : least;
        if (!may_fall && sc_surcharge_in(&rules->costs, vertex, c) == 0)
            break;
    }
    return least;
}

int64_t sc_cost_in_part(const sc_check *part, int32_t vertex, int64_t color, bool and_later) {
    if (!part->whole)
        return color;
    const int32_t v = (int32_t)sc_number_at(part->members, (size_t)vertex);
    return and_later ? sc_checked_cost_above(part->whole, v, color - 1)
           : sc_next_allowed(&part->whole->graph->rules, v, (int32_t)color - 1) == color - 1
               ? sc_checked_cost(part->whole, v, color)
               : -1;
}

int32_t sc_reach_in_part(const sc_check *part, int32_t vertex, int32_t most) {
    const sc_rules *rules = part->whole ? &part->whole->graph->rules : NULL;
    const bool any = rules && (rules->allowed.start || rules->costs.start ||
                               part->whole->color_costs != part->whole->rising_costs);
    return any ? most : SC_MIN(sc_degree(part->graph, vertex) + 1, most);
}
