/* HESA's generations, for its two uses: coloring a graph, and partitioning one into cliques by coloring its
 * complement. */
#ifndef SC_SEARCH_MEMETIC_EVOLUTION_H
#define SC_SEARCH_MEMETIC_EVOLUTION_H

#include "search/extraction.h"
#include "search/memetic/idts.h"
#include "search/memetic/population.h"
#include "search/tail.h"

/* What it borrows from the engine or prover that runs it. */
typedef struct sc_evolution_host {
    const sc_hesa_settings *settings;
    const sc_kernels *kernels;
    sc_random *random;
    sc_meter *meter;
    const sc_sorter *sorter;
    /* Reports a proper coloring of the matrix, leaves it sorted in `sorted`, and returns its score. */
    sc_score (*report)(void *context, const int32_t *color);
    void *context;
    int32_t *sorted;
} sc_evolution_host;

typedef struct sc_evolution {
    sc_evolution_host host;
    int32_t vertices;
    int64_t generations;
    sc_population population;
    sc_extraction founder;
    sc_idts idts;
    sc_tail tail; /* used only for the least sum */
    enum { SC_HESA_CHOOSING, SC_HESA_FOUNDING, SC_HESA_IMPROVING, SC_HESA_ANNEALING } phase;
    int32_t twins, adopted;
    int32_t *children[2], *scratch;
    int32_t waiting; /* children not yet improved */
    int64_t reported_sum;
    int64_t cycles; /* founders and generations begun */
} sc_evolution;

void sc_evolution_init(sc_evolution *evolution, sc_evolution_host host, sc_arena *arena,
                       const sc_matrix *matrix, int32_t class_capacity, sc_walk_aim aim);
/* No search starts with more than `class_limit` classes. */
void sc_evolution_step(sc_evolution *evolution, int32_t class_limit, int64_t ticks_left);

/* Between generations: a member that needs no improving. With two of those, it founds none of its own. */
void sc_evolution_adopt(sc_evolution *evolution, const int32_t *color);

/* Then the caller may put a child of its own in children[0], and set `waiting` to 1. */
static inline bool sc_between_generations(const sc_evolution *evolution) {
    return evolution->phase == SC_HESA_CHOOSING && evolution->waiting == 0;
}

#endif
