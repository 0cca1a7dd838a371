/* The general annealer's problem, in the four primitives that every rule compiles to: a cost for a block in a
 * slot, a cost for two linked blocks in two slots, a limit on the load of each slot, and the blocks
 * themselves, which are vertices that are held together. A rule may be broken at a price, unless it bars a
 * slot. */
#ifndef SC_KERNELS_BLOCK_STATE_H
#define SC_KERNELS_BLOCK_STATE_H

#include "core/random.h"
#include "kernels/room_state.h"

/* Rows have a multiple of this many entries. */
enum { SC_SLOT_LANES = 8 };
#define SC_BARRED 1e30F

typedef struct sc_block_link {
    int32_t other;
    float shared;
    int32_t price; /* of a clash, in units of `price_unit`; 0 if that is no fault */
} sc_block_link;

/* One block comes before another. */
typedef struct sc_precedence {
    int32_t first, second;
    float price;
} sc_precedence;

typedef struct sc_block_state {
    /* The problem. */
    int32_t blocks, slots, stride;
    const int64_t *start;
    sc_block_link *links;   /* by rising `other` */
    const uint64_t *matrix; /* the same as rows of `words`; NULL for many blocks */
    const uint16_t *rank;   /* for each of its words, the bits before it in the row */
    int32_t words;
    const float *pair_cost; /* [slot][slot], for one shared group */
    const float *band;      /* its diagonals from -reach to reach: [reach + d][s] is that of s and s + d */
    int32_t reach;
    const int64_t *size, *seats; /* NULL if seats are no limit */
    sc_precedence *precedences;
    const int32_t *precedence_start, *precedences_of; /* NULL if there are none */

    const int32_t *first_moment, *last_moment; /* of each slot */
    int32_t overlap_reach;                     /* slots that are further apart never overlap */
    sc_room_state *rooms;       /* NULL if there are none, and no limits on the vertices in a slot */
    struct sc_day_limits *days; /* or NULL */

    /* The timetable, and its tables by block and slot. */
    int32_t *slot, length; /* the slots of the blocks, and then the placements of their pieces */
    uint64_t *members;     /* [slot], as rows of the matrix */
    float *shared;         /* groups with that slot; it has `reach` spare entries on both sides */
    int32_t *clashing;     /* the prices of the links to that slot */
    float *own_cost;       /* of being there whatever the links, broken precedences included */
    int32_t own_stride;    /* 0 if one row serves all */
    int64_t *load;
    float *room, *seat_price;   /* by slot */
    double cost, overload_cost; /* the first has all of `own_cost` */
    int64_t clash_price;
    int32_t broken_precedences, overloads, full_days;

    /* How it searches. */
    sc_random random;
    int32_t ejections, chains, room_moves; /* of 256 proposals */
    bool makes_room;                       /* a block may eject one that is only in the way of its seats */
    float heat, price_unit;
    float slack;          /* in temperatures: how far uphill the first step of a compound move may go */
    const float *warmth;  /* of each block, as a factor of the heat */
    const int32_t *turns; /* blocks to draw from, some several times */
    int32_t turn_count;
    int32_t *moving, *target; /* a move: blocks, and their new slots */
    uint8_t *in_chain;
    uint64_t *unreached;
    float *scratch; /* two rows */
    int64_t ticks, proposals;
} sc_block_state;

static inline double sc_block_energy(const sc_block_state *state) {
    return state->cost + state->overload_cost + (double)state->price_unit * (double)state->clash_price;
}

static inline double sc_cost_of_load(const sc_block_state *state, int32_t slot) {
    const int64_t over = state->load[slot] - state->seats[slot];
    return over > 0 ? (double)state->seat_price[slot] * (double)over : 0;
}

static inline bool sc_block_keeps_rules(const sc_block_state *state) {
    return state->clash_price == 0 && state->broken_precedences == 0 && state->overloads == 0 &&
           state->full_days == 0;
}

static inline bool sc_slots_overlap(const sc_block_state *state, int32_t a, int32_t b) {
    return state->first_moment[a] <= state->last_moment[b] && state->first_moment[b] <= state->last_moment[a];
}

/* Adds `price` to the slots in which the partner of `block` would break the precedence, with `block` in
 * `slot`. */
static inline void sc_price_precedence(sc_block_state *state, const sc_precedence *precedence, int32_t block,
                                       int32_t slot, float price) {
    const bool first = precedence->first == block;
    float *row =
        state->own_cost + (size_t)(first ? precedence->second : precedence->first) * state->own_stride;
    for (int32_t s = first ? 0 : slot; s < (first ? slot + 1 : state->slots); s++)
        row[s] += price;
}

#endif
