/* Recognizes sets that have been seen before. The hash of a set is the total of its members' hashes; a
 * collision only makes one new set look old. */
#ifndef SC_GRAPH_SET_HASH_H
#define SC_GRAPH_SET_HASH_H

#include "core/random.h"

static inline uint64_t sc_member_hash(int32_t vertex) {
    return sc_mix((uint64_t)vertex + 1);
}

static inline uint64_t sc_set_hash(const int32_t *members, int32_t size) {
    uint64_t hash = 0;
    for (int32_t i = 0; i < size; i++)
        hash += sc_member_hash(members[i]);
    return hash;
}

/* Returns false if the hash is in the table already. `slots` is a power of two, and some are free.
 * Clear a fresh table before its first use: a page that is read first faults twice, and halts every thread.
 */
static inline bool sc_record_hash(uint64_t *table, int32_t slots, uint64_t hash) {
    const uint64_t mask = (uint64_t)slots - 1;
    uint64_t slot = (hash >> 32) & mask;
    for (hash |= 1; table[slot]; slot = (slot + 1) & mask)
        if (table[slot] == hash)
            return false;
    table[slot] = hash;
    return true;
}

#endif
