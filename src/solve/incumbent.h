/* The single owner of the best coloring and of the proven bounds. */
#ifndef SC_SOLVE_INCUMBENT_H
#define SC_SOLVE_INCUMBENT_H

#include <stdatomic.h>

#include "core/lock.h"
#include "solve/bound_history.h"
#include "solve/registry.h"

/* The engines' own improvements while the first coloring was still as good. When it is full, the last is
 * replaced. */
typedef struct sc_warm_up {
    sumcolor_improvement steps[64];
    size_t count;
} sc_warm_up;

typedef struct sc_incumbent {
    const sumcolor_graph *graph;
    sc_objective objective;
    double start;              /* of the clock that the history uses */
    _Atomic uint64_t revision; /* moves whenever anything under the lock does */
    sc_lock lock;

    /* Under the lock. */
    sc_snapshot snapshot;
    const char *maker; /* who alone made the coloring, from nothing or from the greedy one; or NULL */
    sc_proven proven;
    sc_proof proof; /* each piece is empty while the first clique cover shows as much */
    double certified_at;
    int32_t *color;
    sumcolor_improvement *history;
    size_t history_count, history_capacity;
    sc_bound_history bound_history;
    sc_warm_up warm_up;
    double locked_at;
} sc_incumbent;

/* Who found a coloring. */
typedef struct sc_credit {
    const char *method;
    bool unaided;
    bool alone;         /* nobody else had a hand in it */
    const char *author; /* for one from outside: the engine that made it, or NULL */
} sc_credit;

/* It holds no coloring until the first is submitted. Returns false when out of memory. */
bool sc_incumbent_init(sc_incumbent *incumbent, const sumcolor_graph *graph, sc_objective objective,
                       sc_proven proven, double start);
void sc_incumbent_free(sc_incumbent *incumbent);
/* `color` is already checked and sorted. Returns true if it became the incumbent. */
bool sc_incumbent_submit(sc_incumbent *incumbent, const int32_t *color, sc_score score, sc_credit credit);
/* Notes an engine's own best sum, which has not improved on the incumbent. */
void sc_incumbent_note_warm_up(sc_incumbent *incumbent, int64_t sum, const char *engine);
/* Each piece of the proof that shows more is exchanged for the one that it replaces. */
void sc_incumbent_learn(sc_incumbent *incumbent, const sc_proven *proven, sc_proof *proof,
                        const char *prover);
/* Updates `snapshot`, but takes the lock only if the revision has moved from `seen`. Returns true if it had.
 */
bool sc_incumbent_poll(sc_incumbent *incumbent, uint64_t *seen, sc_snapshot *snapshot);
sc_score sc_incumbent_fetch(sc_incumbent *incumbent, int32_t *color, int32_t length, const char **maker);

/* For reading several fields at one moment. */
void sc_incumbent_lock(sc_incumbent *incumbent);
void sc_incumbent_unlock(sc_incumbent *incumbent);

#endif
