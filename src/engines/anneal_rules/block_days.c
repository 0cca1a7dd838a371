#include "engines/anneal_rules/block_days.h"

#include "model/coloring.h"

static bool can_break_limit(const sumcolor_graph *graph, int32_t group) {
    return graph->groups.start[group + 1] - graph->groups.start[group] > graph->rules.max_per_day;
}

void sc_block_days_init(sc_block_days *self, sc_arena *arena, const sumcolor_graph *graph,
                        sc_block_state *state) {
    if (!(graph->rules.terms & SC_DAY_LIMIT))
        return;
    const sc_calendar *calendar = graph->rules.calendar;
    const int64_t enrolments = graph->groups.start[graph->groups.count];
    sc_day_limits *limits = state->days = &self->state;
    *limits = (sc_day_limits){
        .most = graph->rules.max_per_day, .days = calendar->day_names.count, .day_of = calendar->day};
    for (int32_t group = 0; group < graph->groups.count; group++)
        limits->groups += can_break_limit(graph, group);
    self->graph = graph;
    limits->first_slot = self->first_slot = SC_NEW(arena, int32_t, limits->days + 1);
    limits->slots = self->slots = SC_NEW(arena, int32_t, calendar->names.count);
    limits->first_member = self->first_member = SC_NEW(arena, int32_t, limits->groups + 1);
    limits->first_group = self->first_group = SC_NEW(arena, int32_t, graph->vertices + 1);
    limits->members = self->members = SC_NEW(arena, sc_day_member, enrolments);
    limits->groups_of = self->groups_of = SC_NEW(arena, sc_day_member, enrolments);
    limits->count = SC_NEW(arena, int32_t, (size_t)limits->groups * limits->days);
    limits->price = SC_NEW(arena, float, (size_t)limits->groups * limits->days);
}

void sc_block_days_build(sc_block_days *self, sc_block_state *state, const int32_t *block_of) {
    const sc_groups *groups = &self->graph->groups;
    sc_day_limits *limits = &self->state;
    int32_t *place = state->moving, listed = 0,
            next = 0; /* the first has each block's last place among the members */
    sc_list_classes(limits->day_of, state->slots, limits->days, self->first_slot, self->slots);
    sc_fill(place, state->blocks, -1);
    SC_ZERO(self->first_group, state->blocks + 1);
    for (int32_t group = 0; group < groups->count; group++) {
        if (!can_break_limit(self->graph, group))
            continue;
        for (int64_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
            const int32_t block = block_of[groups->members[i]];
            if (place[block] < self->first_member[listed]) {
                self->members[place[block] = next++] = (sc_day_member){block, 0};
                self->first_group[block]++;
            }
            const int32_t vertices = ++self->members[place[block]].vertices;
            limits->most_in_block = SC_MAX(limits->most_in_block, vertices);
        }
        self->first_member[++listed] = next;
    }
    for (int32_t block = 0; block < state->blocks; block++)
        self->first_group[block + 1] += self->first_group[block];
    for (int32_t group = 0; group < listed; group++)
        for (int32_t i = self->first_member[group]; i < self->first_member[group + 1]; i++)
            self->groups_of[--self->first_group[self->members[i].other]] =
                (sc_day_member){group, self->members[i].vertices};
}

void sc_block_days_count(sc_block_state *state) {
    const sc_day_limits *limits = state->days;
    SC_ZERO(limits->count, (size_t)limits->groups * limits->days);
    for (int32_t group = 0; group < limits->groups; group++) {
        int32_t *count = limits->count + (size_t)group * limits->days;
        for (int32_t i = limits->first_member[group]; i < limits->first_member[group + 1]; i++)
            count[limits->day_of[state->slot[limits->members[i].other]]] += limits->members[i].vertices;
        for (int32_t day = 0; day < limits->days; day++) {
            const int32_t over = SC_MAX(count[day] - limits->most, 0);
            sc_reprice_day(state, group, day, -1, 0, 0);
            state->full_days += over > 0;
            state->cost += (double)limits->price[(size_t)group * limits->days + day] * over;
        }
    }
    state->ticks += 2 * (int64_t)limits->groups * limits->days;
}
