#include "engines/anneal_rules/style.h"

#include <math.h>

/* All but one were tuned on Toronto sets. */
static const sc_cooling_style FOR_SPREAD = {.first_heat = 1.05,
                                            .last_heat = 0.012,
                                            .warmth_power = 0.25,
                                            .turns_power = 0.2,
                                            .ejections = 64,
                                            .chains = 64,
                                            .room_moves = 24,
                                            .slack = 3,
                                            .passes_for_two = 2e4,
                                            .hot_part = 1,
                                            .hot_length = 1,
                                            .reheat = 0.4};
static const sc_cooling_style FOR_SUM = {.first_heat = 1.4,
                                         .last_heat = 0.025,
                                         .warmth_power = 0.25,
                                         .turns_power = 0.2,
                                         .ejections = 48,
                                         .chains = 16,
                                         .room_moves = 24,
                                         .slack = 3,
                                         .passes_for_two = 2e4,
                                         .hot_part = 0.3,
                                         .hot_length = 0.4,
                                         .reheating_length = 0.08,
                                         .reheat = 0.4};
/* Tuned on the odd sets of ITC 2007, Yeditepe, and Toronto sets in tight rooms. Rooms slow every move down,
 * so time is better spent on the cooler part, and on one member. */
static const sc_cooling_style FOR_ROOMS = {.first_heat = 0.4,
                                           .last_heat = 0.012,
                                           .warmth_power = 0.25,
                                           .turns_power = 0.4,
                                           .ejections = 64,
                                           .chains = 64,
                                           .room_moves = 24,
                                           .slack = 1,
                                           .passes_for_two = 5e5,
                                           .hot_part = 1,
                                           .hot_length = 1,
                                           .reheat = 0.4};
/* Full classes differ little in weight, so everything happens at a lower heat. The sum then depends on how
 * few vertices the dense core pushes into the last classes, which takes luck, and so several hot coolings. */
static const sc_cooling_style FOR_FULL_CLASSES = {.first_heat = 0.32,
                                                  .last_heat = 0.004,
                                                  .warmth_power = 0.25,
                                                  .turns_power = 0.6,
                                                  .ejections = 64,
                                                  .chains = 16,
                                                  .room_moves = 24,
                                                  .slack = 3,
                                                  .passes_for_two = 1e6,
                                                  .hot_part = 0.4,
                                                  .hot_length = 0.12,
                                                  .reheating_length = 0.04,
                                                  .reheat = 0.8};

/* True if the capacity is under what the first class would take unhindered, or not far over it. */
static bool is_crowded(const sumcolor_graph *graph) {
    const double mean_degree = 1 + 2 * (double)graph->edges / graph->vertices;
    const double first_class = fmin(1, 2 * log(1 + mean_degree) / mean_degree);
    return graph->rules.binding & (SC_CAPACITY | SC_SEATS) &&
           (double)graph->rules.capacity < 1.5 * first_class * (double)graph->rules.total_size;
}

/* Like the spread, a repair has no pull towards the first colors that would outweigh a rule. */
const sc_cooling_style *sc_cooling_style_for(const sumcolor_graph *graph) {
    if (graph->rules.spread && graph->rules.terms & SC_ROOMS)
        return &FOR_ROOMS;
    return graph->rules.spread || graph->rules.home ? &FOR_SPREAD
           : is_crowded(graph)                      ? &FOR_FULL_CLASSES
                                                    : &FOR_SUM;
}
