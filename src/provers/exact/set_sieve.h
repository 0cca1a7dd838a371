/* Finds the stable sets that a better coloring could use, in a graph whose sets can all be visited. If there
 * are too many for one program, it solves the master LP over them, and keeps those whose reduced cost is
 * within the gap. */
#ifndef SC_PROVERS_EXACT_SET_SIEVE_H
#define SC_PROVERS_EXACT_SET_SIEVE_H

#include "provers/exact/task.h"
#include "provers/master/set_program.h"

enum { SC_SIEVE_MAX_SETS = 1 << 22, SC_SIEVE_MAX_SIZE = 22 };

typedef struct sc_set_sieve {
    sc_set_program *master;
    int32_t most_visited, most_kept; /* sets */
    enum { SC_SIEVE_COUNTING, SC_SIEVE_PIVOTING, SC_SIEVE_PRICING, SC_SIEVE_SIFTING, SC_SIEVE_LOADING } phase;
    const sc_matrix *matrix;
    int32_t root, count, largest; /* of the pass in hand; sets are visited by their first vertex */
    bool priced;
    int64_t *prices, limits[SC_SIEVE_MAX_SIZE + 1], heaviest[SC_SIEVE_MAX_SIZE + 1];
    int64_t total, slack, worst_excess; /* scaled */
    int32_t set[SC_SIEVE_MAX_SIZE];
    int64_t visits;
} sc_set_sieve;

void sc_set_sieve_init(sc_set_sieve *sieve, sc_arena *arena, int32_t vertices, sc_set_program *master);
void sc_set_sieve_start(sc_set_sieve *sieve, const sc_matrix *matrix);
/* After it gave up with `priced` set: tries again for the present gap. The program is touched only if that
 * succeeds. */
void sc_set_sieve_retry(sc_set_sieve *sieve, const sc_exact_task *task);
/* SC_EXACT_PROVEN means that the master is now the partition program on those sets. */
sc_exact_news sc_set_sieve_advance(sc_set_sieve *sieve, const sc_exact_task *task, sc_meter *meter);
void sc_set_sieve_evidence(const sc_set_sieve *sieve, sc_text *evidence);

/* No solution that is cheap enough can afford one stand-in, yet they keep every node of a search feasible. */
static inline int32_t sc_prohibitive_cost(const sc_exact_task *task) {
    return (int32_t)SC_MIN(task->beat, INT32_MAX / 4);
}

#endif
