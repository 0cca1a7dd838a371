/* Carries new stable sets between the workers' stores. It is a ring that writers append to under a lock.
 * Readers take none, so each set is under the lock once, however many workers there are. */
#ifndef SC_SOLVE_SET_FEED_H
#define SC_SOLVE_SET_FEED_H

#include <stdatomic.h>

#include "core/lock.h"
#include "search/set_store.h"

typedef struct sc_set_feed {
    _Atomic uint16_t *items; /* each set is its sender, its size and its members */
    int64_t lap;             /* their number: a power of two, with room for any one set */
    /* Positions count on through every lap. What is before the first may be read, unless the second has
     * lapped it. */
    _Atomic int64_t written, claimed;
    _Atomic int32_t latecomer; /* a reader that missed the first lap, or 0 */
    sc_lock lock;
} sc_set_feed;

typedef struct sc_subscriber {
    uint16_t name; /* from 1 */
    int64_t position;
} sc_subscriber;

void sc_set_feed_init(sc_set_feed *feed, sc_arena *arena, int64_t lap);
/* Sends the store's news; or all of it, if a latecomer is waiting. */
void sc_set_feed_send(sc_set_feed *feed, const sc_subscriber *sender, sc_set_store *store);
/* Class c is members[start[c] .. start[c + 1] - 1]. */
void sc_set_feed_send_classes(sc_set_feed *feed, const int32_t *start, const int32_t *members,
                              int32_t classes);
/* Adds what others have sent since the last call. A reader that was lapped misses some. */
void sc_set_feed_receive(sc_set_feed *feed, sc_subscriber *reader, sc_set_store *store);

#endif
