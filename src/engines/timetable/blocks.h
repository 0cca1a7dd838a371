/* A problem in the form that the annealer's loop takes, and the way back to colorings. */
#ifndef SC_ENGINES_TIMETABLE_BLOCKS_H
#define SC_ENGINES_TIMETABLE_BLOCKS_H

#include "kernels/timetable_state.h"
#include "worker/engine.h"

typedef struct sc_blocks {
    const sumcolor_graph *graph;
    sc_timetable_state state;
    int32_t *block_of; /* each vertex */
    int32_t *first_member, *members, precedence_count;
    float *stake;       /* of each block: about what a step to the next slot can change */
    float *base_cost;   /* `own_cost` without the precedences */
    float dearest_pair; /* in different slots */
    float hot, cold;    /* about the largest and the smallest changes in cost that matter */

    /* The state's constant tables. */
    int64_t *start, *size, *seats;
    uint64_t *matrix;
    uint16_t *rank;
    float *pair_cost, *band;
    int32_t *precedence_start, *precedences_of;
} sc_blocks;

/* The colors that it works with. */
int32_t sc_slots_in_play(const sc_problem *problem);
/* Only allocates. */
void sc_blocks_init(sc_blocks *blocks, sc_arena *arena, const sc_problem *problem);
/* Returns false if some block may take no slot, or must come before itself. */
bool sc_blocks_build(sc_blocks *blocks, sc_meter *meter);
/* Gives each block a member's color, or a random slot where that is barred. */
void sc_blocks_place(sc_blocks *blocks, const int32_t *color, int32_t *slot);
void sc_blocks_color(const sc_blocks *blocks, const int32_t *slot, int32_t *color);
/* Fills the state's tables and totals from its slots and prices. */
void sc_blocks_count(sc_blocks *blocks, sc_meter *meter);

#endif
