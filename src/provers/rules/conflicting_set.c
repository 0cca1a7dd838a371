/* Three tests can refute a set: of order, of seats, and a complete search. The first two take the whole
 * graph, and the last the vertices that the conflict optimizer ejects most. A refuted set then loses every
 * part that it can spare. */
#include "provers/rules/conflicting_set.h"

#include "core/sort.h"
#include "model/bars.h"
#include "provers/exact/small_search.h"
#include "provers/exact/small_sittings.h"
#include "provers/rules/calendar_obstacles.h"
#include "search/conflict.h"

enum { SEARCHES_IN_BUDGET = 16, FIRST_SUSPECTS = 8, ROOM_FOR_NAMES = 640, ROOM_FOR_RELATIONS = 860 };

typedef struct inquiry {
    const sumcolor_graph *graph;
    const sc_rules *rules;
    sc_meter *meter;
    int64_t search_ticks;
    int32_t *members, *trial, *earliest;
    bool *inside;
    sc_small_search *search;
    sc_small_table *table;
    sc_small_sittings *sittings;
    int64_t seats_needed, seats_offered; /* by the last test of seats that refuted; or 0 */
    int32_t list_owner;
} inquiry;

static int32_t next_possible(const inquiry *self, int32_t v, int32_t from) {
    from = sc_next_allowed(self->rules, v, from);
    while (self->rules->seats && from < self->rules->horizon && !sc_could_hold(self->rules, from, v))
        from = sc_next_allowed(self->rules, v, from + 1);
    return from;
}

/* Pushes each vertex to the earliest color that its relations leave, until one is pushed out. */
static bool fails_in_order(inquiry *self, const int32_t *members, int32_t count) {
    const sc_relations *relations = self->rules->relations;
    for (const int32_t *v = members; v < members + count; v++)
        if ((self->earliest[*v] = next_possible(self, *v, 0)) >= self->rules->horizon)
            return true;
    for (bool pushed = relations; pushed && !sc_meter_stopped(self->meter);) {
        pushed = false;
        for (const sc_relation *at = relations->list; at < relations->list + relations->count; at++) {
            if (at->kind == SUMCOLOR_APART || !self->inside[at->first] || !self->inside[at->second])
                continue;
            const bool back =
                at->kind == SUMCOLOR_TOGETHER && self->earliest[at->second] > self->earliest[at->first];
            const int32_t v = back ? at->first : at->second,
                          least = self->earliest[sc_partner(at, v)] + (at->kind == SUMCOLOR_BEFORE);
            pushed |= self->earliest[v] < least;
            if (self->earliest[v] < least &&
                (self->earliest[v] = next_possible(self, v, least)) >= self->rules->horizon)
                return true;
            if (at->kind == SUMCOLOR_TOGETHER && sc_find_neighbour(self->graph, at->first, at->second) >= 0)
                return true;
        }
        sc_charge_each(self->meter, relations->count, 5);
    }
    return false;
}

static bool has_no_other_colors(const sc_rules *rules, int32_t v, int32_t owner) {
    int32_t c = sc_next_allowed(rules, v, 0);
    while (c < rules->horizon && sc_may_take(rules, owner, c))
        c = sc_next_allowed(rules, v, c + 1);
    return c == SC_NO_COLOR_LEFT;
}

/* Hall's condition, for the list of each member. */
static bool fails_in_seats(inquiry *self, const int32_t *members, int32_t count) {
    const sc_rules *rules = self->rules;
    const int64_t end = self->meter->ticks + self->search_ticks;
    for (const int32_t *owner = members;
         rules->capacity && owner < members + count && self->meter->ticks < end; owner++) {
        int64_t needed = 0, offered = 0;
        for (const int32_t *v = members; sc_is_restricted(rules, *owner) && v < members + count; v++)
            needed += sc_is_restricted(rules, *v) && has_no_other_colors(rules, *v, *owner)
                          ? sc_size(rules, *v)
                          : 0;
        for (int32_t c = sc_next_allowed(rules, *owner, 0); offered < needed && c != SC_NO_COLOR_LEFT;
             c = sc_next_allowed(rules, *owner, c + 1))
            offered += sc_capacity_of(rules, c);
        sc_charge_each(self->meter, sc_is_restricted(rules, *owner) ? count : 1, 5);
        if (offered < needed) {
            self->seats_needed = needed;
            self->seats_offered = offered;
            self->list_owner = *owner;
            return true;
        }
    }
    return false;
}

static bool is_refuted(inquiry *self, const int32_t *members, int32_t count) {
    for (int32_t i = 0; i < count; i++)
        self->inside[members[i]] = true;
    self->seats_needed = 0;
    bool refuted = fails_in_seats(self, members, count) || fails_in_order(self, members, count);
    for (int32_t i = 0; i < count; i++)
        self->inside[members[i]] = false;
    if (refuted || count > SC_SMALL_VERTICES || self->rules->horizon > SC_SMALL_COLORS)
        return refuted;
    const int64_t end = self->meter->ticks + self->search_ticks;
    sc_small_problem_under_rules(&self->search->problem, self->table, self->graph, members, count,
                                 SC_ANY_COLORING);
    sc_small_sittings_start(self->sittings, &self->search->problem, members, count, SC_ANY_COLORING);
    sc_charge_loop(self->meter, 2000, count * (int64_t)(count + self->rules->horizon), 20);
    sc_small_search_start(self->search, 1, self->meter);
    while (!sc_small_search_advance(self->search, self->meter))
        if (self->meter->ticks >= end || sc_meter_stopped(self->meter))
            return false;
    return !self->search->found && !self->search->undecided;
}

static int32_t shrink(inquiry *self, int32_t count) {
    const int64_t end = self->meter->ticks + 4 * SEARCHES_IN_BUDGET * self->search_ticks;
    for (int32_t part = count; part > 1;) {
        part = (part + 1) / 2;
        for (int32_t last = count; last > 0 && self->meter->ticks < end && !sc_meter_stopped(self->meter);
             last -= part) {
            const int32_t first = SC_MAX(last - part, 0), left = count - (last - first);
            SC_COPY(self->trial, self->members, first);
            SC_COPY(self->trial + first, self->members + last, count - last);
            sc_charge_each(self->meter, count, 10);
            if (left > 0 && is_refuted(self, self->trial, left))
                SC_COPY(self->members, self->trial, count = left);
        }
    }
    return count;
}

/* Returns the number of members, which is 0 if it refutes none, or -1 when out of memory. */
static int32_t try_the_most_ejected(inquiry *self, sc_arena *arena) {
    const int32_t n = self->graph->vertices;
    double *trouble = SC_NEW(arena, double, n);
    sc_conflict search;
    sc_conflict_init(&search, arena, self->graph, self->rules->horizon, 1);
    if (arena->failed)
        return -1;
    const int64_t end = self->meter->ticks + SEARCHES_IN_BUDGET / 2 * self->search_ticks;
    bool colored = !sc_conflict_start(
        &search, (sc_conflict_task){.colors = self->rules->horizon, .order = self->members}, self->meter);
    while (!colored && self->meter->ticks < end && !sc_meter_stopped(self->meter))
        colored = sc_conflict_advance(&search, self->meter);
    for (int32_t v = 0; v < n; v++)
        trouble[v] = search.ejections[v];
    /* A fixed vertex is seldom ejected, however much it is in the way. */
    for (int32_t v = 0; v < n; v++)
        for (const int32_t *u = sc_neighbours(self->graph, v);
             sc_fixed_color(self->rules, v) >= 0 && u < sc_neighbours_end(self->graph, v); u++)
            trouble[v] = SC_MAX(trouble[v], search.ejections[*u]);
    if (!sc_order_by_falling_key(trouble, n, self->members))
        return -1;
    for (int32_t count = FIRST_SUSPECTS; !colored && count <= SC_SMALL_VERTICES && count < 2 * n; count *= 2)
        if (is_refuted(self, self->members, SC_MIN(count, n)))
            return SC_MIN(count, n);
    return 0;
}

#define APPEND(reason, ...)                                                                                  \
    snprintf((reason)->message + strlen((reason)->message), sizeof *(reason)-strlen((reason)->message),      \
             __VA_ARGS__)

static void name_colors(const inquiry *self, int32_t v, sumcolor_error *reason) {
    const int32_t end = self->rules->horizon;
    int32_t c = sc_next_allowed(self->rules, v, 0), named = 0;
    for (int32_t last = c; c < end && named < 3; last = c = sc_next_allowed(self->rules, v, last + 1)) {
        while (last + 1 < end && sc_may_take(self->rules, v, last + 1))
            last++;
        APPEND(reason, "%s%s%s%s", named++ ? ", " : "", sc_quote_color(self->graph, c + 1).text,
               last > c ? " to " : "", last > c ? sc_quote_color(self->graph, last + 1).text : "");
    }
    APPEND(reason, "%s", c < end ? ", ..." : "");
}

static void name_members(const inquiry *self, int32_t count, sumcolor_error *reason) {
    const sc_rules *rules = self->rules;
    int32_t named = 0;
    for (; named < count && strlen(reason->message) < ROOM_FOR_NAMES; named++) {
        const int32_t v = self->members[named];
        const bool listed = sc_is_restricted(rules, v) && !self->seats_needed,
                   sized = rules->capacity && rules->sizes;
        APPEND(reason, "%s%s%s", named ? ", " : ": ", sc_quote_vertex(self->graph, v).text,
               listed || sized ? " (" : "");
        if (sized)
            APPEND(reason, "%lld seats%s", (long long)sc_size(rules, v), listed ? "; " : "");
        if (listed) {
            APPEND(reason, "only ");
            name_colors(self, v, reason);
            sc_describe_bars(self->graph, v, "; ", reason->message, sizeof reason->message);
        }
        APPEND(reason, "%s", listed || sized ? ")" : "");
    }
    if (named < count)
        APPEND(reason, " and %d more", count - named);
}

static void explain(inquiry *self, int32_t count, sumcolor_error *reason) {
    const sumcolor_graph *graph = self->graph;
    const sc_relations *relations = self->rules->relations;
    self->seats_needed = 0;
    if (fails_in_seats(self, self->members, count)) {
        sc_explain(reason, "these %d need %lld seats, and may take only ", count,
                   (long long)self->seats_needed);
        name_colors(self, self->list_owner, reason);
        APPEND(reason, ", with %lld in all", (long long)self->seats_offered);
    } else if (count == 1) {
        sc_explain(reason, "this %s fits no %s that it may take", SC_VERTEX_WORD(graph),
                   SC_COLOR_WORD(graph, 1));
    } else {
        sc_explain(reason, "the rules for these %d cannot all hold", count);
    }
    name_members(self, count, reason);
    for (int32_t i = 0; i < count; i++)
        self->inside[self->members[i]] = true;
    for (int32_t i = 0; relations && i < relations->count && strlen(reason->message) < ROOM_FOR_RELATIONS;
         i++) {
        const sc_relation *at = &relations->list[i];
        if (self->inside[at->first] && self->inside[at->second])
            APPEND(reason, "; %s %s %s", sc_quote_vertex(graph, at->first).text, sc_relation_names[at->kind],
                   sc_quote_vertex(graph, at->second).text);
    }
    for (int32_t i = 0; !self->seats_needed && count <= FIRST_SUSPECTS && i < count; i++)
        for (int32_t j = 0; j < i && strlen(reason->message) < ROOM_FOR_RELATIONS; j++)
            if (sc_find_neighbour(graph, self->members[i], self->members[j]) >= 0) {
                APPEND(reason, "; %s conflicts with %s", sc_quote_vertex(graph, self->members[j]).text,
                       sc_quote_vertex(graph, self->members[i]).text);
                sc_append_sharer(graph, (const int32_t[]){self->members[i], self->members[j]}, 2, reason);
            }
    sc_append_calendar_rules(graph, reason);
}

bool sc_find_conflicting_set(const sumcolor_graph *graph, sc_meter *meter, sumcolor_error *reason) {
    const int32_t n = graph->vertices;
    sc_arena arena = {0};
    inquiry self = {.graph = graph,
                    .rules = &graph->rules,
                    .meter = meter,
                    .search_ticks = (meter->pause_at - meter->ticks) / SEARCHES_IN_BUDGET,
                    .members = SC_NEW(&arena, int32_t, n),
                    .trial = SC_NEW(&arena, int32_t, n),
                    .earliest = SC_NEW(&arena, int32_t, n),
                    .inside = SC_NEW(&arena, bool, n),
                    .search = SC_NEW(&arena, sc_small_search, 1),
                    .table = SC_NEW(&arena, sc_small_table, 1),
                    .sittings = sc_new_small_sittings(&arena, graph)};
    if (!arena.failed)
        sc_small_search_init(self.search, &arena, 0);
    for (int32_t v = 0; !arena.failed && v < n; v++)
        self.members[v] = v;
    const int32_t count = arena.failed                         ? -1
                          : is_refuted(&self, self.members, n) ? n
                          : graph->rules.horizon <= SC_SMALL_COLORS && n < meter->pause_at / 1000
                              ? try_the_most_ejected(&self, &arena)
                              : 0;
    reason->message[0] = '\0';
    if (count > 0)
        explain(&self, shrink(&self, count), reason);
    sc_arena_free(&arena);
    return count >= 0;
}
