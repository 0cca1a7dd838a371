#include "model/occupancy.h"

#include "model/bars.h"
#include "model/terms/allowed.h"
#include "model/terms/capacity.h"

void sc_occupancy_init(sc_occupancy *self, sc_arena *arena, const sumcolor_graph *graph) {
    const sc_rules *rules = &graph->rules;
    *self = (sc_occupancy){graph, SC_NEW(arena, sc_room_use, (size_t)rules->rooms.count * rules->max_colors),
                           SC_NEW(arena, int32_t, rules->rooms.mixing_cost ? graph->vertices : 0)};
}

void sc_clear_rooms(const sc_occupancy *self) {
    SC_ZERO(self->uses, (size_t)self->graph->rules.rooms.count * self->graph->rules.max_colors);
}

static sc_room_use *use_of(const sc_occupancy *self, int32_t moment, int32_t room) {
    return &self->uses[(size_t)moment * self->graph->rules.rooms.count + room];
}

/* A limit on the colors may end the calendar early. */
static int32_t last_moment(const sc_rules *rules, int32_t slot) {
    return SC_MIN(sc_last_moment(rules->calendar, slot), rules->max_colors - 1);
}

int64_t sc_free_seats(const sc_occupancy *self, int32_t vertex, int32_t slot, int32_t room) {
    const sc_rules *rules = &self->graph->rules;
    const sc_rooms *rooms = &rules->rooms;
    const int32_t most = rooms->alone && rooms->alone[vertex] ? 1 : rooms->exams_per_room;
    int64_t least = sc_lists_have(rooms->absences, room, slot) ? -1 : rooms->list[room].seats;
    for (int32_t moment = sc_first_moment(rules->calendar, slot); moment <= last_moment(rules, slot);
         moment++) {
        const sc_room_use *use = use_of(self, moment, room);
        least = use->alone || (most && use->count >= most)
                    ? -1
                    : SC_MIN(least, rooms->list[room].seats - use->load);
        if (least < 0)
            return -1;
    }
    return least;
}

int64_t sc_cost_of_room(const sc_occupancy *self, int32_t vertex, int32_t slot, int32_t room) {
    const sc_rules *rules = &self->graph->rules;
    const int32_t first = rules->rooms.mixing_cost ? use_of(self, slot, room)->first : 0;
    int32_t other = first;
    while (other && sc_minutes(rules, other - 1) != sc_minutes(rules, vertex))
        other = self->next[other - 1];
    return rules->rooms.list[room].cost + (first && !other ? rules->rooms.mixing_cost : 0);
}

void sc_occupy(const sc_occupancy *self, int32_t vertex, int32_t slot, int32_t room, int64_t seats,
               int32_t sign) {
    const sc_rules *rules = &self->graph->rules;
    for (int32_t moment = sc_first_moment(rules->calendar, slot); moment <= last_moment(rules, slot);
         moment++) {
        sc_room_use *use = use_of(self, moment, room);
        use->load += sign * seats;
        use->count += sign;
        use->alone += rules->rooms.alone && rules->rooms.alone[vertex] ? sign : 0;
    }
    if (!rules->rooms.mixing_cost)
        return;
    int32_t *link = &use_of(self, slot, room)->first;
    while (sign < 0 && *link != vertex + 1)
        link = &self->next[*link - 1];
    const int32_t head = *link;
    *link = sign < 0 ? self->next[vertex] : vertex + 1;
    self->next[vertex] = head;
}

void sc_occupy_all(const sc_occupancy *self, int32_t vertex, int32_t slot, const sc_part *parts,
                   int32_t sign) {
    for (int32_t i = 0; i < sc_part_count(&self->graph->rules, vertex); i++)
        if (parts[i].room)
            sc_occupy(self, vertex, slot, parts[i].room - 1, parts[i].seats, sign);
}

static bool has_room(const sc_part *parts, int32_t count, int32_t room) {
    for (int32_t i = 0; i < count; i++)
        if (parts[i].room == room)
            return true;
    return false;
}

/* Each part before the last fills the room that has most to spare. */
int64_t sc_find_rooms(const sc_occupancy *self, int32_t vertex, int32_t slot, sc_part *parts) {
    const sc_rules *rules = &self->graph->rules;
    const int32_t count = sc_part_count(rules, vertex);
    int64_t left = sc_size(rules, vertex), total = 0;
    for (int32_t i = 0; i < count; i++) {
        const bool last = i + 1 == count;
        int64_t best_free = -1, best_cost = INT64_MAX;
        for (int32_t room = 0; room < rules->rooms.count; room++) {
            const int64_t spare = sc_free_seats(self, vertex, slot, room);
            if (spare < (last ? left : 1) || has_room(parts, i, room + 1))
                continue;
            const int64_t cost = sc_cost_of_room(self, vertex, slot, room);
            if (last ? cost < best_cost || (cost == best_cost && spare < best_free) : spare > best_free) {
                parts[i] = (sc_part){room + 1, (int32_t)SC_MIN(spare, left)};
                best_free = spare;
                best_cost = cost;
            }
        }
        if (best_free < 0) {
            SC_ZERO(parts, count);
            return -1;
        }
        left -= parts[i].seats;
        total += best_cost;
    }
    return total;
}

bool sc_is_seated(const sc_rules *rules, int32_t vertex, const sc_part *parts) {
    int64_t seats = 0;
    for (int32_t i = 0; i < sc_part_count(rules, vertex); i++) {
        if (parts[i].room < 1 || parts[i].room > rules->rooms.count || parts[i].seats < 0 ||
            has_room(parts, i, parts[i].room))
            return false;
        seats += parts[i].seats;
    }
    return seats == sc_size(rules, vertex);
}

static void keep_former_rooms(const sc_occupancy *self, int32_t *color, int32_t vertex) {
    const sumcolor_graph *graph = self->graph;
    const sc_part *former = sc_parts_of(graph, graph->rules.home, vertex);
    const int32_t count = sc_part_count(&graph->rules, vertex);
    bool fits = graph->rules.home[vertex] == color[vertex] && sc_is_seated(&graph->rules, vertex, former);
    for (int32_t i = 0; fits && i < count; i++)
        fits = sc_free_seats(self, vertex, color[vertex], former[i].room - 1) >= former[i].seats;
    if (!fits)
        return;
    SC_COPY(sc_parts_of(graph, color, vertex), former, count);
    sc_occupy_all(self, vertex, color[vertex], former, 1);
}

void sc_seat_greedily(const sc_occupancy *self, int32_t *color) {
    const sumcolor_graph *graph = self->graph;
    const int32_t *order = graph->rules.rooms.largest_first, slots = graph->rules.max_colors;
    SC_ZERO(color + graph->vertices, sc_coloring_length(graph) - graph->vertices);
    sc_clear_rooms(self);
    for (const int32_t *v = order; graph->rules.home && v < order + graph->vertices; v++)
        if (color[*v] < slots)
            keep_former_rooms(self, color, *v);
    for (const int32_t *v = order; v < order + graph->vertices; v++) {
        sc_part *parts = sc_parts_of(graph, color, *v);
        if (color[*v] < slots && !parts->room && sc_find_rooms(self, *v, color[*v], parts) >= 0)
            sc_occupy_all(self, *v, color[*v], parts, 1);
    }
}
