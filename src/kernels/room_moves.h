/* Puts pieces into rooms and takes them out, and keeps the annealer's totals. A move is logged, so that it
 * can be undone. */
#ifndef SC_KERNELS_ROOM_MOVES_H
#define SC_KERNELS_ROOM_MOVES_H

#include "core/numbers.h"
#include "kernels/block_state.h"

/* A room with more too many than this is no worse, which keeps the price of two that must be alone within
 * reason. */
enum { SC_MOST_COUNTED_PLACES = 8 };

/* In temperatures: what the largest room costs if it is left empty. That only breaks ties, in favour of tight
 * fits. */
#define SC_LOOSE_FIT 0.6F

static inline int32_t sc_room_excess(const sc_room_state *rooms, int32_t seats, int32_t places) {
    return (seats < 0 ? rooms->first_seat - seats : 0) +
           SC_MIN(SC_MAX(-places, 0), SC_MOST_COUNTED_PLACES) * rooms->place_seats;
}

static inline bool sc_is_home_room(const sc_room_state *rooms, const sc_room_piece *piece, int32_t room) {
    bool found = false;
    for (int32_t p = piece->first; p < piece->first + piece->count; p++)
        found |= rooms->piece[p].home_room == room;
    return found;
}

/* With `others` beside it, of which `alike` have its duration. */
static inline float sc_cost_in_room(const sc_room_state *rooms, const sc_room_piece *piece, int32_t slot,
                                    int32_t room, int32_t others, int32_t alike) {
    return rooms->cost[slot * rooms->rooms + room] + (others > 0 && alike == 0 ? rooms->mixing_cost : 0) +
           (piece->home_slot == slot && !sc_is_home_room(rooms, piece, room) ? rooms->moving_cost : 0);
}

static inline int32_t *sc_of_kind(const sc_room_state *rooms, const sc_room_piece *piece, int32_t slot) {
    return rooms->of_kind + ((size_t)slot * rooms->kinds + piece->kind) * rooms->rooms;
}

/* With a `sign` of -1 the piece leaves. */
static inline void sc_book_room(sc_block_state *state, int32_t p, int32_t sign) {
    sc_room_state *rooms = state->rooms;
    const sc_room_piece *piece = &rooms->piece[p];
    const int32_t slot = rooms->links[p].slot, room = rooms->placement[p].room, leaving = sign < 0;
    int32_t *count = &rooms->count_in[slot * rooms->rooms + room],
            *alike = rooms->of_kind ? sc_of_kind(rooms, piece, slot) + room : NULL;
    state->cost += (float)sign *
                   sc_cost_in_room(rooms, piece, slot, room, *count - leaving, alike ? *alike - leaving : 1);
    *count += sign;
    if (alike)
        *alike += sign;
    for (int32_t moment = state->first_moment[slot]; moment <= state->last_moment[slot]; moment++) {
        const int32_t cell = moment * rooms->rooms + room;
        const int32_t before = sc_room_excess(rooms, rooms->free_seats[cell], rooms->free_places[cell]);
        const int32_t after =
            sc_room_excess(rooms, rooms->free_seats[cell] -= sign * rooms->placement[p].seats,
                           rooms->free_places[cell] -= sign * piece->places);
        rooms->excess[moment] += after - before;
        state->overload_cost += (double)rooms->price[moment] * (after - before);
        state->overloads += (after > 0) - (before > 0);
    }
    state->ticks += 12;
}

static inline void sc_enter_room(sc_block_state *state, int32_t p, int32_t slot, sc_placement placement) {
    sc_room_state *rooms = state->rooms;
    int32_t *first = &rooms->first_in[slot * rooms->rooms + placement.room];
    rooms->placement[p] = placement;
    rooms->links[p] = (sc_room_link){slot, *first, -1};
    if (*first >= 0)
        rooms->links[*first].previous = p;
    *first = p;
    sc_book_room(state, p, 1);
}

static inline void sc_leave_room(sc_block_state *state, int32_t p) {
    sc_room_state *rooms = state->rooms;
    const sc_room_link link = rooms->links[p];
    *(link.previous >= 0 ? &rooms->links[link.previous].next
                         : &rooms->first_in[link.slot * rooms->rooms + rooms->placement[p].room]) = link.next;
    if (link.next >= 0)
        rooms->links[link.next].previous = link.previous;
    sc_book_room(state, p, -1);
}

/* Its placement stays readable until it enters another. */
static inline void sc_lift_piece(sc_block_state *state, int32_t p) {
    sc_room_state *rooms = state->rooms;
    rooms->changes[rooms->change_count++] = (sc_room_change){p, rooms->links[p].slot, rooms->placement[p]};
    sc_leave_room(state, p);
}

/* Once every piece that was lifted is in a room again. */
static inline void sc_undo_room_changes(sc_block_state *state) {
    sc_room_state *rooms = state->rooms;
    for (int32_t i = 0; i < rooms->change_count; i++)
        sc_leave_room(state, rooms->changes[i].piece);
    for (int32_t i = 0; i < rooms->change_count; i++)
        sc_enter_room(state, rooms->changes[i].piece, rooms->changes[i].slot, rooms->changes[i].placement);
}

/* Fills the scratch row with what so many seats for the piece would add in each room that fits it.
 * `looseness` is the price of a seat that is left. */
static inline void sc_price_rooms(sc_block_state *state, int32_t p, int32_t slot, int32_t seats,
                                  float looseness) {
    const sc_room_state rooms = *state->rooms;
    const sc_room_piece *piece = &rooms.piece[p];
    const int32_t count = piece->fitting, places = piece->places;
    float *restrict row = rooms.scratch;
    for (int32_t r = 0; r < count; r++)
        row[r] = rooms.cost[slot * rooms.rooms + r];
    const int32_t *alike = rooms.of_kind ? sc_of_kind(&rooms, piece, slot) : NULL,
                  *others = rooms.count_in + slot * rooms.rooms;
    for (int32_t r = 0; alike && r < count; r++)
        row[r] += (float)((others[r] > 0) & (alike[r] == 0)) * rooms.mixing_cost;
    for (int32_t r = 0; piece->home_slot == slot && r < count; r++)
        row[r] += sc_is_home_room(&rooms, piece, r) ? 0 : rooms.moving_cost;
    for (int32_t moment = state->first_moment[slot]; moment <= state->last_moment[slot]; moment++) {
        const int32_t *free_seats = rooms.free_seats + moment * rooms.rooms,
                      *free_places = rooms.free_places + moment * rooms.rooms;
        const float price = rooms.price[moment];
        for (int32_t r = 0; r < count; r++)
            row[r] += price * (float)(sc_room_excess(&rooms, free_seats[r] - seats, free_places[r] - places) -
                                      sc_room_excess(&rooms, free_seats[r], free_places[r])) +
                      looseness * (float)SC_MAX(free_seats[r] - seats, 0);
        state->ticks += 15 + 3 * count / 2;
    }
}

static inline int32_t sc_cheapest_room(const sc_room_state *rooms, int32_t p) {
    int32_t best = 0;
    for (int32_t r = 1; r < rooms->piece[p].fitting; r++)
        best = rooms->scratch[r] < rooms->scratch[best] ? r : best;
    return best;
}

static inline bool sc_is_open_to(const sc_room_state *rooms, int32_t p, int32_t slot, int32_t room) {
    bool open = rooms->cost[slot * rooms->rooms + room] < SC_BARRED;
    for (int32_t earlier = rooms->piece[p].first; earlier < p; earlier++)
        open &= rooms->placement[earlier].room != room;
    return open;
}

/* The seats of the `count` largest rooms that are open to the piece, without the room `except`. */
static inline int64_t sc_most_seats(const sc_room_state *rooms, int32_t p, int32_t slot, int32_t count,
                                    int32_t except) {
    int64_t seats = 0;
    for (int32_t r = 0; count > 0 && r < rooms->rooms; r++)
        if (r != except && sc_is_open_to(rooms, p, slot, r)) {
            seats += rooms->seats[r];
            count--;
        }
    return seats;
}

/* A piece before the last is priced for an even share or more, in a tight or a loose room by chance, and
 * takes all that is free there. None takes so few that the later ones would overfill empty rooms, since
 * nobody could make way for those. */
static inline void sc_seat_pieces(sc_block_state *state, int32_t first, int32_t slot, float looseness) {
    sc_room_state *rooms = state->rooms;
    const int32_t end = first + rooms->piece[first].count;
    for (int32_t p = first, left = rooms->piece[first].size; p < end; p++) {
        const int32_t later = end - p - 1, even = (left + later) / (later + 1),
                      least = (int32_t)SC_MAX(left - sc_most_seats(rooms, p, slot, later, -1), 0);
        const uint64_t draw = later ? sc_random_bits(&state->random) : 0;
        const int32_t share =
            even + (draw & 2 ? sc_random_below(&state->random, SC_MAX(left - later - even, 0) + 1) : 0);
        sc_price_rooms(state, p, slot, share, draw & 1 ? -looseness : looseness);
        for (int32_t earlier = first; earlier < p; earlier++)
            rooms->scratch[rooms->placement[earlier].room] = 2 * SC_BARRED;
        for (int32_t r = rooms->rooms - 1; r >= 0 && rooms->seats[r] < least; r--)
            rooms->scratch[r] += SC_BARRED / 2;
        const int32_t room = sc_cheapest_room(rooms, p);
        int32_t seats = left;
        for (int32_t moment = state->first_moment[slot]; moment <= state->last_moment[slot]; moment++)
            seats = SC_MIN(seats, rooms->free_seats[moment * rooms->rooms + room]);
        seats = seats > 0 ? seats : SC_MIN(share, rooms->seats[room]);
        seats = (int32_t)SC_MAX(seats, left - sc_most_seats(rooms, p, slot, later, room));
        sc_enter_room(state, p, slot, (sc_placement){room, seats});
        left -= seats;
    }
}

/* Seats the vertex whose first piece is `first`. */
static inline void sc_seat_vertex(sc_block_state *state, int32_t first, int32_t slot) {
    const sc_room_state *rooms = state->rooms;
    const sc_room_piece *piece = &rooms->piece[first];
    const float looseness = SC_LOOSE_FIT * state->heat * rooms->per_seat;
    if (piece->count > 1) {
        sc_seat_pieces(state, first, slot, looseness);
        return;
    }
    sc_price_rooms(state, first, slot, piece->size, looseness);
    sc_enter_room(state, first, slot, (sc_placement){sc_cheapest_room(rooms, first), piece->size});
}

/* Keeps the rooms that the vertex had, unless one is closed in that slot. */
static inline void sc_seat_as_before(sc_block_state *state, int32_t first, int32_t slot) {
    sc_room_state *rooms = state->rooms;
    const int32_t end = first + rooms->piece[first].count;
    bool open = true;
    for (int32_t p = first; p < end; p++)
        open &= rooms->placement[p].room >= 0 &&
                rooms->cost[slot * rooms->rooms + rooms->placement[p].room] < SC_BARRED;
    for (int32_t p = first; open && p < end; p++)
        sc_enter_room(state, p, slot, rooms->placement[p]);
    if (!open)
        sc_seat_vertex(state, first, slot);
}

/* For the limit on the vertices in a slot. */
static inline void sc_book_slot(sc_block_state *state, int32_t slot, int32_t vertices) {
    sc_room_state *rooms = state->rooms;
    const int32_t before = SC_MAX(-rooms->slot_places[slot], 0);
    rooms->slot_places[slot] -= vertices;
    const int32_t after = SC_MAX(-rooms->slot_places[slot], 0);
    state->overload_cost += (double)rooms->slot_price[slot] * (after - before);
    state->overloads += (after > 0) - (before > 0);
}

/* What the block's rooms would save if it left. */
static inline float sc_burden_of_rooms(const sc_block_state *state, int32_t v) {
    const sc_room_state *rooms = state->rooms;
    const int32_t slot = state->slot[v];
    float burden = rooms->block_size
                       ? rooms->slot_price[slot] *
                             (float)SC_MIN(SC_MAX(-rooms->slot_places[slot], 0), rooms->block_size[v])
                       : 0;
    for (int32_t p = rooms->first_piece[v]; p < rooms->first_piece[v + 1]; p++) {
        const sc_room_piece *piece = &rooms->piece[p];
        const int32_t room = rooms->placement[p].room;
        burden += sc_cost_in_room(rooms, piece, slot, room, rooms->count_in[slot * rooms->rooms + room] - 1,
                                  rooms->of_kind ? sc_of_kind(rooms, piece, slot)[room] - 1 : 1);
        for (int32_t moment = state->first_moment[slot];
             state->overloads && moment <= state->last_moment[slot]; moment++) {
            const int32_t cell = moment * rooms->rooms + room, seats = rooms->free_seats[cell],
                          places = rooms->free_places[cell];
            burden += rooms->price[moment] * (float)(sc_room_excess(rooms, seats, places) -
                                                     sc_room_excess(rooms, seats + rooms->placement[p].seats,
                                                                    places + piece->places));
        }
    }
    return burden;
}

/* Gives the blocks of the move in `moving` and `target` rooms in their new slots, while the slots themselves
 * stay as they are. */
static inline void sc_reseat_move(sc_block_state *state, int32_t count, bool keeps_rooms) {
    sc_room_state *rooms = state->rooms;
    rooms->change_count = 0;
    for (int32_t i = 0; i < count; i++) {
        const int32_t v = state->moving[i];
        for (int32_t p = rooms->first_piece[v]; p < rooms->first_piece[v + 1]; p++)
            sc_lift_piece(state, p);
        if (rooms->block_size) {
            sc_book_slot(state, state->slot[v], -rooms->block_size[v]);
            sc_book_slot(state, state->target[i], rooms->block_size[v]);
        }
    }
    for (int32_t i = 0; i < count; i++)
        for (int32_t p = rooms->first_piece[state->moving[i]]; p < rooms->first_piece[state->moving[i] + 1];
             p += rooms->piece[p].count)
            (keeps_rooms ? sc_seat_as_before : sc_seat_vertex)(state, p, state->target[i]);
}

static inline bool sc_was_lifted(const sc_room_state *rooms, int32_t p) {
    for (int32_t i = 0; i < rooms->change_count; i++)
        if (rooms->changes[i].piece == p)
            return true;
    return false;
}

/* Of the whole vertices that were in the room before the move, the one that best frees so many seats; or -1.
 */
static inline int32_t sc_fittest_to_leave(sc_block_state *state, int32_t slot, int32_t room, int32_t seats) {
    const sc_room_state *rooms = state->rooms;
    int32_t best = -1;
    int64_t least = INT64_MAX;
    for (int32_t p = rooms->first_in[slot * rooms->rooms + room]; p >= 0;
         p = rooms->links[p].next, state->ticks += 3) {
        const int64_t spare = (int64_t)rooms->placement[p].seats - seats,
                      misfit = spare < 0 ? -2 * spare : spare;
        if (misfit < least && rooms->piece[p].count == 1 && !sc_was_lifted(rooms, p)) {
            least = misfit;
            best = p;
        }
    }
    return best;
}

/* If the move has overfilled a room, one that was there goes to another room of its slot. Returns whether one
 * did. */
static inline bool sc_make_way(sc_block_state *state) {
    const sc_room_state *rooms = state->rooms;
    for (int32_t i = 0; rooms->rooms > 1 && i < rooms->change_count; i++) {
        const int32_t moved = rooms->changes[i].piece, slot = rooms->links[moved].slot,
                      room = rooms->placement[moved].room,
                      cell = state->first_moment[slot] * rooms->rooms + room;
        if (rooms->free_seats[cell] >= 0 && rooms->free_places[cell] >= 0)
            continue;
        const int32_t p = sc_fittest_to_leave(state, slot, room, -rooms->free_seats[cell]);
        if (p < 0)
            return false;
        sc_lift_piece(state, p);
        sc_seat_vertex(state, p, slot);
        return rooms->placement[p].room != room;
    }
    return false;
}

static inline void sc_undo_reseating(sc_block_state *state, int32_t count) {
    const int32_t *size = state->rooms->block_size;
    sc_undo_room_changes(state);
    for (int32_t i = 0; size && i < count; i++) {
        sc_book_slot(state, state->target[i], -size[state->moving[i]]);
        sc_book_slot(state, state->slot[state->moving[i]], size[state->moving[i]]);
    }
}

/* One of the pieces in a room, by the low bits of `draw`; or -1. */
static inline int32_t sc_draw_occupant(const sc_room_state *rooms, int32_t slot, int32_t room,
                                       uint64_t draw) {
    int32_t p = rooms->first_in[slot * rooms->rooms + room];
    for (int32_t steps = sc_scale16(draw, rooms->count_in[slot * rooms->rooms + room]); steps > 0; steps--)
        p = rooms->links[p].next;
    return p;
}

/* Moves one of the block's vertices to another room of its slot. If that costs too much, one that is there
 * makes way. */
static inline void sc_try_other_room(sc_block_state *state, int32_t v, float threshold) {
    sc_room_state *rooms = state->rooms;
    const uint64_t draw = sc_random_bits(&state->random);
    const int32_t p = rooms
                          ->piece[rooms->first_piece[v] +
                                  sc_scale16(draw, rooms->first_piece[v + 1] - rooms->first_piece[v])]
                          .first;
    const int32_t slot = state->slot[v], room = sc_scale16(draw >> 16, rooms->piece[p].fitting),
                  count = rooms->piece[p].count;
    const int32_t occupant = sc_draw_occupant(rooms, slot, room, draw >> 32),
                  other = occupant < 0 ? p : rooms->piece[occupant].first;
    state->ticks += 15;
    if (count == 1 &&
        (room == rooms->placement[p].room || rooms->cost[slot * rooms->rooms + room] == SC_BARRED))
        return;
    const double before = sc_block_energy(state);
    rooms->change_count = 0;
    for (int32_t i = 0; i < count; i++)
        sc_lift_piece(state, p + i);
    if (count == 1) {
        sc_enter_room(state, p, slot, (sc_placement){room, rooms->piece[p].size});
        if (sc_block_energy(state) - before <= threshold)
            return;
    }
    for (int32_t i = 0; other != p && i < rooms->piece[other].count; i++)
        sc_lift_piece(state, other + i);
    if (count > 1)
        sc_seat_vertex(state, p, slot);
    if (other != p)
        sc_seat_vertex(state, other, slot);
    if (sc_block_energy(state) - before > threshold)
        sc_undo_room_changes(state);
}

#endif
