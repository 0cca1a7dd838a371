#include "model/alternatives.h"

#include "model/coloring.h"
#include "model/groups.h"
#include "model/terms/allowed.h"
#include "model/terms/capacity.h"
#include "model/terms/relations.h"
#include "model/terms/spread.h"
#include "model/vertex_cost.h"

struct sc_alternatives {
    const sumcolor_graph *graph;
    const sc_rules *rules;
    const int32_t *colors;
    sc_occupancy occupancy;
    int32_t *block, *first_member, *members;
    int64_t *first_group;
    int32_t *groups_of;
    int64_t *load, *cost; /* by slot */
    int32_t *count, *in_day;
    bool *barred;
    int32_t *trial; /* a coloring */
    sc_part *kept;
    const int32_t *first, *end; /* the block in hand */
};

static void book(sc_alternatives *self, int32_t v, int32_t sign) {
    const int32_t slot = self->colors[v] - 1;
    self->load[slot] += sign * sc_size(self->rules, v);
    self->count[slot] += sign;
    sc_occupy_all(&self->occupancy, v, slot, sc_parts_of(self->graph, self->colors, v), sign);
}

sc_alternatives *sc_new_alternatives(sc_arena *arena, const sumcolor_graph *graph, const int32_t *colors) {
    const sc_rules *rules = &graph->rules;
    const int32_t n = graph->vertices, slots = rules->max_colors, daily = rules->max_per_day ? n + 1 : 0;
    bool inside = sc_labels_within(colors, n, 1, slots + 1);
    for (int32_t v = 0; inside && rules->rooms.count && v < n; v++)
        inside = sc_is_seated(rules, v, sc_parts_of(graph, colors, v));
    sc_alternatives *self = inside ? SC_NEW(arena, sc_alternatives, 1) : NULL;
    if (!self)
        return NULL;
    *self = (sc_alternatives){
        graph,
        rules,
        colors,
        .block = SC_NEW(arena, int32_t, n),
        .first_member = SC_NEW(arena, int32_t, n + 1),
        .members = SC_NEW(arena, int32_t, n),
        .first_group = SC_NEW(arena, int64_t, daily),
        .groups_of = SC_NEW(arena, int32_t, daily ? graph->groups.start[graph->groups.count] : 0),
        .load = SC_NEW(arena, int64_t, slots),
        .cost = SC_NEW(arena, int64_t, slots),
        .count = SC_NEW(arena, int32_t, slots),
        .in_day = SC_NEW(arena, int32_t, SUMCOLOR_MAX_SLOTS),
        .barred = SC_NEW(arena, bool, slots),
        .trial = SC_NEW(arena, int32_t, sc_coloring_length(graph)),
        .kept = SC_NEW(arena, sc_part, SC_ALTERNATIVES * rules->rooms.count)};
    sc_occupancy_init(&self->occupancy, arena, graph);
    if (arena->failed)
        return NULL;
    for (int32_t v = 0; v < n; v++) {
        self->block[v] = sc_block_of(rules, v);
        book(self, v, 1);
    }
    sc_list_classes(self->block, n, n, self->first_member, self->members);
    if (daily)
        sc_list_groups_of_vertices(&graph->groups, n, self->first_group, self->groups_of);
    return self;
}

static void bar_clashes(sc_alternatives *self, const sumcolor_graph *edges, int32_t v) {
    const bool overlaps = sc_has_overlaps(self->rules->calendar);
    for (const int32_t *u = sc_neighbours(edges, v); u < sc_neighbours_end(edges, v); u++) {
        const int32_t other = self->colors[*u] - 1;
        for (int32_t c = overlaps ? 0 : other;
             self->block[*u] != self->block[v] && c < (overlaps ? self->rules->max_colors : other + 1); c++)
            self->barred[c] |= sc_slots_clash(self->rules->calendar, c, other);
    }
}

static void bar_full_days(sc_alternatives *self, int32_t v) {
    const sc_groups *groups = &self->graph->groups;
    const sc_calendar *calendar = self->rules->calendar;
    for (const int32_t *group = self->groups_of + self->first_group[v];
         group < self->groups_of + self->first_group[v + 1]; group++) {
        int32_t moving = 0;
        SC_ZERO(self->in_day, calendar->day_names.count);
        for (const int32_t *u = groups->members + groups->start[*group];
             u < groups->members + groups->start[*group + 1]; u++)
            ++*(self->block[*u] == self->block[v] ? &moving
                                                  : &self->in_day[calendar->day[self->colors[*u] - 1]]);
        for (int32_t c = 0; c < self->rules->max_colors; c++)
            self->barred[c] |= self->in_day[calendar->day[c]] + moving > self->rules->max_per_day;
    }
}

static void price_slots(sc_alternatives *self, int32_t v) {
    const sc_rules *rules = self->rules;
    const sumcolor_graph *given = sc_given_graph(self->graph),
                         *strict = sc_allows_clashes(rules) && !sc_seeks_fewest_clashes(rules)
                                       ? self->graph->separations
                                       : self->graph;
    for (int32_t c = 0; c < rules->max_colors; c++) {
        self->barred[c] |= !sc_may_take(rules, v, c);
        self->cost[c] +=
            rules->spread ? sc_vertex_cost(rules, v, c)
                          : sc_weight(rules, v) * (rules->costs.of_color ? rules->costs.of_color[c] : c + 1) +
                                sc_surcharge_in(&rules->costs, v, c);
        for (int64_t i = given->start[v]; rules->spread && i < given->start[v + 1]; i++)
            if (self->block[given->adjacent[i]] != self->block[v])
                self->cost[c] +=
                    rules->spread->shared[i] *
                    sc_pair_cost(rules->spread, rules->calendar, c, self->colors[given->adjacent[i]] - 1);
        for (int32_t i = 0; i < sc_relation_count(rules, v); i++) {
            const sc_relation *relation = sc_relation_of(rules, v, i);
            self->barred[c] |= relation->kind == SUMCOLOR_BEFORE &&
                               !sc_suits_partner(relation, v, c, self->colors[sc_partner(relation, v)] - 1);
        }
    }
    if (strict)
        bar_clashes(self, strict, v);
    if (rules->max_per_day)
        bar_full_days(self, v);
}

/* Returns what the block's rooms in the slot cost, or -1 if it does not fit. With `as_now` they are those
 * that it has. */
static int64_t try_slot(sc_alternatives *self, int32_t slot, bool as_now) {
    const sc_rules *rules = self->rules;
    const int64_t most = rules->calendar ? rules->calendar->slots[slot].most_vertices : -1;
    int64_t cost = 0, load = self->load[slot];
    const int32_t *v = self->first;
    for (; v < self->end; v++) {
        sc_part *parts = sc_parts_of(self->graph, self->trial, *v);
        if (as_now)
            SC_COPY(parts, sc_parts_of(self->graph, self->colors, *v), sc_part_count(rules, *v));
        else if (sc_find_rooms(&self->occupancy, *v, slot, parts) < 0)
            break;
        for (int32_t i = 0; i < sc_part_count(rules, *v); i++)
            cost += sc_cost_of_room(&self->occupancy, *v, slot, parts[i].room - 1);
        sc_occupy_all(&self->occupancy, *v, slot, parts, 1);
        load += sc_size(rules, *v);
    }
    const bool fits = v == self->end && (!rules->capacity || load <= sc_capacity_of(rules, slot)) &&
                      (most < 0 || self->count[slot] + (self->end - self->first) <= most);
    while (v-- > self->first)
        sc_occupy_all(&self->occupancy, *v, slot, sc_parts_of(self->graph, self->trial, *v), -1);
    return fits || as_now ? cost : -1;
}

int32_t sc_find_alternatives(sc_alternatives *self, int32_t vertex, sc_alternative found[SC_ALTERNATIVES]) {
    const sc_rules *rules = self->rules;
    const int32_t now = self->colors[vertex] - 1, parts = sc_part_count(rules, vertex);
    const int64_t unit = rules->spread ? rules->spread->scale : 1;
    int32_t count = 0;
    self->first = self->members + self->first_member[self->block[vertex]];
    self->end = self->members + self->first_member[self->block[vertex] + 1];
    SC_ZERO(self->cost, rules->max_colors);
    SC_ZERO(self->barred, rules->max_colors);
    for (const int32_t *v = self->first; v < self->end; v++) {
        book(self, *v, -1);
        price_slots(self, *v);
    }
    for (int32_t c = 0; c < rules->max_colors; c++) {
        const int64_t rooms = self->barred[c] && c != now ? -1 : try_slot(self, c, c == now);
        self->cost[c] += unit * rooms;
        self->barred[c] = rooms < 0 || c == now;
    }
    for (int32_t best = 0; count < SC_ALTERNATIVES; self->barred[best] = true, count++) {
        for (int32_t c = 0; c < rules->max_colors; c++)
            best = !self->barred[c] && (self->barred[best] || self->cost[c] < self->cost[best]) ? c : best;
        if (self->barred[best])
            break;
        try_slot(self, best, false);
        found[count] = (sc_alternative){
            best + 1, (double)(self->cost[best] - self->cost[now]) / (double)unit,
            SC_COPY(self->kept + count * parts, sc_parts_of(self->graph, self->trial, vertex), parts)};
    }
    for (const int32_t *v = self->first; v < self->end; v++)
        book(self, *v, 1);
    return count;
}
