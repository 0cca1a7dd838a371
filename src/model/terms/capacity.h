/* A capacity: the sizes in one color add up to at most so much. A calendar may give some slots fewer seats.
 */
#ifndef SC_MODEL_TERMS_CAPACITY_H
#define SC_MODEL_TERMS_CAPACITY_H

#include "model/graph.h"

static inline int64_t sc_size(const sc_rules *rules, int32_t vertex) {
    return rules->sizes ? rules->sizes[vertex] : 1;
}

static inline bool sc_has_room(const sc_rules *rules, int64_t load, int64_t size) {
    return rules->capacity == 0 || load + size <= rules->capacity;
}

/* Only where there is a capacity. */
static inline int64_t sc_capacity_of(const sc_rules *rules, int32_t color) {
    const bool fewer =
        rules->seats && color >= 0 && color < rules->max_colors && rules->seats[color] < rules->capacity;
    return fewer ? rules->seats[color] : rules->capacity;
}

/* False if the color is too small for the vertex even when it is empty. */
static inline bool sc_could_hold(const sc_rules *rules, int32_t color, int32_t vertex) {
    return rules->capacity == 0 || sc_size(rules, vertex) <= sc_capacity_of(rules, color);
}

/* The most classes that the other vertices can leave too full for this one. */
static inline int64_t sc_classes_too_full_for(const sc_rules *rules, int32_t vertex) {
    const int64_t size = sc_size(rules, vertex), too_full = rules->capacity - size + 1;
    return rules->capacity == 0 ? 0 : (rules->total_size - size) / (too_full > 1 ? too_full : 1);
}

#endif
