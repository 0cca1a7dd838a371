#include "search/exact_seating.h"

#include "model/terms/allowed.h"
#include "model/terms/capacity.h"
#include "model/terms/repair.h"

enum { MOST_TRIES = 100000 };

typedef struct search {
    const sc_seating_task *task;
    const sumcolor_graph *graph;
    int32_t first_split; /* the vertices that are split come last */
    int64_t beat, tries;
    bool undecided;
} search;

static sc_part *parts_at(const search *self, int32_t i) {
    return sc_parts_of(self->graph, self->task->trial, self->task->vertices[i]);
}

static int32_t count_at(const search *self, int32_t i) {
    return sc_part_count(&self->graph->rules, self->task->vertices[i]);
}

static void add_seats(const search *self, int32_t i, sc_part *part, int64_t seats) {
    const sc_seating_task *task = self->task;
    sc_occupy(task->occupancy, task->vertices[i], task->slots[i], part->room - 1, part->seats, -1);
    part->seats += (int32_t)seats;
    sc_occupy(task->occupancy, task->vertices[i], task->slots[i], part->room - 1, part->seats, 1);
}

static int64_t seats_left(const search *self, int32_t i, const sc_part *part) {
    const sc_seating_task *task = self->task;
    sc_occupy(task->occupancy, task->vertices[i], task->slots[i], part->room - 1, part->seats, -1);
    const int64_t spare = sc_free_seats(task->occupancy, task->vertices[i], task->slots[i], part->room - 1);
    sc_occupy(task->occupancy, task->vertices[i], task->slots[i], part->room - 1, part->seats, 1);
    return spare - part->seats;
}

/* An augmenting path: finds up to `wanted` more seats for a split vertex, if need be by moving those of
 * others in its slot. */
static int64_t augment(const search *self, int32_t i, int64_t wanted, uint64_t *visited) {
    *visited |= (uint64_t)1 << i;
    for (sc_part *part = parts_at(self, i); part < parts_at(self, i) + count_at(self, i); part++) {
        const int64_t spare = seats_left(self, i, part);
        int64_t found = SC_MIN(wanted, spare);
        for (int32_t j = self->first_split; found <= 0 && j < self->task->count; j++)
            for (sc_part *other = parts_at(self, j); other < parts_at(self, j) + count_at(self, j); other++)
                if (!(*visited >> j & 1) && self->task->slots[j] == self->task->slots[i] &&
                    other->room == part->room && other->seats > 0)
                    add_seats(self, j, other,
                              -(found = augment(self, j, SC_MIN(wanted, other->seats), visited)));
        if (found > 0) {
            add_seats(self, i, part, found);
            return found;
        }
    }
    return 0;
}

static void divide_seats(search *self, int64_t spent) {
    const sc_seating_task *task = self->task;
    bool fits = true, one_slot = true;
    for (int32_t i = self->first_split; i < task->count; i++) {
        one_slot &= task->slots[i] == task->slots[self->first_split];
        for (int64_t left = sc_size(&self->graph->rules, task->vertices[i]), found; fits && left > 0;
             left -= found, self->tries += 10) {
            found = augment(self, i, left, &(uint64_t){0});
            fits = found > 0;
        }
    }
    /* Over slots that overlap, dividing seats is no flow problem. */
    self->undecided |= !fits && !one_slot;
    self->beat = fits ? spent : self->beat;
    for (int32_t i = 0; fits && i < task->count; i++)
        SC_COPY(sc_parts_of(self->graph, task->best, task->vertices[i]), parts_at(self, i),
                count_at(self, i));
    for (int32_t i = self->first_split; i < task->count; i++)
        for (sc_part *part = parts_at(self, i); part < parts_at(self, i) + count_at(self, i); part++)
            add_seats(self, i, part, -part->seats);
}

/* True if an earlier room is just like this one, and both are empty. */
static bool repeats_a_room(const search *self, int32_t i, int32_t room) {
    const sc_rules *rules = &self->graph->rules;
    const sc_room_use *uses = self->task->occupancy->uses + (size_t)self->task->slots[i] * rules->rooms.count;
    const sumcolor_room *list = rules->rooms.list;
    for (int32_t r = 0;
         !rules->home && !sc_has_overlaps(rules->calendar) && uses[room].count == 0 && r < room; r++)
        if (uses[r].count == 0 && list[r].seats == list[room].seats && list[r].cost == list[room].cost &&
            !sc_lists_have(rules->rooms.absences, r, self->task->slots[i]))
            return true;
    return false;
}

static void seat(search *self, int32_t i, int32_t part, int64_t spent) {
    const sc_seating_task *task = self->task;
    const sc_rules *rules = &self->graph->rules;
    if (i == task->count) {
        divide_seats(self, spent);
        return;
    }
    const int32_t v = task->vertices[i], slot = task->slots[i], count = count_at(self, i),
                  seats = count == 1 ? (int32_t)sc_size(rules, v) : 0;
    sc_part *parts = parts_at(self, i);
    for (int32_t room = part ? parts[part - 1].room : 0;
         room < rules->rooms.count && spent < self->beat && self->tries++ < MOST_TRIES; room++) {
        if (sc_free_seats(task->occupancy, v, slot, room) < SC_MAX(seats, count > 1) ||
            repeats_a_room(self, i, room))
            continue;
        parts[part] = (sc_part){room + 1, seats};
        const bool last = part + 1 == count, moves = last && sc_former_color(rules, v) == slot &&
                                                     sc_leaves_rooms(self->graph, rules->home, v, parts);
        const int64_t cost = spent + task->cost_unit * sc_cost_of_room(task->occupancy, v, slot, room) +
                             (moves ? task->moving_cost : 0);
        if (cost >= self->beat)
            continue;
        sc_occupy(task->occupancy, v, slot, room, seats, 1);
        seat(self, i + last, last ? 0 : part + 1, cost);
        sc_occupy(task->occupancy, v, slot, room, seats, -1);
    }
}

static int64_t rank_of(const sc_rules *rules, int32_t v) {
    return sc_part_count(rules, v) > 1 ? -1 : sc_size(rules, v);
}

int64_t sc_seat_exactly(sc_seating_task *task, sc_meter *meter) {
    const sc_rules *rules = &task->occupancy->graph->rules;
    search self = {task, task->occupancy->graph, .beat = INT64_MAX};
    for (int32_t i = 0; i < task->count; i++) {
        self.first_split += sc_part_count(rules, task->vertices[i]) == 1;
        for (int32_t at = i;
             at > 0 && rank_of(rules, task->vertices[at - 1]) < rank_of(rules, task->vertices[at]); at--) {
            sc_swap(&task->vertices[at - 1], &task->vertices[at]);
            sc_swap(&task->slots[at - 1], &task->slots[at]);
        }
    }
    seat(&self, 0, 0, 0);
    sc_charge_loop(meter, 50, self.tries, 15);
    return self.tries >= MOST_TRIES || (self.undecided && self.beat > 0) ? SC_SEATING_UNDECIDED
           : self.beat == INT64_MAX                                      ? SC_NO_SEATING
                                                                         : self.beat;
}
