#include "kernels/ats_state.h"
#include "kernels/vector.h"

/* Finds the members with the most neighbours in the set, or the outsiders with the fewest, and returns that
 * number. Tabu vertices count only if there are no others. */
SC_INLINE int32_t find_extreme(const sc_ats *ats, uint64_t *found, bool inside, int32_t words) {
    uint64_t large[SC_MATRIX_MAX_WORDS];
    bits any_large = bits_splat(0);
    for (int32_t w = 0; w < words; w += BITS_WORDS) {
        const bits members = bits_load(ats->members + w);
        bits_store(found + w, inside ? members : bits_load(ats->everyone + w) & ~members);
        bits upper = bits_splat(0);
        for (int32_t p = 2; p < ats->planes; p++)
            upper |= bits_load(ats->counts + (size_t)p * words + w);
        bits_store(large + w, upper);
        any_large |= upper & members;
    }
    narrow(found, ats->tabu, false, words);
    /* The answer is nearly always under 4, and then two planes decide it. */
    const bool small = inside ? !bits_occupied(any_large) : narrow(found, large, false, words);
    int32_t count = 0;
    for (int32_t p = small ? 1 : ats->planes - 1; p >= 0; p--)
        count = 2 * count + (narrow(found, ats->counts + (size_t)p * words, inside, words) == inside);
    return count;
}

void SC_KERNEL(sc_ats_grow)(sc_ats *ats) {
    const int32_t words = ats->matrix->words;
    uint64_t entering[SC_MATRIX_MAX_WORDS];
    ats->edges += find_extreme(ats, entering, false, words);
    ats->size++;
    /* One more than the size must fit: a swap adds before it removes. */
    ats->planes = SC_MAX(ats->planes, sc_bit_length(ats->size + 1));
    ats->newest = pick(entering, sc_random_bits(&ats->random), words);
    flip(ats->members, ats->newest);
    for (int32_t w = 0; w < words; w += BITS_WORDS)
        ripple(ats->counts + w, ats->planes, bits_load(sc_row(ats->matrix, ats->newest) + w), true, words);
}

/* Keeps the entering vertices that are adjacent to a leaving one: such a swap removes one more edge. */
SC_INLINE bool prefer_adjacent(const sc_ats *ats, uint64_t *entering, const uint64_t *leaving,
                               int32_t words) {
    uint64_t reach[SC_MATRIX_MAX_WORDS];
    for (int32_t w = 0; w < words; w += BITS_WORDS)
        bits_store(reach + w, bits_splat(0));
    for (int32_t base = 0; base < words; base += SC_BLOCK_WORDS) {
        uint64_t occupied = 0;
        for (int32_t w = 0; w < SC_BLOCK_WORDS; w += BITS_WORDS)
            occupied |= bits_occupied(bits_load(leaving + base + w)) << w;
        for (; occupied; occupied &= occupied - 1) {
            const int32_t word = base + __builtin_ctzll(occupied);
            for (uint64_t left = leaving[word]; left; left &= left - 1) {
                const uint64_t *row = ats->matrix->bits + (size_t)sc_lowest(word, left) * words;
                for (int32_t w = 0; w < words; w += BITS_WORDS)
                    bits_store(reach + w, bits_load(reach + w) | bits_load(row + w));
            }
        }
    }
    return narrow(entering, reach, true, words);
}

SC_INLINE void make_tabu(sc_ats *ats, int32_t vertex, int32_t tenure, int32_t words) {
    if (tenure == 0 || sc_has(ats->tabu, vertex))
        return;
    flip(ats->tabu, vertex);
    flip(ats->expiring + (size_t)(ats->iterations + tenure) % SC_ATS_WHEEL * words, vertex);
}

SC_INLINE void swap_once(sc_ats *ats, int32_t words) {
    uint64_t leaving[SC_MATRIX_MAX_WORDS], entering[SC_MATRIX_MAX_WORDS];
    const uint64_t draw = sc_random_bits(&ats->random), tenure_draw = sc_random_bits(&ats->random);
    const int32_t lost = find_extreme(ats, leaving, true, words);
    const int32_t gained = find_extreme(ats, entering, false, words);
    const bool adjacent = prefer_adjacent(ats, entering, leaving, words);
    if (ats->favoured)
        narrow(entering, ats->favoured, true, words);
    const int32_t in = pick(entering, draw, words);
    const int32_t out =
        pick_common(leaving, adjacent ? ats->matrix->bits + (size_t)in * words : leaving, draw >> 32, words);
    const uint64_t *up = ats->matrix->bits + (size_t)in * words,
                   *down = ats->matrix->bits + (size_t)out * words;
    flip(ats->members, in);
    flip(ats->members, out);
    for (int32_t w = 0; w < words; w += BITS_WORDS)
        ripple_both(ats->counts + w, ats->planes, bits_load(up + w), bits_load(down + w), words);
    ats->edges += gained - lost - adjacent;

    uint64_t *expired = ats->expiring + (size_t)++ats->iterations % SC_ATS_WHEEL * words;
    for (int32_t w = 0; w < words; w += BITS_WORDS) {
        bits_store(ats->tabu + w, bits_load(ats->tabu + w) & ~bits_load(expired + w));
        bits_store(expired + w, bits_splat(0));
    }
    const int32_t tenure = SC_MIN(ats->edges + 1 + sc_scale16(tenure_draw, 4), SC_ATS_WHEEL - 1);
    make_tabu(ats, out, tenure, words);
    make_tabu(ats, in, tenure * 3 / 5, words);
}

SC_INLINE int64_t swap_until_stable(sc_ats *shared, int64_t ticks, int32_t words) {
    sc_ats ats = *shared; /* a local copy cannot alias the bitsets, so it stays in registers */
    const int64_t each = sc_ats_iteration_ticks(&ats);
    int64_t used = 0;
    for (; used < ticks && ats.edges > 0; used += each)
        swap_once(&ats, words);
    *shared = ats;
    return used;
}

int64_t SC_KERNEL(sc_ats_swaps)(sc_ats *ats, int64_t ticks) {
    return SC_SPECIALIZE(swap_until_stable, ats->matrix->words, ats, ticks);
}
