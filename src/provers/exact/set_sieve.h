/* Finds the stable sets that a coloring under a given sum could use, in a graph whose sets can all be
 * visited. It solves the master LP over them, and keeps those whose reduced cost is within the gap. */
#ifndef SC_PROVERS_EXACT_SET_SIEVE_H
#define SC_PROVERS_EXACT_SET_SIEVE_H

#include "provers/exact/task.h"
#include "search/programs/set_program.h"

enum { SC_SIEVE_MAX_SETS = 1 << 22, SC_SIEVE_MAX_SIZE = 22 };

typedef struct sc_set_sieve {
    sc_set_program *master;
    int32_t most_visited, most_kept; /* sets */
    enum { SC_SIEVE_COUNTING, SC_SIEVE_PIVOTING, SC_SIEVE_PRICING, SC_SIEVE_SIFTING, SC_SIEVE_LOADING } phase;
    const sc_matrix *matrix;
    int32_t root, count, largest; /* of the pass in hand; sets are visited by their first vertex */
    int64_t *prices, limits[SC_SIEVE_MAX_SIZE + 1], heaviest[SC_SIEVE_MAX_SIZE + 1];
    int64_t total, slack, worst_excess; /* scaled */
    int32_t set[SC_SIEVE_MAX_SIZE];
    int64_t visits;
} sc_set_sieve;

void sc_set_sieve_init(sc_set_sieve *sieve, sc_arena *arena, int32_t vertices, sc_set_program *master);
void sc_set_sieve_start(sc_set_sieve *sieve, const sc_matrix *matrix);
typedef enum sc_sieve_news {
    SC_SIEVE_WORKING,
    SC_SIEVE_PRICED,  /* `total` is the bound; the next call must be to sift */
    SC_SIEVE_LOADED,  /* the master is the partition program on the sets that were kept */
    SC_SIEVE_TOO_MANY /* to visit or, while sifting, to keep */
} sc_sieve_news;

void sc_set_sieve_sift(sc_set_sieve *sieve, int64_t goal);
sc_sieve_news sc_set_sieve_advance(sc_set_sieve *sieve, const sc_exact_task *task, sc_meter *meter);
void sc_set_sieve_evidence(const sc_set_sieve *sieve, sc_text *evidence);

/* No solution that is cheap enough can afford one stand-in, yet they keep every node of a search feasible. */
static inline int32_t sc_prohibitive_cost(const sc_exact_task *task) {
    return (int32_t)SC_MIN(task->beat, INT32_MAX / 4);
}

#endif
