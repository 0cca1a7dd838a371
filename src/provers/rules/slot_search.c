#include "provers/rules/slot_search.h"

#include "core/numbers.h"

/* The slots that each member may still take, as bits. */
typedef struct domains {
    uint64_t of[SC_SEARCHED_VERTICES];
} domains;

typedef struct search {
    const sumcolor_graph *graph;
    const int32_t *members;
    int32_t count, slots;
    sc_objective objective;
    bool any, found, over, gave_up;
    sc_score *best;
    int32_t *color;
    sc_meter *meter;
    int64_t nodes;
    /* By member, the others that it must differ from, precede, follow and equal. */
    uint64_t apart[SC_SEARCHED_VERTICES], before[SC_SEARCHED_VERTICES], after[SC_SEARCHED_VERTICES],
        together[SC_SEARCHED_VERTICES];
    int32_t shared[SC_SEARCHED_VERTICES][SC_SEARCHED_VERTICES], slot[SC_SEARCHED_VERTICES];
    int64_t spread[SC_SEARCHED_VERTICES][SC_SEARCHED_SLOTS]; /* with the members that have slots */
    int64_t load[SC_SEARCHED_SLOTS];
} search;

typedef struct totals {
    int64_t moves, sum, spread;
    int32_t colors;
} totals;

static uint64_t bit(int32_t i) {
    return (uint64_t)1 << i;
}

static void relate(search *self, int32_t i, int32_t j) {
    const sumcolor_graph *graph = self->graph, *given = sc_given_graph(graph);
    const int32_t v = self->members[i], u = self->members[j], place = sc_find_neighbour(given, v, u);
    self->apart[i] |= sc_find_neighbour(graph, v, u) >= 0 ? bit(j) : 0;
    self->shared[i][j] =
        graph->rules.spread && place >= 0 ? graph->rules.spread->shared[given->start[v] + place] : 0;
    for (int32_t k = 0; k < sc_relation_count(&graph->rules, v); k++) {
        const sc_relation *relation = sc_relation_of(&graph->rules, v, k);
        uint64_t *set = relation->kind == SUMCOLOR_TOGETHER ? self->together
                        : relation->first == v              ? self->before
                                                            : self->after;
        set[i] |= sc_partner(relation, v) == u ? bit(j) : 0;
    }
}

static totals with_member(const search *self, totals so_far, int32_t i, int32_t slot) {
    const sc_rules *rules = &self->graph->rules;
    const int32_t v = self->members[i], former = sc_former_color(rules, v);
    return (totals){so_far.moves + (former != SC_NONE && former != slot ? sc_move_weight(rules, v) : 0),
                    so_far.sum + sc_cost_in_sum(rules, v, slot),
                    so_far.spread + self->spread[i][slot] +
                        (rules->spread ? sc_vertex_cost(rules, v, slot) : 0),
                    SC_MAX(so_far.colors, slot + 1)};
}

static sc_score score_of(const search *self, totals total) {
    const sc_spread *spread = self->graph->rules.spread;
    return (sc_score){.sum = total.sum,
                      .colors = total.colors,
                      .moves = total.moves,
                      .cost = spread ? (double)total.spread / (double)spread->scale : 0};
}

/* Each measure by itself, with every open member in its best slot for that. */
static bool can_improve(const search *self, const domains *open, uint64_t left, totals least) {
    for (; left && !self->any; left &= left - 1) {
        const int32_t i = __builtin_ctzll(left);
        const totals before = least;
        least = with_member(self, before, i, __builtin_ctzll(open->of[i]));
        for (uint64_t rest = open->of[i]; rest; rest &= rest - 1) {
            const totals with = with_member(self, before, i, __builtin_ctzll(rest));
            least.moves = SC_MIN(least.moves, with.moves);
            least.sum = SC_MIN(least.sum, with.sum);
            least.spread = SC_MIN(least.spread, with.spread);
        }
        sc_charge_each(self->meter, self->slots, 3);
    }
    const sc_score bound = score_of(self, least);
    return self->best->breach > 0 ||
           (bound.moves != self->best->moves
                ? bound.moves < self->best->moves
                : sc_value(self->objective, bound) < sc_value(self->objective, *self->best));
}

/* Takes from the others what the member's slot rules out. Returns false if one is left with none. */
static bool narrow(const search *self, domains *open, uint64_t left, int32_t i, int32_t slot) {
    const sc_rules *rules = &self->graph->rules;
    for (; left; left &= left - 1) {
        const int32_t j = __builtin_ctzll(left);
        const bool full = rules->capacity &&
                          self->load[slot] + sc_size(rules, self->members[j]) > sc_capacity_of(rules, slot);
        open->of[j] &= full || self->apart[i] & bit(j) ? ~bit(slot) : UINT64_MAX;
        open->of[j] &= self->together[i] & bit(j) ? bit(slot) : UINT64_MAX;
        open->of[j] &= self->before[i] & bit(j) ? ~(bit(slot) | (bit(slot) - 1)) : UINT64_MAX;
        open->of[j] &= self->after[i] & bit(j) ? bit(slot) - 1 : UINT64_MAX;
        if (!open->of[j])
            return false;
    }
    return true;
}

static void place(search *self, uint64_t left, int32_t i, int32_t slot, int32_t sign) {
    const sc_rules *rules = &self->graph->rules;
    self->slot[i] = slot;
    self->load[slot] += sign * sc_size(rules, self->members[i]);
    for (; left && !self->any; left &= left - 1)
        for (int32_t j = __builtin_ctzll(left), s = 0; self->shared[i][j] && s < self->slots; s++)
            self->spread[j][s] +=
                sign * (int64_t)self->shared[i][j] * sc_pair_cost(rules->spread, rules->calendar, slot, s);
}

static void branch(search *self, const domains *open, uint64_t left, totals so_far) {
    sc_charge_loop(self->meter, 50, self->count, 6);
    self->gave_up |= self->meter->ticks >= self->meter->pause_at ||
                     (++self->nodes % 1024 == 0 && sc_meter_stopped(self->meter));
    self->over |= self->gave_up;
    if (self->over || !can_improve(self, open, left, so_far))
        return;
    if (!left) {
        *self->best = score_of(self, so_far);
        for (int32_t i = 0; i < self->count; i++)
            self->color[self->members[i]] = self->slot[i];
        self->found = true;
        self->over = self->any;
        return;
    }
    int32_t next = __builtin_ctzll(left);
    for (uint64_t rest = left; rest; rest &= rest - 1)
        if (__builtin_popcountll(open->of[__builtin_ctzll(rest)]) < __builtin_popcountll(open->of[next]))
            next = __builtin_ctzll(rest);
    left &= ~bit(next);
    for (uint64_t rest = open->of[next]; rest && !self->over; rest &= rest - 1) {
        const int32_t slot = __builtin_ctzll(rest);
        domains narrowed = *open;
        place(self, left, next, slot, 1);
        if (narrow(self, &narrowed, left, next, slot))
            branch(self, &narrowed, left, with_member(self, so_far, next, slot));
        place(self, left, next, slot, -1);
    }
}

sc_search_outcome sc_search_slots(const sumcolor_graph *graph, const int32_t *members, int32_t count,
                                  sc_objective objective, bool any, sc_score *best, int32_t *color,
                                  sc_meter *meter) {
    search self = {.graph = graph,
                   .members = members,
                   .count = count,
                   .slots = graph->rules.horizon,
                   .objective = objective,
                   .any = any,
                   .best = best,
                   .color = color,
                   .meter = meter};
    domains open = {0};
    uint64_t all = 0;
    for (int32_t i = 0; i < count; i++) {
        for (int32_t j = 0; j < count; j++)
            relate(&self, i, j);
        for (int32_t s = 0; s < self.slots; s++)
            open.of[i] |=
                sc_may_take(&graph->rules, members[i], s) && sc_could_hold(&graph->rules, s, members[i])
                    ? bit(s)
                    : 0;
        if (!open.of[i])
            return SC_NONE_BETTER;
        all |= bit(i);
    }
    sc_charge_loop(meter, 2000, count * count, 30);
    branch(&self, &open, all, (totals){0});
    return self.gave_up ? SC_GAVE_UP : self.found ? SC_FOUND_BETTER : SC_NONE_BETTER;
}
