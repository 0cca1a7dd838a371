/* Sets of vertices as arrays of words, padded with zeros to whole 512-bit blocks. */
#ifndef SC_CORE_BITSET_H
#define SC_CORE_BITSET_H

#include <stdbool.h>

#include "core/numbers.h"

enum { SC_BLOCK_WORDS = 8 };

static inline int32_t sc_words_for(int32_t bits) {
    return sc_round_up(SC_MAX(bits, 1), 64 * SC_BLOCK_WORDS) / 64;
}

static inline bool sc_has(const uint64_t *set, int32_t bit) {
    return (set[bit >> 6] >> (bit & 63)) & 1;
}

static inline void sc_put(uint64_t *set, int32_t bit) {
    set[bit >> 6] |= (uint64_t)1 << (bit & 63);
}

static inline void sc_drop(uint64_t *set, int32_t bit) {
    set[bit >> 6] &= ~((uint64_t)1 << (bit & 63));
}

/* Makes `set` hold 0 .. count - 1. */
static inline void sc_put_first(uint64_t *set, int32_t words, int32_t count) {
    for (int32_t w = 0; w < words; w++) {
        const int32_t left = count - 64 * w;
        set[w] = left >= 64 ? UINT64_MAX : left > 0 ? ((uint64_t)1 << left) - 1 : 0;
    }
}

static inline int32_t sc_count(const uint64_t *set, int32_t words) {
    int32_t count = 0;
    for (int32_t w = 0; w < words; w++)
        count += __builtin_popcountll(set[w]);
    return count;
}

/* The lowest member that `bits`, a non-zero word at index `word`, stands for. */
static inline int32_t sc_lowest(int32_t word, uint64_t bits) {
    return 64 * word + __builtin_ctzll(bits);
}

/* The lowest member, or -1. */
static inline int32_t sc_first_member(const uint64_t *set, int32_t words) {
    for (int32_t w = 0; w < words; w++)
        if (set[w])
            return sc_lowest(w, set[w]);
    return -1;
}

/* Lists the members of both sets in increasing order, and returns their number. */
static inline int32_t sc_list_common(const uint64_t *a, const uint64_t *b, int32_t words, int32_t *list) {
    int32_t count = 0;
    for (int32_t w = 0; w < words; w++)
        for (uint64_t bits = a[w] & b[w]; bits; bits &= bits - 1)
            list[count++] = sc_lowest(w, bits);
    return count;
}

static inline int32_t sc_list(const uint64_t *set, int32_t words, int32_t *list) {
    return sc_list_common(set, set, words, list);
}

// NOLINTBEGIN(bugprone-macro-parentheses): the first is declared here
#define SC_EACH_BIT(v, set)                                                                                  \
    for (uint64_t v##_rest = (set), v; v##_rest && ((v) = (uint64_t)__builtin_ctzll(v##_rest), true);        \
         v##_rest &= v##_rest - 1)
// NOLINTEND(bugprone-macro-parentheses)

#endif
