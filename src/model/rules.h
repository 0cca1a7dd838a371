/* What a schedule adds to a graph: weights, a number of colors, lists of colors and a capacity. Colors are
 * numbered from 0 here. */
#ifndef SC_MODEL_RULES_H
#define SC_MODEL_RULES_H

#include "core/arena.h"
#include "core/error.h"

enum { SC_MAX_LISTED_COLOR = 1000000, SC_NO_COLOR_LEFT = INT32_MAX };
/* No sum of weights times colors, and no total of sizes, may pass this. So a double holds any exactly. */
#define SC_MAX_TOTAL ((int64_t)1 << 53)
#define SC_MAX_AMOUNT ((int64_t)1000000000000) /* for one weight, size or capacity */

typedef struct sc_color_range {
    int32_t first, last;
} sc_color_range;

/* Vertex v has ranges[start[v] .. start[v + 1] - 1], rising and apart. If it has none, it may take any color.
 */
typedef struct sc_color_lists {
    const int64_t *start; /* NULL if no vertex has a list */
    const sc_color_range *ranges;
} sc_color_lists;

/* How far the rules take a problem from plain sum coloring. Each level includes those before it. */
typedef enum sc_rule_level {
    SC_NO_RULES,
    SC_COLOR_LIMIT, /* every fact about plain colorings still holds, but some are out */
    SC_WEIGHTS,     /* any proper coloring with few enough colors is in, and its cost differs */
    SC_ALL_RULES
} sc_rule_level;

typedef struct sc_rules {
    const int64_t *weights, *sizes; /* NULL if each is 1 */
    sc_color_lists lists;
    int32_t max_colors;  /* 0 for no limit */
    int64_t capacity;    /* 0 for no limit */
    const int32_t *home; /* in a repair: each vertex's former color, or SC_NONE. Otherwise NULL */

    /* What sc_settle_rules derives. */
    sc_rule_level level;
    int32_t horizon; /* if any coloring keeps the rules, a best one has only colors under this */
    int64_t total_weight, total_size;
} sc_rules;

static inline int64_t sc_weight(const sc_rules *rules, int32_t vertex) {
    return rules->weights ? rules->weights[vertex] : 1;
}

static inline int64_t sc_size(const sc_rules *rules, int32_t vertex) {
    return rules->sizes ? rules->sizes[vertex] : 1;
}

static inline bool sc_has_list(const sc_rules *rules, int32_t vertex) {
    return rules->lists.start && rules->lists.start[vertex] < rules->lists.start[vertex + 1];
}

static inline bool sc_has_room(const sc_rules *rules, int64_t load, int64_t size) {
    return rules->capacity == 0 || load + size <= rules->capacity;
}

/* True if the classes of a coloring may be renumbered freely. */
static inline bool sc_colors_are_alike(const sc_rules *rules) {
    return !rules->lists.start && !rules->home;
}

/* The least color from `from` on that the vertex's list and the limit on colors allow, or SC_NO_COLOR_LEFT.
 */
int32_t sc_next_allowed(const sc_rules *rules, int32_t vertex, int32_t from);

static inline bool sc_may_take(const sc_rules *rules, int32_t vertex, int32_t color) {
    return sc_next_allowed(rules, vertex, color) == color;
}

/* The one color that the vertex may take, or -1 if it has a choice or none. */
int32_t sc_fixed_color(const sc_rules *rules, int32_t vertex);
/* `entries` holds a vertex, a first and a last color in turn, in any order. Returns false when out of memory.
 */
bool sc_make_lists(sc_color_lists *lists, sc_arena *arena, int32_t vertices, int32_t *entries, int64_t count);
/* Fills in the derived fields, or explains that a total could overflow. */
sumcolor_status sc_settle_rules(sc_rules *rules, const sumcolor_graph *graph, sumcolor_error *error);
/* Names the rules in a certificate; docs/certificates.md defines it. */
uint64_t sc_rules_fingerprint(const sc_rules *rules, int32_t vertices);

#endif
