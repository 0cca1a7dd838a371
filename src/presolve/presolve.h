/* Sets aside the vertices that need no search. The engines color the rest, which is called the remainder.
 *
 * For the sum, those are the trees and the small components, which are solved exactly. For colors, they are
 * all but one of any twins, and the vertices outside the k-core, where k is the size of a clique. */
#ifndef SC_PRESOLVE_PRESOLVE_H
#define SC_PRESOLVE_PRESOLVE_H

#include "core/meter.h"
#include "graph/peeling.h"
#include "graph/twins.h"
#include "model/certificate.h"
#include "model/objective.h"

typedef struct sc_presolve {
    const sumcolor_graph *whole;
    bool reduced; /* false if too little could be set aside to be worth a copy of the graph */
    sumcolor_graph remainder;
    int32_t *original; /* the whole graph's name for each vertex of the remainder, in increasing order */
    /* For the sum: the best colors of the vertices set aside, and what they cost. */
    int32_t *settled;
    sc_score settled_score;
    /* For colors. */
    int32_t clique, core_start;
    sc_text clique_evidence; /* empty unless it found a larger one than was known */
    sc_peeling peeling;
    sc_twins twins;
    int32_t *barred_for;
    sc_arena arena;
} sc_presolve;

/* `start` is a proper coloring, and `clique` the size of a known clique. Returns false when out of memory. */
bool sc_presolve_run(sc_presolve *presolve, const sumcolor_graph *graph, sc_objective objective,
                     const int32_t *start, int32_t clique, sc_meter *meter);
void sc_presolve_free(sc_presolve *presolve);
/* Extends a proper coloring of the remainder, classes sorted, to the whole graph. One call at a time. */
void sc_presolve_lift(const sc_presolve *presolve, const int32_t *remainder_color, int32_t *color);
void sc_presolve_restrict(const sc_presolve *presolve, const int32_t *color, int32_t *remainder_color);

#endif
