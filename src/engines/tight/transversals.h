/* Lists the stable sets that meet each of some cliques, and that each symmetry of a group either keeps or
 * moves wholly off themselves. Only such a set can be a class of a symmetric coloring in which those cliques
 * have every color. */
#ifndef SC_ENGINES_TIGHT_TRANSVERSALS_H
#define SC_ENGINES_TIGHT_TRANSVERSALS_H

#include "graph/symmetry.h"
#include "kernels/kernels.h"

typedef struct sc_transversals {
    const sc_kernels *kernels;
    const sc_matrix *matrix;
    sc_random random;
    int32_t words; /* of each set here, with no padding */
    /* The caller fills these in. Every vertex of `among` is in one of the cliques. */
    uint64_t *among;
    int32_t clique_count;

    uint64_t *cliques;           /* as the kernel `narrowest_missed` takes them */
    uint64_t *partners, *barred; /* [vertex]: what joins a set with it, and what then cannot */
    uint64_t *stack;             /* [depth]: the set, the vertices that could join, and those left to try */
    int32_t depth;
} sc_transversals;

void sc_transversals_init(sc_transversals *list, sc_arena *arena, const sc_kernels *kernels,
                          const sc_matrix *matrix, int32_t cliques, uint64_t seed);
void sc_transversals_add_clique(sc_transversals *list, const int32_t *begin, const int32_t *end);
/* For the sets that are kept by just the elements in `keeping`, a subgroup with a bit for each. */
void sc_transversals_start(sc_transversals *list, const sc_symmetry *group, uint32_t keeping,
                           sc_meter *meter);
/* The next set, in a random order. NULL after a chunk without one, or at the end, when `depth` is negative.
 */
const uint64_t *sc_transversals_next(sc_transversals *list, sc_meter *meter);

#endif
