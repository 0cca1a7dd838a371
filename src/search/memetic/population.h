/* HESA's population: its pairing of parents and its distance-and-quality update. */
#ifndef SC_SEARCH_MEMETIC_POPULATION_H
#define SC_SEARCH_MEMETIC_POPULATION_H

#include "search/crossover.h"
#include "search/memetic/settings.h"

typedef struct sc_population {
    const sc_hesa_settings *settings;
    int32_t vertices, count;
    sc_individual *members;
    bool *paired; /* [first][second], the lower index first */
} sc_population;

void sc_population_init(sc_population *population, sc_arena *arena, const sc_hesa_settings *settings,
                        int32_t vertices);
/* While there is room a newcomer is added, unless it is a twin and `allow_twins` is false. After that the
 * update rule applies. Returns its place, or SC_NONE. */
int32_t sc_population_update(sc_population *population, const sc_individual *newcomer, bool allow_twins,
                             sc_random *random);
/* Draws two members that have not been paired; once all have been, pairing starts afresh. */
void sc_population_draw_parents(sc_population *population, sc_random *random, int32_t parents[2]);

#endif
