/* The best colorings of one run, and their children. */
#ifndef SC_ENGINES_ANNEAL_ELITE_H
#define SC_ENGINES_ANNEAL_ELITE_H

#include "core/random.h"
#include "model/objective.h"

typedef struct sc_elite_member {
    int32_t *color;
    sc_score score;
    bool soft; /* how its cooling treated the capacity */
} sc_elite_member;

typedef struct sc_elite {
    const sumcolor_graph *graph;
    sc_elite_member *members; /* the best first; one more than the capacity, for a newcomer */
    int32_t count, capacity;
    int64_t *class_weight; /* scratch: [parent][color] */
} sc_elite;

void sc_elite_init(sc_elite *elite, sc_arena *arena, const sumcolor_graph *graph, int32_t capacity);

/* Where a coloring is kept until it is admitted. */
static inline sc_elite_member *sc_newcomer(const sc_elite *elite) {
    return &elite->members[elite->capacity];
}

/* The newcomer takes the place of member `rival` if it is better. With SC_NONE it takes a free place, or
 * challenges the last. */
void sc_elite_admit(sc_elite *elite, int32_t rival);
/* A partial coloring that has whole classes of both members, most of them the first's. */
void sc_elite_cross(sc_elite *elite, int32_t first, int32_t second, sc_random *random, int32_t *child);

#endif
