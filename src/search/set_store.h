/* Stable sets that were hard to find, of all sizes, kept for later searches. When it fills up, the smaller
 * half is forgotten. Vertices are under SC_MATRIX_MAX_VERTICES. */
#ifndef SC_SEARCH_SET_STORE_H
#define SC_SEARCH_SET_STORE_H

#include "search/set_pool.h"

typedef struct sc_set_store {
    uint16_t *items; /* each set is its size followed by its members */
    int32_t used, count;
    uint64_t *hashes;
    uint16_t *news; /* the sets that its own worker has added since they were last sent to the others */
    int32_t news_used;
    int32_t clearings; /* of room, which move the sets */
} sc_set_store;

/* How far a reader has got; all zero at first. */
typedef struct sc_store_mark {
    int32_t clearings, used;
} sc_store_mark;

void sc_set_store_init(sc_set_store *store, sc_arena *arena);
/* `names`, unless NULL, translates the members first. A repeat is ignored. */
void sc_set_store_add(sc_set_store *store, const int32_t *members, int32_t size, const int32_t *names);

/* Offers the pool what is left of each set not yet read in a subgraph, up to size `largest`. `place` gives
 * each vertex's name there, or is negative. Returns the ticks used. */
int64_t sc_set_store_seed_pool(const sc_set_store *store, sc_store_mark *read, const int32_t *place,
                               int32_t largest, sc_set_pool *pool, int32_t *scratch);
/* For a set from elsewhere, which is no news: where to write it, and then the call that keeps it if it is
 * new. */
uint16_t *sc_set_store_draft(sc_set_store *store);
bool sc_set_store_accept(sc_set_store *store);

#endif
