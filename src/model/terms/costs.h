/* Costs as they are stated: one for each color, in place of its number, and surcharges for single vertices.
 */
#ifndef SC_MODEL_TERMS_COSTS_H
#define SC_MODEL_TERMS_COSTS_H

#include "model/terms/weights.h"

static inline bool sc_has_costs(const sc_rules *rules) {
    return rules->costs.of_color || rules->costs.start;
}

static inline int32_t sc_surcharge_count(const sc_costs *costs, int32_t vertex) {
    return costs->start ? (int32_t)(costs->start[vertex + 1] - costs->start[vertex]) : 0;
}

static inline const sc_surcharge *sc_surcharges_of(const sc_costs *costs, int32_t vertex) {
    return costs->surcharges + costs->start[vertex];
}

int64_t sc_surcharge_in(const sc_costs *costs, int32_t vertex, int32_t color);
/* The total of a user's coloring, whose colors count from 1. Returns the vertex at which it overflows, or
 * SC_NONE. */
int32_t sc_add_up_sum(const sumcolor_graph *graph, const int32_t *colors, int64_t *sum);
/* Under the spread, costs are no part of the sum. They are this penalty, which does not depend on weights. */
int64_t sc_slot_penalty(const sc_costs *costs, int32_t vertex, int32_t slot);

/* Each changes its own part of `costs`, and takes what the public call of the same job takes. */
sumcolor_status sc_make_color_costs(sc_costs *costs, sc_arena *arena, int32_t count, const int64_t *given,
                                    sumcolor_error *error);
sumcolor_status sc_make_surcharges(sc_costs *costs, sumcolor_graph *graph, int64_t count,
                                   const int32_t *pairs, const int64_t *given, sumcolor_error *error);
/* Sets `highest_sum` from the horizon, or explains that a total could overflow. */
sumcolor_status sc_find_highest_sum(sc_rules *rules, int32_t vertices, sumcolor_error *error);

#endif
