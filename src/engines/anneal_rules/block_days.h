/* Compiles the limit on a group's vertices in one day for the annealer's loop. */
#ifndef SC_ENGINES_ANNEAL_RULES_BLOCK_DAYS_H
#define SC_ENGINES_ANNEAL_RULES_BLOCK_DAYS_H

#include "kernels/day_limits.h"
#include "model/graph.h"

typedef struct sc_block_days {
    const sumcolor_graph *graph;
    sc_day_limits state;
    /* The state's constant tables. */
    int32_t *first_slot, *slots, *first_member, *first_group;
    sc_day_member *members, *groups_of;
} sc_block_days;

/* Only allocates. Gives `state` its limits if the problem has any. */
void sc_block_days_init(sc_block_days *self, sc_arena *arena, const sumcolor_graph *graph,
                        sc_block_state *state);
void sc_block_days_build(sc_block_days *self, sc_block_state *state, const int32_t *block_of);
/* Fills the counts, and adds the prices to the blocks' own costs and to the totals. */
void sc_block_days_count(sc_block_state *state);

#endif
