/* A repair: each vertex that leaves its former color is a move, and moves count before the objective. */
#ifndef SC_MODEL_TERMS_REPAIR_H
#define SC_MODEL_TERMS_REPAIR_H

#include "model/coloring.h"

static inline int32_t sc_former_color(const sc_rules *rules, int32_t vertex) {
    return rules->home ? rules->home[vertex] : SC_NONE;
}

static inline int64_t sc_move_weight(const sc_rules *rules, int32_t vertex) {
    return rules->people && rules->people[vertex] > 0 ? rules->people[vertex] * rules->person_weight : 1;
}

#endif
