/* The size of the largest stable set, exactly. `lower` and `upper` are proven at every pause. */
#ifndef SC_SEARCH_STABLE_NUMBER_H
#define SC_SEARCH_STABLE_NUMBER_H

#include "core/family.h"
#include "core/text.h"
#include "search/shared_branch.h"

typedef struct sc_stable_number {
    const sc_matrix *whole;
    int32_t lower, upper;
    int32_t hint;      /* a stable set of this size is known; may be raised at any pause */
    double ticks_left; /* that it can hope for; may be changed at any pause */
    int32_t *best;     /* a stable set of `lower` vertices, if there was no hint */
    enum { SC_STABLE_REDUCE, SC_STABLE_SPLIT, SC_STABLE_BRANCH, SC_STABLE_DONE } phase;
    uint64_t *alive;      /* the vertices that are neither dominated nor in a component already begun */
    int32_t cursor;       /* of the reduction */
    int32_t unchanged;    /* vertices that it has passed since its last success */
    int32_t solved;       /* the total of the finished components */
    int32_t waiting;      /* bound on the components not yet begun */
    int32_t found, bound; /* on the component in hand */
    int32_t cliques;      /* of the cover, in it */
    double pass_ticks;    /* that the search in hand may take */
    uint64_t *leaders;    /* one vertex of each clique in a cover of `alive` */
    sc_matrix component;
    int32_t *order, *degree, *position;
    sc_shared_branch branch;
    /* The evidence: pairs of a vertex and the one that it gave way to, and the components whose search showed
     * more than the cover. */
    int32_t *dominated, dominated_count;
    sc_family parts;
    int32_t *part_bounds;
} sc_stable_number;

void sc_stable_number_init(sc_stable_number *search, sc_arena *arena, const sc_kernels *kernels,
                           int32_t vertices, sc_parallel_loop *parallel, int32_t threads);
/* `reduce` first removes dominated vertices, which pays on sparse and structured graphs. */
void sc_stable_number_start(sc_stable_number *search, const sc_matrix *matrix, bool reduce);
/* Returns true when it can do no more, which is usually when lower == upper. */
bool sc_stable_number_advance(sc_stable_number *search, sc_meter *meter);
/* The value of `upper` once the search in hand ends. */
int32_t sc_stable_number_goal(const sc_stable_number *search);
/* The evidence for `upper`, as docs/certificates.md has it for alpha. */
sc_text sc_stable_number_evidence(const sc_stable_number *search);

#endif
