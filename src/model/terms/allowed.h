/* Allowed colors: a restricted vertex may take only some. One that has a single color is fixed. */
#ifndef SC_MODEL_TERMS_ALLOWED_H
#define SC_MODEL_TERMS_ALLOWED_H

#include "core/list.h"
#include "model/graph.h"

static inline bool sc_is_restricted(const sc_rules *rules, int32_t vertex) {
    return rules->allowed.start && rules->allowed.start[vertex] < rules->allowed.start[vertex + 1];
}

static inline const sc_color_range *sc_ranges_of(const sc_rules *rules, int32_t vertex) {
    return rules->allowed.ranges + rules->allowed.start[vertex];
}

/* The least color from `from` on that the vertex may take within the limit on colors, or SC_NO_COLOR_LEFT. */
int32_t sc_next_allowed(const sc_rules *rules, int32_t vertex, int32_t from);

static inline bool sc_may_take(const sc_rules *rules, int32_t vertex, int32_t color) {
    return sc_next_allowed(rules, vertex, color) == color;
}

/* The one color that the vertex may take, or -1 if it has a choice or none. */
int32_t sc_fixed_color(const sc_rules *rules, int32_t vertex);
/* The color that a restricted vertex gets if so many of its own are barred, or its last. */
int32_t sc_allowed_after(const sc_rules *rules, int32_t vertex, int32_t barred);
/* For lists that are absences: true if that of `owner` has the color. */
static inline bool sc_lists_have(sc_allowed_colors lists, int32_t owner, int32_t color) {
    for (int64_t i = lists.start ? lists.start[owner] : 0; lists.start && i < lists.start[owner + 1]; i++)
        if (lists.ranges[i].first <= color && color <= lists.ranges[i].last)
            return true;
    return false;
}

/* Adds one of the entries that sc_make_allowed takes, unless the range is empty. */
void sc_push_range(sc_int_list *entries, int32_t vertex, int32_t first, int32_t last);
/* Takes such entries away from the allowed colors, and frees them. Returns false when out of memory. */
bool sc_forbid_colors(sc_rules *rules, sumcolor_graph *graph, sc_int_list *entries);

/* `entries` holds a vertex, a first and a last color in turn, in any order. Returns false when out of memory.
 */
bool sc_make_allowed(sc_allowed_colors *allowed, sc_arena *arena, int32_t vertices, int32_t *entries,
                     int64_t count);

/* The colors that `listed` gives and `forbidden` does not. A vertex that is left with none gets a range at
 * SC_MAX_LISTED_COLOR, which stands for that. Returns false when out of memory. */
bool sc_subtract_colors(sc_allowed_colors *allowed, sc_arena *arena, int32_t vertices,
                        sc_allowed_colors listed, sc_allowed_colors forbidden);

#endif
