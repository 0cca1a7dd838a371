/* Compiles the rooms, and the limits on the vertices in a slot, for the annealer's loop. */
#ifndef SC_ENGINES_ANNEAL_RULES_BLOCK_ROOMS_H
#define SC_ENGINES_ANNEAL_RULES_BLOCK_ROOMS_H

#include "kernels/block_state.h"
#include "model/graph.h"

typedef struct sc_block_rooms {
    const sumcolor_graph *graph;
    sc_room_state state;
    int32_t *room_at, *place_of, *seats; /* between the problem's rooms and their places from the largest */
    int32_t *vertex_of;                  /* each piece */
    int32_t *durations;                  /* by kind */
    int32_t all_places;                  /* of a room */
    /* The state's constant tables. */
    sc_room_piece *piece;
    int32_t *first_piece, *block_size;
    float *cost;
} sc_block_rooms;

/* Only allocates. Gives `state` its rooms if the problem has any. */
void sc_block_rooms_init(sc_block_rooms *self, sc_arena *arena, const sumcolor_graph *graph,
                         sc_block_state *state);
/* Block b has the vertices members[first_member[b] .. first_member[b + 1] - 1]. `moving_cost` is that of a
 * change of room in a repair. */
void sc_block_rooms_build(sc_block_rooms *self, sc_block_state *state, const int32_t *first_member,
                          const int32_t *members, float moving_cost);
/* False if the rooms that are open in the slot could not hold one of its vertices, or the slot takes too few.
 */
bool sc_block_fits_rooms(const sc_block_rooms *self, int32_t block, int32_t slot);
/* These two turn the rooms of a coloring into placements, and back. */
void sc_take_placements(const sc_block_rooms *self, const int32_t *color, sc_placement *placement);
void sc_give_placements(const sc_block_rooms *self, const sc_placement *placement, int32_t *color);
/* Fills the tables and adds to the totals. A piece without a room gets one. */
void sc_block_rooms_count(const sc_block_rooms *self, sc_block_state *state);

#endif
