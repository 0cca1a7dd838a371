/* A capacity: the sizes in one color add up to at most so much. */
#ifndef SC_MODEL_TERMS_CAPACITY_H
#define SC_MODEL_TERMS_CAPACITY_H

#include "model/graph.h"

static inline int64_t sc_size(const sc_rules *rules, int32_t vertex) {
    return rules->sizes ? rules->sizes[vertex] : 1;
}

static inline bool sc_has_room(const sc_rules *rules, int64_t load, int64_t size) {
    return rules->capacity == 0 || load + size <= rules->capacity;
}

/* The most classes that the other vertices can leave too full for this one. */
static inline int64_t sc_classes_too_full_for(const sc_rules *rules, int32_t vertex) {
    const int64_t size = sc_size(rules, vertex), too_full = rules->capacity - size + 1;
    return rules->capacity == 0 ? 0 : (rules->total_size - size) / (too_full > 1 ? too_full : 1);
}

#endif
