/* A search through the colorings of a small graph, class by class. It tries only classes that no vertex could
 * join that has no cheaper color to wait for. Where their sizes decide the cost, classes never grow either.
 */
#include "checker/check.h"

__extension__ typedef __int128 wide;

enum { MAX_VERTICES = 64, MAX_MEMORY_BITS = 20 };
static const int64_t ENDLESS = INT64_MAX / 4;

/* What is left to color, from `color` on, and what the others have cost. */
typedef struct node {
    uint64_t left;
    int64_t paid;
    int32_t color, largest;
} node;

/* Vertices are renumbered by falling weight. */
typedef struct search {
    const sc_check *check;
    const sc_rules *rules;
    int32_t count, original[MAX_VERTICES], by_density[MAX_VERTICES];
    uint64_t adjacent[MAX_VERTICES];
    int64_t weight[MAX_VERTICES], size[MAX_VERTICES], claim;
    int32_t colors, memory_bits;
    bool sizes_decide, costs_fall;
    /* Up to `uneven_colors`, a vertex may do better later. [vertex][color] is its least cost from there on.
     */
    int32_t uneven_colors;
    int64_t *cheapest;
    node *seen;
    const atomic_bool *called_off;
} search;

static uint64_t bit(int32_t v) {
    return (uint64_t)1 << v;
}

static int32_t next_allowed(const search *s, int32_t v, int32_t from) {
    const int32_t next = s->rules->allowed.start ? sc_next_allowed(s->rules, s->original[v], from) : from;
    return next < s->colors ? next : SC_NO_COLOR_LEFT;
}

static int64_t cost_in(const search *s, int32_t v, int32_t color) {
    return color < s->uneven_colors ? sc_checked_cost(s->check, s->original[v], color + 1)
                                    : s->weight[v] * sc_checked_rank_cost(s->check, color + 1);
}

/* From a color on that the vertex may take. */
static int64_t least_cost(const search *s, int32_t v, int32_t color) {
    return color < s->uneven_colors ? s->cheapest[v * s->uneven_colors + color] : cost_in(s, v, color);
}

/* For a unit of weight, in the colors from `color` on, once `taken` of them are gone. */
static int64_t cost_after(const search *s, int32_t color, int64_t taken) {
    return sc_checked_rank_cost(s->check, (s->costs_fall ? 0 : color) + taken + 1);
}

/* Those with no size come first, and then the most weight for each unit. */
static void rank_by_density(search *s) {
    for (int32_t v = 0; v < s->count; v++) {
        int32_t rank = 0;
        for (int32_t u = 0; u < s->count; u++) {
            const wide lead = s->size[u] && s->size[v]
                                  ? (wide)s->weight[u] * s->size[v] - (wide)s->weight[v] * s->size[u]
                                  : (wide)s->size[v] - s->size[u];
            rank += lead > 0 || (lead == 0 && u < v);
        }
        s->by_density[rank] = v;
    }
}

/* Pours the vertices into the classes. One that straddles two is counted in the first. */
static int64_t bound_by_filling(const search *s, uint64_t left, int32_t color) {
    int64_t total = 0, poured = 0;
    for (const int32_t *v = s->by_density; v < s->by_density + s->count; v++)
        if (left & bit(*v)) {
            total += s->weight[*v] * cost_after(s, color, poured / s->rules->capacity);
            poured += s->size[*v];
        }
    return total;
}

/* The least that the rest can add, by a cover with cliques and by the room in the classes. */
static int64_t bound(const search *s, node at) {
    int64_t by_cliques = 0, by_room = 0, load = 0;
    int32_t cliques = 0, widest = 0, count = 0;
    for (uint64_t left = at.left; left; cliques++) {
        int64_t by_order = 0, by_lists = 0;
        int32_t size = 0;
        for (uint64_t open = left; open; count++) {
            const int32_t v = __builtin_ctzll(open), lowest = next_allowed(s, v, at.color);
            if (lowest == SC_NO_COLOR_LEFT || at.color + size >= s->colors)
                return ENDLESS;
            by_order += s->weight[v] * cost_after(s, at.color, size++);
            by_lists += least_cost(s, v, lowest);
            load += s->size[v];
            left ^= bit(v);
            open &= s->adjacent[v];
        }
        by_cliques += by_order > by_lists ? by_order : by_lists;
        widest = size > widest ? size : widest;
    }
    if (s->rules->capacity && load > 0 && (load - 1) / s->rules->capacity >= s->colors - at.color)
        return ENDLESS;
    const int32_t largest = cliques < at.largest ? cliques : at.largest;
    for (int32_t t = 0; s->sizes_decide && (count > 0 || t < widest); t++, count -= largest)
        by_room += SC_MAX(count, widest - t) *
                   (cost_after(s, at.color, t) - (t ? cost_after(s, at.color, t - 1) : 0));
    if (s->rules->capacity)
        by_room = bound_by_filling(s, at.left, at.color);
    return by_cliques > by_room ? by_cliques : by_room;
}

static bool finds_cheaper(const search *s, node at);

static node after_class(const search *s, const node *at, uint64_t chosen) {
    node next = {at->left & ~chosen, at->paid, at->color + 1,
                 s->sizes_decide ? __builtin_popcountll(chosen) : MAX_VERTICES};
    for (; chosen; chosen &= chosen - 1)
        next.paid += cost_in(s, __builtin_ctzll(chosen), at->color);
    return next;
}

/* `open` may still join the class, and `passed` could have. The `patient` have a cheaper color to come. */
static bool fill(const search *s, const node *at, uint64_t patient, uint64_t chosen, uint64_t open,
                 uint64_t passed, int64_t load) {
    for (uint64_t rest = s->rules->capacity ? open | passed : 0; rest; rest &= rest - 1)
        if (load + s->size[__builtin_ctzll(rest)] > s->rules->capacity) {
            open &= ~(rest & -rest);
            passed &= ~(rest & -rest);
        }
    const int32_t size = __builtin_popcountll(chosen);
    if (size > at->largest)
        return false;
    if (!(open | passed))
        return finds_cheaper(s, after_class(s, at, chosen));
    if (open & patient) {
        const int32_t v = __builtin_ctzll(open & patient);
        const uint64_t apart = ~s->adjacent[v] & ~bit(v);
        return fill(s, at, patient, chosen, open & ~bit(v), passed, load) ||
               fill(s, at, patient, chosen | bit(v), open & apart, passed & apart, load + s->size[v]);
    }
    /* Without a capacity, a class that no vertex can join holds the pivot or one of its neighbours. */
    const int32_t pivot = __builtin_ctzll(passed ? passed : open);
    for (uint64_t tries = s->rules->capacity ? open : open & (s->adjacent[pivot] | bit(pivot)); tries;
         tries &= tries - 1) {
        const int32_t v = __builtin_ctzll(tries);
        const uint64_t apart = ~s->adjacent[v] & ~bit(v);
        if (fill(s, at, patient, chosen | bit(v), open & apart, passed & apart, load + s->size[v]))
            return true;
        if (next_allowed(s, v, at->color + 1) == SC_NO_COLOR_LEFT)
            return false;
        open ^= bit(v);
        passed |= bit(v);
    }
    return false;
}

static bool finds_cheaper(const search *s, node at) {
    if (at.paid + bound(s, at) >= s->claim)
        return false;
    if (!at.left || sc_is_set(s->called_off))
        return true;
    int32_t color = SC_NO_COLOR_LEFT;
    uint64_t open = 0, patient = 0;
    int64_t weight = 0;
    for (uint64_t rest = at.left; rest; rest &= rest - 1) {
        const int32_t v = __builtin_ctzll(rest), next = next_allowed(s, v, at.color);
        open = next < color ? bit(v) : next == color ? open | bit(v) : open;
        color = next < color ? next : color;
        weight += s->weight[v];
    }
    /* Without lists or costs, starting one color earlier saves exactly the weight that is left. */
    const bool shifts = !s->rules->allowed.start && !sc_has_costs(s->rules);
    const uint64_t key = (at.left + (shifts ? 0 : (uint64_t)at.color << 40)) * 0x9e3779b97f4a7c15U;
    node *old = &s->seen[(key ^ key >> 29) * 0xbf58476d1ce4e5b9U >> (64 - s->memory_bits)];
    if (old->left == at.left && (old->color == at.color || (old->color < at.color && shifts))) {
        const int64_t lead = at.paid - old->paid + weight * (at.color - old->color);
        if (lead > 0 || (lead == 0 && old->largest >= at.largest))
            return false;
    }
    *old = at;
    for (uint64_t rest = color < s->uneven_colors ? open : 0; rest; rest &= rest - 1)
        if (least_cost(s, __builtin_ctzll(rest), color) < cost_in(s, __builtin_ctzll(rest), color))
            patient |= rest & -rest;
    return fill(s, &(node){at.left, at.paid, color, at.largest}, patient, 0, open, 0, 0);
}

sumcolor_status sc_check_classes(sc_check *check, int64_t claim, int64_t colors) {
    const sumcolor_graph *graph = check->graph;
    const sc_rules *rules = &graph->rules;
    const int32_t n = graph->vertices;
    if (n > MAX_VERTICES || n < 1)
        return SC_REJECT(check, "a search through the classes takes 1 to %d vertices", MAX_VERTICES);
    search s = {.check = check,
                .rules = rules,
                .count = n,
                .claim = claim,
                .called_off = check->called_off,
                .sizes_decide = !colors && !rules->weights && !rules->allowed.start && !rules->capacity &&
                                check->color_costs == check->rising_costs && !rules->costs.start,
                .costs_fall = check->color_costs != check->rising_costs && rules->costs.fall,
                .colors = rules->max_colors ? rules->max_colors : SC_MAX_LISTED_COLOR + 2 * MAX_VERTICES,
                .memory_bits = n / 2 + 2 < MAX_MEMORY_BITS ? n / 2 + 2 : MAX_MEMORY_BITS};
    s.colors = colors && colors - 1 < s.colors ? (int32_t)colors - 1 : s.colors;
    s.uneven_colors = colors ? 0 : s.costs_fall ? s.colors : SC_MIN(rules->costs.surcharged_colors, s.colors);
    s.cheapest = SC_NEW(&check->arena, int64_t, n * s.uneven_colors);
    s.seen = SC_NEW(&check->arena, node, 1 << s.memory_bits);
    if (check->arena.failed)
        return SC_NO_MEMORY(check->error);
    for (int32_t v = 0; v < n; v++) {
        int32_t rank = 0;
        for (int32_t u = 0; u < n; u++)
            rank += sc_weight(rules, u) > sc_weight(rules, v) ||
                    (sc_weight(rules, u) == sc_weight(rules, v) && u < v);
        s.original[rank] = v;
        s.weight[rank] = colors ? 0 : sc_weight(rules, v);
        s.size[rank] = sc_size(rules, v);
        for (int32_t c = 0; c < s.uneven_colors; c++)
            s.cheapest[rank * s.uneven_colors + c] = sc_checked_cost_above(check, v, c);
        if (!sc_has_room(rules, 0, s.size[rank]))
            return SC_REJECT(check, "a search through the classes needs a capacity that each vertex fits");
    }
    for (int32_t i = 0; i < n * n; i++)
        s.adjacent[i / n] |=
            sc_find_neighbour(graph, s.original[i / n], s.original[i % n]) >= 0 ? bit(i % n) : 0;
    rank_by_density(&s);
    return finds_cheaper(&s, (node){UINT64_MAX >> (64 - n), 0, 0, MAX_VERTICES})
               ? SC_REJECT(check, "a search through the classes finds a better coloring than it allows")
               : SUMCOLOR_OK;
}
