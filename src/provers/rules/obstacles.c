#include "provers/rules/obstacles.h"

#include "core/random.h"
#include "graph/clique.h"
#include "model/bars.h"
#include "model/terms/term.h"
#include "provers/rules/conflicting_set.h"

enum { ALWAYS_TRIED = 200, MAX_TRIES_PER_VERTEX = 400, CANDIDATES_COMPARED = 12, MOST_EXPLAINED = 8 };

typedef struct inquiry {
    const sumcolor_graph *graph;
    const sc_rules *rules;
    sumcolor_error *reason;
    int32_t *members, *candidates, *number; /* scratch for each vertex */
    int64_t *amount;                        /* and for each color */
    sc_random random;
} inquiry;

#define NAME(v) (sc_quote_vertex(self->graph, v).text)
#define COLORS(count) SC_COLOR_WORD(self->graph, count)
#define FOUND(...) (sc_explain(self->reason, __VA_ARGS__), true)

static bool name_members(const inquiry *self, int32_t count) {
    return sc_append_names(self->graph, self->members, count, self->reason);
}

/* Says what narrows the choice of the members, besides their own lists. */
static bool name_bars(const inquiry *self, int32_t count) {
    for (const int32_t *v = self->members; v < self->members + SC_MIN(count, MOST_EXPLAINED); v++) {
        char before[sizeof(sc_quote) + 16];
        snprintf(before, sizeof before, "; for %s: ", NAME(*v));
        sc_describe_bars(self->graph, *v, before, self->reason->message, sizeof self->reason->message);
    }
    return true;
}

static bool has_hopeless_vertex(const inquiry *self) {
    const sc_rules *rules = self->rules;
    for (int32_t v = 0; v < self->graph->vertices; v++) {
        self->members[0] = v;
        if (sc_next_allowed(rules, v, 0) == SC_NO_COLOR_LEFT)
            return (rules->max_colors
                        ? FOUND("%s is allowed no %s from 1 to %d", NAME(v), COLORS(1), rules->max_colors)
                        : FOUND("%s is allowed no %s", NAME(v), COLORS(1))) &&
                   name_bars(self, 1);
        if (!sc_has_room(rules, 0, sc_size(rules, v)))
            return FOUND("%s has size %lld, and the capacity is %lld", NAME(v), (long long)sc_size(rules, v),
                         (long long)rules->capacity);
    }
    return false;
}

static bool lacks_capacity(const inquiry *self) {
    const sc_rules *rules = self->rules;
    if (!rules->capacity || !rules->max_colors)
        return false;
    int64_t seats = 0;
    for (int32_t c = 0; rules->seats && c < rules->max_colors; c++)
        seats += sc_capacity_of(rules, c);
    if (rules->seats && rules->total_size > seats)
        return FOUND("the sizes add up to %lld, and the %d slots have only %lld seats",
                     (long long)rules->total_size, rules->max_colors, (long long)seats);
    if ((rules->total_size - 1) / rules->capacity >= rules->max_colors)
        return FOUND("the sizes add up to %lld, and %d %s with a capacity of %lld hold only %lld",
                     (long long)rules->total_size, rules->max_colors, COLORS(2), (long long)rules->capacity,
                     (long long)(rules->max_colors * rules->capacity));
    int32_t count = 0;
    for (int32_t v = 0; v < self->graph->vertices; v++)
        if (2 * sc_size(rules, v) > rules->capacity)
            self->members[count++] = v;
    return count > rules->max_colors &&
           FOUND("these %d each take over half of the capacity, and there are %d %s", count,
                 rules->max_colors, COLORS(2)) &&
           name_members(self, count);
}

static bool overfills_a_color(const inquiry *self, const int32_t *fixed) {
    for (int32_t v = 0; v < self->graph->vertices; v++) {
        if (fixed[v] < 0 || sc_has_room(self->rules, self->amount[fixed[v]] += sc_size(self->rules, v), 0))
            continue;
        int32_t count = 0;
        for (int32_t u = 0; u <= v; u++)
            if (fixed[u] == fixed[v])
                self->members[count++] = u;
        return FOUND("these %d are fixed to %s %s, but their sizes add up to %lld and the capacity is %lld",
                     count, COLORS(1), sc_quote_color(self->graph, fixed[v] + 1).text,
                     (long long)self->amount[fixed[v]], (long long)sc_capacity_of(self->rules, fixed[v])) &&
               name_members(self, count);
    }
    return false;
}

static bool is_hemmed_in(const inquiry *self, const int32_t *fixed, int32_t v) {
    const sumcolor_graph *graph = self->graph;
    int32_t count = 0, free = sc_next_allowed(self->rules, v, 0);
    for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
        if (fixed[*u] >= 0 && sc_may_take(self->rules, v, fixed[*u]) && self->amount[fixed[*u]] != -1 - v) {
            self->amount[fixed[*u]] = -1 - v;
            self->members[count++] = *u;
        }
    while (free < self->rules->horizon && self->amount[free] == -1 - v)
        free = sc_next_allowed(self->rules, v, free + 1);
    if (free != SC_NO_COLOR_LEFT)
        return false;
    self->members[count] = v;
    if (fixed[v] >= 0)
        return FOUND("%s and %s conflict, and both are fixed to %s %s", NAME(v), NAME(self->members[0]),
                     COLORS(1), sc_quote_color(self->graph, fixed[v] + 1).text) &&
               name_bars(self, count + 1) &&
               sc_append_sharer(graph, (const int32_t[]){v, self->members[0]}, 2, self->reason);
    return FOUND("%s conflicts with one that is fixed to each of its %d %s", NAME(v), count, COLORS(2)) &&
           name_members(self, count) && name_bars(self, count + 1);
}

static bool has_clash_of_fixed(const inquiry *self) {
    int32_t *fixed = self->number;
    if (!self->rules->allowed.start)
        return false;
    for (int32_t v = 0; v < self->graph->vertices; v++)
        fixed[v] = sc_fixed_color(self->rules, v);
    for (int32_t pass = 0; pass < 2; pass++) {
        for (int32_t v = 0; v < self->graph->vertices; v++)
            if ((fixed[v] >= 0) == (pass == 0) && is_hemmed_in(self, fixed, v))
                return true;
    }
    SC_ZERO(self->amount, self->rules->horizon);
    return overfills_a_color(self, fixed);
}

static bool has_odd_cycle(const inquiry *self) {
    const sumcolor_graph *graph = self->graph;
    int32_t *depth = self->number, *queue = self->candidates, *parent = self->members;
    sc_fill(depth, graph->vertices, -1);
    for (int32_t root = 0, reached = 0, next = 0; root < graph->vertices; root++) {
        if (depth[root] < 0)
            depth[queue[reached++] = root] = 0;
        for (; next < reached; next++)
            for (const int32_t v = queue[next], *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v);
                 u++) {
                if (depth[*u] < 0) {
                    depth[queue[reached++] = *u] = depth[v] + 1;
                    parent[*u] = v;
                } else if (depth[*u] == depth[v]) {
                    int32_t count = 0, a = v;
                    for (int32_t b = *u; a != b; a = parent[a], b = parent[b]) {
                        queue[count++] = a;
                        queue[count++] = b;
                    }
                    queue[count++] = a;
                    SC_COPY(self->members, queue, count);
                    return FOUND("these %d conflict in a cycle of odd length, and there are 2 %s", count,
                                 COLORS(2)) &&
                           name_members(self, count);
                }
            }
    }
    return false;
}

/* Marks the colors that a vertex may take, up to `limit` of them, and returns how many were not marked yet.
 */
static int32_t mark_colors(const inquiry *self, int32_t v, int32_t limit, int64_t stamp) {
    int32_t count = 0;
    for (int32_t c = sc_next_allowed(self->rules, v, 0), seen = 0; c != SC_NO_COLOR_LEFT;
         c = sc_next_allowed(self->rules, v, c + 1)) {
        if (c >= self->rules->horizon || seen++ == limit)
            return limit;
        count += self->amount[c] != stamp;
        self->amount[c] = stamp;
    }
    return count;
}

/* Of a few candidates, the one that keeps the most others; with lists, one that has a list. */
static int32_t draw_candidate(inquiry *self, int32_t count, sc_meter *meter) {
    const sumcolor_graph *graph = self->graph;
    int32_t best = SC_NONE, best_appeal = -1;
    for (int32_t i = 0; i < count; i++)
        self->number[self->candidates[i]] = 1;
    for (int32_t i = 0; count > 0 && i < CANDIDATES_COMPARED; i++) {
        const int32_t v = self->candidates[sc_random_below(&self->random, count)];
        int32_t appeal = sc_is_restricted(self->rules, v) ? count : 0;
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
            appeal += self->number[*u];
        sc_charge_loop(meter, 10, sc_degree(graph, v), 1);
        best = appeal > best_appeal ? v : best;
        best_appeal = SC_MAX(best_appeal, appeal);
    }
    for (int32_t i = 0; i < count; i++)
        self->number[self->candidates[i]] = 0;
    return best;
}

/* Grows a clique until it has more vertices than colors that they may take, or cannot grow that far. */
static bool grows_too_large(inquiry *self, int32_t v, int64_t stamp, sc_meter *meter) {
    const sumcolor_graph *graph = self->graph;
    sc_clique clique = {.graph = graph, .members = self->members, .candidates = self->candidates};
    sc_clique_start(&clique, v);
    const int32_t limit = clique.count + 1,
                  all = self->rules->max_colors ? self->rules->max_colors : INT32_MAX;
    for (int32_t colors = 0;; sc_clique_add(&clique, v, meter)) {
        const int32_t size = clique.size;
        colors = sc_is_restricted(self->rules, v) && colors < limit
                     ? colors + mark_colors(self, v, limit, stamp)
                     : all;
        colors = SC_MIN(colors, all);
        if (size > colors)
            return FOUND("these %d all conflict, and %s %d %s", size,
                         colors < all  ? "between them may take only"
                         : colors == 1 ? "there is"
                                       : "there are",
                         colors, COLORS(colors)) &&
                   name_members(self, size) && sc_append_sharer(graph, self->members, size, self->reason) &&
                   (colors == all || name_bars(self, size));
        sc_charge(meter, 50);
        if (size + clique.count <= colors)
            return false;
        v = draw_candidate(self, clique.count, meter);
    }
}

static bool has_large_clique(inquiry *self, sc_meter *meter) {
    const int32_t n = self->graph->vertices;
    SC_ZERO(self->amount, self->rules->horizon);
    SC_ZERO(self->number, n);
    for (int64_t i = 0; i < (int64_t)MAX_TRIES_PER_VERTEX * n && sc_meter_running(meter); i++) {
        const int32_t v = i < n && n <= ALWAYS_TRIED ? (int32_t)i : sc_random_below(&self->random, n);
        sc_charge(meter, 5);
        if ((sc_is_restricted(self->rules, v) ||
             (self->rules->max_colors && sc_degree(self->graph, v) >= self->rules->max_colors)) &&
            grows_too_large(self, v, i + 1, meter))
            return true;
    }
    return false;
}

bool sc_find_obstacle(const sumcolor_graph *graph, sc_meter *meter, sumcolor_error *reason) {
    sc_arena arena = {0};
    inquiry self = {.graph = graph,
                    .rules = &graph->rules,
                    .reason = reason,
                    .random = {(uint64_t)meter->pause_at},
                    .members = SC_NEW(&arena, int32_t, graph->vertices),
                    .candidates = SC_NEW(&arena, int32_t, graph->vertices),
                    .number = SC_NEW(&arena, int32_t, graph->vertices),
                    .amount = SC_NEW(&arena, int64_t, graph->rules.horizon)};
    const bool allocated = !arena.failed;
    if (!allocated ||
        !(sc_find_calendar_obstacle(graph, self.members, meter, reason) || has_hopeless_vertex(&self) ||
          has_clash_of_fixed(&self) || lacks_capacity(&self) || has_large_clique(&self, meter) ||
          (graph->rules.max_colors == 2 && has_odd_cycle(&self))))
        reason->message[0] = '\0';
    sc_arena_free(&arena);
    sc_meter afresh = *meter;
    afresh.ticks = 0;
    return allocated && (reason->message[0] ||
                         sc_has_only(&graph->rules,
                                     SC_COLOR_LIMIT | SC_WEIGHTS | SC_REPAIR | SC_SPREAD | SC_MOVE_WEIGHTS) ||
                         sc_find_conflicting_set(graph, &afresh, reason));
}
