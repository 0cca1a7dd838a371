/* Annealed extraction on adjacency lists. Each class is a hard-core gas on the graph that is left, cooled
 * until it is a heavy stable set. A vertex weighs more the more edges it would take out of that graph. */
#ifndef SC_ENGINES_EXPAND_GAS_H
#define SC_ENGINES_EXPAND_GAS_H

#include "core/index_set.h"
#include "core/meter.h"
#include "core/random.h"
#include "engines/expand/least_degree.h"
#include "model/coloring.h"
#include "model/terms/term.h"

typedef struct sc_gas {
    const sumcolor_graph *whole;
    sc_random random;
    int32_t *color; /* SC_NONE until extracted */
    int32_t classes;
    /* The vertices in play: at first the whole graph, and then a compact copy of what is left, once that
     * fits. */
    sumcolor_graph rest, compact;
    int64_t compact_capacity;
    int32_t *original;
    int32_t *degree; /* among the uncolored */
    int32_t *weight; /* 0 for a vertex that may not join */
    /* What joining would gain: a vertex's weight less that of its neighbours in the class. It is far lower
     * for one that is in the class or colored. */
    int32_t *slack;
    int32_t *listed;
    sc_index_set members;
    int32_t uncolored, cursor;
    int64_t ends, visits;
    int32_t usual_weight;
    double temperature;
    bool seeding, settling;
    sc_least_degree seed;
    double progress;    /* of this class */
    int64_t ticks_left; /* may be changed on the way */
    int64_t uncolored_weight;
    int32_t least_weight; /* of those that may join the class in hand */
} sc_gas;

void sc_gas_init(sc_gas *gas, sc_arena *arena, const sumcolor_graph *graph, uint64_t seed);
void sc_gas_start(sc_gas *gas, sc_meter *meter);
/* Right after the start: takes over the classes of a proper, partial coloring. */
void sc_gas_keep(sc_gas *gas, const int32_t *color, sc_meter *meter);
/* Returns true once every vertex has a color. */
bool sc_gas_advance(sc_gas *gas, sc_meter *meter);
/* About what the shortest useful run takes. */
int64_t sc_gas_least_ticks(const sumcolor_graph *graph);

#endif
