#include "provers/alpha/largest_classes.h"

enum { MAX_SETS = 3000 };

void sc_largest_classes_init(sc_largest_classes *search, sc_arena *arena, const sc_kernels *kernels,
                             int32_t vertices, sc_shared_branch *listing) {
    sc_set_pool_init(&search->pool, arena, MAX_SETS, vertices);
    sc_intersection_init(&search->intersection, arena, MAX_SETS, vertices);
    sc_stable_number_init(&search->packing, arena, kernels, MAX_SETS, NULL, 1);
    search->listing = listing;
}

void sc_largest_classes_start(sc_largest_classes *search, const sc_matrix *matrix, int32_t alpha) {
    search->phase = SC_LARGEST_LISTING;
    search->most = matrix->vertices / alpha;
    sc_shared_branch_start(search->listing, matrix, alpha);
}

/* Returns false if the list cannot be completed. */
static bool list_sets(sc_largest_classes *search, sc_meter *meter) {
    sc_shared_branch *listing = search->listing;
    sc_shared_branch_advance(listing, meter);
    if (listing->news == SC_BRANCH_FOUND)
        return sc_set_pool_add(&search->pool, listing->chosen, listing->depth);
    if (listing->news == SC_BRANCH_FINISHED) {
        sc_intersection_start(&search->intersection, &search->pool, listing->root.matrix->vertices, meter);
        search->most = SC_MIN(search->pool.count, search->intersection.covered / listing->wanted);
        search->phase = SC_LARGEST_INTERSECTING;
    }
    return listing->news != SC_BRANCH_TOO_DEEP;
}

bool sc_largest_classes_advance(sc_largest_classes *search, sc_meter *meter) {
    if (search->phase == SC_LARGEST_LISTING)
        return !list_sets(search, meter);
    if (search->phase == SC_LARGEST_PACKING) {
        const bool done = sc_stable_number_advance(&search->packing, meter);
        search->most = SC_MIN(search->most, search->packing.upper);
        return done || search->packing.lower == search->most;
    }
    if (sc_intersection_advance(&search->intersection, search->listing->root.kernels, &search->pool, meter)) {
        sc_stable_number_start(&search->packing, &search->intersection.matrix, true);
        search->phase = SC_LARGEST_PACKING;
    }
    return false;
}

sc_text sc_largest_classes_evidence(const sc_largest_classes *search) {
    sc_text text = {0};
    sc_text_number(&text, "{\"bound\": ", search->most);
    sc_text_put(&text, ", \"sets\": [");
    for (int32_t i = 0; i < search->pool.count; i++)
        sc_text_list(&text, i ? ",\n" : "\n", sc_pooled_set(&search->pool, i), search->pool.size);
    sc_text_put(&text, "]");
    if (search->phase == SC_LARGEST_PACKING && search->packing.upper == search->most &&
        search->most < search->pool.count) {
        sc_text packing = sc_stable_number_evidence(&search->packing);
        sc_text_put(&text, ",\n\"disjoint\": ");
        sc_text_join(&text, &packing);
        sc_text_free(&packing);
    }
    sc_text_put(&text, "}");
    return text;
}
