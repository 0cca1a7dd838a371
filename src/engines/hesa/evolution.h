/* HESA's generations, for its two uses: coloring a graph, and partitioning one into cliques by coloring its
 * complement. */
#ifndef SC_ENGINES_HESA_EVOLUTION_H
#define SC_ENGINES_HESA_EVOLUTION_H

#include "engines/engine.h"
#include "engines/hesa/idts.h"
#include "engines/hesa/population.h"

typedef struct sc_evolution {
    /* Reports a proper coloring of the matrix, leaves it sorted in worker->sorted, and returns its score. */
    sc_score (*report)(sc_worker *worker, const int32_t *color);
    sc_population population;
    sc_extraction founder;
    sc_idts idts;
    enum { SC_HESA_CHOOSING, SC_HESA_FOUNDING, SC_HESA_IMPROVING } phase;
    int32_t twins;
    int32_t *children[2], *scratch;
    int32_t waiting; /* children not yet improved */
    int64_t reported_sum;
    int64_t cycles; /* founders and generations begun */
} sc_evolution;

void sc_evolution_init(sc_evolution *evolution, sc_worker *worker, const sc_matrix *matrix,
                       int32_t most_classes, sc_walk_aim aim,
                       sc_score (*report)(sc_worker *, const int32_t *));
/* No search starts with more than `class_limit` classes. */
void sc_evolution_step(sc_evolution *evolution, sc_worker *worker, int32_t class_limit);

/* Then the caller may put a child of its own in children[0], and set `waiting` to 1. */
static inline bool sc_between_generations(const sc_evolution *evolution) {
    return evolution->phase == SC_HESA_CHOOSING && evolution->waiting == 0;
}

#endif
