/* Where the exact search stands, and how it pauses: it keeps the branch that it took at each level, and the
 * next call follows those down again. */
#ifndef SC_PROVERS_EXACT_SMALL_PATH_H
#define SC_PROVERS_EXACT_SMALL_PATH_H

#include "core/meter.h"
#include "provers/exact/small_problem.h"

typedef struct sc_small_search {
    sc_small_problem problem;
    int64_t beat; /* lowered to the cost of each coloring found; the caller may lower it too */
    bool found;   /* set with each one */
    int32_t best[SC_SMALL_VERTICES],
        color[SC_SMALL_VERTICES]; /* by block: the last found, and the one in hand */

    /* A level is a block that takes a color, or a class that is complete. */
    int32_t path[2 * SC_SMALL_VERTICES + SC_SMALL_COLORS], level, resume_level;
    bool paused;
    bool undecided; /* it has ended with no proof, since some rooms were too hard to settle */
    sc_meter *meter;
    int64_t pause_at;

    struct sc_small_memo *memory;
    int32_t memory_bits, most_memory_bits;
} sc_small_search;

/* That rest costs at least so much. */
typedef struct sc_small_memo {
    uint64_t blocks;
    int64_t cost;
    int32_t color, largest;
} sc_small_memo;

/* Counts the work of a node. */
static inline bool sc_small_pauses(sc_small_search *search, int64_t ticks) {
    sc_charge(search->meter, ticks);
    if (search->meter->ticks >= search->pause_at && search->resume_level == 0) {
        search->paused = true;
        search->resume_level = search->level;
    }
    return search->paused;
}

/* Returns false for a branch that was finished before the last pause, and for any during a pause. */
static inline bool sc_small_enter(sc_small_search *search, int32_t branch) {
    if (search->paused || (search->level < search->resume_level && search->path[search->level] != branch))
        return false;
    search->path[search->level++] = branch;
    return true;
}

static inline void sc_small_leave(sc_small_search *search) {
    search->level--;
    search->resume_level = search->paused ? search->resume_level : 0;
}

/* Every block has its color. */
static inline void sc_small_record(sc_small_search *search, int64_t cost) {
    if (cost >= search->beat)
        return;
    SC_COPY(search->best, search->color, search->problem.blocks);
    search->beat = cost;
    search->found = true;
}

/* The two ways to branch, each from the root. */
void sc_branch_on_classes(sc_small_search *search, uint64_t blocks);
void sc_branch_on_blocks(sc_small_search *search, uint64_t blocks);

#endif
