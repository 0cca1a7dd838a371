/* How many classes of the largest possible size a coloring can have (Gondran et al. 2019): list every stable
 * set of size alpha, and bound how many are disjoint. */
#ifndef SC_PROVERS_ALPHA_LARGEST_CLASSES_H
#define SC_PROVERS_ALPHA_LARGEST_CLASSES_H

#include "search/intersection.h"
#include "search/stable_number.h"

typedef struct sc_largest_classes {
    enum { SC_LARGEST_LISTING, SC_LARGEST_INTERSECTING, SC_LARGEST_PACKING } phase;
    int32_t most; /* proven at every pause */
    sc_set_pool pool;
    sc_intersection intersection;
    sc_shared_branch *listing;
    sc_stable_number packing;
} sc_largest_classes;

/* It borrows `listing` from the start on. */
void sc_largest_classes_init(sc_largest_classes *search, sc_arena *arena, const sc_kernels *kernels,
                             int32_t vertices, sc_shared_branch *listing);
/* `alpha` is exact. */
void sc_largest_classes_start(sc_largest_classes *search, const sc_matrix *matrix, int32_t alpha);
/* Returns true when it can do no more. */
bool sc_largest_classes_advance(sc_largest_classes *search, sc_meter *meter);
/* The evidence for `most`, once the listing is over. */
sc_text sc_largest_classes_evidence(const sc_largest_classes *search);

#endif
