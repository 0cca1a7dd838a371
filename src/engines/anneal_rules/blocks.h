/* Compiles a window of a problem into the primitives of the annealer's loop, and turns its slots back into
 * colors. */
#ifndef SC_ENGINES_ANNEAL_RULES_BLOCKS_H
#define SC_ENGINES_ANNEAL_RULES_BLOCKS_H

#include "engines/anneal_rules/block_days.h"
#include "engines/anneal_rules/block_rooms.h"
#include "engines/anneal_rules/window.h"
#include "kernels/block_state.h"

typedef struct sc_blocks {
    const sc_problem *problem;
    const sumcolor_graph *graph;
    const sc_window *window;
    sc_block_state state;
    sc_block_rooms rooms;
    sc_block_days days;
    /* To be set before a build: the slots at the end that are barred, and whether clashes are faults although
     * the problem allows some. */
    int32_t barred_slots;
    bool forbids_clashes;
    int32_t *block_of; /* each vertex of the window */
    int32_t *first_member, *members, precedence_count;
    float *stake;       /* of each block: about what a few steps to the next slot can change */
    float *base_cost;   /* `own_cost` without the precedences */
    float dearest_pair; /* in different slots */
    float hot, cold;    /* about the largest and the smallest changes in cost that matter */
    float most_gain;    /* the most that one block can gain by any move */
    float mean_size;
    int32_t span; /* of the colors in the window */

    /* The state's constant tables. */
    int64_t *start, *size, *seats;
    uint64_t *matrix;
    uint16_t *rank;
    float *pair_cost, *band;
    int32_t *precedence_start, *precedences_of, *moments;
} sc_blocks;

/* Only allocates. */
void sc_blocks_init(sc_blocks *blocks, sc_arena *arena, const sc_problem *problem, const sc_window *window);
/* For the window as it is now. Returns false if some block may take no slot, or must come before itself. */
bool sc_blocks_build(sc_blocks *blocks, sc_meter *meter);
/* Both take a coloring with its rooms, and the state's `length` numbers. The first gives each block a
 * member's color, or a random slot where that is barred. */
void sc_blocks_place(sc_blocks *blocks, const int32_t *color, int32_t *slot);
/* Writes the colors of the window's vertices. */
void sc_blocks_color(const sc_blocks *blocks, const int32_t *slot, int32_t *color);
/* Fills the state's tables and totals from its slots and prices. */
void sc_blocks_count(sc_blocks *blocks, sc_meter *meter);

#endif
