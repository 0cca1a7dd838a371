/* One depth-first search of a branch and bound, on a program whose columns are all 0 or 1. A node is cut off
 * only by sc_lp_proven_bound, never by Clp's word.
 *
 * Side 0 of a branch sets its column to 0, and side 1 to 1. If the columns come in groups, of which one
 * member each is 1, then side 0 forbids the group up to that column, and side 1 forbids the rest of it. */
#ifndef SC_PROVERS_EXACT_LP_LANE_H
#define SC_PROVERS_EXACT_LP_LANE_H

#include "provers/exact/proof_tree.h"
#include "search/programs/lp.h"

/* What the lanes have in common. */
typedef struct sc_lp_problem {
    int64_t beat;           /* solutions must cost less; may be lowered at any pause */
    int32_t first_plain;    /* the columns before this one are cells */
    const uint8_t *urgency; /* of each column, or NULL; it branches on one of the most urgent */
    /* Stand-ins cost more than any solution, and keep every node feasible. The record leaves them out. */
    int32_t first_stand_in, stand_ins;
    const int32_t *group_start; /* or NULL */
    int32_t groups;
    sc_proof_log *logs; /* NULL while nothing is recorded */
    int32_t lanes;
} sc_lp_problem;

typedef struct sc_branching {
    int32_t column, group, side;
    bool open;              /* its other side is still to come */
    double part, objective; /* the weight on side 1 and the program's value, before it */
    int32_t name;           /* in the record */
    int32_t trail_length;   /* before it */
} sc_branching;

typedef enum sc_lane_news { SC_LANE_IDLE, SC_LANE_WORKING, SC_LANE_INTEGRAL } sc_lane_news;

typedef struct sc_lp_lane {
    sc_lp *lp;
    int32_t index;
    sc_lane_news news;
    int32_t *trail, trail_length; /* the fixed columns */
    sc_branching *path;
    int32_t depth;
    bool measuring;       /* the last branch has not been learnt from */
    bool cut_off_in_vain; /* the prices did not bear Clp out, so this node is solved to the end */
    uint8_t *bases;       /* from before each branch of the path, as far as there is room */
    int64_t *prices, *reduced;
    /* For each column and side, the mean rise of the bound for each unit moved. */
    float (*rise)[2], (*trials)[2], usual_rise[2];
    sc_meter meter;
} sc_lp_lane;

void sc_lp_lane_init(sc_lp_lane *lane, sc_arena *arena, sc_lp *lp, int32_t index, int32_t row_capacity,
                     int32_t column_capacity);
void sc_lp_lane_start(sc_lp_lane *lane);
/* Pivots for a few milliseconds, and branches or backtracks if that settles the node. */
void sc_lp_lane_advance(sc_lp_lane *lane, const sc_lp_problem *problem);
/* The depth of its first open branch, or INT32_MAX. */
int32_t sc_lp_lane_spare_depth(const sc_lp_lane *lane);
/* Gives the other side of that branch to an idle lane. */
void sc_lp_lane_hand_over(sc_lp_lane *from, sc_lp_lane *to, const sc_lp_problem *problem);

#endif
