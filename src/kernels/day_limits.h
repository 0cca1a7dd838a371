/* The limit on a group's vertices in one day, in the general annealer. What a block would pay for breaking it
 * is part of its own cost in each slot, as for a precedence. */
#ifndef SC_KERNELS_DAY_LIMITS_H
#define SC_KERNELS_DAY_LIMITS_H

#include "core/numbers.h"
#include "kernels/block_state.h"

/* A block has so many of a group's vertices. */
typedef struct sc_day_member {
    int32_t other, vertices; /* the first is the block in a group's list, and the group in a block's */
} sc_day_member;

typedef struct sc_day_limits {
    int32_t most, days, groups, most_in_block;
    const int32_t *day_of, *first_slot, *slots; /* the last by day */
    const int32_t *first_member, *first_group;
    const sc_day_member *members, *groups_of;
    int32_t *count; /* [group][day] */
    float *price;   /* likewise, of a vertex too many */
} sc_day_limits;

/* How many of `added` vertices are too many, on a day with `count` others. */
static inline int32_t sc_too_many(const sc_day_limits *limits, int32_t count, int32_t added) {
    return SC_MIN(SC_MAX(count + added - limits->most, 0), added);
}

/* For each member but `except`: takes away `old_price` for what it would add to `old_count`, and adds the
 * same for the day as it is now. */
static inline void sc_reprice_day(sc_block_state *state, int32_t group, int32_t day, int32_t except,
                                  int32_t old_count, float old_price) {
    const sc_day_limits *limits = state->days;
    const size_t cell = (size_t)group * limits->days + day;
    if (SC_MAX(old_count, limits->count[cell]) + limits->most_in_block <= limits->most)
        return;
    for (int32_t i = limits->first_member[group]; i < limits->first_member[group + 1]; i++) {
        const sc_day_member member = limits->members[i];
        const int32_t own = limits->day_of[state->slot[member.other]] == day ? member.vertices : 0;
        const float change =
            limits->price[cell] * (float)sc_too_many(limits, limits->count[cell] - own, member.vertices) -
            old_price * (float)sc_too_many(limits, old_count - own, member.vertices);
        float *row = state->own_cost + (size_t)member.other * state->own_stride;
        for (int32_t s = limits->first_slot[day];
             change != 0 && member.other != except && s < limits->first_slot[day + 1]; s++)
            row[limits->slots[s]] += change;
        state->ticks += 6;
    }
}

/* The block comes to the day, or with a `sign` of -1 leaves it. */
static inline void sc_book_day(sc_block_state *state, int32_t v, int32_t day, int32_t sign) {
    const sc_day_limits *limits = state->days;
    for (int32_t i = limits->first_group[v]; i < limits->first_group[v + 1]; i++) {
        const sc_day_member group = limits->groups_of[i];
        const size_t cell = (size_t)group.other * limits->days + day;
        const int32_t before = limits->count[cell];
        limits->count[cell] += sign * group.vertices;
        state->full_days += (limits->count[cell] > limits->most) - (before > limits->most);
        sc_reprice_day(state, group.other, day, v, before, limits->price[cell]);
    }
    state->ticks += 3 * (limits->first_group[v + 1] - limits->first_group[v]);
}

#endif
