/* Belief propagation over the next three classes of a coloring and a fourth state, "later".
 *
 * A message tells a vertex how much less likely a neighbour makes each state. Vertices are updated in a fixed
 * order, so the two ends of an edge take turns, and one slot holds whichever message is unread. */
#ifndef SC_KERNELS_BELIEF_STATE_H
#define SC_KERNELS_BELIEF_STATE_H

#include <stdint.h>

enum { SC_FLUID_CLASSES = 3, SC_LATER = 3, SC_STATES = 4 };

/* A divisor from 1 to 2^14 for each state: the bits of its float, less those of 1, cut to 16. */
typedef struct sc_message {
    uint16_t code[SC_STATES];
} sc_message;

typedef struct sc_believer {
    float belief[SC_STATES];
    float weight;
    int32_t vertex;
    int32_t degree; /* among the uncolored vertices */
} sc_believer;

/* Vertices of which no two are adjacent. */
typedef struct sc_belief_block {
    sc_believer *members;
    uint32_t *slots; /* of each member's edges in turn */
    int32_t size;
    int64_t ends;
    double weight; /* of the members */
} sc_belief_block;

/* For each state. */
typedef struct sc_belief_field {
    float log_weight[SC_STATES];    /* base 2, for each unit of a vertex's weight */
    float reinforcement[SC_STATES]; /* a new belief is multiplied by the last one to this power */
    float repulsion[SC_STATES];     /* how far a neighbour in the same state rules it out; under 1 */
} sc_belief_field;

/* The kernel reads this far past a block's slots, to fetch messages early. */
enum { SC_SLOT_LOOKAHEAD = 48 };

#endif
