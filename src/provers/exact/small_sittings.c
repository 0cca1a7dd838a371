#include "provers/exact/small_sittings.h"

#include "core/bitset.h"
#include "core/sort.h"
#include "model/terms/spread.h"

sc_small_sittings *sc_new_small_sittings(sc_arena *arena, const sumcolor_graph *graph) {
    sc_small_sittings *self = graph->rules.terms & (SC_ROOMS | SC_SLOT_LIMITS | SC_DAY_LIMIT)
                                  ? SC_NEW(arena, sc_small_sittings, 1)
                                  : NULL;
    if (!self)
        return NULL;
    sc_occupancy_init(&self->occupancy, arena, graph);
    self->task =
        (sc_seating_task){&self->occupancy, .trial = SC_NEW(arena, int32_t, sc_coloring_length(graph)),
                          .best = SC_NEW(arena, int32_t, sc_coloring_length(graph))};
    self->groups = SC_NEW(arena, uint64_t, graph->rules.max_per_day ? graph->groups.count : 0);
    self->place = SC_NEW(arena, int32_t, graph->vertices);
    return self;
}

static void list_groups(sc_small_sittings *self) {
    const sumcolor_graph *graph = self->occupancy.graph;
    int32_t count = 0;
    for (int32_t group = 0; group < graph->groups.count; group++) {
        uint64_t set = 0;
        for (int64_t i = graph->groups.start[group]; i < graph->groups.start[group + 1]; i++)
            set |= self->place[graph->groups.members[i]]
                       ? (uint64_t)1 << (self->place[graph->groups.members[i]] - 1)
                       : 0;
        self->groups[count] = set;
        count += __builtin_popcountll(set) > graph->rules.max_per_day;
    }
    sc_sort_rising((int64_t *)self->groups, (size_t)count);
    for (int32_t i = 0; i < count; i++)
        if (i == 0 || self->groups[i] != self->groups[self->group_count - 1])
            self->groups[self->group_count++] = self->groups[i];
}

void sc_small_sittings_start(sc_small_sittings *self, sc_small_problem *problem, const int32_t *members,
                             int32_t count, sc_small_goal goal) {
    const sc_rules *rules = problem->rules;
    problem->sittings = self;
    if (!self)
        return;
    for (int32_t i = 0; i < self->count; i++)
        self->place[self->members[i]] = 0;
    SC_COPY(self->members, members, count);
    self->count = count;
    for (int32_t i = 0; i < count; i++)
        self->place[members[i]] = i + 1;
    self->group_count = 0;
    if (rules->max_per_day)
        list_groups(self);
    self->task.cost_unit = goal != SC_LEAST_COST ? 0 : rules->spread ? rules->spread->scale : 1;
    self->task.moving_cost = problem->move_price;
}

int32_t sc_first_of_sitting(const sc_small_problem *problem, int32_t slot) {
    int32_t first = slot;
    for (int32_t s = slot - 1; sc_has_overlaps(problem->rules->calendar) && s >= 0; s--)
        first = sc_slots_clash(problem->rules->calendar, s, first) ? s : first;
    return first;
}

int64_t sc_cost_of_sitting(const sc_small_problem *problem, const int32_t *color, uint64_t placed,
                           int32_t slot, sc_meter *meter) {
    sc_small_sittings *self = problem->sittings;
    const sc_rules *rules = problem->rules;
    const int32_t first = sc_first_of_sitting(problem, slot);
    uint64_t on_the_day = 0;
    int32_t in_slot = 0;
    self->task.count = 0;
    for (int32_t i = 0; i < self->count; i++) {
        if (!(placed >> problem->block_of[i] & 1))
            continue;
        const int32_t c = color[problem->block_of[i]];
        in_slot += c == slot;
        on_the_day |= (uint64_t)sc_on_one_day(rules->calendar, c, slot) << i;
        self->task.vertices[self->task.count] = self->members[i];
        self->task.slots[self->task.count] = c;
        self->task.count += c >= first && sc_first_of_sitting(problem, c) == first;
    }
    sc_charge_loop(meter, 5 * self->count, self->group_count, 1);
    const int64_t most = rules->calendar ? rules->calendar->slots[slot].most_vertices : -1;
    bool fits = most < 0 || in_slot <= most;
    for (int32_t i = 0; fits && i < self->group_count; i++)
        fits = __builtin_popcountll(self->groups[i] & on_the_day) <= rules->max_per_day;
    return !fits ? SC_NO_SEATING : rules->rooms.count ? sc_seat_exactly(&self->task, meter) : 0;
}
