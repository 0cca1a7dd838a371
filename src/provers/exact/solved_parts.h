/* The components that have a proof of their own, and the certificate that adds them to the cliques of the
 * others.
 */
#ifndef SC_PROVERS_EXACT_SOLVED_PARTS_H
#define SC_PROVERS_EXACT_SOLVED_PARTS_H

#include "model/certificate.h"

typedef struct sc_solved_parts {
    sc_text text;
    bool *solved; /* for each vertex */
    int64_t total;
    /* The last part, which a better bound for the same vertices replaces. */
    const int32_t *last_members;
    size_t last_start; /* in `text` */
    int64_t last_bound;
    /* Trees are many, and share one part. */
    int32_t *forest, forest_size;
    int64_t forest_total;
} sc_solved_parts;

void sc_solved_parts_init(sc_solved_parts *parts, sc_arena *arena, int32_t vertices);
/* `members` are in breadth-first order. `evidence` is NULL for a tree; if it has failed, nothing is added. */
void sc_solved_parts_add(sc_solved_parts *parts, const int32_t *members, int32_t size, int64_t least,
                         const sc_text *evidence);
/* `cover` partitions the graph into cliques. Holds nothing if memory ran out. */
sc_certificate sc_solved_parts_certify(const sc_solved_parts *parts, const sc_certificate *cover,
                                       const int64_t *clique_costs);

#endif
