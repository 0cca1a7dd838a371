#include "engines/anneal_rules/block_rooms.h"

#include "kernels/room_moves.h"
#include "model/bars.h"
#include "model/occupancy.h"
#include "model/terms/allowed.h"
#include "model/terms/capacity.h"
#include "model/terms/spread.h"

/* As parts of the mean size. Without the first, one seat too many would be nearly free. */
static const float FIRST_SEAT = 0.3F, PLACE_SEATS = 2;

enum { MOST_PLACES = 1 << 14, MOST_PLACE_SEATS = 1 << 20 };

static int32_t count_durations(const sumcolor_graph *graph, int32_t *durations) {
    int32_t kinds = 0;
    for (int32_t v = 0; durations && v < graph->vertices; v++) {
        int32_t kind = 0;
        for (durations[kinds] = sc_minutes(&graph->rules, v); durations[kind] != durations[kinds];)
            kind++;
        kinds += kind == kinds;
    }
    return kinds;
}

void sc_block_rooms_init(sc_block_rooms *self, sc_arena *arena, const sumcolor_graph *graph,
                         sc_block_state *state) {
    const sc_rules *rules = &graph->rules;
    if (!(rules->terms & (SC_ROOMS | SC_SLOT_LIMITS)))
        return;
    const int32_t n = graph->vertices, count = rules->rooms.count,
                  pieces = (sc_coloring_length(graph) - n) / 2, slots = rules->horizon;
    const size_t cells = (size_t)slots * count;
    sc_room_state *rooms = state->rooms = &self->state;
    self->graph = graph;
    self->room_at = SC_NEW(arena, int32_t, count);
    self->place_of = SC_NEW(arena, int32_t, count);
    self->vertex_of = SC_NEW(arena, int32_t, pieces);
    self->durations = rules->rooms.mixing_cost ? SC_NEW(arena, int32_t, n) : NULL;
    *rooms =
        (sc_room_state){.rooms = count, .pieces = pieces, .kinds = count_durations(graph, self->durations)};
    rooms->piece = self->piece = SC_NEW(arena, sc_room_piece, pieces);
    rooms->first_piece = self->first_piece = SC_NEW(arena, int32_t, n + 1);
    rooms->seats = self->seats = SC_NEW(arena, int32_t, count);
    rooms->cost = self->cost = SC_NEW(arena, float, cells);
    rooms->block_size = self->block_size = rules->terms & SC_SLOT_LIMITS ? SC_NEW(arena, int32_t, n) : NULL;
    rooms->links = SC_NEW(arena, sc_room_link, pieces);
    rooms->first_in = SC_NEW(arena, int32_t, cells);
    rooms->count_in = SC_NEW(arena, int32_t, cells);
    rooms->of_kind = rooms->kinds > 1 ? SC_NEW(arena, int32_t, cells * rooms->kinds) : NULL;
    rooms->free_seats = SC_NEW(arena, int32_t, cells);
    rooms->free_places = SC_NEW(arena, int32_t, cells);
    rooms->excess = SC_NEW(arena, int64_t, slots);
    rooms->price = SC_NEW(arena, float, slots);
    rooms->slot_places = SC_NEW(arena, int32_t, slots);
    rooms->slot_price = SC_NEW(arena, float, slots);
    rooms->changes = SC_NEW(arena, sc_room_change, pieces);
    rooms->scratch = SC_NEW(arena, float, count);
}

static void lay_out_rooms(sc_block_rooms *self, int32_t slots, float unit) {
    const sc_rooms *rooms = &self->graph->rules.rooms;
    for (int32_t room = 0, at; room < rooms->count; self->room_at[at] = room++)
        for (at = room; at > 0 && rooms->list[self->room_at[at - 1]].seats < rooms->list[room].seats; at--)
            self->room_at[at] = self->room_at[at - 1];
    for (int32_t place = 0; place < rooms->count; place++) {
        const int32_t room = self->room_at[place];
        self->place_of[room] = place;
        self->seats[place] = (int32_t)rooms->list[room].seats;
        for (int32_t slot = 0; slot < slots; slot++)
            self->cost[slot * rooms->count + place] =
                sc_lists_have(rooms->absences, room, slot) ? SC_BARRED : unit * (float)rooms->list[room].cost;
    }
}

static void add_pieces(sc_block_rooms *self, int32_t block, int32_t v, int32_t first) {
    const sc_rules *rules = &self->graph->rules;
    const sc_part *home = rules->home ? sc_parts_of(self->graph, rules->home, v) : NULL;
    sc_room_piece piece = {block,
                           first,
                           sc_part_count(rules, v),
                           (int32_t)sc_size(rules, v),
                           .places = rules->rooms.alone && rules->rooms.alone[v]
                                         ? self->all_places
                                         : rules->rooms.alone || rules->rooms.exams_per_room,
                           .fitting = rules->rooms.count,
                           .home_slot = home && home->room ? rules->home[v] : -1};
    while (piece.count == 1 && piece.fitting > 1 && self->seats[piece.fitting - 1] < piece.size)
        piece.fitting--;
    while (self->durations && self->durations[piece.kind] != sc_minutes(rules, v))
        piece.kind++;
    for (int32_t i = 0; i < piece.count; i++) {
        piece.home_room = home && home[i].room > 0 && home[i].room <= rules->rooms.count
                              ? self->place_of[home[i].room - 1]
                              : -1;
        self->piece[first + i] = piece;
        self->vertex_of[first + i] = v;
    }
}

void sc_block_rooms_build(sc_block_rooms *self, sc_block_state *state, const int32_t *first_member,
                          const int32_t *members, float moving_cost) {
    const sc_rules *rules = &self->graph->rules;
    sc_room_state *rooms = &self->state;
    const float unit = rules->spread ? (float)rules->spread->scale : 1,
                mean_size = SC_MAX(1, (float)rules->total_size / (float)self->graph->vertices);
    self->all_places =
        rules->rooms.exams_per_room ? rules->rooms.exams_per_room : SC_MIN(rooms->pieces, MOST_PLACES);
    lay_out_rooms(self, state->slots, unit);
    for (int32_t block = 0, next = 0; block < state->blocks; self->first_piece[++block] = next) {
        if (self->block_size)
            self->block_size[block] = first_member[block + 1] - first_member[block];
        for (int32_t i = first_member[block]; rooms->rooms && i < first_member[block + 1]; i++) {
            add_pieces(self, block, members[i], next);
            next += self->piece[next].count;
        }
    }
    rooms->mixing_cost = unit * (float)rules->rooms.mixing_cost;
    rooms->moving_cost = moving_cost;
    rooms->first_seat = (int32_t)(FIRST_SEAT * mean_size);
    rooms->place_seats = (int32_t)SC_MIN(PLACE_SEATS * mean_size, MOST_PLACE_SEATS);
    rooms->per_seat = rooms->rooms ? 1 / (float)SC_MAX(self->seats[0], 1) : 0;
    rooms->placement = (sc_placement *)(state->slot + state->blocks);
    state->length += 2 * rooms->pieces;
}

static int32_t places_in_slot(const sc_block_rooms *self, int32_t slot) {
    const int64_t most = self->graph->rules.calendar->slots[slot].most_vertices;
    return (int32_t)(most < 0 ? self->graph->vertices : SC_MIN(most, self->graph->vertices));
}

bool sc_block_fits_rooms(const sc_block_rooms *self, int32_t block, int32_t slot) {
    bool fits = !self->block_size || self->block_size[block] <= places_in_slot(self, slot);
    for (int32_t p = self->first_piece[block]; fits && p < self->first_piece[block + 1];
         p += self->piece[p].count) {
        int64_t left = self->piece[p].size;
        int32_t wanted = self->piece[p].count;
        for (int32_t place = 0; wanted > 0 && place < self->state.rooms; place++)
            if (self->cost[slot * self->state.rooms + place] < SC_BARRED) {
                left -= self->seats[place];
                wanted--;
            }
        fits = wanted == 0 && left <= 0;
    }
    return fits;
}

void sc_take_placements(const sc_block_rooms *self, const int32_t *color, sc_placement *placement) {
    for (int32_t p = 0; p < self->state.pieces; p++) {
        const sc_part *parts = sc_parts_of(self->graph, color, self->vertex_of[p]),
                      *own = parts + p - self->piece[p].first;
        const bool seated = sc_is_seated(&self->graph->rules, self->vertex_of[p], parts);
        placement[p] = (sc_placement){seated ? self->place_of[own->room - 1] : -1, own->seats};
    }
}

void sc_give_placements(const sc_block_rooms *self, const sc_placement *placement, int32_t *color) {
    for (int32_t p = 0; p < self->state.pieces; p++)
        sc_parts_of(self->graph, color, self->vertex_of[p])[p - self->piece[p].first] =
            (sc_part){self->room_at[placement[p].room] + 1, placement[p].seats};
}

void sc_block_rooms_count(const sc_block_rooms *self, sc_block_state *state) {
    sc_room_state *rooms = state->rooms;
    const int32_t cells = state->slots * rooms->rooms;
    sc_fill(rooms->first_in, cells, -1);
    SC_ZERO(rooms->count_in, cells);
    SC_ZERO(rooms->excess, state->slots);
    if (rooms->of_kind)
        SC_ZERO(rooms->of_kind, (size_t)cells * rooms->kinds);
    sc_fill(rooms->free_places, cells, self->all_places);
    for (int32_t cell = 0; cell < cells; cell++)
        rooms->free_seats[cell] = self->seats[cell % rooms->rooms];
    for (int32_t slot = 0; self->block_size && slot < state->slots; slot++)
        rooms->slot_places[slot] = places_in_slot(self, slot);
    for (int32_t block = 0; self->block_size && block < state->blocks; block++)
        sc_book_slot(state, state->slot[block], self->block_size[block]);
    for (int32_t p = 0; p < rooms->pieces; p += self->piece[p].count)
        sc_seat_as_before(state, p, state->slot[self->piece[p].block]);
}
