/* The stable-set master LP (Titiloye). Its columns are stable sets, which must cover the vertices. For each
 * size t, the number of sets of t vertices or more is paid for in unit cells that cost 1, 2, 3, ... */
#ifndef SC_SEARCH_PROGRAMS_SET_PROGRAM_H
#define SC_SEARCH_PROGRAMS_SET_PROGRAM_H

#include "model/matrix.h"
#include "search/programs/lp.h"
#include "search/programs/pricing_walk.h"

typedef struct sc_set_program {
    sc_lp *lp;
    int32_t vertices;
    bool partition;
    int32_t largest;                   /* the last size that has a row; larger sets count as this size */
    int32_t first_stand_in, first_set; /* the columns are cells, then stand-ins, then sets */
    int32_t count, set_capacity, member_capacity;
    int32_t *start, *members;
    uint64_t *hashes;
    int32_t *listed;
    /* If the graph is a part of another: for each size from 1, the classes outside that have at least so many
     * vertices. Its cells then cost that much more. The caller sets it. */
    const int32_t *outside;
} sc_set_program;

void sc_set_program_init(sc_set_program *master, sc_arena *arena, sc_lp *lp, int32_t vertices,
                         int32_t set_capacity);
/* A program with no sets yet, and cells for at most `colors` of them. With `partition`, the sets must not
 * overlap, and no cell is bought in vain. A vertex can always be covered by a stand-in that costs
 * `stand_in_cost`. */
void sc_set_program_start(sc_set_program *master, int32_t vertices, int32_t largest, int32_t colors,
                          bool partition, int32_t stand_in_cost);
/* Returns false for a set that it has, or has no room for. */
bool sc_set_program_add(sc_set_program *master, const int32_t *members, int32_t size);
/* Walks from set `from`, and returns true if that has added one. `scratch` has room for every vertex. */
bool sc_set_program_walk_from(sc_set_program *master, sc_pricing_walk *walk, const sc_matrix *matrix,
                              int32_t from, int32_t *scratch, sc_meter *meter);
/* Drops sets that the last solution priced worst, until about `keep` are left. */
void sc_set_program_trim(sc_set_program *master, int32_t keep);
/* The last solution's prices, scaled: one for each vertex, and a limit for each size from 0 to `largest`. */
void sc_set_program_prices(sc_set_program *master, int64_t *prices, int64_t *limits);
/* Forces a set into the solution, or frees it again. Not for a partition. */
void sc_set_program_force(sc_set_program *master, int32_t set, bool forced);
/* Builds a proper partial coloring from the sets that the last solution uses, and returns its classes. */
int32_t sc_set_program_round(sc_set_program *master, int32_t *color);

static inline bool sc_set_program_full(const sc_set_program *master) {
    return master->count == master->set_capacity || master->start[master->count] >= master->member_capacity;
}

#endif
